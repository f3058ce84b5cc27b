//! Why a link is refused.

use super::Limit;
use crate::text::shorten;
use serde::{Serialize, Serializer};

/// Why a link was refused. It prints as a sentence that names the key, the value and the range.
///
/// ```
/// let error = "eps=2".parse::<sscn::Scenario>().unwrap_err();
/// assert_eq!(error.to_string(), "eps=2 is not allowed: eps must be a number from 0 to 1.");
/// ```
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[error("{problem}")]
pub struct LinkError {
    pub(crate) key: String,
    #[serde(rename = "message", serialize_with = "as_sentence")]
    #[cfg_attr(feature = "wasm", tsify(type = "string"))]
    pub(crate) problem: Box<LinkProblem>,
    /// The same link with that key left to its default.
    pub(crate) fallback: String,
}

fn as_sentence<S: Serializer>(problem: &LinkProblem, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&problem.to_string())
}

/// `allowed` describes a parameter's values, in words that follow "must be".
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum LinkProblem {
    #[error("The link has {length} characters, and a link may have {max}.")]
    TooLong { length: usize, max: usize },
    #[error(
        "This link is from a newer SSCN (v={text}), and this one reads v={known}. \
         Open it in a newer release to get the same run."
    )]
    NewerVersion { text: String, known: u32 },
    #[error("v={} is not a link version: v must be {known}.", shorten(.text))]
    NotAVersion { text: String, known: u32 },
    #[error("{key}={} is not allowed: {key} must be {allowed}.", shorten(.text))]
    NotAllowed { key: &'static str, text: String, allowed: String },
    #[error("{key}={} could mean {} or {}: {key} must be {allowed}.", shorten(.text), .readings[0], .readings[1])]
    Ambiguous { key: &'static str, text: String, readings: [f64; 2], allowed: String },
    #[error("{key} is given twice, as {} and as {}: give it once, as {allowed}.", shorten(.first), shorten(.second))]
    GivenTwice { key: &'static str, first: String, second: String, allowed: String },
    #[error("{0}")]
    Limit(Limit),
    #[error(
        "vary={} names nothing that can be swept. Use a key such as eps, q or lambda; seeds have their own key, seeds.",
        shorten(.key)
    )]
    CannotVary { key: String },
    #[error("In vary, {0}")]
    InVary(Box<LinkProblem>),
}
