//! What every format writes of a country.

use crate::country::Country;
use crate::network::{Slot, TieKind};
use crate::spatial::Space;

pub(super) fn coordinate_names(country: &Country) -> [&'static str; 2] {
    if country.network.space == Space::Sphere { ["longitude", "latitude"] } else { ["x", "y"] }
}

pub(super) fn has_labels(country: &Country) -> bool {
    country.label(Slot(0)).is_some()
}

/// Every tie once, the older person first, in order of the younger's birth.
pub(crate) fn ties(country: &Country) -> impl Iterator<Item = (Slot, Slot, TieKind)> {
    let network = &country.network;
    network
        .by_birth()
        .iter()
        .flat_map(move |&younger| network.ties_to_older(younger).map(move |(older, kind)| (older, younger, kind)))
}
