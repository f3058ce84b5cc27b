//! One piece of work on one world.

use crate::measurements::{Measurement, Slice, TaskResult, World};
use crate::settings::Settings;

#[derive(Clone, Debug)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
pub struct Task {
    pub measurement: Measurement,
    pub settings: Settings,
    pub slice: Slice,
}

impl Task {
    /// `world` must be the one that `CountryCache` gives for the task.
    pub(crate) fn perform(&self, world: &World) -> TaskResult {
        debug_assert!(self.slice.index < self.slice.count);
        self.measurement.run(world, &self.settings, self.slice)
    }
}
