//! The rules that place people and tie them together.

mod colleagues;
mod family;
mod growth;
mod lattice;
mod moves;

pub(crate) use colleagues::{colleague_ties, occupations};
pub(crate) use growth::grow;
pub(crate) use lattice::lattice;
pub(crate) use moves::{Relocations, draw_moves};

#[cfg(test)]
mod tests;
