//! A bounding volume hierarchy (BVH) in the plane, built from Morton codes.

use super::{Bounds, MortonOrder, Point, Rank};
use std::ops::Range;

/// No leaf holds more points.
pub const LEAF_SIZE: usize = 16;

/// A box around one stretch of the Morton order.
pub struct Node {
    pub bounds: Bounds,
    start: Rank,
    end: Rank,
    /// The first child follows its parent. A leaf has 0 here.
    second_child: u32,
}

impl Node {
    #[inline(always)]
    pub fn ranks(&self) -> Range<Rank> {
        self.start..self.end
    }
}

pub struct Bvh {
    pub order: MortonOrder,
    /// The root comes first, and every node before its children.
    pub nodes: Vec<Node>,
}

impl Bvh {
    pub fn new(points: &[Point]) -> Self {
        debug_assert!(!points.is_empty());
        let (order, codes) = MortonOrder::with_codes(points);
        let mut bvh = Self { order, nodes: Vec::with_capacity(points.len() / 4) };
        bvh.build(0..points.len(), &codes);
        bvh
    }

    #[inline(always)]
    pub fn children(&self, node: usize) -> Option<[usize; 2]> {
        let second = self.nodes[node].second_child as usize;
        (second != 0).then_some([node + 1, second])
    }

    fn build(&mut self, ranks: Range<usize>, codes: &[u64]) {
        let (node, start, end) = (self.nodes.len(), ranks.start.into(), ranks.end.into());
        if ranks.len() <= LEAF_SIZE {
            let bounds = Bounds::of(self.order.points[start..end].iter().copied());
            return self.nodes.push(Node { bounds, start, end, second_child: 0 });
        }
        self.nodes.push(Node { bounds: Bounds::EMPTY, start, end, second_child: 0 });
        // Splitting at the highest bit in which the codes differ keeps the two boxes from overlapping.
        let own = &codes[ranks.clone()];
        let middle = ranks.start
            + match (own[0] ^ own[own.len() - 1]).checked_ilog2() {
                Some(bit) => own.partition_point(|code| (code >> bit) & 1 == 0),
                None => own.len() / 2,
            };
        self.build(ranks.start..middle, codes);
        let second = self.nodes.len();
        self.build(middle..ranks.end, codes);
        self.nodes[node].second_child = second as u32;
        self.nodes[node].bounds = self.nodes[node + 1].bounds.union(&self.nodes[second].bounds);
    }
}
