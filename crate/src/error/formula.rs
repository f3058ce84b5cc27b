//! Why a formula cannot be read.

use sscn_messages::text::shorten;
use sscn_messages::{Message, t};
use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct FormulaError {
    /// In characters. It is empty where something is missing.
    pub at: Range<usize>,
    pub problem: FormulaProblem,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum FormulaProblem {
    TooLong(usize),
    TooDeep(usize),
    Character(String),
    Superscript,
    Number(String),
    Misspelt { text: String, meant: &'static str },
    Unknown { text: String, known: String },
    NoValue,
    NoOperator,
    Unclosed,
    Unopened,
    Comma,
    OneValue(&'static str),
    SeveralValues(&'static str),
    Chained,
}

impl FormulaProblem {
    pub fn message(&self) -> Message {
        match self {
            Self::TooLong(max) => t!("formula-too-long", max),
            Self::TooDeep(max) => t!("formula-too-deep", max),
            Self::Character(text) => t!("formula-character", text = shorten(text)),
            Self::Superscript => t!("formula-superscript"),
            Self::Number(text) => t!("formula-number", text = shorten(text)),
            Self::Misspelt { text, meant } => t!("formula-misspelt", text = shorten(text), meant),
            Self::Unknown { text, known } => t!("formula-unknown", text = shorten(text), known),
            Self::NoValue => t!("formula-no-value"),
            Self::NoOperator => t!("formula-no-operator"),
            Self::Unclosed => t!("formula-unclosed"),
            Self::Unopened => t!("formula-unopened"),
            Self::Comma => t!("formula-comma"),
            Self::OneValue(name) => t!("formula-one-value", name, example = format!("{name}(contacts)")),
            Self::SeveralValues(name) => t!("formula-several-values", name, example = format!("{name}(contacts, 10)")),
            Self::Chained => t!("formula-chained", example = "(1 < distance) * (distance < 5)"),
        }
    }
}
