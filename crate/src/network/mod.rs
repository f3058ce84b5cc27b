//! People, their positions and their ties.

mod csr;
mod graph;
mod layout;
#[cfg(any(feature = "wasm", not(target_arch = "wasm32")))]
mod projection;

pub(crate) use graph::{Network, Slot};
pub(crate) use layout::{Layout, Roster, Tie, TieKind};
#[cfg(feature = "wasm")]
pub(crate) use projection::MapPoint;
#[cfg(any(feature = "wasm", not(target_arch = "wasm32")))]
pub(crate) use projection::Projection;

#[cfg(test)]
mod tests;
