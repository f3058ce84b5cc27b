//! The real towns of the United States, and where in them each person lives.

mod names;
mod source;
mod table;

#[cfg(feature = "wasm")]
pub(crate) use source::supply;
pub(crate) use source::towns;
pub(crate) use table::{Resident, Towns};

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
