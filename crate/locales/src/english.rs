//! Messages in English, for the command, the library and Python.

use crate::{Message, Value};
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::types::{FluentNumber, FluentNumberOptions};
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use serde::Serializer;
use std::borrow::Cow;
use std::fmt;
use std::sync::LazyLock;

/// A message where the public API has a `String`.
pub type Sentence = String;

static ENGLISH: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| {
    let resource = FluentResource::try_new(include_str!("../en.ftl").into());
    let mut bundle = FluentBundle::new_concurrent(vec!["en".parse().expect("it is a language")]);
    bundle.add_resource_overriding(resource.expect("the catalogue is valid Fluent"));
    bundle.set_use_isolating(false);
    bundle.set_formatter(Some(|value, _| match value {
        FluentValue::Number(number) if number.options == count_options() => Some(grouped(number.value as u32)),
        _ => None,
    }));
    bundle
});

/// Marks a count. Other numbers keep the default options, as only those equal a variant such as `[0]`.
fn count_options() -> FluentNumberOptions {
    FluentNumberOptions { minimum_integer_digits: Some(1), ..FluentNumberOptions::default() }
}

/// 51200 as "51,200". The library leaves that to its user.
fn grouped(number: u32) -> String {
    if number < 1000 { number.to_string() } else { format!("{},{:03}", grouped(number / 1000), number % 1000) }
}

fn in_fluent(value: &Value) -> FluentValue<'_> {
    match value {
        Value::Message(message) => message.to_string().into(),
        &Value::Number(value) => value.into(),
        &Value::Count(count) => FluentNumber::new(count.into(), count_options()).into(),
        Value::Digits(digits) => digits.replace('-', "−").into(),
        Value::List(items) => {
            Vec::from_iter(items.iter().map(Message::to_string)).join(&crate::t!("list-separator").to_string()).into()
        }
    }
}

fn try_write(code: &str, values: &[(Cow<'static, str>, Value)]) -> Option<String> {
    let pattern = match code.split_once('.') {
        Some((id, attribute)) => ENGLISH.get_message(id)?.get_attribute(attribute)?.value(),
        None => ENGLISH.get_message(code)?.value()?,
    };
    let arguments = FluentArgs::from_iter(values.iter().map(|(name, value)| (&**name, in_fluent(value))));
    let mut errors = Vec::new();
    let text = ENGLISH.format_pattern(pattern, Some(&arguments), &mut errors);
    debug_assert!(errors.is_empty(), "{code}: {errors:?}");
    Some(text.into())
}

/// A message that the catalogue lacks shows as its value `word` or else as its code, so that a new model or figure can
/// be tried at once.
impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Text(text) => out.pad(text),
            Self::Coded { code, values } => match (try_write(code, values), values.first()) {
                (Some(text), _) => out.pad(&text),
                (None, Some((name, Value::Message(word)))) if name == "word" => word.fmt(out),
                _ => out.pad(code),
            },
        }
    }
}

impl Message {
    pub fn into_sentence(self) -> Sentence {
        self.to_string()
    }
}

pub fn serialise<S: Serializer>(message: &Message, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(message)
}

/// Of a message without values.
pub fn exists(code: &str) -> bool {
    try_write(code, &[]).is_some()
}

#[cfg(test)]
mod tests {
    use crate::{Value, t};

    #[test]
    fn what_has_no_name_yet_goes_by_its_word() {
        let name = |word: &str| t!(&format!("state-{word}"), word).to_string();
        assert_eq!(["ill", "half-awake"].map(name), ["Ill", "half-awake"]);
    }

    #[test]
    fn numbers_choose_their_variant_and_are_written_as_their_kind_says() {
        for (cities, words) in [(0_u32, "has no cities."), (1, "has only one city."), (1200, "has only 1200 cities.")] {
            assert!(t!("error-no-such-city", rank = 2000_u32, cities).to_string().contains(words), "{cities}");
        }
        let ties = |count| t!("note-duplicate-ties", file = "a.csv", count = Value::Count(count)).to_string();
        assert_eq!(
            [ties(1), ties(1_002_003)],
            ["a.csv: 1 duplicate tie merged.", "a.csv: 1,002,003 duplicate ties merged."]
        );
        assert_eq!(t!("equation", symbol = "γ", value = Value::fixed(-1.5, 2)).to_string(), "γ = −1.50");
    }
}
