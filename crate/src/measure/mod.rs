//! What can be measured on a network.

mod clustering;
mod clustering_by_q;
mod contact_rows;
mod distances;
pub(crate) mod fit;
mod paths;
pub(crate) mod stats;
mod tree_distances;
mod unit;

pub(crate) use clustering::{ByDegree, by_degree, local_clustering, mean_clustering};
pub(crate) use clustering_by_q::{LARGEST_Q, STEPS_OF_Q, clustering_by_q};
pub(crate) use distances::{SOURCES_AT_ONCE, count_distances};
pub(crate) use paths::{component_sizes, shortest_path};
pub(crate) use unit::Unit;

#[cfg(test)]
mod tests;
