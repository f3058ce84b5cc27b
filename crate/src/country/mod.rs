//! A finished network with its cities, and the steps that take it there from a model's base network.

mod builder;
mod cities;
mod colleagues;
mod finished;
mod limits;
mod relocation;
mod shuffle;

pub(crate) use builder::{Builder, Progress};
pub(crate) use finished::Country;
pub(crate) use limits::{check_size, max_ties, size_of};

#[cfg(test)]
mod tests;
