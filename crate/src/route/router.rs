//! Carries letters by any strategy. Letters to one target share every holder's choice.

use super::fate::{Fate, Fates, Visit};
use super::strategy::{NOBODY, Strategy, TURN, strategy_of};
use super::{Outcome, Post};
use crate::country::Country;
use crate::network::Slot;
use crate::scenario::Scenario;
use std::hint::select_unpredictable;

/// A wandering letter expires after this many hops.
const MOST_WANDERING_HOPS: usize = 200;
const MARKS: usize = 1 << 11;

pub struct Router<'a> {
    country: &'a Country,
    strategy: Box<dyn Strategy + 'a>,
    /// Whoever knows the target, or is the target, has it at their place here, and so do a few others.
    marks: [Slot; MARKS],
    /// By slot, the holder's first visit or place in the path. It counts only if that agrees, so it is never cleared.
    first_visit: Vec<u32>,
    path: Vec<Slot>,
    /// Only those for the present target count.
    visits: Vec<Visit>,
    fates: Fates,
}

impl<'a> Router<'a> {
    pub fn new(post: &'a Post, scenario: &'a Scenario) -> Self {
        let (country, strategy) = (&*post.country, strategy_of(post, scenario));
        let (path, visits, fates) = Default::default();
        let first_visit = vec![0; country.network.people() as usize];
        Self { country, strategy, marks: [NOBODY; MARKS], first_visit, path, visits, fates }
    }

    /// Everyone who holds the letter, in order. A loop ends with the person whom it came back to.
    pub fn trace(&mut self, sender: Slot, target: Slot) -> (Outcome, &[Slot]) {
        self.mark(target);
        self.path.clear();
        self.strategy.begin(sender, target);
        let (wanders, mut holder) = (self.strategy.wanders(), sender);
        let outcome = loop {
            let hops = self.path.len();
            let came_back = !wanders && {
                let earlier = std::mem::replace(&mut self.first_visit[holder as usize], hops as u32);
                self.path.get(earlier as usize) == Some(&holder)
            };
            self.path.push(holder);
            if holder == target {
                break Outcome::Delivered;
            } else if came_back {
                break Outcome::Loop;
            } else if wanders && hops == MOST_WANDERING_HOPS {
                break Outcome::Expired;
            }
            let knows_target =
                self.marks[holder as usize % MARKS] == target && self.country.network.knows(holder, target);
            match if knows_target { Some(target) } else { self.strategy.choose(holder, target) } {
                Some(next) => holder = next,
                None => break Outcome::Stuck,
            }
        };
        (outcome, &self.path)
    }

    /// Sends a letter from each sender, and reports their fates in the same order.
    pub fn send(&mut self, senders: &[Slot], target: Slot, report: &mut dyn FnMut(Fate)) {
        let country = self.country;
        if self.strategy.wanders() {
            for &sender in senders {
                let (outcome, path) = self.trace(sender, target);
                report(Fate::along(path, outcome, country, target));
            }
        } else {
            let count = self.carry(senders, target);
            self.fates.report(&self.visits[..count], senders.len(), country, target, report);
        }
    }

    /// Lets the letters advance in turns, and says how many visits they made. One hop then never
    /// waits for the one before it, which lets the processor work on several at once.
    #[inline(never)]
    fn carry(&mut self, senders: &[Slot], target: Slot) -> usize {
        self.mark(target);
        self.make_room(senders.len());
        self.visits.iter_mut().zip(senders).for_each(|(visit, &sender)| visit.holder = sender);
        let (mut done, mut count) = (0, senders.len());
        let (mut asked, mut holders, mut choices) = ([0; TURN], [0; TURN], [0; TURN]);
        while done < count {
            self.make_room(count + TURN + 1);
            let (visits, first_visit) = (&mut self.visits[..], &mut self.first_visit[..]);
            let (turn, mut fresh) = (done..count.min(done + TURN), 0);
            done = turn.end;
            for visit in turn {
                let holder = visits[visit].holder;
                let first = visit.min(first_visit[holder as usize] as usize);
                let first = select_unpredictable(visits[first].holder == holder, first, visit);
                (first_visit[holder as usize], visits[visit].sequel) = (first as u32, first as u32);
                if self.marks[holder as usize % MARKS] == target && first == visit {
                    if holder == target {
                        continue;
                    } else if self.country.network.knows(holder, target) {
                        (visits[visit].sequel, visits[count].holder) = (count as u32, target);
                        count += 1;
                        continue;
                    }
                }
                (asked[fresh % TURN], holders[fresh % TURN]) = (visit as u32, holder);
                fresh += usize::from(first == visit);
            }
            self.strategy.choose_all(&holders[..fresh], target, &mut choices[..fresh]);
            for place in 0..fresh.min(TURN) {
                let (visit, passes) = (asked[place], choices[place] != NOBODY);
                visits[visit as usize].sequel = select_unpredictable(passes, count as u32, visit);
                visits[count].holder = choices[place];
                count += usize::from(passes);
            }
        }
        count
    }

    #[inline(always)]
    fn make_room(&mut self, visits: usize) {
        if self.visits.len() < visits {
            self.visits.resize(2 * visits, Visit { holder: NOBODY, sequel: 0 });
        }
    }

    fn mark(&mut self, target: Slot) {
        self.marks[target as usize % MARKS] = target;
        self.country.network.contacts(target).iter().for_each(|&contact| self.marks[contact as usize % MARKS] = target);
    }
}
