//! One holder's choice, by scores in double precision.

use super::hub_bvh::HubBvhs;
use super::score::Scores;
use crate::network::{Network, Slot};
use crate::route::rule::{NOBODY, Query};

pub struct ExactScorer<'a> {
    pub network: &'a Network,
    pub hubs: &'a HubBvhs,
    pub lambda: f64,
}

impl ExactScorer<'_> {
    /// A contact, or `NOBODY`.
    #[inline(never)]
    pub fn choose(&self, query @ [holder, _]: Query) -> Slot {
        let (network, scores) = (self.network, Scores::new(self.network, self.lambda, query));
        if let Some(hub) = self.hubs.get(network, holder) {
            return hub.best(&scores).unwrap_or(NOBODY);
        }
        // Contacts are in order of id, so the first of equal scores stays.
        let (mut best, mut chosen) = (1.0, NOBODY);
        for &contact in network.contacts(holder) {
            let score = scores.of(contact);
            if score > best {
                (best, chosen) = (score, contact);
            }
        }
        chosen
    }
}
