//! The strategies that score contacts, made fast. `reference` states the same rules plainly.

mod contacts_by_degree;
mod exact_scorer;
mod formula_scorer;
mod hub_bvh;
mod mixed_scorer;
mod packed_adjacency;
mod pareto_scorer;
mod score;
mod simd_scorer;
mod two_hop_index;
mod two_hops;

pub(super) use contacts_by_degree::ContactsByDegree;
pub(super) use formula_scorer::FormulaScorer;
pub(super) use hub_bvh::HubBvhs;
pub(super) use mixed_scorer::{MixedScorer, ScoringIndexes};
pub(super) use pareto_scorer::{Choice, LambdaSet, ParetoScorer};
#[cfg(feature = "wasm")]
pub(crate) use score::score_terms;
pub(super) use two_hop_index::TwoHopIndex;
pub(super) use two_hops::TwoHopSearch;

#[cfg(test)]
mod tests;
