//! What can be measured on a network.

mod clustering;
mod distances;
pub(crate) mod fit;
mod paths;
pub(crate) mod stats;
mod tree_distances;

pub(crate) use clustering::local_clustering;
pub(crate) use distances::{SOURCES_AT_ONCE, count_distances};
pub(crate) use paths::{component_sizes, shortest_path};

#[cfg(test)]
mod tests;
