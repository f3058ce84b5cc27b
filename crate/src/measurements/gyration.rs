//! The radius of gyration before anyone moves, without the cost of building a country.

use super::network_stats::radius_of_gyration;
use super::{Measure, Slice, World};
use crate::Error;
use crate::settings::{Settings, Stage};

pub struct Gyration;

impl Measure for Gyration {
    type Output = f64;

    const STAGES: &[Stage] = &[Stage::Network];
    const NEEDS_ONLY_HOMES: bool = true;

    fn run(world: &World, _: &Settings, _: Slice) -> Result<f64, Error> {
        let homes = world.homes()?;
        Ok(radius_of_gyration(homes.space, homes.positions.iter().copied()))
    }
}
