//! The apostrophes that keep users' text from running in a spreadsheet. Exports add them, and imports take them out.
//!
//! A spreadsheet runs a cell that starts like a formula. One that expects another separator also starts a
//! new cell in the middle of ours, whatever the quotes. An apostrophe at each such start keeps it text.

use std::borrow::Cow;

/// OWASP's list for CSV injection, with the full-width forms.
const FORMULA_STARTS: [char; 11] = ['=', '+', '-', '@', '\t', '\r', '\n', '＝', '＋', '－', '＠'];
const OTHER_SEPARATORS: [char; 4] = [';', '\t', '\r', '\n'];

/// Apostrophes are passed over too, so that adding one can be undone.
fn starts_like_a_formula(text: &str) -> bool {
    text.trim_start_matches(['\'', '"', ' ']).starts_with(FORMULA_STARTS)
}

/// Whether the cell needs an apostrophe before it. A negative number does not.
pub fn needs_apostrophe(cell: &str) -> bool {
    starts_like_a_formula(cell) && !cell.trim_start_matches('\'').parse::<f64>().is_ok_and(f64::is_finite)
}

/// Where a formula could start after another separator.
fn inner_formula_starts(cell: &str) -> impl Iterator<Item = usize> {
    cell.match_indices(OTHER_SEPARATORS).map(|(at, _)| at + 1).filter(|&start| starts_like_a_formula(&cell[start..]))
}

pub fn as_text(cell: &str) -> Cow<'_, str> {
    let mut text = Cow::from(cell);
    let starts = needs_apostrophe(cell).then_some(0).into_iter().chain(inner_formula_starts(cell));
    for (added, start) in starts.enumerate() {
        text.to_mut().insert(start + added, '\'');
    }
    text
}

/// The cell without the apostrophes that writing puts inside it.
pub fn without_inner_apostrophes(cell: &str) -> Cow<'_, str> {
    let mut text = Cow::from(cell);
    for (removed, start) in inner_formula_starts(cell).filter(|&start| cell[start..].starts_with('\'')).enumerate() {
        text.to_mut().remove(start - removed);
    }
    text
}
