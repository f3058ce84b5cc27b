//! What a link may say about `model=america`, and about towns.

use super::page::MODE;
use crate::america::town_at;
use crate::error::Limit;
use crate::models::america::{ACQUAINTANCES, PEOPLE};
use crate::models::{MODEL, is_america};
use crate::route::STRATEGY;
use crate::settings::shared::{FROM, SEED, SENDER, TARGET, TO};
use crate::settings::{Parameter, Settings, Stage, Value};
use crate::spread::PROCESS;
use crate::towns::towns;

/// Whether the model has any use for a parameter.
pub fn uses(parameter: &Parameter) -> bool {
    match parameter.stage {
        Stage::Network => {
            [MODEL.parameter.key, SEED.parameter.key, ACQUAINTANCES.parameter.key].contains(&parameter.key)
        }
        Stage::Strategy | Stage::Spread => false,
        _ => true,
    }
}

/// Gives each town its one spelling.
pub fn spell_towns(settings: &mut Settings) -> Result<(), Limit> {
    for end in [&FROM, &TO] {
        let (key, value) = (end.parameter.key, settings.value(&end.parameter).clone());
        let text = end.parameter.domain.write(&value);
        if is_america(settings) {
            let town = towns().and_then(|towns| Ok((towns, town_at(towns, settings, end)?)));
            let (towns, town) = town.map_err(|problem| Limit::Town { key, text, problem })?;
            if let (Some(town), Value::Text(_)) = (town, value) {
                settings.replace(&end.parameter, towns.word_for(town).into());
            }
        } else if value.text().is_some() {
            return Err(Limit::NoNames { key, text });
        }
    }
    Ok(())
}

pub fn check(settings: &Settings) -> Result<(), Limit> {
    let offered: [(&Parameter, &[&str]); 3] = [
        (&MODE.parameter, &["letters", "reach", "sweep"]),
        (&PROCESS.parameter, &["none"]),
        (&STRATEGY.parameter, &["mixed"]),
    ];
    for (parameter @ &Parameter { key, .. }, words) in offered {
        if let Some(word) = settings.value(parameter).text().filter(|word| !words.contains(word)) {
            return Err(Limit::NotStored { key, what: format!("{key}={word}").into() });
        }
    }
    for end in [&SENDER, &TARGET] {
        if let Some(person) = settings.get(end).filter(|&person| person >= PEOPLE) {
            return Err(Limit::Nobody { key: end.parameter.key, person, last: PEOPLE - 1 });
        }
    }
    Ok(())
}
