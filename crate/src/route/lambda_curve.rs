//! The paper's experiment at all the values of λ in its Figure 6, at once.
//!
//! A letter goes the same way for most of them. So it is carried once, by depth-first search, with a bit for each
//! λ, and is split where they disagree. A holder's choices are worked out once for each target.

use super::outcome::{Outcome, RouteResult};
use super::rule::NOBODY;
use super::scoring::{Choice, LambdaSet, ParetoScorer};
use super::{LetterTally, RoutingContext};
use crate::Error;
use crate::country::Country;
use crate::network::{BySlot, Slot};
use crate::settings::Settings;

/// Dense near 1, where everything happens.
pub const LAMBDAS: [f64; 26] = [
    1.0, 0.9995, 0.999, 0.998, 0.997, 0.996, 0.994, 0.992, 0.99, 0.988, 0.986, 0.984, 0.982, 0.98, 0.975, 0.97, 0.96,
    0.95, 0.93, 0.9, 0.8, 0.65, 0.5, 0.35, 0.2, 0.02,
];
/// Only its break-even point is wanted of the way back, so that curve has only this many, down to 0.95.
const LAMBDAS_BACK: usize = 18;

const ALL_LAMBDAS: LambdaSet = (1 << LAMBDAS.len()) - 1;

impl RoutingContext {
    /// What `experiment` gives under the mixed strategy, for each of `LAMBDAS` as far as the curve goes.
    pub fn lambda_curve(
        &self,
        settings: &Settings,
        back: bool,
        slice: u32,
        slices: u32,
    ) -> Result<Vec<LetterTally>, Error> {
        let sample = self.pairs.get(&self.country, settings, back)?;
        let mut search = Search::new(self, if back { LAMBDAS_BACK } else { LAMBDAS.len() });
        for [sender, target] in sample.slice(slice, slices) {
            search.aim_at(target);
            search.send(sender);
        }
        Ok(search.tallies)
    }
}

/// What is known of a person, for the present target.
#[derive(Clone, Copy, Default)]
struct Holder {
    /// Their part of `Search::choices`. It is empty until they are asked.
    choices: (u32, u32),
    is_on_path: bool,
}

struct Search<'a> {
    country: &'a Country,
    scorer: ParetoScorer<'a>,
    target: Slot,
    holders: BySlot<Holder>,
    /// Those who have choices.
    asked: Vec<Slot>,
    choices: Vec<Choice>,
    path: Vec<Slot>,
    /// Where the letter is still to go: the hops so far, the holder, and for which λ. No two share a λ, so there
    /// is always a spare place, which lets `pass_on` write without a branch.
    pending: [(usize, Slot, LambdaSet); LAMBDAS.len() + 1],
    pending_count: usize,
    tallies: Vec<LetterTally>,
}

impl<'a> Search<'a> {
    fn new(context: &'a RoutingContext, lambdas: usize) -> Self {
        let (asked, choices, path) = Default::default();
        Self {
            country: &context.country,
            scorer: context.pareto_scorer(&LAMBDAS[..lambdas]),
            target: NOBODY,
            holders: vec![Holder::default(); context.country.network.people() as usize].into(),
            asked,
            choices,
            path,
            pending: [(0, NOBODY, 0); _],
            pending_count: 0,
            tallies: vec![LetterTally::default(); lambdas],
        }
    }

    #[inline(never)]
    fn aim_at(&mut self, target: Slot) {
        if target == self.target {
            return;
        }
        self.target = target;
        self.asked.drain(..).for_each(|holder| self.holders[holder].choices = (0, 0));
        self.choices.clear();
        // Whoever knows the target hands the letter over.
        self.choices.push((target, ALL_LAMBDAS));
        self.asked.extend_from_slice(self.country.network.contacts(target));
        self.asked.iter().for_each(|&holder| self.holders[holder].choices = (0, 1));
    }

    #[inline(never)]
    fn send(&mut self, sender: Slot) {
        (self.pending[0], self.pending_count) = ((0, sender, (1 << self.tallies.len()) - 1), 1);
        while self.pending_count > 0 {
            self.pending_count -= 1;
            let (hops, holder, lambdas) = self.pending[self.pending_count];
            self.back_up_to(hops);
            if holder == NOBODY {
                self.count(lambdas, Outcome::Stuck);
            } else if self.holders[holder].is_on_path {
                self.count(lambdas, Outcome::Loop);
            } else {
                self.holders[holder].is_on_path = true;
                self.path.push(holder);
                self.pass_on(holder, lambdas);
            }
        }
    }

    #[inline(always)]
    fn back_up_to(&mut self, hops: usize) {
        while self.path.len() > hops
            && let Some(holder) = self.path.pop()
        {
            self.holders[holder].is_on_path = false;
        }
    }

    #[inline(always)]
    fn pass_on(&mut self, holder: Slot, lambdas: LambdaSet) {
        if holder == self.target {
            return self.count(lambdas, Outcome::Delivered);
        }
        if self.holders[holder].choices.1 == 0 {
            self.ask(holder);
        }
        let (start, end) = self.holders[holder].choices;
        for &(next, choosing) in &self.choices[start as usize..end as usize] {
            self.pending[self.pending_count] = (self.path.len(), next, choosing & lambdas);
            self.pending_count += usize::from(choosing & lambdas != 0);
        }
    }

    fn ask(&mut self, holder: Slot) {
        let start = self.choices.len() as u32;
        self.scorer.choose([holder, self.target], &mut self.choices);
        self.holders[holder].choices = (start, self.choices.len() as u32);
        self.asked.push(holder);
    }

    #[inline(never)]
    fn count(&mut self, mut lambdas: LambdaSet, outcome: Outcome) {
        let result = match outcome {
            Outcome::Delivered => RouteResult::of_path(&self.path, outcome, self.country, self.target),
            // A tally keeps nothing else of a letter that fails.
            _ => RouteResult { outcome, hops: 0, hops_to_city: None, via_city_3: false },
        };
        while lambdas != 0 {
            self.tallies[lambdas.trailing_zeros() as usize].count(result);
            lambdas &= lambdas - 1;
        }
    }
}
