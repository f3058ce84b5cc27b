//! Nested boxes around points in the plane: each holds one stretch of the curve.

use crate::network::{Bounds, Curve, Point};
use std::ops::Range;

/// No leaf holds more points.
pub const LEAF: usize = 16;

pub struct Node {
    pub bounds: Bounds,
    start: u32,
    end: u32,
    /// The first child follows its parent. A leaf has 0 here.
    second_child: u32,
}

impl Node {
    #[inline(always)]
    pub fn ranks(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

pub struct Boxes {
    pub curve: Curve,
    /// The root comes first, and every node before its children.
    pub nodes: Vec<Node>,
}

impl Boxes {
    /// `points` is not empty.
    pub fn around(points: &[Point]) -> Self {
        let (curve, cells) = Curve::with_cells(points);
        let mut boxes = Self { curve, nodes: Vec::with_capacity(points.len() / 4) };
        boxes.enclose(0..points.len(), &cells);
        boxes
    }

    #[inline(always)]
    pub fn children(&self, node: usize) -> Option<[usize; 2]> {
        let second = self.nodes[node].second_child as usize;
        (second != 0).then_some([node + 1, second])
    }

    fn enclose(&mut self, ranks: Range<usize>, cells: &[u64]) {
        let (node, start, end) = (self.nodes.len(), ranks.start as u32, ranks.end as u32);
        if ranks.len() <= LEAF {
            let bounds = Bounds::of(self.curve.points[ranks].iter().copied());
            return self.nodes.push(Node { bounds, start, end, second_child: 0 });
        }
        self.nodes.push(Node { bounds: Bounds::EMPTY, start, end, second_child: 0 });
        // Parting at the first bit in which the cells differ keeps the two boxes from overlapping.
        let own = &cells[ranks.clone()];
        let middle = ranks.start
            + match (own[0] ^ own[own.len() - 1]).checked_ilog2() {
                Some(bit) => own.partition_point(|cell| (cell >> bit) & 1 == 0),
                None => own.len() / 2,
            };
        self.enclose(ranks.start..middle, cells);
        let second = self.nodes.len();
        self.enclose(middle..ranks.end, cells);
        self.nodes[node].second_child = second as u32;
        self.nodes[node].bounds = self.nodes[node + 1].bounds.with(&self.nodes[second].bounds);
    }
}
