//! A BVH over each hub's contacts, searched by branch and bound, so that a hub with thousands scores only a few.

use crate::network::{Network, Slot};
use crate::sorting::sort_numbers;
use crate::spatial::Bounds;

const FANOUT: usize = 6;

/// A box around some contacts, and the highest degree among them.
pub struct Node {
    pub bounds: Bounds,
    pub max_degree: u32,
}

/// What a search maximises. No score or bound is NaN.
pub trait Objective {
    fn best(&self) -> f64;
    /// Reports each node's place in the list, and at least the score of anyone in it.
    fn upper_bounds(&mut self, nodes: &[Node], report: impl FnMut(usize, f64));
    /// `first` is the place of the first of these people among all in the BVH.
    fn consider(&mut self, first: usize, people: &[Slot]);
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

    pub fn count(&self) -> usize {
        self.hubs.len()
    }

    #[inline]
    pub fn is_hub(&self, network: &Network, person: Slot) -> bool {
        network.degree(person) >= self.min_degree
    }

    /// The person's place among the hubs.
    #[inline]
    pub fn place(&self, network: &Network, person: Slot) -> Option<usize> {
        self.is_hub(network, person).then(|| self.slots.partition_point(|&slot| slot < person))
    }

    #[inline]
    pub fn get(&self, network: &Network, person: Slot) -> Option<&HubBvh> {
        self.place(network, person).map(|place| &self.hubs[place])
    }
}

impl HubBvh {
    fn new(network: &Network, slot: Slot) -> Self {
        let mut contacts = network.contacts(slot).to_vec();
        sort_numbers(&mut contacts);
        Self::over(network, contacts)
    }

    /// Over any people, in order of slot.
    pub fn over(network: &Network, contacts: Vec<Slot>) -> Self {
        let cover = |run: &[Slot]| Node {
            bounds: Bounds::of(run.iter().map(|&contact| network.position(contact))),
            max_degree: run.iter().map(|&contact| network.degree(contact)).max().unwrap_or(0),
        };
        let spans =
            std::iter::successors(Some(FANOUT), |span| (span * FANOUT < contacts.len()).then_some(span * FANOUT));
        Self { levels: spans.map(|span| contacts.chunks(span).map(cover).collect()).collect(), contacts }
    }

    /// Shows the objective everyone who could equal or beat its best.
    pub fn search(&self, objective: &mut impl Objective) {
        self.descend(objective, self.levels.len(), 0);
    }

    /// Searches what lies under one node, the most promising part first.
    fn descend(&self, objective: &mut impl Objective, level: usize, node: usize) {
        let children = |count: usize| node * FANOUT..count.min((node + 1) * FANOUT);
        let Some(below) = level.checked_sub(1) else {
            return objective.consider(node * FANOUT, &self.contacts[children(self.contacts.len())]);
        };
        // The lowest bits of each bound are rounded up and then name its child, so one maximum finds both.
        let (mut keys, nodes) = ([0_u64; FANOUT], &self.levels[below]);
        objective.upper_bounds(&nodes[children(nodes.len())], |child, bound| {
            keys[child] = (ordered_bits(bound) | 7) + 1 + child as u64;
        });
        loop {
            let top = keys.iter().fold(0, |top, &key| top.max(key));
            if top < ordered_bits(objective.best()) {
                return;
            }
            keys[top as usize & 7] = 0;
            self.descend(objective, below, node * FANOUT + (top as usize & 7));
        }
    }
}

/// In the same order as the numbers, and never 0.
#[inline(always)]
fn ordered_bits(number: f64) -> u64 {
    number.to_bits() ^ ((number.to_bits() as i64 >> 63) as u64 | 1 << 63)
}
