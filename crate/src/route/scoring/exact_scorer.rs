//! One holder's choice, by scores in double precision.

use super::hub_bvh::{HubBvhs, Node, Objective};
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
            let mut leader = Leader { scores, best: 1.0, chosen: NOBODY };
            hub.search(&mut leader);
            return leader.chosen;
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

/// The contact with the best score above 1 so far, the lower id among equals.
struct Leader<'a> {
    scores: Scores<'a>,
    best: f64,
    chosen: Slot,
}

impl Objective for Leader<'_> {
    #[inline(always)]
    fn best(&self) -> f64 {
        self.best
    }

    #[inline(always)]
    fn upper_bounds(&mut self, nodes: &[Node], mut report: impl FnMut(usize, f64)) {
        for (place, node) in nodes.iter().enumerate() {
            report(place, self.scores.upper_bound(&node.bounds, node.max_degree));
        }
    }

    #[inline(always)]
    fn consider(&mut self, _: usize, people: &[Slot]) {
        for &contact in people {
            let (score, network) = (self.scores.of(contact), self.scores.network);
            let wins_tie = || self.chosen != NOBODY && network.id(contact) < network.id(self.chosen);
            if score >= self.best && (score > self.best || wins_tie()) {
                (self.best, self.chosen) = (score, contact);
            }
        }
    }
}
