//! The paper's strategy: holder i passes to the contact j with the best score above 1,
//! S = λ·s_i/s_j + (1 − λ)·k_j/k_i, where s is distance to the target and k is degree.

use super::hubs::Hubs;
use super::strategy::Strategy;
use crate::network::{Network, Slot};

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
        let Self { network, hubs, lambda } = *self;
        let (space, goal) = (network.space, network.position(target));
        let traits = |person| (space.distance(network.position(person), goal), f64::from(network.degree(person)));
        let own = traits(holder);
        let score = |other| {
            let [nearness, connections] = score_terms(lambda, own, other);
            nearness + connections
        };
        if let Some(hub) = hubs.get(network, holder) {
            return hub.best(
                network,
                |contact| score(traits(contact)),
                |bounds, degree| score((space.gap(goal, bounds), degree)),
            );
        }
        // Contacts are in order of id, so the first of equal scores stays. Scores are positive, so
        // their bits order as they do, and comparing integers compiles to no branch.
        let (mut best, mut chosen) = (1.0_f64.to_bits(), holder);
        for &contact in network.contacts(holder) {
            let score = score(traits(contact)).to_bits();
            chosen = std::hint::select_unpredictable(score > best, contact, chosen);
            best = best.max(score);
        }
        (chosen != holder).then_some(chosen)
    }
}
