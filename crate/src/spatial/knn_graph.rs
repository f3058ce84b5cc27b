//! A kNN graph: an edge from each point to each of its k nearest neighbours.

use super::{ByRank, Rank};
use crate::simd::{load, splat_i32};

/// Points are named by their rank, so that most look-ups stay in cache. The default has no points, and k = 0.
#[derive(Default)]
pub struct KnnGraph {
    pub k: usize,
    pub indices: ByRank<u32>,
    /// k for each rank.
    neighbours: Vec<Rank>,
}

impl KnnGraph {
    pub fn new(k: usize, indices: ByRank<u32>, neighbours: Vec<Rank>) -> Self {
        debug_assert!(k >= 1 && neighbours.len() == k * indices.len());
        Self { k, indices, neighbours }
    }

    #[inline(always)]
    pub fn neighbours(&self, rank: Rank) -> &[Rank] {
        &self.neighbours[usize::from(rank) * self.k..][..self.k]
    }

    /// The edges `[from, to]` whose reverse is not an edge, in order of `from`.
    #[inline(never)]
    pub fn one_way_edges(&self) -> Vec<[Rank; 2]> {
        // That is about three edges in ten, on clustered points.
        let (mut edges, mut count) = (Vec::with_capacity(self.neighbours.len() / 3), 0);
        for from in Rank::range(0..self.indices.len() as u32) {
            if edges.len() < count + self.k {
                edges.resize(count + self.k + 256, [Rank(0); 2]);
            }
            for &to in self.neighbours(from) {
                edges[count] = [from, to];
                count += usize::from(!contains(bytemuck::cast_slice(self.neighbours(to)), from.0));
            }
        }
        edges.truncate(count);
        edges
    }
}

/// Unlike a slice's own `contains`, it has no branch that depends on the answer.
#[inline(always)]
fn contains(list: &[u32], wanted: u32) -> bool {
    let Some(last) = list.len().checked_sub(4) else {
        return list.iter().fold(false, |found, &other| found | (other == wanted));
    };
    let wanted = splat_i32(wanted as i32);
    let (mut found, mut next) = (load(list).simd_eq(wanted) | load(&list[last..]).simd_eq(wanted), 4);
    while next < last {
        found |= load(&list[next..]).simd_eq(wanted);
        next += 4;
    }
    found.any()
}
