//! Letters: the strategies that pass them on, one letter's journey, and whole experiments.

mod context;
mod experiment;
mod lambda_curve;
mod letter;
mod outcome;
mod pairs;
mod resolver;
mod results;
mod router;
mod rule;
mod scoring;
mod strategies;
mod tally;
mod target_filter;
mod visits;

pub(crate) use context::RoutingContext;
pub(crate) use lambda_curve::LAMBDAS;
pub use letter::Letter;
pub(crate) use letter::after_attrition;
pub(crate) use outcome::RouteResult;
pub use outcome::{Delivery, Outcome};
#[cfg(any(test, feature = "wasm"))]
pub(crate) use pairs::draw_pair;
pub use results::Direction;
pub(crate) use strategies::{STRATEGIES, STRATEGY, Strategy, formula, mixed};
pub(crate) use tally::LetterTally;
#[cfg(feature = "wasm")]
pub(crate) use {router::Router, scoring::score_terms};

#[cfg(test)]
mod tests;
