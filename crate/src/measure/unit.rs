//! What kind of number a result is.

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Unit {
    Count,
    /// From 0 to 1.
    Share,
    Hops,
    Lambda,
    Number,
}

impl Unit {
    /// Half of the last digit that is shown. A miss that small is none: a tree's mean degree of 1.99996 is 2.
    pub fn rounding(self) -> f64 {
        match self {
            Self::Count => 0.5,
            Self::Hops => 0.05,
            Self::Number => 0.005,
            Self::Share | Self::Lambda => 0.0005,
        }
    }
}
