//! One front for the k-nearest-neighbour (kNN) searches, which picks the data structure that suits the points.

use super::bvh::Bvh;
use super::kd_tree::KdTree;
use super::{KnnGraph, MortonOrder, Moves, Point, Space, batched_knn, knn_over_time};

pub struct KnnIndex<'a> {
    space: Space,
    points: &'a [Point],
    moves: &'a Moves,
    structure: Structure,
}

enum Structure {
    /// Several times quicker, but only in the plane, and only if no crowd shares a spot.
    Bvh(Bvh),
    KdTree(KdTree),
}

impl<'a> KnnIndex<'a> {
    pub fn new(space: Space, points: &'a [Point], moves: &'a Moves) -> Self {
        match (space == Space::Plane).then(|| Bvh::new(points)).filter(batched_knn::is_suitable) {
            Some(bvh) => Self { space, points, moves, structure: Structure::Bvh(bvh) },
            None => Self::on_kd_tree(space, points, moves),
        }
    }

    pub(super) fn on_kd_tree(space: Space, points: &'a [Point], moves: &'a Moves) -> Self {
        Self { space, points, moves, structure: Structure::KdTree(knn_over_time::first_tree(space, points, moves)) }
    }

    #[cfg(test)]
    pub(super) fn is_bvh(&self) -> bool {
        matches!(self.structure, Structure::Bvh(_))
    }

    /// Each point's k nearest before any move. O(N k log N). `progress` is told the share done.
    pub fn graph(&self, k: usize, progress: &dyn Fn(f64)) -> KnnGraph {
        debug_assert!((1..self.points.len()).contains(&k));
        match &self.structure {
            Structure::Bvh(bvh) => batched_knn::knn_graph(bvh, k, progress),
            Structure::KdTree(tree) => tree.knn_graph(self.points.len() as u32, k, progress),
        }
    }

    /// `[moved point, neighbour]` for each of the k points that are nearest when it arrives. Expected
    /// O(k log N) a move. Also gives the order of the points before any move, which a BVH already has.
    pub fn nearest_on_arrival(self, k: usize) -> (Vec<[u32; 2]>, MortonOrder) {
        debug_assert!((1..self.points.len()).contains(&k));
        let Self { space, points, moves, structure } = self;
        match structure {
            Structure::Bvh(bvh) => (knn_over_time::by_bvh(&bvh, moves, k), bvh.order),
            Structure::KdTree(tree) => {
                (knn_over_time::by_kd_trees(space, points, tree, moves, k), MortonOrder::of(points))
            }
        }
    }
}
