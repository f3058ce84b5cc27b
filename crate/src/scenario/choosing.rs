//! What else changes when the reader sets one key in the page.

use super::Scenario;
use super::table::table;
use crate::models::{MODEL, Model};
use crate::settings::{Choice, Feature, FromValue, Parameter, Stage, Value};

/// Keys and their values as a link writes them. `None` restores a default, and a later entry overrides an earlier.
pub(crate) type Changes = Vec<(&'static str, Option<String>)>;

impl Scenario {
    /// The change, with the keys that go back to their defaults or start afresh because of it.
    pub(crate) fn on_choosing(&self, parameter: &'static Parameter, text: Option<&str>) -> Changes {
        let option = |word: Option<&str>| parameter.options().iter().find(|option| Some(option.word) == word);
        let (before, after) =
            (option(self.settings().value(parameter).text()), option(text.or(Some(parameter.default))));
        let stores_ties = self.get(&MODEL).has(Feature::StoredTies);
        let is_of_another_kind = |option: &Choice| {
            let model =
                <&Model>::from_value(&Value::Text(option.word.into())).filter(|_| parameter.key == MODEL.parameter.key);
            model.is_some_and(|model| model.has(Feature::StoredTies) != stores_ties)
        };

        let mut reset = parameter.resets.to_vec();
        if after.is_some_and(is_of_another_kind) {
            // Worlds with and without stored ties share next to nothing.
            reset.extend(table().parameters.iter().filter(|other| !other.is_kept).map(|other| other.key));
        } else {
            let defaults = parameter
                .options()
                .iter()
                .filter(|option| !is_of_another_kind(option))
                .flat_map(|option| option.defaults);
            let is_of_the_run = |key: &&str| table().find(key).is_some_and(|other| other.stage != Stage::Page);
            reset.extend(defaults.map(|&(key, _)| key).filter(is_of_the_run));
        }
        if let Some(before) = before.filter(|before| !before.starts_with.is_empty()) {
            reset.extend(before.parameters.iter().map(|own| own.key));
        }
        let starts = after.iter().flat_map(|after| after.starts_with).map(|&(key, value)| (key, Some(value.into())));
        // The key itself comes first, as a refusal is shown at the control of the first.
        let others = reset.into_iter().map(|key| (key, None)).chain(starts).filter(|&(key, _)| key != parameter.key);
        std::iter::once((parameter.key, text.map(String::from))).chain(others).collect()
    }
}
