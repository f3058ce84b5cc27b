//! The paper's strategy, made fast. `reference/routing.rs` states the same rule plainly.

mod exact_scorer;
mod hub_bvh;
mod mixed_scorer;
mod packed_adjacency;
mod pareto_scorer;
mod score;
mod simd_scorer;

pub(super) use mixed_scorer::{MixedScorer, ScoringIndexes};
pub(super) use pareto_scorer::{Choice, ContactsByDegree, LambdaSet, ParetoScorer};
#[cfg(feature = "wasm")]
pub(crate) use score::score_terms;

#[cfg(test)]
mod tests;
