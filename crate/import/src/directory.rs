//! Finding people by id, also after a spreadsheet has turned 007 into 7, a data frame 7 into 7.0, or a Mac é into
//! an e and an accent.

use super::numbers::{Decimal, read};
use std::collections::HashMap;
use unicode_normalization::UnicodeNormalization;

/// Stands for a person who is in the file but has no coordinates.
pub const UNPLACED: u32 = u32::MAX;

#[derive(Default)]
pub struct Directory {
    exact: HashMap<Box<str>, u32>,
    /// By the plain spelling of ids that are not written plainly. `None` where several share one.
    rewritten: HashMap<String, Option<u32>>,
}

fn plain_spelling(id: &str) -> Option<String> {
    plain_number(id).or_else(|| (!id.is_ascii()).then(|| id.nfc().collect()))
}

/// A whole number without padding zeros, a fraction of zeros, thousands marks or an exponent.
fn plain_number(id: &str) -> Option<String> {
    let id = id.trim_start_matches('\'').trim_matches('"');
    let whole = id.strip_suffix(".0").or_else(|| id.strip_suffix(",0")).unwrap_or(id);
    if !whole.is_empty() && whole.bytes().all(|byte| byte.is_ascii_digit()) {
        // Done on the text, as long ids do not fit a float.
        return Some(whole[(whole.len() - whole.trim_start_matches('0').len()).min(whole.len() - 1)..].into());
    }
    let number = [Decimal::Point, Decimal::Comma]
        .into_iter()
        .find_map(|decimal| read(id, decimal).filter(|x| x.fract() == 0.0 && x.abs() < 1e15));
    number.map(|number| number.to_string())
}

/// The whole number behind 7.0, which a data frame writes in a column that has a gap, or behind R's 1e+05.
pub fn written_as_a_float(id: &str) -> Option<String> {
    match id.strip_suffix(".0").filter(|whole| whole.parse::<i64>().is_ok()) {
        Some(whole) => Some(whole.into()),
        None => (id.contains("e+") || id.contains("E+")).then(|| plain_number(id))?,
    }
}

impl Directory {
    pub fn exactly(&self, id: &str) -> Option<u32> {
        self.exact.get(id).copied()
    }

    pub fn insert(&mut self, id: &str, person: u32) {
        self.exact.insert(id.into(), person);
        if let Some(plain) = plain_spelling(id).filter(|plain| plain != id) {
            self.rewritten.entry(plain).and_modify(|owner| *owner = None).or_insert(Some(person));
        }
    }

    /// The exact id wins. Another spelling counts only if it fits one person.
    pub fn find(&self, id: &str) -> Option<u32> {
        self.exactly(id).or_else(|| self.exactly(id.trim_matches('"'))).or_else(|| {
            let plain = plain_spelling(id)?;
            match (self.exactly(&plain), self.rewritten.get(&plain)) {
                (Some(person), None) | (None, Some(&Some(person))) => Some(person),
                _ => None,
            }
        })
    }
}

/// A whole number in any spelling.
pub fn whole_number(id: &str) -> Option<u32> {
    id.parse().ok().or_else(|| plain_number(id)?.parse().ok())
}
