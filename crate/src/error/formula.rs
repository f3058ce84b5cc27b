//! Why a formula cannot be read.

use crate::text::quoted;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("At character {}: {problem}", .at.start + 1)]
pub(crate) struct FormulaError {
    /// In characters. It is empty where something is missing.
    pub at: Range<usize>,
    pub problem: FormulaProblem,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum FormulaProblem {
    #[error("A formula may have at most {0} characters.")]
    TooLong(usize),
    #[error("Brackets, signs and powers may be nested at most {0} deep.")]
    TooDeep(usize),
    #[error("{} cannot be used in a formula.", quoted(.0))]
    Character(String),
    #[error("Write a power with ^, as in distance^2.")]
    Superscript,
    #[error("{} is not a number, or is too large.", quoted(.0))]
    Number(String),
    #[error("{} is unknown. Did you mean {meant}?", quoted(.text))]
    Misspelt { text: String, meant: &'static str },
    #[error("{} is unknown. The names are {known}.", quoted(.text))]
    Unknown { text: String, known: String },
    #[error("A number or a name is missing.")]
    NoValue,
    #[error("A sign such as + or * is missing.")]
    NoOperator,
    #[error("This bracket is never closed.")]
    Unclosed,
    #[error("This bracket closes nothing.")]
    Unopened,
    #[error("A comma belongs only in min or max. Write numbers as 1000 and 0.5.")]
    Comma,
    #[error("{0} takes one value in brackets, as in {0}(contacts).")]
    OneValue(&'static str),
    #[error("{0} takes two or more values in brackets, as in {0}(contacts, 10).")]
    SeveralValues(&'static str),
    #[error("Comparisons cannot be chained. Multiply them, as in (1 < distance) * (distance < 5).")]
    Chained,
}
