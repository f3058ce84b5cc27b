//! Which controls, options and figures apply to a run.

use super::sweeps::{applies, first_values};
use crate::Scenario;
use crate::figures::FIGURES;
use crate::models::{MODEL, MODELS, Source};
use crate::route::STRATEGY;
use crate::scenario::page::MODE;
use crate::scenario::table;
use crate::settings::{Choice, Feature, Group, Parameter, Stage, Value};
use crate::spread::processes::{PROCESS, PROCESSES};
use crate::study::entrants;
use serde::Serialize;
use std::collections::BTreeMap;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Offers {
    /// The keys that act in this tab or in another, in the order of the table.
    pub active: Vec<&'static str>,
    /// The tab's controls in plain view, and by group those that are folded away.
    pub leading: Vec<&'static str>,
    pub folded: Vec<(Group, Vec<&'static str>)>,
    /// By key, the options of each choice: the tabs, models, strategies, processes and plans.
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, string[]>"))]
    pub options: BTreeMap<&'static str, Vec<&'static str>>,
    /// What a sweep can vary, and the values that it starts with.
    pub sweeps: Vec<(&'static str, String)>,
    /// Those that can be drawn for this world.
    pub figures: Vec<&'static str>,
}

impl Offers {
    pub fn of(scenario: &Scenario, has_files: bool) -> Self {
        let (model, mode) = (scenario.get(&MODEL), scenario.get(&MODE));
        let racers = Vec::from_iter(entrants(scenario).filter(|_| mode == "race").map(|entrant| entrant.strategy));
        let has_places = model.has(Feature::Cities) || model.has(Feature::RealPlaces);
        let acts = |parameter: &&Parameter| match parameter.stage {
            // Where there is only "anyone" to choose, the control is needed only to go back to that.
            Stage::Endpoints => has_places || *scenario.settings().value(parameter) != Value::None,
            _ => scenario.is_affected_by(parameter) || racers.iter().any(|racer| racer.choice.reads(parameter)),
        };
        let active = Vec::from_iter(table().parameters.iter().copied().filter(acts));
        let leading = Vec::from_iter(leading(scenario).into_iter().filter(acts).map(|parameter| parameter.key));

        // The model and the process have places of their own.
        let is_shown = |key| leading.contains(&key) || [MODEL.parameter.key, PROCESS.parameter.key].contains(&key);
        let fold = |group: Group| {
            let keys = active.iter().filter(|own| own.group() == group && !is_shown(own.key)).map(|own| own.key);
            Some((group, Vec::from_iter(keys))).filter(|(_, keys)| !keys.is_empty())
        };
        let groups = [Group::Network, Group::Letters, Group::Spread].into_iter();
        let choices = table().parameters.iter().filter(|parameter| !parameter.options().is_empty());
        let sweeps = active.iter().filter_map(|parameter| Some((parameter.key, first_values(scenario, parameter)?)));
        Self {
            folded: groups.filter(|&group| group != Group::Letters || mode != "spread").filter_map(fold).collect(),
            options: choices.map(|choice| (choice.key, options(scenario, choice, has_files))).collect(),
            sweeps: sweeps.collect(),
            figures: FIGURES.iter().filter(|entry| entry.applies_to(model)).map(|entry| entry.name).collect(),
            active: active.iter().map(|parameter| parameter.key).collect(),
            leading,
        }
    }
}

fn leading(scenario: &Scenario) -> Vec<&'static Parameter> {
    let featured = |choice: &'static Choice| choice.parameters.iter().copied().filter(|own| own.featured);
    let model = scenario.get(&MODEL);
    match &*scenario.get(&MODE) {
        "sweep" => Vec::new(),
        "spread" => featured(&scenario.get(&PROCESS).choice).collect(),
        _ => featured(&scenario.get(&STRATEGY).choice)
            .chain(featured(&model.choice))
            .chain(model.leads_with.iter().copied())
            .collect(),
    }
}

/// The chosen option is always among them. Small worlds, which start with settings of their own, come last.
fn options(scenario: &Scenario, parameter: &Parameter, has_files: bool) -> Vec<&'static str> {
    let chosen = scenario.settings().value(parameter).text();
    let is_offered = |&(index, option): &(usize, &Choice)| {
        let is_wanted = match parameter.key {
            key if key == MODEL.parameter.key => has_files || !matches!(MODELS[index].source, Source::Files),
            key if key == PROCESS.parameter.key => PROCESSES[index].spreads() || scenario.get(&MODE) != "spread",
            _ => true,
        };
        Some(option.word) == chosen || (is_wanted && applies(scenario, parameter, option))
    };
    let offered = parameter.options().iter().enumerate().filter(is_offered).map(|(_, option)| option);
    let (first, last): (Vec<&Choice>, _) = offered.partition(|option| option.starts_with.is_empty());
    first.iter().chain(&last).map(|option| option.word).collect()
}
