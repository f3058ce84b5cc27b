//! A BVH over each hub's contacts, searched by branch and bound, so that a hub with thousands scores only a few.

use super::score::Scores;
use crate::network::{Network, Slot};
use crate::sorting::sort_numbers;
use crate::spatial::Bounds;

const FANOUT: usize = 6;

/// A box around some contacts, and the highest degree among them.
struct Node {
    bounds: Bounds,
    max_degree: u32,
}

pub struct HubBvh {
    /// In Morton order, so that each run of them is compact.
    contacts: Vec<Slot>,
    /// Level 0 covers `FANOUT` contacts a node; each further level covers `FANOUT` nodes of the one before.
    levels: Vec<Vec<Node>>,
}

pub struct HubBvhs {
    min_degree: u32,
    slots: Vec<Slot>,
    hubs: Vec<HubBvh>,
}

impl HubBvhs {
    pub fn new(network: &Network) -> Self {
        // Tied to the mean, so that the index stays a small part of a dense network.
        Self::from_degree(network, 40.max(3 * network.mean_degree() as u32))
    }

    pub fn from_degree(network: &Network, min_degree: u32) -> Self {
        let slots: Vec<Slot> = network.slots().filter(|&slot| network.degree(slot) >= min_degree).collect();
        Self { min_degree, hubs: slots.iter().map(|&slot| HubBvh::new(network, slot)).collect(), slots }
    }

    #[inline]
    pub fn get(&self, network: &Network, person: Slot) -> Option<&HubBvh> {
        (network.degree(person) >= self.min_degree)
            .then(|| &self.hubs[self.slots.partition_point(|&slot| slot < person)])
    }
}

impl HubBvh {
    fn new(network: &Network, slot: Slot) -> Self {
        let mut contacts = network.contacts(slot).to_vec();
        sort_numbers(&mut contacts);
        let cover = |run: &[Slot]| Node {
            bounds: Bounds::of(run.iter().map(|&contact| network.position(contact))),
            max_degree: run.iter().map(|&contact| network.degree(contact)).max().unwrap_or(0),
        };
        let spans =
            std::iter::successors(Some(FANOUT), |span| (span * FANOUT < contacts.len()).then_some(span * FANOUT));
        Self { levels: spans.map(|span| contacts.chunks(span).map(cover).collect()).collect(), contacts }
    }

    /// The contact with the best score above 1, the lower id among equals.
    pub fn best(&self, scores: &Scores) -> Option<Slot> {
        let mut search = Search { hub: self, scores, best: 1.0, chosen: None };
        search.descend(self.levels.len(), 0);
        search.chosen
    }
}

struct Search<'a> {
    hub: &'a HubBvh,
    scores: &'a Scores<'a>,
    best: f64,
    chosen: Option<Slot>,
}

impl Search<'_> {
    /// Searches what lies under one node, the most promising part first.
    fn descend(&mut self, level: usize, node: usize) {
        let (first, scores) = (node * FANOUT, self.scores);
        let Some(below) = level.checked_sub(1) else {
            for &contact in self.hub.contacts[first..].iter().take(FANOUT) {
                let score = scores.of(contact);
                let wins_tie =
                    || self.chosen.is_some_and(|chosen| scores.network.id(contact) < scores.network.id(chosen));
                if score >= self.best && (score > self.best || wins_tie()) {
                    (self.best, self.chosen) = (score, Some(contact));
                }
            }
            return;
        };
        // Scores are never negative, so their bits order as they do.
        // The lowest bits of each upper_bound are rounded up and then name its child, so one maximum finds both.
        let mut upper_bounds = [0_u64; FANOUT];
        for ((upper_bound, node), child) in upper_bounds.iter_mut().zip(&self.hub.levels[below][first..]).zip(0..) {
            *upper_bound = (scores.upper_bound(&node.bounds, node.max_degree).to_bits() | 7) + 1 + child;
        }
        loop {
            let top = upper_bounds.iter().fold(0, |top, &upper_bound| top.max(upper_bound));
            if top < self.best.to_bits() {
                return;
            }
            upper_bounds[top as usize & 7] = 0;
            self.descend(below, first + (top as usize & 7));
        }
    }
}
