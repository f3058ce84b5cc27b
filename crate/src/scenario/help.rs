//! What the table says to a reader: the command's help, and which controls have any effect.

use super::table::table;
use super::{Scenario, america};
use crate::models::MODEL;
use crate::settings::shared::{COLLEAGUES, GRID};
use crate::settings::{Choice, Parameter, Stage};

impl Scenario {
    /// Every link key with its meaning, range and default, as plain text.
    #[doc(hidden)]
    pub fn help() -> String {
        table().parameters.iter().filter(|parameter| parameter.stage != Stage::Page).map(|p| key_help(p)).collect()
    }

    /// Whether changing a parameter could change this scenario's results, or what its page shows.
    pub(crate) fn is_affected_by(&self, parameter: &Parameter) -> bool {
        if self.is_america() {
            return america::uses(parameter);
        } else if [GRID.parameter.key, COLLEAGUES.parameter.key].contains(&parameter.key) {
            return self.get(&MODEL).has_cities;
        }
        let mut options = table().parameters.iter().flat_map(|choice| choice.options());
        self.settings().chosen().any(|option| option.reads(parameter)) || !options.any(|option| option.reads(parameter))
    }
}

fn key_help(parameter: &Parameter) -> String {
    let Parameter { key, help, domain, default, .. } = parameter;
    let default = if default.is_empty() { "none" } else { default };
    let options: String =
        parameter.options().iter().filter(|option| !option.help.is_empty()).map(option_help).collect();
    format!("  {key:<10} {help}\n{:13}Must be {}; default {default}.\n{options}", "", domain.describe())
}

fn option_help(option: &Choice) -> String {
    let keys: Vec<_> = option.parameters.iter().map(|parameter| parameter.key.to_owned()).collect();
    let defaults: Vec<_> = option.defaults.iter().map(|(key, value)| format!("{key}={value}")).collect();
    let listed = |verb: &str, items: &[String]| match items {
        [] => String::new(),
        _ => format!("{:27}{verb} {}.\n", "", items.join(", ")),
    };
    let details = listed("Reads", &keys) + &listed("Defaults to", &defaults);
    format!("{:15}{:<11} {}\n{details}", "", option.word, option.help)
}
