//! Letters between random pairs, and the one letter that a link names.

use super::{Measure, Slice, World};
use crate::Error;
use crate::models::MODEL;
use crate::route::{Letter, LetterTally, STRATEGY};
use crate::settings::Stage::{self, *};
use crate::settings::shared::PAIRS;
use crate::settings::{Feature, Settings};

pub type Letters = Experiment<false>;
/// Between the same pairs, the other way.
pub type LettersBack = Experiment<true>;

pub struct Experiment<const BACK: bool>;

impl<const BACK: bool> Measure for Experiment<BACK> {
    type Output = LetterTally;

    /// Attrition only weighs the letters afterwards.
    const STAGES: &[Stage] = &[Network, Strategy, Endpoints, Sample];

    fn slices(settings: &Settings, _: u32) -> u32 {
        let pairs = settings.get(&PAIRS);
        match settings.get(&MODEL).has(Feature::StoredTies) {
            true => settings.get(&STRATEGY).cost * ((pairs / 5000).min(3) + pairs / 40_000 + 1),
            false => (1 + pairs / 2000).min(4 + pairs / 20_000),
        }
    }

    fn run(world: &World, settings: &Settings, Slice { index, count }: Slice) -> Result<LetterTally, Error> {
        match world {
            World::Towns(towns) => towns.experiment(settings, BACK, index, count),
            stored => stored.routing()?.experiment(settings, BACK, index, count),
        }
    }

    fn merge(tally: &mut LetterTally, more: LetterTally) {
        tally.merge(&more);
    }
}

pub struct OneLetter;

impl Measure for OneLetter {
    type Output = Letter;

    const STAGES: &[Stage] = &[Network, Strategy, Attrition, Endpoints, Stage::Letter];

    fn run(world: &World, settings: &Settings, _: Slice) -> Result<Letter, Error> {
        match world {
            World::Towns(towns) => towns.letter(settings),
            stored => stored.routing()?.letter(settings),
        }
    }
}
