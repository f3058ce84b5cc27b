//! Tables of real towns, and where in them each person lives.

mod names;
mod source;
mod table;

pub(crate) use source::{TownTable, UNITED_STATES};
pub(crate) use table::{Resident, Towns};

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
