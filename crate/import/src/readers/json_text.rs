//! Going through JSON without building a tree of it. Each value is a slice of the text.

use super::records::Field;
use crate::decode::Text;
use crate::error::{Error, RowProblem};
use serde::de::IgnoredAny;
use serde_json::Deserializer;
use std::borrow::Cow;

/// Objects inside a record are opened to this depth.
const MAX_DEPTH: usize = 3;
/// Keys that only group a record's own fields.
const GROUPS: [&str; 4] = ["data", "attributes", "properties", "metadata"];

/// An id may start with a bracket too, as `{3F2504E0-…}` does.
pub fn is_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|c| !c.is_whitespace());
    matches!(
        [marks.next(), marks.next()],
        [Some('{'), Some('"' | '\'' | '}')] | [Some('['), Some('{' | '[' | ']' | '"')]
    )
}

/// Python writes `NaN` and `Infinity`, which JSON lacks. They become empty strings of the same length.
pub fn without_non_finite_numbers(mut text: String) -> String {
    if !is_json(&text) || !(text.contains("NaN") || text.contains("Infinity")) {
        return text;
    }
    let (mut at, mut in_string) = (0, false);
    while let Some(&byte) = text.as_bytes().get(at) {
        let is_here = |word: &&str| !in_string && text.as_bytes()[at..].starts_with(word.as_bytes());
        if let Some(word) = ["NaN", "Infinity", "-Infinity"].into_iter().find(is_here) {
            text.replace_range(at..at + word.len(), &format!("{:1$}", "\"\"", word.len()));
            at += word.len();
        } else {
            in_string ^= byte == b'"';
            at += if byte == b'\\' { 2 } else { 1 };
        }
    }
    text
}

/// The file's one value. The functions below rely on its having been checked here.
pub fn root(source: &Text) -> Result<&str, Error> {
    let text = &source.contents;
    serde_json::from_str::<IgnoredAny>(text).map(|_| text.trim()).map_err(|error| {
        let offset = text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
        let is_json_lines = text
            .lines()
            .filter(|line| is_json(line) && serde_json::from_str::<IgnoredAny>(line).is_ok())
            .take(2)
            .count()
            == 2
            && error.to_string().starts_with("trailing");
        let problem = if is_json_lines { RowProblem::JsonLines } else { RowProblem::BrokenJson(error.to_string()) };
        source.error(offset, problem)
    })
}

/// The values of an array, or the keys and values of an object in turn.
pub fn items(container: &str) -> impl Iterator<Item = &str> {
    let mut rest = container.strip_prefix(['[', '{']).unwrap_or_default();
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches([' ', '\t', '\n', '\r', ',', ':']);
        if rest.starts_with([']', '}']) {
            return None;
        }
        let mut values = Deserializer::from_str(rest).into_iter::<IgnoredAny>();
        values.next()?.ok()?;
        let value;
        (value, rest) = rest.split_at_checked(values.byte_offset())?;
        Some(value)
    })
}

pub fn entries(object: &str) -> impl Iterator<Item = (Cow<'_, str>, &str)> {
    let mut items = items(if object.starts_with('{') { object } else { "" });
    std::iter::from_fn(move || Some((as_cell(items.next()?), items.next()?)))
}

pub fn get<'t>(object: &'t str, key: &str) -> Option<&'t str> {
    entries(object).find(|entry| entry.0 == key).map(|entry| entry.1)
}

/// A string without its quotes, a number as it was written, and a list without spaces.
pub fn as_cell(value: &str) -> Cow<'_, str> {
    match value.as_bytes() {
        b"null" => "".into(),
        [b'"', ..] if value.contains('\\') => serde_json::from_str::<String>(value).map_or(value.into(), Cow::from),
        [b'"', .., b'"'] => value[1..value.len() - 1].into(),
        [b'[', ..] => value.split_whitespace().collect::<String>().into(),
        _ => value.into(),
    }
}

/// Adds an object's fields. Those of an object inside it are named as `position x`.
pub fn flatten<'t>(object: &'t str, prefix: &str, depth: usize, fields: &mut Vec<Field<'t>>) {
    for (key, value) in entries(object) {
        let is_group = value.starts_with('{') && GROUPS.contains(&&*key);
        let name = match (prefix, is_group) {
            (_, true) => prefix.to_owned().into(),
            ("", _) => key,
            _ => format!("{prefix} {key}").into(),
        };
        if !value.starts_with('{') {
            fields.push((name, as_cell(value)));
        } else if depth < MAX_DEPTH {
            flatten(value, &name, depth + 1, fields);
        }
    }
}
