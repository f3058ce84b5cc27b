//! How a letter ends.

use crate::country::Country;
use crate::network::Slot;
use serde::Serialize;

/// How a letter's journey ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, serde::Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Outcome {
    Delivered,
    /// The strategy finds nobody to pass it to.
    Stuck,
    /// It came back to an earlier holder.
    Loop,
    /// A holder did not bother.
    Dropped,
    /// A strategy that ignores geography used up its 200 hops.
    Expired,
}

impl Outcome {
    #[cfg(any(feature = "wasm", feature = "python"))]
    pub(crate) const ALL: [Self; 5] = [Self::Delivered, Self::Stuck, Self::Loop, Self::Dropped, Self::Expired];
}

impl std::fmt::Display for Outcome {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(["delivered", "stuck", "loop", "dropped", "expired"][*self as usize])
    }
}

/// How one letter ended, and the hops that it had made by then.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Delivery {
    pub outcome: Outcome,
    pub hops: u32,
}

/// How a letter ends, before attrition.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RouteResult {
    pub outcome: Outcome,
    pub hops: u32,
    /// Hops until a holder is in the target's city, if the target has one. Meaningful for delivered letters.
    pub hops_to_city: Option<u32>,
    /// Whether a holder lives in City 3. Meaningful for delivered letters.
    pub via_city_3: bool,
}

impl RouteResult {
    /// Of a letter that these people held.
    pub fn of_path(path: &[Slot], outcome: Outcome, country: &Country, target: Slot) -> Self {
        let mut cities = path.iter().map(|&holder| country.city(holder));
        Self {
            outcome,
            hops: path.len() as u32 - 1,
            hops_to_city: (country.city(target) != 0)
                .then(|| cities.clone().take_while(|&city| city != country.city(target)).count() as u32),
            via_city_3: cities.any(|city| city == 3),
        }
    }
}
