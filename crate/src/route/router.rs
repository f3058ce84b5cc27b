//! Carries letters by any strategy's rule.
//!
//! Letters travel in batches, and advance together, up to `MAX_QUERIES` hops at a time. No hop then waits
//! for the one before it, so the processor overlaps them. Where two letters to one target come to the same
//! holder, the second is linked to the first and travels no further.

use super::RoutingContext;
use super::outcome::{Outcome, RouteResult};
use super::resolver::Resolver;
use super::rule::{MAX_QUERIES, NOBODY, Query, Rule};
use super::strategies::STRATEGY;
use super::target_filter::TargetFilter;
use super::visits::{FirstVisits, Visit};
use crate::country::Country;
use crate::network::Slot;
use crate::settings::Settings;
use crate::work::count_steps;
use std::hint::select_unpredictable;
use std::ops::Range;

/// Under a stateful rule, a letter expires after this many hops.
const MAX_STATEFUL_HOPS: usize = 200;
/// About this many letters travel together.
const USUAL_BATCH: usize = 128;
/// Letters to one target stay in one batch up to this many.
pub const MAX_BATCH: usize = 1 << 16;
/// A batch that makes more visits goes one target at a time, for which each person is visited about once.
const MAX_VISITS: usize = 1 << 20;

pub struct Router<'a> {
    country: &'a Country,
    rule: Box<dyn Rule + 'a>,
    near_target: TargetFilter,
    visits: Vec<Visit>,
    first_visits: FirstVisits,
    resolver: Resolver,
    /// For each query that is put to the rule: the visit that it comes from, the query, and the answer.
    askers: [u32; MAX_QUERIES],
    queries: [Query; MAX_QUERIES],
    choices: [Slot; MAX_QUERIES],
}

impl<'a> Router<'a> {
    pub fn new(context: &'a RoutingContext, settings: &Settings) -> Self {
        let strategy = settings.get(&STRATEGY);
        Self::with_rule(&context.country, (strategy.rule)(context, &settings.read_by(&strategy.choice)))
    }

    pub(super) fn with_rule(country: &'a Country, rule: Box<dyn Rule + 'a>) -> Self {
        let (visits, first_visits, resolver) = Default::default();
        Self {
            country,
            rule,
            near_target: TargetFilter::EMPTY,
            visits,
            first_visits,
            resolver,
            askers: [0; _],
            queries: [[NOBODY; 2]; _],
            choices: [NOBODY; _],
        }
    }

    /// Everyone who holds the letter, in order. A loop ends with the person whom it came back to.
    pub fn trace(&mut self, sender: Slot, target: Slot) -> (Outcome, Vec<Slot>) {
        self.near_target.refill(&self.country.network, &[[sender, target]]);
        if self.rule.is_stateful() {
            return self.walk(sender, target);
        }
        let count = self.advance_together(&[[sender, target]], usize::MAX);
        let outcome = match self.visits[count - 1] {
            Visit { query: [holder, _], .. } if holder == target => Outcome::Delivered,
            Visit { next, .. } if next as usize == count - 1 => Outcome::Stuck,
            _ => Outcome::Loop,
        };
        (outcome, self.visits[..count].iter().map(|visit| visit.query[0]).collect())
    }

    /// Sends a letter for each `[sender, target]`, and reports their results in the same order.
    /// It is quickest when letters to one target stand together.
    pub fn send(&mut self, letters: &mut dyn Iterator<Item = Query>, report: &mut dyn FnMut(RouteResult)) {
        let mut batch: Vec<Query> = Vec::new();
        for letter in letters {
            if batch.len() >= USUAL_BATCH && (batch[batch.len() - 1][1] != letter[1] || batch.len() == MAX_BATCH) {
                self.send_batch(&batch, report);
                batch.clear();
            }
            batch.push(letter);
        }
        self.send_batch(&batch, report);
    }

    /// The most visits that it has had to hold.
    #[cfg(test)]
    pub fn peak_visits(&self) -> usize {
        self.visits.len()
    }

