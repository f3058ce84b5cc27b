//! What a cell of a matrix says.

use crate::numbers::{self, Decimal, is_missing};

const YES: [&str; 12] = ["1", "1.0", "true", "x", "yes", "y", "ja", "oui", "si", "sí", "✓", "✔"];
/// A matrix of costs has infinity where there is no tie.
const NO: [&str; 10] = ["0", "0.0", "false", "no", "n", "nein", "non", ".", "inf", "∞"];

fn is_one_of(words: &[&str], cell: &str) -> bool {
    words.iter().any(|word| cell.trim().eq_ignore_ascii_case(word))
}

pub fn is_yes_or_no(cell: &str) -> bool {
    is_one_of(&NO, cell) || is_one_of(&YES, cell)
}

pub fn number(cell: &str) -> Option<f64> {
    match cell.trim() {
        "0" | "FALSE" | "False" | "false" => Some(0.0),
        "1" | "TRUE" | "True" | "true" => Some(1.0),
        cell if is_missing(cell) => Some(0.0),
        cell => numbers::read(cell, Decimal::Point).or_else(|| numbers::read(cell, Decimal::Comma)),
    }
}

/// `None` if the cell is neither a number nor a yes or no.
pub fn is_tie(cell: &str) -> Option<bool> {
    number(cell).map(|value| value != 0.0).or_else(|| is_yes_or_no(cell).then(|| is_one_of(&YES, cell)))
}
