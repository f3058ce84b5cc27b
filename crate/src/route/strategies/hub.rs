//! A baseline that ignores where the target lives.

use super::Strategy;
use crate::network::{BySlot, Network, Slot};
use crate::route::rule::Rule;
use crate::settings::Choice;

pub static STRATEGY: Strategy = Strategy {
    choice: Choice::plain("hub"),
    cost: 4,
    rule: |context, _| Box::new(BestConnected::new(&context.country.network)),
};

/// Passes to the best-connected contact who has not held the letter yet (Adamic and others, 2001).
struct BestConnected<'a> {
    network: &'a Network,
    has_held: BySlot<bool>,
    holders: Vec<Slot>,
}

impl<'a> BestConnected<'a> {
    fn new(network: &'a Network) -> Self {
        Self { network, has_held: vec![false; network.people() as usize].into(), holders: Vec::new() }
    }
}

impl Rule for BestConnected<'_> {
    fn choose(&mut self, holder: Slot, _: Slot) -> Option<Slot> {
        self.has_held[holder] = true;
        self.holders.push(holder);
        let fresh = self.network.contacts(holder).iter().copied().filter(|&contact| !self.has_held[contact]);
        fresh.min_by_key(|&contact| std::cmp::Reverse(self.network.degree(contact)))
    }

    fn is_stateful(&self) -> bool {
        true
    }

    fn start_letter(&mut self, _: Slot, _: Slot) {
        self.holders.drain(..).for_each(|holder| self.has_held[holder] = false);
    }
}
