//! Baselines that ignore where the target lives.

use super::strategy::Strategy;
use crate::network::{BySlot, Network, Slot};
use crate::scenario::{Seed, Stream};

/// Passes to a uniform contact, who may have held the letter before.
pub(super) struct RandomWalk<'a> {
    network: &'a Network,
    seed: &'a Seed,
    stream: Stream,
}

impl<'a> RandomWalk<'a> {
    pub fn new(network: &'a Network, seed: &'a Seed) -> Self {
        Self { network, seed, stream: seed.stream("walk", 0) }
    }
}

impl Strategy for RandomWalk<'_> {
    fn choose(&mut self, holder: Slot, _: Slot) -> Option<Slot> {
        let contacts = self.network.contacts(holder);
        (!contacts.is_empty()).then(|| self.stream.pick(contacts))
    }

    fn wanders(&self) -> bool {
        true
    }

    fn begin(&mut self, sender: Slot, target: Slot) {
        self.stream = self.seed.stream("walk", self.network.pair_key(sender, target));
    }
}

/// Passes to the best-connected contact who has not held the letter yet (Adamic and others, 2001).
pub(super) struct BestConnected<'a> {
    network: &'a Network,
    has_held: BySlot<bool>,
    holders: Vec<Slot>,
}

impl<'a> BestConnected<'a> {
    pub fn new(network: &'a Network) -> Self {
        Self { network, has_held: vec![false; network.people() as usize].into(), holders: Vec::new() }
    }
}

impl Strategy for BestConnected<'_> {
    fn choose(&mut self, holder: Slot, _: Slot) -> Option<Slot> {
        self.has_held[holder] = true;
        self.holders.push(holder);
        let fresh = self.network.contacts(holder).iter().copied().filter(|&contact| !self.has_held[contact]);
        fresh.min_by_key(|&contact| std::cmp::Reverse(self.network.degree(contact)))
    }

    fn wanders(&self) -> bool {
        true
    }

    fn begin(&mut self, _: Slot, _: Slot) {
        self.holders.drain(..).for_each(|holder| self.has_held[holder] = false);
    }
}
