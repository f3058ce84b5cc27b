//! A country, with what routing prepares once and every letter shares.

use super::pairs::PairCache;
use super::scoring::{ContactsByDegree, MixedScorer, ParetoScorer, ScoringIndexes};
use crate::country::Country;
use std::sync::{Arc, OnceLock};

pub(crate) struct RoutingContext {
    pub country: Arc<Country>,
    indexes: OnceLock<ScoringIndexes>,
    by_degree: OnceLock<ContactsByDegree>,
    pub(super) pairs: PairCache,
}

impl RoutingContext {
    pub fn new(country: Arc<Country>) -> Self {
        Self { country, indexes: OnceLock::new(), by_degree: OnceLock::new(), pairs: PairCache::default() }
    }

    /// The paper's rule at this λ, on which other strategies can build.
    pub(super) fn mixed_rule(&self, lambda: f64) -> MixedScorer<'_> {
        MixedScorer::new(&self.country.network, self.indexes(), lambda)
    }

    /// The same rule at many values of λ.
    pub(super) fn pareto_scorer(&self) -> ParetoScorer<'_> {
        let network = &self.country.network;
        ParetoScorer::new(network, self.indexes(), self.by_degree.get_or_init(|| ContactsByDegree::new(network)))
    }

    fn indexes(&self) -> &ScoringIndexes {
        self.indexes.get_or_init(|| ScoringIndexes::new(&self.country.network))
    }
}
