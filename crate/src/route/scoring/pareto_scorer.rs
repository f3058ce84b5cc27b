//! One holder's choice at many values of λ, from one pass over their contacts.
//!
//! A contact who is both further from the target and less well connected than another loses at every λ.
//! The rest, the Pareto front, are a handful, and are scored exactly.

use super::contacts_by_degree::ContactsByDegree;
use super::exact_scorer::ExactScorer;
use super::mixed_scorer::ScoringIndexes;
use super::score::{Ratios, score_ratios};
use crate::network::{Network, Slot};
use crate::route::rule::{NOBODY, Query};
use crate::spatial::{Space, smaller};
use wide::f64x2;

/// A squared distance that is this many times another's is further whatever the rounding.
const CLEARLY_FURTHER: f64 = 1.0001;
/// If nearness is a smaller share of a score than this, rounding can hide who is clearly further.
const LEAST_SHARE_OF_NEARNESS: f64 = 1e-10;
/// Beyond this many contacts, one search of the hub's BVH for each λ is quicker.
const MAX_SCANNED: u32 = 4096;

/// A bit for each λ.
pub type LambdaSet = u32;
/// A contact or `NOBODY`, and the values of λ that choose them.
pub type Choice = (Slot, LambdaSet);

pub struct ParetoScorer<'a> {
    network: &'a Network,
    indexes: &'a ScoringIndexes,
    by_degree: &'a ContactsByDegree,
    /// With their squared distances.
    ever_nearer: Vec<(Slot, f64)>,
    front: Vec<(Slot, Ratios)>,
}

impl<'a> ParetoScorer<'a> {
    pub fn new(network: &'a Network, indexes: &'a ScoringIndexes, by_degree: &'a ContactsByDegree) -> Self {
        Self { network, indexes, by_degree, ever_nearer: vec![(NOBODY, 0.0); MAX_SCANNED as usize], front: Vec::new() }
    }

    /// Adds the holder's choices. The values of λ come two at a time, and must fall and stay above 0.
    #[inline(never)]
    pub fn choose<const PAIRS: usize>(&mut self, query: Query, lambdas: &[[f64; 2]; PAIRS], choices: &mut Vec<Choice>) {
        let (network, start) = (self.network, choices.len());
        if network.degree(query[0]) <= MAX_SCANNED
            && self.find_front(query, lambdas[PAIRS - 1][1])
            && score_front(&self.front, lambdas, choices)
        {
            return;
        }
        choices.truncate(start);
        for (bit, &lambda) in lambdas.as_flattened().iter().enumerate() {
            let chosen = ExactScorer { network, hubs: &self.indexes.hubs, lambda }.choose(query);
            match choices[start..].last_mut() {
                Some((last, choosing)) if *last == chosen => *choosing |= 1 << bit,
                _ => choices.push((chosen, 1 << bit)),
            }
        }
    }

    /// Says whether the front surely holds everyone who could win.
    #[inline(never)]
    fn find_front(&mut self, query @ [holder, target]: Query, least_lambda: f64) -> bool {
        let (network, space) = (self.network, self.network.space);
        let nearer = match space {
            // Naming it lets the compiler drop the others from the inner loop.
            Space::Plane => self.list_ever_nearer(query, Space::Plane),
            _ => self.list_ever_nearer(query, space),
        };
        let (own, mut is_sure) = ((network.distance(holder, target), f64::from(network.degree(holder))), true);
        self.front.clear();
        for &(contact, squared) in &self.ever_nearer[..nearer] {
            let ratios = score_ratios(own, (space.unsquared(squared), f64::from(network.degree(contact))));
            is_sure &=
                least_lambda * ratios.nearness > LEAST_SHARE_OF_NEARNESS * (ratios.nearness + ratios.connections);
            self.front.push((contact, ratios));
        }
        is_sure
    }

    /// Lists the contacts who are not clearly further than a better connected one, and says how many.
    #[inline(always)]
    fn list_ever_nearer(&mut self, [holder, target]: Query, space: Space) -> usize {
        let (network, goal, list) = (self.network, self.network.position(target), &mut self.ever_nearer[..]);
        let (mut run, mut later_runs) = self.by_degree.of(holder);
        let (mut limit, mut listed) = (f64::INFINITY, 0);
        loop {
            for &contact in run {
                let squared = space.squared_distance(network.position(contact), goal);
                list[listed] = (contact, squared);
                listed += usize::from(squared <= limit);
                limit = smaller(limit, squared * CLEARLY_FURTHER + f64::MIN_POSITIVE);
            }
            let reach = space.unsquared(limit);
            match later_runs.find(|(_, bounds)| space.distance_to_box(goal, bounds) <= reach) {
                Some((next, _)) => run = next,
                None => return listed,
            }
        }
    }
}

/// The same sums as in `Ratios::weighed`. Says false if two contacts have the best score, as their ids then decide.
#[inline(never)]
fn score_front<const PAIRS: usize>(
    front: &[(Slot, Ratios)],
    lambdas: &[[f64; 2]; PAIRS],
    choices: &mut Vec<Choice>,
) -> bool {
    let (start, mut best, mut is_level) = (choices.len(), [f64x2::ONE; PAIRS], f64x2::ZERO);
    choices.push((NOBODY, (1 << (2 * PAIRS)) - 1));
    for &(contact, ratios) in front {
        let (nearness, connections) = (f64x2::splat(ratios.nearness), f64x2::splat(ratios.connections));
        let mut wins = 0;
        for pair in (0..PAIRS).rev() {
            let lambda = f64x2::from(lambdas[pair]);
            let score = lambda * nearness + (f64x2::ONE - lambda) * connections;
            wins = (wins << 2) | score.simd_gt(best[pair]).to_bitmask();
            is_level |= score.simd_eq(best[pair]);
            best[pair] = best[pair].fast_max(score);
        }
        if wins != 0 {
            choices[start..].iter_mut().for_each(|(_, choosing)| *choosing &= !wins);
            choices.push((contact, wins));
        }
    }
    !is_level.any()
}
