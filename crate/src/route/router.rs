//! Carries letters by any strategy. Letters to one target share every holder's choice.

use super::fate::{Fate, Fates};
use super::strategy::{NOBODY, Strategy, TURN, strategy_of};
use super::visits::{Errand, FirstVisits, Visit, hash};
use super::{Outcome, Post};
use crate::country::Country;
use crate::network::Slot;
use crate::scenario::Scenario;
use std::hint::select_unpredictable;
use std::ops::Range;

/// A wandering letter expires after this many hops.
const MAX_WANDERING_HOPS: usize = 200;
/// About this many letters travel together.
const SACK: usize = 128;
/// Letters to one target stay together up to this many.
pub const FULLEST_SACK: usize = 1 << 16;
/// Letters that make more visits than this go one target at a time, for which each person is visited about once.
const MAX_VISITS: usize = 1 << 20;
const MARK_BITS: u32 = 16;

pub struct Router<'a> {
    country: &'a Country,
    strategy: Box<dyn Strategy + 'a>,
    /// A bit is set for each errand whose holder knows the target or is the target, and so for a few others.
    marks: [u32; 1 << (MARK_BITS - 5)],
    visits: Vec<Visit>,
    first_visits: FirstVisits,
    fates: Fates,
    /// For each chooser in a turn: their visit, its errand and their choice.
    asked: [u32; TURN],
    errands: [Errand; TURN],
    choices: [Slot; TURN],
}

impl<'a> Router<'a> {
    pub fn new(post: &'a Post, scenario: &'a Scenario) -> Self {
        let (visits, first_visits, fates) = Default::default();
        Self {
            country: &post.country,
            strategy: strategy_of(post, scenario),
            marks: [0; _],
            visits,
            first_visits,
            fates,
            asked: [0; _],
            errands: [[NOBODY; 2]; _],
            choices: [NOBODY; _],
        }
    }

    /// Everyone who holds the letter, in order. A loop ends with the person whom it came back to.
    pub fn trace(&mut self, sender: Slot, target: Slot) -> (Outcome, Vec<Slot>) {
        if self.strategy.wanders() {
            self.mark(&[[sender, target]]);
            return self.wander(sender, target);
        }
        let count = self.carry(&[[sender, target]], usize::MAX);
        let outcome = match self.visits[count - 1] {
            Visit { errand: [holder, _], .. } if holder == target => Outcome::Delivered,
            Visit { sequel, .. } if sequel as usize == count - 1 => Outcome::Stuck,
            _ => Outcome::Loop,
        };
        (outcome, self.visits[..count].iter().map(|visit| visit.errand[0]).collect())
    }

    /// Sends a letter for each `[sender, target]`, and reports their fates in the same order.
    /// Letters to one target should stand together.
    pub fn send(&mut self, letters: &mut dyn Iterator<Item = Errand>, report: &mut dyn FnMut(Fate)) {
        let mut sack: Vec<Errand> = Vec::new();
        for letter in letters {
            if sack.len() >= SACK && (sack[sack.len() - 1][1] != letter[1] || sack.len() == FULLEST_SACK) {
                self.send_sack(&sack, report);
                sack.clear();
            }
            sack.push(letter);
        }
        self.send_sack(&sack, report);
    }

    /// The most visits that it has had to hold.
    #[cfg(test)]
    pub fn room(&self) -> usize {
        self.visits.len()
    }

    fn send_sack(&mut self, letters: &[Errand], report: &mut dyn FnMut(Fate)) {
        if self.strategy.wanders() {
            self.mark(letters);
            for &[sender, target] in letters {
                let (outcome, path) = self.wander(sender, target);
                report(Fate::along(&path, outcome, self.country, target));
            }
            return;
        }
        let by_target = letters.chunk_by(|a, b| a[1] == b[1]);
        let most = if by_target.clone().nth(1).is_some() { MAX_VISITS } else { usize::MAX };
        match self.carry(letters, most) {
            count if count > most => by_target.for_each(|letters| self.send_sack(letters, report)),
            count => self.fates.report(&self.visits[..count], letters.len(), self.country, report),
        }
    }

