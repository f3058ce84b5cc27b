//! People's positions, their ties, and the space that they lie in.

mod circles;
mod curve;
mod graph;
mod layout;
#[cfg(any(feature = "wasm", not(target_arch = "wasm32")))]
mod projection;
mod rows;
mod space;

pub(crate) use circles::Circles;
pub(crate) use curve::{Curve, inverse};
pub(crate) use graph::{Network, Slot};
pub(crate) use layout::{Layout, Roster, Tie, TieKind};
#[cfg(feature = "wasm")]
pub(crate) use projection::MapPoint;
#[cfg(any(feature = "wasm", not(target_arch = "wasm32")))]
pub(crate) use projection::Projection;
pub(crate) use space::{Bounds, Point, Space};

#[cfg(test)]
mod tests;
