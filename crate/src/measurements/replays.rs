//! Travers and Milgram's experiment, repeated among real towns.

use super::{Measure, Slice, World};
use crate::Error;
use crate::america::REPLAYS;
pub(crate) use crate::america::Replays;
use crate::settings::{Settings, Stage};

impl Measure for Replays {
    type Output = Self;

    const STAGES: &[Stage] = &[Stage::Network, Stage::Attrition, Stage::Endpoints];

    fn slices(_: &Settings, _: u32) -> u32 {
        REPLAYS / 5
    }

    fn run(world: &World, settings: &Settings, slice: Slice) -> Result<Self, Error> {
        match world {
            World::Towns(towns) => towns.replays(settings, slice.index, slice.count),
            _ => Ok(Self::default()),
        }
    }

    fn merge(replays: &mut Self, more: Self) {
        replays.add(&more);
    }
}
