//! The paper's strategy: holder i passes to the contact j with the best score above 1,
//! S = λ·s_i/s_j + (1 − λ)·k_j/k_i, where s is distance to the target and k is degree.

use super::hubs::Hubs;
use super::strategy::Strategy;
use crate::network::{Bounds, Network, Point, Slot, Space};
use std::hint::select_unpredictable;

/// The distance and degree terms of a score, from (distance, degree) of holder and contact.
#[inline(always)]
pub fn score_terms(lambda: f64, holder: (f64, f64), contact: (f64, f64)) -> [f64; 2] {
    // Two people on the target's very spot are equally near, not 0/0.
    let nearness = if contact.0 == holder.0 { 1.0 } else { holder.0 / contact.0 };
    [lambda * nearness, (1.0 - lambda) * (contact.1 / holder.1)]
}

pub(super) struct Mixed<'a> {
    network: &'a Network,
    hubs: &'a Hubs,
    lambda: f64,
}

impl<'a> Mixed<'a> {
    pub fn new(network: &'a Network, hubs: &'a Hubs, lambda: f64) -> Self {
        Self { network, hubs, lambda }
    }
}

impl Strategy for Mixed<'_> {
    fn choose(&mut self, holder: Slot, target: Slot) -> Option<Slot> {
        let network = self.network;
        let goal = network.position(target);
        let own = (network.distance(holder, target), f64::from(network.degree(holder)));
        let scores = Scores { network, lambda: self.lambda, goal, own };
        if let Some(hub) = self.hubs.get(network, holder) {
            return hub.best(&scores);
        }
        let contacts = network.contacts(holder);
        if network.space == Space::Plane
            && let Some(choice) = scores.clear_choice(contacts)
        {
            return choice;
        }
        // Contacts are in order of id, so the first of equal scores stays.
        let (mut best, mut chosen) = (1.0_f64.to_bits(), holder);
        for &contact in contacts {
            let score = scores.of(contact).to_bits();
            chosen = select_unpredictable(score > best, contact, chosen);
            best = best.max(score);
        }
        (chosen != holder).then_some(chosen)
    }
}

/// One holder's way of scoring people. Scores and separations are never negative, so their bits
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
        self.at(self.network.space.gap(self.goal, bounds), degree)
    }

    /// Settles most choices on the plane without a root or a division for each contact: the nearest
    /// wins if the next nearest would lose even with the highest degree. `None` if that is not so.
    #[inline(always)]
    fn clear_choice(&self, contacts: &[Slot]) -> Option<Option<Slot>> {
        let (mut least, mut next_least) = (f64::INFINITY.to_bits(), f64::INFINITY.to_bits());
        let (mut nearest, mut top_degree) = (*contacts.first()?, 0);
        for &contact in contacts {
            let separation = Space::Plane.separation(self.network.position(contact), self.goal).to_bits();
            nearest = select_unpredictable(separation < least, contact, nearest);
            next_least = next_least.min(least.max(separation));
            least = least.min(separation);
            if self.lambda < 1.0 {
                top_degree = top_degree.max(self.network.degree(contact));
            }
        }
        let best = self.at(f64::from_bits(least).sqrt(), self.network.degree(nearest));
        let rival = self.at(f64::from_bits(next_least).sqrt(), top_degree);
        (rival < best || rival <= 1.0).then_some((best > 1.0).then_some(nearest))
    }
}
