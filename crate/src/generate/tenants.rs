//! The nearest people in the plane, among those who live there at a given time.

use super::best::Best;
use super::boxes::Boxes;
use crate::network::{Bounds, Point, Space};
use std::hint::select_unpredictable;

/// People who each stay until a time of their own.
pub struct Tenants<'a> {
    boxes: &'a Boxes,
    /// By rank.
    ids: &'a [u32],
    leaves_at: Vec<u32>,
    /// By node, when its last person leaves.
    empty_at: Vec<u32>,
    /// The nodes that a search has put off, with their separations.
    waiting: Vec<(f64, usize)>,
}

impl<'a> Tenants<'a> {
    pub fn new(boxes: &'a Boxes, ids: &'a [u32], leaves_at: Vec<u32>) -> Self {
        let mut empty_at = vec![0; boxes.nodes.len()];
        for node in (0..empty_at.len()).rev() {
            empty_at[node] = match boxes.children(node) {
                Some([first, second]) => empty_at[first].max(empty_at[second]),
                None => leaves_at[boxes.nodes[node].ranks()].iter().fold(0, |last, &time| last.max(time)),
            };
        }
        Self { boxes, ids, leaves_at, empty_at, waiting: Vec::new() }
    }

    /// Offers whoever is still there after this time and could be among the best.
    #[inline(never)]
    pub fn offer(&mut self, at: Point, time: u32, best: &mut Best) {
        let (nodes, curve, spot) = (&self.boxes.nodes, &self.boxes.curve, Bounds { low: at, high: at });
        self.waiting.push((0.0, 0));
        while let Some((mut separation, mut node)) = self.waiting.pop() {
            while (separation <= best.reach()) & (self.empty_at[node] > time) {
                let Some([first, second]) = self.boxes.children(node) else {
                    for rank in nodes[node].ranks() {
                        let separation = Space::Plane.separation(at, curve.points[rank]);
                        if (separation <= best.reach()) & (self.leaves_at[rank] > time) {
                            best.offer(separation, self.ids[rank], rank as u32);
                        }
                    }
                    break;
                };
                // Separations order as their bits do, and integers compare without a branch.
                let a = spot.separation(&nodes[first].bounds).to_bits();
                let b = spot.separation(&nodes[second].bounds).to_bits();
                (separation, node) = (f64::from_bits(a.min(b)), select_unpredictable(b < a, second, first));
                if f64::from_bits(a.max(b)) <= best.reach() {
                    self.waiting.push((f64::from_bits(a.max(b)), first + second - node));
                }
            }
        }
    }
}
