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
use crate::spatial::{Point, Space, smaller};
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
    lambdas: &'a [f64],
    pairs: Vec<LambdaPair>,
    /// With their squared distances.
    ever_nearer: Vec<(Slot, f64)>,
    front: Vec<(Slot, Ratios)>,
}

/// Two values of λ, and the best score so far at each.
struct LambdaPair {
    on_nearness: f64x2,
    on_connections: f64x2,
    best: f64x2,
}

impl<'a> ParetoScorer<'a> {
    /// The values of λ must be even in number, fall, and stay above 0.
    pub fn new(
        network: &'a Network,
        indexes: &'a ScoringIndexes,
        by_degree: &'a ContactsByDegree,
        lambdas: &'a [f64],
    ) -> Self {
        let pairs = bytemuck::cast_slice::<_, [f64; 2]>(lambdas).iter().map(|&pair| f64x2::from(pair));
        let pairs = pairs.map(|pair| LambdaPair { on_nearness: pair, on_connections: 1.0 - pair, best: f64x2::ONE });
        let ever_nearer = vec![(NOBODY, 0.0); MAX_SCANNED as usize];
        Self { network, indexes, by_degree, lambdas, pairs: pairs.collect(), ever_nearer, front: Vec::new() }
    }

    /// Adds the holder's choices.
    #[inline(never)]
    pub fn choose(&mut self, query: Query, choices: &mut Vec<Choice>) {
        let (network, start) = (self.network, choices.len());
        if network.degree(query[0]) <= MAX_SCANNED
            && self.find_front(query, self.lambdas[self.lambdas.len() - 1])
            && score_front(&self.front, &mut self.pairs, choices)
        {
            return;
        }
        choices.truncate(start);
        for (bit, &lambda) in self.lambdas.iter().enumerate() {
            let chosen = ExactScorer { network, hubs: &self.indexes.hubs, lambda }.choose(query);
            match choices[start..].last_mut() {
                Some((last, choosing)) if *last == chosen => *choosing |= 1 << bit,
                _ => choices.push((chosen, 1 << bit)),
            }
        }
    }

    /// Says whether the front surely holds everyone who could win.
    #[inline(always)]
    fn find_front(&mut self, query: Query, least_lambda: f64) -> bool {
        match self.network.space {
            Space::Plane => self.find_front_in::<true>(query, least_lambda),
            _ => self.find_front_in::<false>(query, least_lambda),
        }
    }

    #[inline(never)]
    fn find_front_in<const PLANE: bool>(&mut self, [holder, target]: Query, least_lambda: f64) -> bool {
        let (network, space, goal) = (self.network, self.network.space.known::<PLANE>(), self.network.position(target));
        let nearer = self.list_ever_nearer(holder, goal, space);
        let own = (space.distance(network.position(holder), goal), f64::from(network.degree(holder)));
        let mut is_sure = true;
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
    fn list_ever_nearer(&mut self, holder: Slot, goal: Point, space: Space) -> usize {
        let (network, list) = (self.network, &mut self.ever_nearer[..]);
        let (mut run, mut later_runs) = self.by_degree.of(holder);
        let (mut limit, mut listed) = (f64::INFINITY, 0);
        loop {
            for &contact in run {
                let squared = space.squared_distance(network.position(contact), goal);
                list[listed] = (contact, squared);
                listed += usize::from(squared <= limit);
                limit = smaller(limit, squared * CLEARLY_FURTHER + f64::MIN_POSITIVE);
            }
            match later_runs.next_within(limit, goal, space) {
                Some(next) => run = next,
                None => return listed,
            }
        }
    }
}

/// The same sums as in `Ratios::weighed`. Says false if two contacts have the best score, as their ids then decide.
#[inline(never)]
fn score_front(front: &[(Slot, Ratios)], pairs: &mut [LambdaPair], choices: &mut Vec<Choice>) -> bool {
    let (start, mut is_level) = (choices.len(), f64x2::ZERO);
    pairs.iter_mut().for_each(|pair| pair.best = f64x2::ONE);
    choices.push((NOBODY, (1 << (2 * pairs.len())) - 1));
    for &(contact, ratios) in front {
        let (nearness, connections) = (f64x2::splat(ratios.nearness), f64x2::splat(ratios.connections));
        let mut wins = 0;
        for LambdaPair { on_nearness, on_connections, best } in pairs.iter_mut().rev() {
            let score = *on_nearness * nearness + *on_connections * connections;
            wins = (wins << 2) | score.simd_gt(*best).to_bitmask();
            is_level |= score.simd_eq(*best);
            *best = best.fast_max(score);
        }
        choices.push((contact, wins));
    }
    // Each λ goes to the last who beat all before them. That may leave a choice with none.
    let mut taken = 0;
    for (_, choosing) in choices[start..].iter_mut().rev() {
        (*choosing, taken) = (*choosing & !taken, taken | *choosing);
    }
    !is_level.any()
}