    fn send_batch(&mut self, letters: &[Query], report: &mut dyn FnMut(RouteResult)) {
        self.near_target.refill(&self.country.network, letters);
        if self.rule.is_stateful() {
            for &[sender, target] in letters {
                let (outcome, path) = self.walk(sender, target);
                report(RouteResult::of_path(&path, outcome, self.country, target));
            }
            return;
        }
        let by_target = letters.chunk_by(|a, b| a[1] == b[1]);
        let max_visits = if by_target.clone().nth(1).is_some() { MAX_VISITS } else { usize::MAX };
        match self.advance_together(letters, max_visits) {
            count if count > max_visits => by_target.for_each(|letters| self.send_batch(letters, report)),
            count => self.resolver.report(&self.visits[..count], letters.len(), self.country, report),
        }
    }

    /// Carries one letter under a stateful rule.
    fn walk(&mut self, sender: Slot, target: Slot) -> (Outcome, Vec<Slot>) {
        debug_assert!(self.near_target.may_contain([target, target]));
        self.rule.start_letter(sender, target);
        let (mut path, mut holder) = (Vec::with_capacity(MAX_STATEFUL_HOPS + 1), sender);
        loop {
            path.push(holder);
            if holder == target {
                return (Outcome::Delivered, path);
            } else if path.len() > MAX_STATEFUL_HOPS {
                return (Outcome::Expired, path);
            }
            let network = &self.country.network;
            let knows_target = self.near_target.may_contain([holder, target]) && network.knows(holder, target);
            let Some(next) = (if knows_target { Some(target) } else { self.rule.choose(holder, target) }) else {
                return (Outcome::Stuck, path);
            };
            debug_assert!(network.knows(next, holder), "a rule chooses among the holder's contacts");
            holder = next;
        }
    }

    /// Carries letters under a stateless rule, and says how many visits they made. It gives up beyond `max_visits`.
    #[inline(never)]
    fn advance_together(&mut self, letters: &[Query], max_visits: usize) -> usize {
        self.visits.resize(self.visits.len().max(letters.len()), Visit::default());
        self.visits.iter_mut().zip(letters).for_each(|(visit, &letter)| visit.query = letter);
        self.first_visits.reset((8 * letters.len()).min(2048));
        let (mut done, mut count) = (0, letters.len());
        while done < count && count <= max_visits {
            if self.visits.len() <= count + MAX_QUERIES {
                self.visits.resize(count + count / 4 + 2 * MAX_QUERIES, Visit::default());
            }
            let pending = done..count.min(done + MAX_QUERIES);
            done = pending.end;
            self.first_visits.link(&mut self.visits[..pending.end], pending.start);
            let queries = self.collect_queries(pending, &mut count);
            self.rule.choose_all(&self.queries[..queries], &mut self.choices[..queries]);
            count = self.pass_on(queries, count);
        }
        count_steps(count);
        count
    }

    /// Lists the holders who have a choice to make, and says how many. One who knows the target hands the letter over.
    #[inline(never)]
    fn collect_queries(&mut self, pending: Range<usize>, count: &mut usize) -> usize {
        let (visits, mut queries) = (&mut self.visits[..], 0);
        for visit in pending {
            let Visit { query: query @ [holder, target], next } = visits[visit];
            let is_first = next as usize == visit;
            if self.near_target.may_contain(query) && is_first {
                if holder == target {
                    continue;
                } else if self.country.network.knows(holder, target) {
                    (visits[visit].next, visits[*count].query) = (*count as u32, [target, target]);
                    *count += 1;
                    continue;
                }
            }
            (self.askers[queries % MAX_QUERIES], self.queries[queries % MAX_QUERIES]) = (visit as u32, query);
            queries += usize::from(is_first);
        }
        queries
    }

    /// Adds a visit for each choice that was made, and gives the new number of visits.
    #[inline(never)]
    fn pass_on(&mut self, queries: usize, mut count: usize) -> usize {
        let visits = &mut self.visits[..];
        for index in 0..queries.min(MAX_QUERIES) {
            let (visit, choice, [holder, target]) = (self.askers[index], self.choices[index], self.queries[index]);
            debug_assert!(
                choice == NOBODY || self.country.network.knows(choice, holder),
                "a rule chooses among the holder's contacts"
            );
            visits[visit as usize].next = select_unpredictable(choice != NOBODY, count as u32, visit);
            visits[count].query = [choice, target];
            count += usize::from(choice != NOBODY);
        }
        count
    }
}
