//! The rules that place people and tie them together.

mod best;
mod boxes;
mod colleagues;
mod family;
mod growth;
mod huddle;
mod lattice;
mod moves;
mod nearest;
mod neighbours;
mod relocation;
mod tenants;

pub(crate) use colleagues::{colleague_ties, occupations};
pub(crate) use growth::grow;
pub(crate) use lattice::lattice;
pub(crate) use moves::{Move, draw_moves};
pub(crate) use neighbours::Homes;

#[cfg(test)]
mod tests;
