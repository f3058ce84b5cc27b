//! The paper's rule: the SIMD scorer answers where it is certain, and the exact scorer elsewhere.

use super::exact_scorer::ExactScorer;
use super::hub_bvh::HubBvhs;
use super::packed_adjacency::{PackedAdjacency, UNCERTAIN};
use super::simd_scorer::SimdScorer;
use crate::network::{Network, Slot};
use crate::route::rule::{NOBODY, Query, Rule};

/// What the scorers prepare once for a network.
pub struct ScoringIndexes {
    packed: Option<PackedAdjacency>,
    pub hubs: HubBvhs,
}

impl ScoringIndexes {
    pub fn new(network: &Network) -> Self {
        Self { packed: PackedAdjacency::new(network), hubs: HubBvhs::new(network) }
    }
}

pub struct MixedScorer<'a> {
    simd: Option<SimdScorer<'a>>,
    exact: ExactScorer<'a>,
}

impl<'a> MixedScorer<'a> {
    pub fn new(network: &'a Network, indexes: &'a ScoringIndexes, lambda: f64) -> Self {
        let simd = indexes.packed.as_ref().and_then(|packed| SimdScorer::new(packed, lambda));
        Self { simd, exact: ExactScorer { network, hubs: &indexes.hubs, lambda } }
    }
}

impl Rule for MixedScorer<'_> {
    fn choose(&mut self, holder: Slot, target: Slot) -> Option<Slot> {
        let mut choice = [NOBODY];
        self.choose_all(&[[holder, target]], &mut choice);
        (choice[0] != NOBODY).then_some(choice[0])
    }

    #[inline(never)]
    fn choose_all(&mut self, queries: &[Query], choices: &mut [Slot]) {
        let (exact, choices) = (&self.exact, choices.iter_mut().zip(queries));
        let Some(simd) = &mut self.simd else {
            return choices.for_each(|(choice, &query)| *choice = exact.choose(query));
        };
        for ((choice, &query), answer) in choices.zip(simd.choose(queries)) {
            *choice = if answer == UNCERTAIN { exact.choose(query) } else { answer };
        }
    }
}
