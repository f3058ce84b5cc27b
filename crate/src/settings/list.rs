//! The values of some parameters: what every rule is given, and what every cache is keyed by.

use super::{Choice, Domain, FromValue, Key, Parameter, Stage, Value};
use serde::{Serialize, Serializer};
use std::cmp::Ordering;
use std::fmt;

/// A piece of work gets only the parameters that its result is cached under. So it cannot depend on any other.
#[derive(Clone, Default)]
pub struct Settings(Vec<(&'static Parameter, Value)>);

impl Settings {
    /// # Panics
    /// If the parameter is not among these, which is a mistake in a declaration that the first test run shows.
    pub fn get<T: FromValue>(&self, key: &Key<T>) -> T {
        T::from_value(self.value(&key.parameter)).expect("a key's type suits its domain")
    }

    /// Panics as `get` does.
    pub fn value(&self, wanted: &Parameter) -> &Value {
        let found = self.0.iter().find(|(parameter, _)| std::ptr::eq(*parameter, wanted));
        let advice = "list it in the entry's `parameters`, and check its stage";
        &found.unwrap_or_else(|| panic!("`{}` is read where it was not declared: {advice}", wanted.key)).1
    }

    pub fn iter(&self) -> impl Iterator<Item = (&'static Parameter, &Value)> + Clone {
        self.0.iter().map(|(parameter, value)| (*parameter, value))
    }

    pub fn filter(&self, keep: &dyn Fn(&Parameter) -> bool) -> Self {
        Self(self.0.iter().filter(|(parameter, _)| keep(parameter)).cloned().collect())
    }

    pub fn of_stages(&self, stages: &[Stage]) -> Self {
        self.filter(&|parameter| stages.contains(&parameter.stage))
    }

    /// The option that is chosen of each choice.
    pub fn chosen(&self) -> impl Iterator<Item = &'static Choice> {
        self.iter().flat_map(|(parameter, value)| parameter.options().iter().find(|o| Some(o.word) == value.text()))
    }

    pub fn replace(&mut self, replaced: &Parameter, value: Value) {
        debug_assert!(replaced.domain.allows(&value));
        self.0.iter_mut().filter(|entry| std::ptr::eq(entry.0, replaced)).for_each(|entry| entry.1 = value.clone());
    }

    fn by_key(&self) -> impl Iterator<Item = (&'static str, &Value)> {
        self.iter().map(|(parameter, value)| (parameter.key, value))
    }
}

impl FromIterator<(&'static Parameter, Value)> for Settings {
    fn from_iter<I: IntoIterator<Item = (&'static Parameter, Value)>>(entries: I) -> Self {
        let settings = Self(entries.into_iter().collect());
        debug_assert!(settings.iter().all(|(parameter, value)| parameter.domain.allows(value)));
        settings
    }
}

impl Ord for Settings {
    fn cmp(&self, other: &Self) -> Ordering {
        self.by_key().cmp(other.by_key())
    }
}

impl PartialOrd for Settings {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Settings {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Settings {}

/// Different for any two settings that differ. It is not a link, and nothing reads it back.
impl fmt::Debug for Settings {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        // No value holds a line break.
        self.iter()
            .try_for_each(|(Parameter { key, domain, .. }, value)| writeln!(formatter, "{key}={}", domain.write(value)))
    }
}

impl Serialize for Settings {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter().map(|(parameter, value)| (parameter.key, parameter.serialised(value))))
    }
}

impl Parameter {
    /// A value as a number, a string or null.
    pub fn serialised<'a>(&'a self, value: &'a Value) -> impl Serialize + 'a {
        #[derive(Serialize)]
        #[serde(untagged)]
        enum Plain<'a> {
            Whole(Option<u32>),
            Real(Option<f64>),
            Text(Option<&'a str>),
        }
        match self.domain {
            Domain::Whole { .. } if value.text().is_some() => Plain::Text(value.text()),
            Domain::Whole { .. } => Plain::Whole(u32::from_value(value)),
            Domain::Real { .. } => Plain::Real(value.number()),
            Domain::Choice { .. } | Domain::Text { .. } => Plain::Text(value.text()),
        }
    }
}
