//! Look-ahead: the holder also knows where their contacts' contacts live.

use super::Strategy;
use crate::network::{Network, Slot};
use crate::route::rule::Query;
use crate::route::rule::{MAX_QUERIES, NOBODY, Rule};
use crate::route::scoring::MixedScorer;
use crate::settings::Choice;

pub static STRATEGY: Strategy = Strategy {
    choice: Choice {
        word: "lookahead",
        name: "Look ahead",
        help: "The contact who knows the person nearest the target.",
        parameters: &[],
        defaults: &[],
    },
    cost: 4,
    rule: |context, _| Box::new(Lookahead::new(&context.country.network, context.mixed_rule(1.0))),
};

/// Passes to the contact who is, or who knows, the person nearest the target, if that person is
/// nearer than the holder. Among equals it prefers one who knows the target, then the nearer contact.
struct Lookahead<'a> {
    network: &'a Network,
    greedy: MixedScorer<'a>,
    queries: Vec<Query>,
    /// Whom each contact would choose greedily.
    theirs: [Slot; MAX_QUERIES],
}

impl<'a> Lookahead<'a> {
    fn new(network: &'a Network, greedy: MixedScorer<'a>) -> Self {
        Self { network, greedy, queries: Vec::new(), theirs: [NOBODY; MAX_QUERIES] }
    }
}

impl Rule for Lookahead<'_> {
    fn choose(&mut self, holder: Slot, target: Slot) -> Option<Slot> {
        let network = self.network;
        let away = |person| network.distance(person, target);
        // An infinitely near prospect stands for "knows the target", who may share a spot with others.
        let (mut best, mut chosen) = ((away(holder), f64::NEG_INFINITY), None);
        for contacts in network.contacts(holder).chunks(MAX_QUERIES) {
            self.queries.clear();
            self.queries.extend(contacts.iter().map(|&contact| [contact, target]));
            self.greedy.choose_all(&self.queries, &mut self.theirs);
            for (&contact, &theirs) in contacts.iter().zip(&self.theirs) {
                let nearest = away(if theirs == NOBODY { contact } else { theirs });
                let prospect =
                    if nearest == 0.0 && network.knows(contact, target) { f64::NEG_INFINITY } else { nearest };
                if prospect <= best.0 && (prospect, away(contact)) < best {
                    (best, chosen) = ((prospect, away(contact)), Some(contact));
                }
            }
        }
        chosen
    }
}
