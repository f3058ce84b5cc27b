//! Look-ahead: the holder also knows where their contacts' contacts live.

use super::Strategy;
use crate::network::{Network, Slot};
use crate::route::RoutingContext;
use crate::route::rule::{NOBODY, Query, Rule};
use crate::route::scoring::{MixedScorer, TwoHopSearch};
use crate::settings::{Choice, Settings};

pub static STRATEGY: Strategy = Strategy { choice: Choice::plain("lookahead"), cost: 4, rule };

fn rule<'a>(context: &'a RoutingContext, _: &Settings) -> Box<dyn Rule + 'a> {
    let network = &context.country.network;
    Box::new(LookAhead { network, search: context.two_hop_search(), greedy: context.mixed_rule(1.0) })
}

struct LookAhead<'a> {
    network: &'a Network,
    search: TwoHopSearch<'a>,
    greedy: MixedScorer<'a>,
}

impl Rule for LookAhead<'_> {
    /// Passes to the contact who is, or who knows, the person nearest the target, if that person is
    /// nearer than the holder. Among equals it prefers one who knows the target, then the nearer contact.
    fn choose(&mut self, holder: Slot, target: Slot) -> Option<Slot> {
        let Self { network, search, greedy } = self;
        let away = |person| network.distance(person, target);
        let found = search.nearest([holder, target]);
        let is_clear = found.iter().all(|&(squared, via)| squared == found[0].0 && via != NOBODY);
        if let ([(_, only)], true) = (found, is_clear) {
            return Some(*only);
        }
        // An infinitely near prospect stands for "knows the target", who may share a spot with others.
        let mut prospect = |&(squared, contact): &(f64, Slot)| match squared == 0.0 && network.knows(contact, target) {
            true => f64::NEG_INFINITY,
            false if is_clear => network.space.unsquared(squared),
            false => away(greedy.choose(contact, target).unwrap_or(contact)),
        };
        let (mut best, mut chosen) = ((away(holder), f64::NEG_INFINITY, network.id(holder)), None);
        for way @ &(_, contact) in found.iter().filter(|way| way.1 != NOBODY) {
            let rank = (prospect(way), away(contact), network.id(contact));
            if rank < best {
                (best, chosen) = (rank, Some(contact));
            }
        }
        chosen
    }

    fn choose_all(&mut self, queries: &[Query], choices: &mut [Slot]) {
        self.search.prefetch(queries);
        for (choice, &[holder, target]) in choices.iter_mut().zip(queries) {
            *choice = self.choose(holder, target).unwrap_or(NOBODY);
        }
    }
}
