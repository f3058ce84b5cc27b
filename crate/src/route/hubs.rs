//! Nested bounding boxes over each hub's contacts, so that a hub with thousands scores only a few.

use super::mixed::Scores;
use crate::network::{Network, Slot};
use crate::sorting::sort_numbers;
use crate::spatial::Bounds;

const FAN: usize = 6;

/// A box around some contacts, and the highest degree among them.
struct Node {
    bounds: Bounds,
    top_degree: u32,
}

pub(super) struct Hub {
    /// Along the space-filling curve, so that each run of them is compact.
    contacts: Vec<Slot>,
    /// Level 0 covers `FAN` contacts a node; each further level covers `FAN` nodes of the one before.
    levels: Vec<Vec<Node>>,
}

pub(super) struct Hubs {
    least_degree: u32,
    slots: Vec<Slot>,
    hubs: Vec<Hub>,
}

impl Hubs {
    pub fn index(network: &Network) -> Self {
        // Tied to the mean, so that the index stays a small part of a dense network.
        Self::index_from(network, 40.max(3 * network.mean_degree() as u32))
    }

    pub fn index_from(network: &Network, least_degree: u32) -> Self {
        let slots: Vec<Slot> = network.slots().filter(|&slot| network.degree(slot) >= least_degree).collect();
        Self { least_degree, hubs: slots.iter().map(|&slot| Hub::new(network, slot)).collect(), slots }
    }

    #[inline]
    pub fn get(&self, network: &Network, person: Slot) -> Option<&Hub> {
        (network.degree(person) >= self.least_degree)
            .then(|| &self.hubs[self.slots.partition_point(|&slot| slot < person)])
    }
}

impl Hub {
    fn new(network: &Network, slot: Slot) -> Self {
        let mut contacts = network.contacts(slot).to_vec();
        sort_numbers(&mut contacts);
        let cover = |run: &[Slot]| Node {
            bounds: Bounds::of(run.iter().map(|&contact| network.position(contact))),
            top_degree: run.iter().map(|&contact| network.degree(contact)).max().unwrap_or(0),
        };
        let spans = std::iter::successors(Some(FAN), |span| (span * FAN < contacts.len()).then_some(span * FAN));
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
    hub: &'a Hub,
    scores: &'a Scores<'a>,
    best: f64,
    chosen: Option<Slot>,
}

impl Search<'_> {
    /// Searches what lies under one node, the most promising part first.
    fn descend(&mut self, level: usize, node: usize) {
        let (first, scores) = (node * FAN, self.scores);
        let Some(below) = level.checked_sub(1) else {
            for &contact in self.hub.contacts[first..].iter().take(FAN) {
                let score = scores.of(contact);
                let wins_tie =
                    || self.chosen.is_some_and(|chosen| scores.network.id(contact) < scores.network.id(chosen));
                if score >= self.best && (score > self.best || wins_tie()) {
                    (self.best, self.chosen) = (score, Some(contact));
                }
            }
            return;
        };
        // The lowest bits of each ceiling are rounded up and then name its child, so one maximum finds both.
        let mut ceilings = [0_u64; FAN];
        for ((ceiling, node), child) in ceilings.iter_mut().zip(&self.hub.levels[below][first..]).zip(0..) {
            *ceiling = (scores.ceiling(&node.bounds, node.top_degree).to_bits() | 7) + 1 + child;
        }
        loop {
            let top = ceilings.iter().fold(0, |top, &ceiling| top.max(ceiling));
            if top < self.best.to_bits() {
                return;
            }
            ceilings[top as usize & 7] = 0;
            self.descend(below, first + (top as usize & 7));
        }
    }
}
