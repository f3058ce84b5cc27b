//! The values that a link spells out, as against those that it leaves to their defaults.

use super::link::Pairs;
use super::table::table;
use crate::models::MODEL;
use crate::settings::{Feature, Settings, Value};

/// The keys that every link spells out, so that a reader can see and edit them.
const ALWAYS_WRITTEN: [&str; 11] = ["seed", "n", "r", "n0", "q", "eps", "lambda", "dropout", "from", "to", "pairs"];

/// By row of the table.
pub(super) struct Given(pub Vec<Option<Value>>);

impl Given {
    pub fn nothing() -> Self {
        Self(vec![None; table().parameters.len()])
    }

    /// What the canonical link of these settings spells out. They must have every key.
    pub fn canonical(settings: &Settings) -> Self {
        let all: Vec<_> = settings.iter().map(|(_, value)| Some(value.clone())).collect();
        let stores_ties = settings.get(&MODEL).has(Feature::StoredTies);
        let written = settings.iter().enumerate().map(|(row, (parameter, value))| {
            let is_default = *value == table().defaults[row] && value == table().default_of(row, &all);
            let is_usual = ALWAYS_WRITTEN.contains(&parameter.key);
            // A world without stored ties has no use for most of those, and spells out its own in their place.
            let is_shown = if stores_ties {
                is_usual
            } else {
                (is_usual || !parameter.sweep.is_empty()) && table().acts(parameter, settings)
            };
            (!is_default || is_shown).then(|| value.clone())
        });
        Self(written.collect())
    }

    /// Every key, with defaults for those that are not given.
    pub fn with_defaults(&self) -> Settings {
        let value = |row: usize| self.0[row].as_ref().unwrap_or_else(|| table().default_of(row, &self.0)).clone();
        table().parameters.iter().enumerate().map(|(row, &parameter)| (parameter, value(row))).collect()
    }

    pub fn differs_from_default(&self, key: &str) -> bool {
        let differs = |row: usize| self.0[row].as_ref().is_some_and(|value| value != table().default_of(row, &self.0));
        table().row_of(key).is_some_and(differs)
    }

    pub fn written(&self) -> Pairs {
        let pairs = table().parameters.iter().zip(&self.0);
        Pairs(pairs.filter_map(|(p, value)| Some((p.key.into(), p.domain.write(value.as_ref()?)))).collect())
    }
}
