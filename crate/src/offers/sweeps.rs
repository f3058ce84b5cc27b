//! The values that a sweep starts with.

use crate::Scenario;
use crate::models::{MODEL, MODELS, Source};
use crate::scenario::page::MODE;
use crate::scenario::{Changes, SEEDS, VARY, is_refused};
use crate::settings::shared::EPS;
use crate::settings::{Choice, Feature, Parameter};
use crate::spread::processes::{PROCESS, PROCESSES};

/// Whether the option can be run in the scenario's world, and has an effect there.
pub(super) fn applies(scenario: &Scenario, parameter: &Parameter, option: &Choice) -> bool {
    let model = scenario.get(&MODEL);
    !is_refused(model, parameter, option.word) && option.needs.is_none_or(|feature| model.has(feature))
}

/// A choice takes all its options that can be run. `None` if the parameter is not one to sweep.
pub(super) fn first_values(scenario: &Scenario, parameter: &Parameter) -> Option<String> {
    let can_be_run = |&(index, option): &(usize, &Choice)| match parameter.key {
        key if key == MODEL.parameter.key => {
            scenario.get(&MODEL).has(Feature::StoredTies) && matches!(MODELS[index].source, Source::Generated(_))
        }
        key if key == PROCESS.parameter.key => PROCESSES[index].spreads(),
        _ => applies(scenario, parameter, option),
    };
    let words =
        Vec::from_iter(parameter.options().iter().enumerate().filter(can_be_run).map(|(_, option)| option.word));
    let values = if parameter.sweep.is_empty() { words.join(",") } else { parameter.sweep.into() };
    (parameter.decides_a_run() && !values.is_empty()).then_some(values)
}

/// As [`Scenario::on_choosing`]. The Sweep tab opens on the model's own last control, or else on ε.
pub(crate) fn on_choosing(scenario: &Scenario, parameter: &'static Parameter, text: Option<&str>) -> Changes {
    let (mut changes, model) = (scenario.on_choosing(parameter, text), scenario.get(&MODEL));
    if (parameter.key, text) == (MODE.parameter.key, Some("sweep")) {
        let own = model.choice.parameters.iter().rev().copied().filter(|own| own.featured);
        let mut sweeps = own.chain([&EPS.parameter]).map(|varied| format!("{}={}", varied.key, varied.sweep));
        let vary = sweeps.find(|vary| scenario.with(VARY.parameter.key, vary).is_ok());
        // A world without stored ties is the same but for chance on every seed.
        let seeds = model.has(Feature::StoredTies).then(|| "1..3".into());
        changes.extend([(VARY.parameter.key, vary), (SEEDS.parameter.key, seeds)]);
    }
    changes
}
