//! People's positions, their ties, and the space that they lie in.

mod graph;
mod layout;
mod order;
mod space;

pub(crate) use graph::{Network, Slot};
pub(crate) use layout::{Layout, Roster, Tie, TieKind};
pub(crate) use order::spatial_order;
pub(crate) use space::{Bounds, Point, Space};
