//! People's positions, their ties, and the space that they lie in.

mod graph;
mod layout;
mod order;
#[cfg(any(feature = "wasm", not(target_arch = "wasm32")))]
mod projection;
mod space;

pub(crate) use graph::{Network, Slot};
pub(crate) use layout::{Layout, Roster, Tie, TieKind};
pub(crate) use order::spatial_order;
#[cfg(feature = "wasm")]
pub(crate) use projection::MapPoint;
#[cfg(any(feature = "wasm", not(target_arch = "wasm32")))]
pub(crate) use projection::Projection;
pub(crate) use space::{Bounds, Point, Space};
