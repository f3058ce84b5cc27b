//! What a figure is drawn from.

use crate::Scenario;
use crate::america::town_at;
use crate::measurements::{LambdaCurve, LambdaCurveBack, Measure};
use crate::models::{MODEL, baseline, revised};
use crate::route::{LAMBDAS, LetterTally, STRATEGY, mixed};
use crate::scenario::VARY;
use crate::settings::Change;
use crate::settings::shared::{COLLEAGUES, EPS, FROM, LAMBDA, N, Q, SEED, SENDER, SHUFFLE, TARGET, TO};
use crate::spread::processes::none;
use crate::spread::{ORIGIN, PROCESS};
use crate::study::Planner;
use sscn_messages::{Message, t};

pub struct FigureContext<'a, 'c> {
    pub scenario: &'a Scenario,
    pub planner: &'a mut Planner<'c>,
    /// Whether this is one of many seeds. Those take smaller samples, as the band pools them.
    pub in_ensemble: bool,
    /// Whether only the claims that the scorecard lists are wanted. Work for anything else may be left out.
    pub for_scorecard: bool,
}

impl<'a, 'c> FigureContext<'a, 'c> {
    pub fn new(scenario: &'a Scenario, planner: &'a mut Planner<'c>, in_ensemble: bool) -> Self {
        Self { scenario, planner, in_ensemble, for_scorecard: false }
    }

    /// The scenario with some keys changed. If that passes a limit, the figure says so and omits that part.
    pub fn variant(&mut self, changes: &[Change]) -> Option<Scenario> {
        let mut all = vec![VARY.unset(), SENDER.unset(), TARGET.unset()];
        if changes.iter().any(|(parameter, _)| [N.parameter.key, MODEL.parameter.key].contains(&parameter.key)) {
            all.extend([ORIGIN.unset(), PROCESS.set(&none::PROCESS)]);
        }
        all.extend_from_slice(changes);
        self.scenario.changed(&all).map_err(|error| self.planner.errors.push(error.into())).ok()
    }

    /// A variant's experiment in one direction. The scorecard has its own country's curve against λ, and looks there.
    pub fn letters(&mut self, variant: &Scenario, back: bool) -> Option<&'c LetterTally> {
        let pairs_of = |scenario: &Scenario| scenario.settings().of_stages(LambdaCurve::STAGES);
        let is_on_curve = self.for_scorecard
            && variant.get(&STRATEGY) == &mixed::STRATEGY
            && pairs_of(variant) == pairs_of(self.scenario);
        match LAMBDAS.iter().position(|&lambda| is_on_curve && lambda == variant.get(&LAMBDA)) {
            Some(index) => self.lambda_curve(variant, back)?.get(index),
            None => self.planner.letters(variant, back),
        }
    }

    pub fn lambda_curve(&mut self, variant: &Scenario, back: bool) -> Option<&'c [LetterTally]> {
        let tallies =
            if back { self.planner.ask::<LambdaCurveBack>(variant) } else { self.planner.ask::<LambdaCurve>(variant) };
        tallies.map(Vec::as_slice)
    }

    /// The grown tree before neighbours and relocation, with further changes. Other models have no such tree,
    /// and get the revised model's.
    pub fn tree(&mut self, changes: &[Change]) -> Option<Scenario> {
        let model = if self.scenario.get(&MODEL) == &baseline::MODEL { &baseline::MODEL } else { &revised::MODEL };
        self.variant(
            &[&[MODEL.set(model), Q.set(0), EPS.set(0.0), COLLEAGUES.set(0), SHUFFLE.set(0.0)], changes].concat(),
        )
    }
}

/// The `nth` of several networks with the same settings. The first is the scenario's own.
pub fn nth_network(scenario: &Scenario, nth: u64) -> Scenario {
    scenario.with_seed(scenario.get(&SEED).sibling(nth))
}

/// "City 2 → City 1", or the other way.
pub fn direction_label(scenario: &Scenario, back: bool) -> Message {
    let [from, to] = [&FROM, &TO].map(|end| {
        let town = scenario.get(&MODEL).town_table().and_then(|table| table.towns().ok()).and_then(|towns| {
            Some(towns.list[town_at(towns, scenario.settings(), end).ok()?? as usize].label().into())
        });
        town.or(scenario.get(end).map(|rank| t!("city", rank))).unwrap_or_else(|| t!("anyone"))
    });
    match (back, from == to) {
        (false, _) => t!("direction", from, to),
        (true, false) => t!("direction", from = to, to = from),
        (true, true) => t!("chart-the-way-back"),
    }
}
