//! A baseline that ignores everything.

use crate::network::{Network, Slot};
use crate::route::rule::Rule;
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

impl Rule for RandomWalk<'_> {
    fn choose(&mut self, holder: Slot, _: Slot) -> Option<Slot> {
        let contacts = self.network.contacts(holder);
        (!contacts.is_empty()).then(|| self.stream.pick(contacts))
    }

    fn is_stateful(&self) -> bool {
        true
    }

    fn start_letter(&mut self, sender: Slot, target: Slot) {
        self.stream = self.seed.stream("walk", self.network.pair_key(sender, target));
    }
}
