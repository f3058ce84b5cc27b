//! People, their positions and their ties.

mod base;
mod csr;
mod graph;
mod ids;
#[cfg(any(feature = "wasm", not(target_arch = "wasm32")))]
mod projection;
mod tie;

pub(crate) use base::{BaseNetwork, Names};
pub(crate) use graph::Network;
pub(crate) use ids::{ById, BySlot, MAX_PEOPLE, PersonId, Slot};
#[cfg(feature = "wasm")]
pub(crate) use projection::MapPoint;
#[cfg(any(feature = "wasm", not(target_arch = "wasm32")))]
pub(crate) use projection::Projection;
pub(crate) use tie::{Tie, TieEnd, TieKind};

#[cfg(test)]
mod tests;
