//! Where the game is played. These settings are part of what a link with `level` means, and never change.

use super::Scenario;
use super::page::{CHAIN, LEVEL};
use crate::LinkError;
use crate::models::{MODEL, Model};
use crate::settings::Feature;
use crate::settings::shared::{SEED, SENDER, TARGET};

fn link_of(level: &str) -> &'static str {
    match level {
        "village" => "n=60&r=0.6&n0=3&q=2&eps=0.1&from=any&to=any",
        "town" => "n=2000&q=4&from=any&to=any",
        _ => "",
    }
}

impl Scenario {
    /// Never `auto`. Links from before there were levels name people of the whole country.
    pub(crate) fn level(&self) -> String {
        let names_people = self.get(&SENDER).or(self.get(&TARGET)).is_some() || !self.get(&CHAIN).is_empty();
        match self.get(&LEVEL) {
            auto if auto == LEVEL.parameter.default => if names_people { "country" } else { "village" }.into(),
            level => level,
        }
    }

    /// The run in which this link's game is played: at its level or in the world of `model`, with its seed, its pair
    /// and its chain.
    pub(crate) fn game(&self, model: Option<&'static Model>) -> Result<Self, LinkError> {
        let place = model.map_or_else(|| link_of(&self.level()).parse(), |model| Self::of(&[MODEL.set(model)]))?;
        let place = place.with_seed(self.get(&SEED));
        // A pair that was chosen in another world, or in a larger country, means nothing here.
        let fits = match [self, &place].map(|scenario| scenario.get(&MODEL)) {
            [own, other] if !own.has(Feature::StoredTies) || !other.has(Feature::StoredTies) => own == other,
            _ => self.get(&SENDER).max(self.get(&TARGET)) < place.stored_people(),
        };
        let keys = [&SENDER.parameter, &TARGET.parameter, &CHAIN.parameter].into_iter().filter(|_| fits);
        place.changed(&Vec::from_iter(keys.map(|key| (key, Some(self.settings().value(key).clone())))))
    }
}
