//! Why a town cannot be found.

use crate::text::quoted;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum TownProblem {
    #[error("There is no town {} in the table. {}", quoted(.text), advice(.suggestions))]
    Unknown { text: String, suggestions: Vec<String> },
    #[error("There is no town number {rank}: they are ranked from 1 to {last}.")]
    NoSuchRank { rank: u32, last: usize },
    #[cfg(all(feature = "wasm", target_arch = "wasm32"))]
    #[error("The table of towns has not been loaded.")]
    NotLoaded,
    #[cfg(feature = "wasm")]
    #[error("The table of towns is damaged. Copy the site's files to the host again.")]
    Damaged,
}

fn advice(suggestions: &[String]) -> String {
    match suggestions {
        [] => "It has those of 1,000 people or more in the contiguous United States, such as Omaha,NE.".into(),
        _ => format!("Did you mean {}?", suggestions.join(" or ")),
    }
}
