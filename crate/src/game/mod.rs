//! The game in which the reader holds the letter: what they are shown, how well they could do, and whom to write to.

mod challenge;
mod player;

pub(crate) use challenge::challenge;
#[cfg(feature = "wasm")]
pub(crate) use player::{Player, Reason};

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
