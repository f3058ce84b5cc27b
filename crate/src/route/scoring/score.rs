//! The score that holder i gives contact j: S = λ·s_i/s_j + (1 − λ)·k_j/k_i, where s is the distance to the
//! target and k the number of contacts.

use crate::network::{Network, Slot};
use crate::route::rule::Query;
use crate::spatial::{Bounds, Point};

/// s_i/s_j and k_j/k_i.
#[derive(Clone, Copy)]
pub struct Ratios {
    pub nearness: f64,
    pub connections: f64,
}

impl Ratios {
    #[inline(always)]
    pub fn weighed(self, lambda: f64) -> [f64; 2] {
        [lambda * self.nearness, (1.0 - lambda) * self.connections]
    }
}

/// From (distance, degree) of holder and contact.
#[inline(always)]
pub fn score_ratios(holder: (f64, f64), contact: (f64, f64)) -> Ratios {
    // Two people on the target's very spot are equally near, not 0/0.
    let nearness = if contact.0 == holder.0 { 1.0 } else { holder.0 / contact.0 };
    Ratios { nearness, connections: contact.1 / holder.1 }
}

/// The distance and degree terms of a score.
#[inline(always)]
pub fn score_terms(lambda: f64, holder: (f64, f64), contact: (f64, f64)) -> [f64; 2] {
    score_ratios(holder, contact).weighed(lambda)
}

/// One holder's way of scoring people.
pub struct Scores<'a> {
    pub network: &'a Network,
    lambda: f64,
    goal: Point,
    /// The holder's distance and degree.
    own: (f64, f64),
}

impl<'a> Scores<'a> {
    #[inline(always)]
    pub fn new(network: &'a Network, lambda: f64, [holder, target]: Query) -> Self {
        let own = (network.distance(holder, target), f64::from(network.degree(holder)));
        Self { network, lambda, goal: network.position(target), own }
    }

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
    pub fn upper_bound(&self, bounds: &Bounds, degree: u32) -> f64 {
        self.at(self.network.space.distance_to_box(self.goal, bounds), degree)
    }
}
