//! A country, with what routing prepares once and every letter shares.

use super::pairs::PairCache;
use super::scoring::{ContactsByDegree, HubBvhs, MixedScorer, ParetoScorer, ScoringIndexes, TwoHopIndex, TwoHopSearch};
use crate::country::Country;
use std::sync::{Arc, OnceLock};

pub(crate) struct RoutingContext {
    pub country: Arc<Country>,
    indexes: OnceLock<ScoringIndexes>,
    by_degree: OnceLock<ContactsByDegree>,
    two_hops: OnceLock<TwoHopIndex>,
    pub(super) pairs: PairCache,
}

impl RoutingContext {
    pub fn new(country: Arc<Country>) -> Self {
        let (indexes, by_degree, two_hops, pairs) = Default::default();
        Self { country, indexes, by_degree, two_hops, pairs }
    }

    /// The paper's rule at this λ, on which other strategies can build.
    pub(super) fn mixed_rule(&self, lambda: f64) -> MixedScorer<'_> {
        MixedScorer::new(&self.country.network, self.indexes(), lambda)
    }

    /// The same rule at many values of λ.
    pub(super) fn pareto_scorer<'a>(&'a self, lambdas: &'a [f64]) -> ParetoScorer<'a> {
        let network = &self.country.network;
        let by_degree = self.by_degree.get_or_init(|| ContactsByDegree::new(network));
        ParetoScorer::new(network, self.indexes(), by_degree, lambdas)
    }

    pub(super) fn two_hop_search(&self) -> TwoHopSearch<'_> {
        let (network, hubs) = (&self.country.network, self.hubs());
        TwoHopSearch::new(network, hubs, self.two_hops.get_or_init(|| TwoHopIndex::new(network, hubs)))
    }

    pub(super) fn hubs(&self) -> &HubBvhs {
        &self.indexes().hubs
    }

    fn indexes(&self) -> &ScoringIndexes {
        self.indexes.get_or_init(|| ScoringIndexes::new(&self.country.network))
    }
}
