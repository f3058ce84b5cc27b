//! Why a town cannot be found.

use sscn_messages::text::shorten;
use sscn_messages::{Message, t};

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum TownProblem {
    Unknown { text: String, suggestions: Vec<String> },
    NoSuchRank { rank: u32, last: usize },
    NotLoaded { table: &'static str },
    Damaged,
}

impl TownProblem {
    pub fn message(&self) -> Message {
        match self {
            Self::Unknown { text, suggestions } => {
                match suggestions
                    .iter()
                    .map(|town| Message::from(&**town))
                    .reduce(|first, second| t!("either", first, second))
                {
                    Some(meant) => t!("town-misspelt", text = shorten(text), meant),
                    None => t!("town-unknown", text = shorten(text)),
                }
            }
            Self::NoSuchRank { rank, last } => t!("town-no-such-rank", rank, last),
            Self::NotLoaded { table } => t!("towns-not-loaded", table),
            Self::Damaged => t!("towns-damaged"),
        }
    }
}
