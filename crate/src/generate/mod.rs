//! The rules that place people and tie them together.

mod colleagues;
mod growth;
mod lattice;
mod nearest;
mod neighbours;
mod relocation;

pub(crate) use colleagues::{colleague_ties, occupations};
pub(crate) use growth::grow;
pub(crate) use lattice::lattice;
pub(crate) use neighbours::Neighbours;
pub(crate) use relocation::{Move, draw_moves, first_index, relocation_ties};

#[cfg(test)]
mod tests;
