//! Geometry: spaces, Morton order and nearest neighbours. It knows only points, and nothing of people.
//!
//! A point is named by its *index* in the list that was given. Every search orders points by squared
//! distance and then by lower index, so no result depends on which data structure found it.

mod batched_knn;
mod bounds;
mod bvh;
mod kd_tree;
mod knn_graph;
mod knn_index;
mod knn_over_time;
mod morton;
mod moves;
mod space;
mod top_k;

pub(crate) use bounds::{Bounds, Point, smaller};
pub(crate) use knn_graph::KnnGraph;
pub(crate) use knn_index::KnnIndex;
pub(crate) use morton::{ByRank, MortonOrder, Rank};
pub(crate) use moves::Moves;
pub(crate) use space::{EARTH_RADIUS, Space};

#[cfg(test)]
mod tests;
