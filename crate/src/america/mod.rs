//! Letters among everyone in the towns of the United States. `reference/america.rs` states the rules plainly.
//!
//! No network is stored. A person's contacts follow from the seed and their id, and are worked out when a letter
//! reaches them.

mod contacts;
mod experiment;
mod ranking;
mod replay;
mod router;
mod search;

pub(crate) use contacts::America;
pub(crate) use experiment::town_at;
pub(crate) use replay::{REPLAYS, Replays};

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
