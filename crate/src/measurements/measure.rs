//! What a measurement has to state.

use super::World;
use crate::Error;
use crate::measure::Unit;
use crate::settings::{Settings, Stage};

pub(crate) trait Measure {
    /// It crosses between workers, so it has to be `Clone`, `Serialize` and `Deserialize`.
    type Output: 'static;

    /// What it depends on. It is given every parameter of these stages and no other, and is cached under them.
    const STAGES: &[Stage];

    /// Whether it needs only where people live before anyone moves, which is far less work than their country.
    const NEEDS_ONLY_HOMES: bool = false;

    /// What it adds to the figure `measures`.
    const NUMBERS: &[Number<Self::Output>] = &[];

    /// Into how many tasks it is cut, for this many people. It must never change the result.
    fn slices(_settings: &Settings, _people: u32) -> u32 {
        1
    }

    /// An error says what the world lacks, such as a second city. It becomes a notice.
    fn run(world: &World, settings: &Settings, slice: Slice) -> Result<Self::Output, Error>;

    /// Adds another slice's output. Slices come in any order, which must not show in the result.
    fn merge(_total: &mut Self::Output, _more: Self::Output) {
        debug_assert!(false, "a measurement that has slices must say how to merge them");
    }
}

/// The `index`th of `count` parts, from 0.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
pub struct Slice {
    pub index: u32,
    pub count: u32,
}

impl Slice {
    /// Its share of the items.
    pub fn of<T>(self, items: impl IntoIterator<Item = T>) -> impl Iterator<Item = T> {
        items.into_iter().skip(self.index as usize).step_by(self.count as usize)
    }
}

/// One number that a measurement gives.
pub(crate) struct Number<Output> {
    /// Names it for good.
    pub key: &'static str,
    /// The code of its message.
    pub label: &'static str,
    pub unit: Unit,
    pub of: fn(&Output) -> Option<f64>,
}

impl<Output> Number<Output> {
    pub const fn new(key: &'static str, label: &'static str, unit: Unit, of: fn(&Output) -> Option<f64>) -> Self {
        Self { key, label, unit, of }
    }
}
