//! Letters under the mixed strategy, for each of `LAMBDAS` at once.

use super::{Measure, Slice, World};
use crate::Error;
use crate::route::LetterTally;
use crate::settings::shared::PAIRS;
use crate::settings::{Settings, Stage};

pub type LambdaCurve = Curve<false>;
/// It stops at λ = 0.95.
pub type LambdaCurveBack = Curve<true>;

pub struct Curve<const BACK: bool>;

impl<const BACK: bool> Measure for Curve<BACK> {
    type Output = Vec<LetterTally>;

    const STAGES: &[Stage] = &[Stage::Network, Stage::Endpoints, Stage::Sample];

    fn slices(settings: &Settings, _: u32) -> u32 {
        settings.get(&PAIRS).div_ceil(5000)
    }

    fn run(world: &World, settings: &Settings, slice: Slice) -> Result<Self::Output, Error> {
        world.routing()?.lambda_curve(settings, BACK, slice.index, slice.count)
    }

    fn merge(tallies: &mut Self::Output, more: Self::Output) {
        tallies.iter_mut().zip(&more).for_each(|(tally, more)| tally.merge(more));
    }
}
