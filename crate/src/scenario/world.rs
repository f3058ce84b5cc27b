//! What a link may say about a world that is a table of towns, or that stores no ties.

use super::given::Given;
use super::table::table;
use crate::error::Limit;
use crate::models::{MODEL, Model};
use crate::settings::shared::{FROM, TO};
use crate::settings::{Feature, Parameter, Settings, Value};

/// Gives each town its one spelling.
pub fn spell_towns(settings: &mut Settings) -> Result<(), Limit> {
    for end in [&FROM, &TO] {
        let (key, value) = (end.parameter.key, settings.value(&end.parameter).clone());
        let text = end.parameter.domain.write(&value);
        if let Some(table) = settings.get(&MODEL).town_table() {
            let town = table.towns().and_then(|towns| Ok((towns, crate::america::town_at(towns, settings, end)?)));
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

/// Whether the option cannot be run at all. One that only lacks cities can, and then has no effect.
pub fn is_refused(model: &Model, parameter: &Parameter, word: &str) -> bool {
    let option = parameter.options().iter().find(|option| option.word == word);
    let is_needed = option.is_some_and(|option| option.needs == Some(Feature::StoredTies))
        || (parameter.needs() == Some(Feature::StoredTies)
            && word != parameter.default
            && !table().is_owned(parameter));
    is_needed && !model.has(Feature::StoredTies)
}

/// Of several that are refused, it names one that the link spells out, as the others may follow from that.
pub fn check_choices(settings: &Settings, given: &Given) -> Result<(), Limit> {
    let model = settings.get(&MODEL);
    let words = settings.iter().zip(&given.0).filter_map(|((parameter, value), given)| {
        let word = value.text().filter(|word| !parameter.options().is_empty() && is_refused(model, parameter, word))?;
        Some((parameter.key, word, given.is_some()))
    });
    match words.max_by_key(|&(.., is_given)| is_given) {
        Some((key, word, _)) => Err(Limit::NotStored { key, what: format!("{key}={word}").into() }),
        None => Ok(()),
    }
}
