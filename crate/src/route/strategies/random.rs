//! A baseline that ignores everything.

use super::Strategy;
use crate::network::{Network, Slot};
use crate::random::{Seed, Stream};
use crate::route::rule::Rule;
use crate::settings::Choice;
use crate::settings::shared::SEED;

pub static STRATEGY: Strategy = Strategy {
    choice: Choice::plain("random"),
    cost: 4,
    rule: |context, settings| Box::new(RandomWalk::new(&context.country.network, settings.get(&SEED))),
};

/// Passes to a uniform contact, who may have held the letter before.
struct RandomWalk<'a> {
    network: &'a Network,
    seed: Seed,
    stream: Stream,
}

impl<'a> RandomWalk<'a> {
    fn new(network: &'a Network, seed: Seed) -> Self {
        Self { network, stream: seed.stream("walk", 0), seed }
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
