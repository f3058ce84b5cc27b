//! Why a link is refused.

use super::{Limit, TownProblem};
use serde::{Serialize, Serializer};
use sscn_messages::text::{setting, shorten};
use sscn_messages::{Message, t};

/// Why a link was refused. It prints as a sentence that names the key, the value and the range.
///
/// ```
/// let error = "eps=2".parse::<sscn::Scenario>().unwrap_err();
/// assert_eq!(error.to_string(), "eps=2 is not allowed: eps must be a number from 0 to 1.");
/// ```
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[error("{}", .problem.message())]
pub struct LinkError {
    pub(crate) key: String,
    #[serde(rename = "message", serialize_with = "as_sentence")]
    #[cfg_attr(feature = "wasm", tsify(type = "Message"))]
    pub(crate) problem: Box<LinkProblem>,
    /// The same link with that key left to its default.
    pub(crate) fallback: String,
}

fn as_sentence<S: Serializer>(problem: &LinkProblem, serializer: S) -> Result<S::Ok, S::Error> {
    problem.message().serialize(serializer)
}

/// `allowed` describes a parameter's values.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum LinkProblem {
    TooLong { length: usize, max: usize },
    NewerVersion { text: String, known: u32 },
    NotAVersion { text: String, known: u32 },
    NotAllowed { key: &'static str, text: String, allowed: Message },
    Ambiguous { key: &'static str, text: String, readings: [f64; 2], allowed: Message },
    GivenTwice { key: &'static str, first: String, second: String, allowed: Message },
    Limit(Limit),
    CannotVary { key: String },
    InVary(Box<LinkProblem>),
}

impl LinkProblem {
    /// The table of towns without which the link cannot be read, if that is all that is known to be wrong.
    pub fn missing_table(&self) -> Option<&'static str> {
        match self {
            Self::Limit(Limit::Town { problem: TownProblem::NotLoaded { table }, .. }) => Some(table),
            Self::InVary(problem) => problem.missing_table(),
            _ => None,
        }
    }

    pub fn message(&self) -> Message {
        match self {
            Self::TooLong { length, max } => t!("link-too-long", length, max),
            Self::NewerVersion { text, known } => {
                t!("link-newer-version", setting = setting("v", text), known = setting("v", known))
            }
            Self::NotAVersion { text, known } => t!("link-not-a-version", setting = setting("v", text), known),
            Self::NotAllowed { key, text, allowed } => {
                t!("link-not-allowed", setting = setting(key, text), key, allowed)
            }
            Self::Ambiguous { key, text, readings: [first, second], allowed } => {
                t!("link-ambiguous", setting = setting(key, text), first, second, key, allowed)
            }
            Self::GivenTwice { key, first, second, allowed } => {
                t!("link-given-twice", key, first = shorten(first), second = shorten(second), allowed)
            }
            Self::Limit(limit) => limit.message(),
            Self::CannotVary { key } => t!("link-cannot-vary", setting = setting("vary", key)),
            Self::InVary(problem) => t!("link-in-vary", problem = problem.message()),
        }
    }
}
