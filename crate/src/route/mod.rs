//! Letters: the strategies that pass them on, one letter's journey, and whole experiments.

mod blind;
mod experiment;
mod fate;
mod glance;
mod hubs;
mod letter;
mod lookahead;
mod mixed;
mod occupation;
mod post;
mod results;
mod router;
mod strategy;
mod visits;

pub(crate) use experiment::LetterTally;
pub use letter::{Delivery, Letter, Outcome};
pub(crate) use post::Post;
pub use results::Direction;
#[cfg(feature = "wasm")]
pub(crate) use {mixed::score_terms, router::Router};

#[cfg(test)]
mod tests;