    /// The target must be marked.
    fn wander(&mut self, sender: Slot, target: Slot) -> (Outcome, Vec<Slot>) {
        self.strategy.begin(sender, target);
        let (mut path, mut holder) = (Vec::with_capacity(MAX_WANDERING_HOPS + 1), sender);
        loop {
            path.push(holder);
            if holder == target {
                return (Outcome::Delivered, path);
            } else if path.len() > MAX_WANDERING_HOPS {
                return (Outcome::Expired, path);
            }
            let knows_target = is_marked(&self.marks, [holder, target]) && self.country.network.knows(holder, target);
            match if knows_target { Some(target) } else { self.strategy.choose(holder, target) } {
                Some(next) => holder = next,
                None => return (Outcome::Stuck, path),
            }
        }
    }

    /// Lets the letters advance in turns, and says how many visits they made. One hop then never
    /// waits for the one before it, which lets the processor work on several at once. It gives up
    /// when there are more than `most_visits`.
    #[inline(never)]
    fn carry(&mut self, letters: &[Errand], most_visits: usize) -> usize {
        self.mark(letters);
        self.visits.resize(self.visits.len().max(letters.len()), Visit::default());
        self.visits.iter_mut().zip(letters).for_each(|(visit, &letter)| visit.errand = letter);
        self.first_visits.restart((8 * letters.len()).min(2048));
        let (mut done, mut count) = (0, letters.len());
        while done < count && count <= most_visits {
            if self.visits.len() <= count + TURN {
                self.visits.resize(count + count / 4 + 2 * TURN, Visit::default());
            }
            let turn = done..count.min(done + TURN);
            done = turn.end;
            self.first_visits.note(&mut self.visits[..turn.end], turn.start);
            let fresh = self.list_choosers(turn, &mut count);
            self.strategy.choose_all(&self.errands[..fresh], &mut self.choices[..fresh]);
            count = self.pass_on(fresh, count);
        }
        count
    }

    /// Lists those in a turn who have a choice to make, and says how many. Whoever knows the target hands the letter over.
    #[inline(never)]
    fn list_choosers(&mut self, turn: Range<usize>, count: &mut usize) -> usize {
        let (visits, mut fresh) = (&mut self.visits[..], 0);
        for visit in turn {
            let Visit { errand: errand @ [holder, target], sequel } = visits[visit];
            let is_first = sequel as usize == visit;
            if is_marked(&self.marks, errand) && is_first {
                if holder == target {
                    continue;
                } else if self.country.network.knows(holder, target) {
                    (visits[visit].sequel, visits[*count].errand) = (*count as u32, [target, target]);
                    *count += 1;
                    continue;
                }
            }
            (self.asked[fresh % TURN], self.errands[fresh % TURN]) = (visit as u32, errand);
            fresh += usize::from(is_first);
        }
        fresh
    }

    /// Adds a visit for each choice that was made, and gives the new number of visits.
    #[inline(never)]
    fn pass_on(&mut self, fresh: usize, mut count: usize) -> usize {
        let visits = &mut self.visits[..];
        for place in 0..fresh.min(TURN) {
            let (visit, passes) = (self.asked[place], self.choices[place] != NOBODY);
            visits[visit as usize].sequel = select_unpredictable(passes, count as u32, visit);
            visits[count].errand = [self.choices[place], self.errands[place][1]];
            count += usize::from(passes);
        }
        count
    }

    fn mark(&mut self, letters: &[Errand]) {
        self.marks.fill(0);
        for &[_, target] in letters.chunk_by(|a, b| a[1] == b[1]).map(|group| &group[0]) {
            for &holder in self.country.network.contacts(target).iter().chain([&target]) {
                let mark = hash([holder, target]) >> (u32::BITS - MARK_BITS);
                self.marks[mark as usize / 32] |= 1 << (mark % 32);
            }
        }
    }
}

#[inline(always)]
fn is_marked(marks: &[u32; 1 << (MARK_BITS - 5)], errand: Errand) -> bool {
    let mark = hash(errand) >> (u32::BITS - MARK_BITS);
    (marks[mark as usize / 32] >> (mark % 32)) & 1 == 1
}
