//! The repeats of the link's process.

use super::{Measure, Slice, World};
use crate::Error;
use crate::settings::{Settings, Stage};
use crate::spread::{Outbreak, PROCESS, REPEATS, Start, simulate};

pub struct Spread;

impl Measure for Spread {
    /// In order of repeat.
    type Output = Vec<Outbreak>;

    const STAGES: &[Stage] = &[Stage::Network, Stage::Endpoints, Stage::Spread];

    fn slices(settings: &Settings, people: u32) -> u32 {
        let repeats = settings.get(&REPEATS);
        if settings.get(&PROCESS).dies_out && people < 200_000 { repeats.div_ceil(4) } else { repeats }
    }

    fn run(world: &World, settings: &Settings, slice: Slice) -> Result<Vec<Outbreak>, Error> {
        let country = world.country()?;
        let start = Start::choose(country, settings)?;
        Ok(slice
            .of(0..settings.get(&REPEATS))
            .map(|repeat| simulate(country, settings, &start, repeat, None))
            .collect())
    }

    fn merge(outbreaks: &mut Vec<Outbreak>, more: Vec<Outbreak>) {
        for outbreak in more {
            outbreaks.insert(outbreaks.partition_point(|held| held.repeat < outbreak.repeat), outbreak);
        }
    }
}
