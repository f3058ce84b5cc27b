//! Guesses which key was meant by one that is unknown.

use super::table::table;
use crate::settings::Parameter;

/// `unknown` is in lower case. A symbol or a control's name comes first, then a longer or shorter form, then a slip.
pub fn suggest_key(unknown: &str) -> Option<&'static str> {
    // Papers set ε in two ways, and people write n_0 or n-0 for N₀.
    let unknown = unknown.replace('ϵ', "ε").replace(['_', '-', ' '], "");
    let is_its_name = |parameter: &Parameter| {
        let names = [parameter.key, parameter.symbol, parameter.name];
        !unknown.is_empty() && names.iter().any(|name| name.to_lowercase().replace(['-', ' '], "") == unknown)
    };
    let starts_alike = |Parameter { key, .. }: &Parameter| {
        key.len().min(unknown.len()) >= 3 && (key.starts_with(&unknown) || unknown.starts_with(key))
    };
    let is_a_slip = |Parameter { key, .. }: &Parameter| {
        let allowed = if key.len() >= 6 { 2 } else { usize::from(key.len() >= 3) };
        unknown.len() <= key.len() + allowed && strsim::osa_distance(key, &unknown) <= allowed
    };
    let tests: [&dyn Fn(&Parameter) -> bool; 3] = [&is_its_name, &starts_alike, &is_a_slip];
    tests.iter().find_map(|test| table().parameters.iter().find(|parameter| test(parameter))).map(|found| found.key)
}
