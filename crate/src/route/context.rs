//! A country, with what routing prepares once and every letter shares.

use super::pairs::PairCache;
use super::scoring::{MixedScorer, ScoringIndexes};
use crate::country::Country;
use std::sync::{Arc, OnceLock};

pub(crate) struct RoutingContext {
    pub country: Arc<Country>,
    indexes: OnceLock<ScoringIndexes>,
    pub(super) pairs: PairCache,
}

impl RoutingContext {
    pub fn new(country: Arc<Country>) -> Self {
        Self { country, indexes: OnceLock::new(), pairs: PairCache::default() }
    }

    /// The paper's rule at this λ, on which other strategies can build.
    pub(super) fn mixed_rule(&self, lambda: f64) -> MixedScorer<'_> {
        let network = &self.country.network;
        MixedScorer::new(network, self.indexes.get_or_init(|| ScoringIndexes::new(network)), lambda)
    }
}
