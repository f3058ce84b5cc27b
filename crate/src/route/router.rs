//! Carries letters by any strategy, and remembers how each holder's letter to a target ends.

use super::strategy::{Strategy, strategy_of};
use super::{Outcome, Post};
use crate::country::Country;
use crate::network::Slot;
use crate::scenario::Scenario;

/// A wandering letter expires after this many hops.
pub(super) const MOST_WANDERING_HOPS: usize = 200;
/// Few enough to stay in cache. A city's slots are mostly consecutive, so they rarely collide.
const REMEMBERED: usize = 1 << 14;
const NOBODY: Slot = Slot::MAX;

/// How a letter ends from one holder on, before attrition.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fate {
    pub outcome: Outcome,
    pub hops: u32,
    /// Hops until a holder is in the target's city. Meaningful for delivered letters.
    pub hops_to_city: u32,
    /// Whether a holder lives in City 3. Meaningful for delivered letters.
    pub via_city_3: bool,
}

#[derive(Clone, Copy)]
struct Memory {
    holder: Slot,
    target: Slot,
    fate: Fate,
}

pub struct Router<'a> {
    country: &'a Country,
    strategy: Box<dyn Strategy + 'a>,
    memories: Vec<Memory>,
    path: Vec<Slot>,
}

impl<'a> Router<'a> {
    pub fn new(post: &'a Post, scenario: &'a Scenario) -> Self {
        let blank = Memory {
            holder: NOBODY,
            target: NOBODY,
            fate: Fate { outcome: Outcome::Stuck, hops: 0, hops_to_city: 0, via_city_3: false },
        };
        Self {
            country: &post.country,
            strategy: strategy_of(post, scenario),
            memories: vec![blank; REMEMBERED],
            path: Vec::new(),
        }
    }

    /// Everyone who holds the letter, in order. A loop ends with the person whom it came back to.
    pub fn trace(&mut self, sender: Slot, target: Slot) -> (Outcome, &[Slot]) {
        let (end, _) = self.walk(sender, target, false);
        (end.outcome, &self.path)
    }

    /// Fastest when letters to one target come together.
    pub fn send(&mut self, sender: Slot, target: Slot) -> Fate {
        let remembers = !self.strategy.wanders();
        let (mut fate, loop_start) = self.walk(sender, target, remembers);
        let target_city = self.country.city(target);
        for (hop, &holder) in self.path.iter().enumerate().rev().skip(1) {
            let city = self.country.city(holder);
            fate.hops += 1;
            fate.hops_to_city = if city == target_city { 0 } else { fate.hops_to_city + 1 };
            fate.via_city_3 |= city == 3;
            // Those on a loop are left out: a letter that starts there goes round a different way.
            if remembers && hop < loop_start {
                self.memories[holder as usize % REMEMBERED] = Memory { holder, target, fate };
            }
        }
        fate
    }

    /// Fills `path`. Returns the fate from its last person on, and where on it a loop starts.
    fn walk(&mut self, sender: Slot, target: Slot, recall: bool) -> (Fate, usize) {
        let network = &self.country.network;
        let end = |outcome| Fate { outcome, hops: 0, hops_to_city: 0, via_city_3: self.country.city(target) == 3 };
        let wanders = self.strategy.wanders();
        self.strategy.begin(sender, target);
        self.path.clear();
        let (mut holder, mut nearest) = (sender, f64::INFINITY);
        let fate = loop {
            self.path.push(holder);
            if holder == target {
                break end(Outcome::Delivered);
            }
            let hops = self.path.len() - 1;
            let memory = &self.memories[holder as usize % REMEMBERED];
            if recall && (memory.holder, memory.target) == (holder, target) {
                break memory.fate;
            }
            // Nobody who is the nearest yet can have held the letter before, which spares most searches.
            let separation = network.space.separation(network.position(holder), network.position(target));
            if separation < nearest {
                nearest = separation;
            } else if !wanders && let Some(first_time) = self.path[..hops].iter().position(|&earlier| earlier == holder)
            {
                return (end(Outcome::Loop), first_time);
            }
            if wanders && hops == MOST_WANDERING_HOPS {
                break end(Outcome::Expired);
            }
            let next = if network.knows(holder, target) { Some(target) } else { self.strategy.choose(holder, target) };
            match next {
                Some(next) => holder = next,
                None => break end(Outcome::Stuck),
            }
        };
        (fate, usize::MAX)
    }
}
