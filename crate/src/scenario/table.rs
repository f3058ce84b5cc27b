//! The parameter table: every link key, in the order in which links and sweeps write them.

use super::{page, vary};
use crate::models::{self, baseline, lattice, revised};
use crate::settings::{Parameter, Settings, Value, shared};
use crate::{route, spread};
use std::sync::LazyLock;

/// The keys that belong to no model or strategy, and the released ones that do, whose order is fixed.
/// A new model's or strategy's own keys need no line here.
static LISTED: &[&Parameter] = &[
    &models::MODEL.parameter,
    &shared::SEED.parameter,
    &shared::N.parameter,
    &models::R.parameter,
    &revised::N0.parameter,
    &shared::Q.parameter,
    &shared::EPS.parameter,
    &shared::GRID.parameter,
    &baseline::FOUNDERS.parameter,
    &lattice::ALPHA.parameter,
    &shared::COLLEAGUES.parameter,
    &shared::SHUFFLE.parameter,
    &route::STRATEGY.parameter,
    &shared::LAMBDA.parameter,
    &shared::DROPOUT.parameter,
    &shared::FROM.parameter,
    &shared::TO.parameter,
    &shared::PAIRS.parameter,
    &shared::SENDER.parameter,
    &shared::TARGET.parameter,
    &spread::PROCESS.parameter,
    &spread::BETA.parameter,
    &spread::GAMMA.parameter,
    &spread::ORIGIN.parameter,
    &spread::INITIAL.parameter,
    &spread::IMMUNISE.parameter,
    &spread::COVERAGE.parameter,
    &spread::HORIZON.parameter,
    &spread::REPEATS.parameter,
    &vary::VARY.parameter,
    &vary::SEEDS.parameter,
    &page::VIEW.parameter,
    &page::MODE.parameter,
    &page::FIGURE.parameter,
    &page::LESSON.parameter,
    &page::STEP.parameter,
    &page::LEVEL.parameter,
    &page::NICKNAME.parameter,
    &page::CHAIN.parameter,
    &page::GAVE_UP.parameter,
    &page::SHOW.parameter,
    &page::CONTROLS.parameter,
    &page::THEME.parameter,
    &page::LANG.parameter,
    &page::PIN.parameter,
];

/// Whether a key that decides a run was in the first release, whose sweeps have a column for each.
pub(crate) fn is_of_version_1(parameter: &Parameter) -> bool {
    parameter.key != shared::SHUFFLE.parameter.key && LISTED.iter().any(|listed| listed.key == parameter.key)
}

pub(crate) struct Table {
    pub parameters: Vec<&'static Parameter>,
    /// By row.
    pub(super) defaults: Vec<Value>,
    overrides: Vec<Override>,
}

/// When the choice in one row has this word, another row has this default.
struct Override {
    choice_row: usize,
    word: &'static str,
    row: usize,
    default: Value,
}

/// # Panics
/// If a declaration is wrong, which the first test run shows.
pub(crate) fn table() -> &'static Table {
    static TABLE: LazyLock<Table> = LazyLock::new(Table::new);
    &TABLE
}

impl Table {
    fn new() -> Self {
        let mut parameters = LISTED.to_vec();
        for &own in LISTED.iter().flat_map(|parameter| parameter.options()).flat_map(|option| option.parameters) {
            match parameters.iter().find(|listed| listed.key == own.key) {
                Some(&listed) => assert!(std::ptr::eq(listed, own), "`{}` is declared twice", own.key),
                None => parameters.insert(parameters.partition_point(|listed| listed.group() <= own.group()), own),
            }
        }
        let read = |parameter: &Parameter, text: &str| {
            parameter
                .domain
                .read(text)
                .unwrap_or_else(|_| panic!("the default {}={text} is not allowed", parameter.key))
        };
        let defaults = parameters.iter().map(|parameter| read(parameter, parameter.default)).collect();
        let mut table = Self { parameters, defaults, overrides: Vec::new() };
        for (choice_row, choice) in table.parameters.iter().enumerate() {
            for option in choice.options() {
                for &(key, text) in option.defaults {
                    let row = table.row_of(key).unwrap_or_else(|| panic!("`{key}` has a default but is not a key"));
                    let default = read(table.parameters[row], text);
                    table.overrides.push(Override { choice_row, word: option.word, row, default });
                }
            }
        }
        table
    }

    pub(super) fn row_of(&self, key: &str) -> Option<usize> {
        self.parameters.iter().position(|parameter| parameter.key == key)
    }

    pub fn find(&self, key: &str) -> Option<&'static Parameter> {
        self.row_of(key).map(|row| self.parameters[row])
    }

    /// Whether it belongs to the options that list it, such as a model or a process.
    pub(super) fn is_owned(&self, parameter: &Parameter) -> bool {
        self.parameters.iter().flat_map(|choice| choice.options()).any(|option| option.reads(parameter))
    }

    /// Whether changing a parameter could change the results of these settings, or what their page shows.
    pub(super) fn acts(&self, parameter: &Parameter, settings: &Settings) -> bool {
        parameter.needs().is_none_or(|feature| settings.get(&models::MODEL).has(feature))
            && (settings.chosen().any(|option| option.reads(parameter)) || !self.is_owned(parameter))
    }

    /// A row's default, which may follow the model, the strategy or another choice among the given values.
    pub(super) fn default_of(&self, row: usize, given: &[Option<Value>]) -> &Value {
        let applies = |rule: &&Override| {
            let choice = given[rule.choice_row].as_ref().unwrap_or(&self.defaults[rule.choice_row]);
            rule.row == row && choice.text() == Some(rule.word)
        };
        self.overrides.iter().find(applies).map_or(&self.defaults[row], |rule| &rule.default)
    }
}
