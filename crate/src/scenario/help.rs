//! The command's help on link keys.

use super::Scenario;
use super::table::table;
use crate::settings::{Choice, Parameter, Stage};
use sscn_messages::{exists, t};

impl Scenario {
    /// Every link key with its meaning, range and default, as plain text.
    #[doc(hidden)]
    pub fn help() -> String {
        table().parameters.iter().filter(|parameter| parameter.stage != Stage::Page).map(|p| key_help(p)).collect()
    }
}

fn help_of(message: &str) -> Option<String> {
    Some(format!("{message}.help")).filter(|code| exists(code)).map(|code| t!(&code).to_string())
}

fn key_help(parameter: &Parameter) -> String {
    let Parameter { key, name, domain, default, .. } = parameter;
    let help = help_of(&format!("setting-{name}")).unwrap_or_default();
    let default = if default.is_empty() { "none" } else { default };
    let options: String = parameter.options().iter().filter_map(|option| option_help(key, option)).collect();
    format!("  {key:<10} {help}\n{:13}Must be {}; default {default}.\n{options}", "", domain.describe())
}

fn option_help(key: &str, option: &Choice) -> Option<String> {
    let help = help_of(&format!("option-{key}-{}", option.word))?;
    let keys: Vec<_> = option.parameters.iter().map(|parameter| parameter.key.to_owned()).collect();
    let defaults: Vec<_> = option.defaults.iter().map(|(key, value)| format!("{key}={value}")).collect();
    let listed = |verb: &str, items: &[String]| match items {
        [] => String::new(),
        _ => format!("{:27}{verb} {}.\n", "", items.join(", ")),
    };
    let details = listed("Reads", &keys) + &listed("Defaults to", &defaults);
    Some(format!("{:15}{:<11} {help}\n{details}", "", option.word))
}
