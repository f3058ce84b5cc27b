//! Carries letters by any strategy. Letters to one target share every holder's choice.

use super::strategy::{Strategy, strategy_of};
use super::{Outcome, Post};
use crate::country::Country;
use crate::network::Slot;
use crate::scenario::Scenario;

/// A wandering letter expires after this many hops.
const MOST_WANDERING_HOPS: usize = 200;
const MARKS: usize = 1 << 11;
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

/// What comes of one letter's visit to one holder. Numbers are indices of other visits.
#[derive(Clone, Copy)]
enum Sequel {
    PassedTo(u32),
    /// Another letter has been here, and this one goes the same way.
    SameAs(u32),
    /// It is being followed, so coming upon it again is a loop.
    Open,
    Known(Fate),
}

pub struct Router<'a> {
    country: &'a Country,
    strategy: Box<dyn Strategy + 'a>,
    target: Slot,
    /// Whoever knows the target has it at their place here, and so do a few others.
    marks: [Slot; MARKS],
    /// The holder of each visit. For `trace`, that is the path.
    visits: Vec<Slot>,
    sequels: Vec<Sequel>,
    /// By slot, the holder's first visit. It counts only if `visits` agrees, so it is never cleared.
    first_visit: Vec<u32>,
    /// The visits being followed, and whether each passed the letter on.
    trail: Vec<(u32, bool)>,
}

impl<'a> Router<'a> {
    pub fn new(post: &'a Post, scenario: &'a Scenario) -> Self {
        let (country, strategy) = (&*post.country, strategy_of(post, scenario));
        let (visits, sequels, trail) = Default::default();
        let first_visit = vec![0; country.network.people() as usize];
        Self { country, strategy, target: NOBODY, marks: [NOBODY; MARKS], visits, sequels, first_visit, trail }
    }

    /// Everyone who holds the letter, in order. A loop ends with the person whom it came back to.
    pub fn trace(&mut self, sender: Slot, target: Slot) -> (Outcome, &[Slot]) {
        self.begin(&[sender], target);
        self.strategy.begin(sender, target);
        let wanders = self.strategy.wanders();
        let outcome = loop {
            let hops = self.visits.len() - 1;
            if !wanders && self.earlier_visit(hops).is_some() {
                break Outcome::Loop;
            }
            match self.pass(self.visits[hops]) {
                Err(Outcome::Delivered) => break Outcome::Delivered,
                _ if wanders && hops == MOST_WANDERING_HOPS => break Outcome::Expired,
                Err(outcome) => break outcome,
                Ok(next) => self.visits.push(next),
            }
        };
        (outcome, &self.visits)
    }

    /// Sends a letter from each sender, and reports their fates in the same order.
    pub fn send(&mut self, senders: &[Slot], target: Slot, report: &mut dyn FnMut(Fate)) {
        if self.strategy.wanders() {
            for &sender in senders {
                let outcome = self.trace(sender, target).0;
                report(
                    self.visits
                        .iter()
                        .rev()
                        .skip(1)
                        .fold(self.ending(outcome), |fate, &holder| self.before(fate, holder)),
                );
            }
            return;
        }
        // The letters advance in turns. One hop then never waits for the one before it, which lets
        // the processor work on several at once.
        self.begin(senders, target);
        let mut visit = 0;
        while visit < self.visits.len() {
            let sequel = match self.earlier_visit(visit) {
                Some(earlier) => Sequel::SameAs(earlier),
                None => match self.pass(self.visits[visit]) {
                    Ok(next) => {
                        self.visits.push(next);
                        Sequel::PassedTo(self.visits.len() as u32 - 1)
                    }
                    Err(outcome) => Sequel::Known(self.ending(outcome)),
                },
            };
            self.sequels.push(sequel);
            visit += 1;
        }
        (0..senders.len() as u32).for_each(|sender| report(self.follow(sender)));
    }

    fn begin(&mut self, senders: &[Slot], target: Slot) {
        self.target = target;
        self.country.network.contacts(target).iter().for_each(|&contact| self.marks[contact as usize % MARKS] = target);
        self.sequels.clear();
        self.visits.clear();
        self.visits.extend_from_slice(senders);
    }

    /// Notes a visit, unless there was an earlier one to the same holder.
    #[inline(always)]
    fn earlier_visit(&mut self, visit: usize) -> Option<u32> {
        let holder = self.visits[visit];
        let first = &mut self.first_visit[holder as usize];
        // Both sides are evaluated, as the first alone is true half the time and would be mispredicted.
        let earlier = ((*first as usize) < visit) & (self.visits[visit.min(*first as usize)] == holder);
        if !earlier {
            *first = visit as u32;
        }
        earlier.then_some(*first)
    }

    /// The next holder, or how the letter ends here.
    #[inline(always)]
    fn pass(&mut self, holder: Slot) -> Result<Slot, Outcome> {
        let target = self.target;
        if holder == target {
            Err(Outcome::Delivered)
        } else if self.marks[holder as usize % MARKS] == target && self.country.network.knows(holder, target) {
            Ok(target)
        } else {
            self.strategy.choose(holder, target).ok_or(Outcome::Stuck)
        }
    }

    /// A visit's fate, which is then known for all visits that follow from it too.
    fn follow(&mut self, mut visit: u32) -> Fate {
        let mut fate = loop {
            let (next, passed) = match self.sequels[visit as usize] {
                Sequel::PassedTo(next) => (next, true),
                Sequel::SameAs(next) => (next, false),
                Sequel::Known(fate) => break fate,
                Sequel::Open => break self.close_loop(visit),
            };
            self.sequels[visit as usize] = Sequel::Open;
            self.trail.push((visit, passed));
            visit = next;
        };
        while let Some((visit, passed)) = self.trail.pop() {
            if passed {
                fate = self.before(fate, self.visits[visit as usize]);
            }
            self.sequels[visit as usize] = Sequel::Known(fate);
        }
        fate
    }

    /// From anyone on a loop, a letter takes one whole round to come back.
    fn close_loop(&mut self, start: u32) -> Fate {
        let first = self.trail.iter().rposition(|&(visit, _)| visit == start).unwrap_or(0);
        let fate = Fate {
            hops: self.trail[first..].iter().map(|&(_, passed)| u32::from(passed)).sum(),
            ..self.ending(Outcome::Loop)
        };
        self.trail.drain(first..).for_each(|(visit, _)| self.sequels[visit as usize] = Sequel::Known(fate));
        fate
    }

    fn ending(&self, outcome: Outcome) -> Fate {
        Fate { outcome, hops: 0, hops_to_city: 0, via_city_3: self.country.city(self.target) == 3 }
    }

    /// The fate from one holder earlier.
    #[inline(always)]
    fn before(&self, fate: Fate, holder: Slot) -> Fate {
        let city = self.country.city(holder);
        let hops_to_city = (fate.hops_to_city + 1) * u32::from(city != self.country.city(self.target));
        Fate { hops: fate.hops + 1, hops_to_city, via_city_3: fate.via_city_3 | (city == 3), ..fate }
    }
}
