//! The paper's strategy: holder i passes to the contact j with the best score above 1,
//! S = λ·s_i/s_j + (1 − λ)·k_j/k_i, where s is distance to the target and k is degree.

use super::glance::{Glance, UNSURE};
use super::hubs::Hubs;
use super::strategy::{NOBODY, Strategy};
use super::visits::Errand;
use crate::network::{Network, Slot};
use crate::spatial::{Bounds, Point};
use std::hint::select_unpredictable;

/// The distance and degree terms of a score, from (distance, degree) of holder and contact.
#[inline(always)]
pub fn score_terms(lambda: f64, holder: (f64, f64), contact: (f64, f64)) -> [f64; 2] {
    // Two people on the target's very spot are equally near, not 0/0.
    let nearness = if contact.0 == holder.0 { 1.0 } else { holder.0 / contact.0 };
    [lambda * nearness, (1.0 - lambda) * (contact.1 / holder.1)]
}

pub(super) struct Mixed<'a> {
    pub glance: Option<Glance<'a>>,
    pub exact: Exact<'a>,
}

pub(super) struct Exact<'a> {
    pub network: &'a Network,
    pub hubs: &'a Hubs,
    pub lambda: f64,
}

impl Strategy for Mixed<'_> {
    fn choose(&mut self, holder: Slot, target: Slot) -> Option<Slot> {
        let mut choice = [NOBODY];
        self.choose_all(&[[holder, target]], &mut choice);
        (choice[0] != NOBODY).then_some(choice[0])
    }

    #[inline(never)]
    fn choose_all(&mut self, errands: &[Errand], choices: &mut [Slot]) {
        let (exact, choices) = (&self.exact, choices.iter_mut().zip(errands));
        let Some(glance) = &mut self.glance else {
            return choices.for_each(|(choice, &errand)| *choice = exact.choose(errand));
        };
        for ((choice, &errand), answer) in choices.zip(glance.choose(errands)) {
            *choice = if answer == UNSURE { exact.choose(errand) } else { answer };
        }
    }
}

impl Exact<'_> {
    /// A contact, or `NOBODY`.
    #[inline(never)]
    pub fn choose(&self, [holder, target]: Errand) -> Slot {
        let network = self.network;
        let own = (network.distance(holder, target), f64::from(network.degree(holder)));
        let scores = Scores { network, lambda: self.lambda, goal: network.position(target), own };
        if let Some(hub) = self.hubs.get(network, holder) {
            return hub.best(&scores).unwrap_or(NOBODY);
        }
        // Contacts are in order of id, so the first of equal scores stays.
        let (mut best, mut chosen) = (1.0_f64.to_bits(), NOBODY);
        for &contact in network.contacts(holder) {
            let score = scores.of(contact).to_bits();
            chosen = select_unpredictable(score > best, contact, chosen);
            best = best.max(score);
        }
        chosen
    }
}

/// One holder's way of scoring people. Scores are never negative, so their bits
/// order as they do, and comparing those compiles to no branch.
pub(super) struct Scores<'a> {
    pub network: &'a Network,
    lambda: f64,
    goal: Point,
    /// The holder's distance and degree.
    own: (f64, f64),
}

impl Scores<'_> {
    /// Falls with distance and rises with degree, rounding included.
    #[inline(always)]
    fn at(&self, distance: f64, degree: u32) -> f64 {
        let [nearness, connections] = score_terms(self.lambda, self.own, (distance, f64::from(degree)));
        nearness + connections
    }

    #[inline(always)]
    pub fn of(&self, contact: Slot) -> f64 {
        self.at(self.network.space.distance(self.network.position(contact), self.goal), self.network.degree(contact))
    }

    /// At least the score of anyone within the bounds who has at most this degree.
    #[inline(always)]
    pub fn ceiling(&self, bounds: &Bounds, degree: u32) -> f64 {
        self.at(self.network.space.distance_to_box(self.goal, bounds), degree)
    }
}
