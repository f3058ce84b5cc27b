//! Everyone's nearest people in the plane, found for a whole leaf of the boxes at once.
//!
//! Four people at a time rank all candidates in single precision, with no branch that depends on a
//! distance. Where last place is too close to call, the exact rule decides. So no result changes.

use super::best::Best;
use super::boxes::{Boxes, LEAF};
use crate::lanes::{four, four_whole, greatest};
use crate::network::{Bounds, Point, Space};
use bytemuck::cast;
use wide::{f32x4, f64x2, i32x4};

/// A *key* is a separation whose lowest bits hold the candidate's place in `Huddle::seen`.
const PLACE: i32 = (1 << 10) - 1;
/// The key of an infinite separation.
const NO_KEY: i32 = f32::INFINITY.to_bits() as i32;
/// This many of the best keys stay in registers: oneself, five neighbours and the runner-up.
const HELD: usize = 7;

/// Whether single precision can hold the separations, and no crowd stands so close that rounding makes
/// its members equally near. A search would have to look at them all.
pub fn suits(boxes: &Boxes) -> bool {
    let side = boxes.nodes[0].bounds.side();
    let least = (1e-16 * side).max(1e-12);
    let is_spread = |run: &[Point]| Space::Plane.separation(run[0], run[LEAF - 1]) > least * least;
    side < 1e15 && boxes.curve.points.chunks_exact(LEAF).all(is_spread)
}

/// The ranks of each person's `each` nearest, by rank. `each` is from 1 to N − 1.
pub fn nearest_ranks(boxes: &Boxes, each: usize, progress: &dyn Fn(f64)) -> Vec<u32> {
    let stride = HELD.max(each + 2);
    let mut huddle = Huddle {
        boxes,
        each,
        progress,
        table: vec![0; boxes.curve.points.len() * each],
        aside: Vec::new(),
        centre: [0.0; 2],
        slack: 0.0,
        quartets: Vec::new(),
        keys: vec![i32x4::ZERO; stride * LEAF / 4],
        stride,
        seen: Vec::new(),
        best: Best::of(each),
    };
    huddle.serve_all(0);
    huddle.table
}

/// Four people of the leaf.
struct Quartet {
    /// From the leaf's centre.
    x: f32x4,
    y: f32x4,
    /// Nobody whose rounded separation is greater can be a neighbour.
    limit: f32x4,
}

struct Huddle<'a> {
    boxes: &'a Boxes,
    each: usize,
    progress: &'a dyn Fn(f64),
    table: Vec<u32>,
    /// The siblings of the leaf's ancestors, which together hold everyone else. The nearest is last.
    aside: Vec<usize>,
    centre: Point,
    /// What rounding the leaf's coordinates can add to a separation.
    slack: f32,
    quartets: Vec<Quartet>,
    /// For each quartet, its `stride` best keys in rising order.
    keys: Vec<i32x4>,
    stride: usize,
    /// The ranks of all candidates so far.
    seen: Vec<u32>,
    best: Best,
}

impl Huddle<'_> {
    fn serve_all(&mut self, node: usize) {
        let Some([first, second]) = self.boxes.children(node) else { return self.serve(node) };
        for (child, sibling) in [(first, second), (second, first)] {
            self.aside.push(sibling);
            self.serve_all(child);
            self.aside.pop();
        }
    }

    #[inline(never)]
    fn serve(&mut self, leaf: usize) {
        let (nodes, points) = (&self.boxes.nodes, &self.boxes.curve.points);
        let (bounds, ranks) = (&nodes[leaf].bounds, nodes[leaf].ranks());
        if ranks.start >> 16 != ranks.end >> 16 {
            (self.progress)(ranks.start as f64 / points.len() as f64);
        }
        self.centre = [(bounds.low[0] + bounds.high[0]) / 2.0, (bounds.low[1] + bounds.high[1]) / 2.0];
        self.slack = (bounds.side() * bounds.side() / f64::from(1 << 29) + 1e-30) as f32;
        self.quartets.clear();
        let (mut first, last) = (ranks.start, ranks.end - 1);
        while first <= last {
            let [a, b] = [self.local(points[first]), self.local(points[last.min(first + 1)])];
            let [c, d] = [self.local(points[last.min(first + 2)]), self.local(points[last.min(first + 3)])];
            let (x, y) = (f32x4::new([a[0], b[0], c[0], d[0]]), f32x4::new([a[1], b[1], c[1], d[1]]));
            self.quartets.push(Quartet { x, y, limit: four(f32::INFINITY) });
            first += 4;
        }
        self.keys[..self.stride * self.quartets.len()].fill(four_whole(NO_KEY));
        self.seen.clear();
        self.meet(leaf, (1 << self.quartets.len()) - 1);
        let mut reach = self.reach();
        for level in (0..self.aside.len()).rev() {
            if bounds.separation(&nodes[self.aside[level]].bounds) <= reach {
                self.search(self.aside[level]);
                reach = self.reach();
            }
        }
        for quartet in 0..self.quartets.len() {
            self.decide(quartet, ranks.start, ranks.end);
        }
    }

    #[inline(always)]
    fn local(&self, point: Point) -> [f32; 2] {
        let [x, y] = (f64x2::new(point) - f64x2::new(self.centre)).to_array();
        [x as f32, y as f32]
    }

    /// The greatest limit in the leaf.
    #[inline(always)]
    fn reach(&self) -> f64 {
        let mut limits = i32x4::ZERO;
        for quartet in &self.quartets {
            limits = limits.max(cast(quartet.limit));
        }
        f64::from(f32::from_bits(greatest(limits) as u32))
    }

    fn search(&mut self, node: usize) {
        let nodes = &self.boxes.nodes;
        let (low, high) = (self.local(nodes[node].bounds.low), self.local(nodes[node].bounds.high));
        // Rounding keeps order, so nobody in the box is nearer than the box.
        let mut concerned = 0;
        for (index, Quartet { x, y, limit }) in self.quartets.iter().enumerate() {
            let dx = x.fast_max(four(low[0])).fast_min(four(high[0])) - *x;
            let dy = y.fast_max(four(low[1])).fast_min(four(high[1])) - *y;
            concerned |= u32::from((dx * dx + dy * dy).simd_le(*limit).any()) << index;
        }
        if concerned == 0 {
            return;
        }
        let Some([first, second]) = self.boxes.children(node) else { return self.meet(node, concerned) };
        let centre = Bounds { low: self.centre, high: self.centre };
        let swap = centre.separation(&nodes[second].bounds) < centre.separation(&nodes[first].bounds);
        let nearer = std::hint::select_unpredictable(swap, second, first);
        self.search(nearer);
        self.search(first + second - nearer);
    }

    /// Offers everyone in a leaf to the quartets whose bits are set.
    #[inline(never)]
    fn meet(&mut self, leaf: usize, mut concerned: u32) {
        let (ranks, first_place) = (self.boxes.nodes[leaf].ranks(), self.seen.len() as i32 & PLACE);
        let mut candidates = [[0.0; 2]; LEAF];
        for (candidate, &point) in candidates.iter_mut().zip(&self.boxes.curve.points[ranks.clone()]) {
            *candidate = self.local(point);
        }
        let candidates = &candidates[..ranks.len()];
        self.seen.extend(ranks.start as u32..ranks.end as u32);
        while concerned != 0 {
            let index = concerned.trailing_zeros() as usize;
            concerned &= concerned - 1;
            let (quartet, keys) = (&mut self.quartets[index], &mut self.keys[index * self.stride..][..self.stride]);
            let (held, further) = keys.split_at_mut(HELD);
            // Saying that there are none lets the compiler drop the inner loop.
            if further.is_empty() {
                rank_candidates(quartet, candidates, first_place, held, &mut []);
            } else {
                rank_candidates(quartet, candidates, first_place, held, further);
            }
            // The place's bits cost 2⁻¹³ of a separation, and all rounding but that of coordinates much less.
            let last: f32x4 = cast(keys[self.each] & four_whole(!PLACE));
            quartet.limit = last * four(1.0 + 1.0 / 2048.0) + four(self.slack);
        }
    }

    /// Writes down the neighbours of one quartet of the leaf that spans `start..end`.
    #[inline(always)]
    fn decide(&mut self, quartet: usize, start: usize, end: usize) {
        let (each, first) = (self.each, start + 4 * quartet);
        let keys = &self.keys[quartet * self.stride..][..each + 2];
        let runner_up: f32x4 = cast(keys[each + 1] & four_whole(!PLACE));
        let oneself = four_whole(4 * quartet as i32) + const { i32x4::new([0, 1, 2, 3]) };
        let clear = cast::<_, i32x4>(runner_up.simd_gt(self.quartets[quartet].limit)) & keys[0].simd_eq(oneself);
        let clear = if self.seen.len() > PLACE as usize { 0 } else { clear.to_bitmask() };
        for lane in 0..4.min(end - first) {
            if (clear >> lane) & 1 == 0 {
                self.decide_exactly(first + lane);
                continue;
            }
            let keys = &self.keys[quartet * self.stride + 1..][..each];
            for (neighbour, key) in self.table[(first + lane) * each..][..each].iter_mut().zip(keys) {
                *neighbour = self.seen[(key.as_array()[lane] & PLACE) as usize];
            }
        }
    }

    #[inline(never)]
    fn decide_exactly(&mut self, rank: usize) {
        let curve = &self.boxes.curve;
        self.best.start_within(f64::INFINITY);
        for &other in self.seen.iter().filter(|&&other| other as usize != rank) {
            let separation = Space::Plane.separation(curve.points[rank], curve.points[other as usize]);
            self.best.offer(separation, curve.indices[other as usize], other);
        }
        self.table[rank * self.each..]
            .iter_mut()
            .zip(self.best.found())
            .for_each(|(neighbour, found)| *neighbour = found.point);
    }
}

/// Lets each candidate sink to their place among the keys.
#[inline(always)]
fn rank_candidates(
    quartet: &Quartet,
    candidates: &[[f32; 2]],
    first_place: i32,
    held: &mut [i32x4],
    further: &mut [i32x4],
) {
    #[inline(always)]
    fn sink(key: i32x4, kept: &mut i32x4) -> i32x4 {
        let greater = key.max(*kept);
        *kept = key.min(*kept);
        greater
    }
    let [mut a, mut b, mut c, mut d, mut e, mut f, mut g] = *held else { return };
    let (x, y, mut place) = (quartet.x, quartet.y, four_whole(first_place));
    for candidate in candidates {
        let (dx, dy) = (four(candidate[0]) - x, four(candidate[1]) - y);
        let key = (cast::<_, i32x4>(dx * dx + dy * dy) & four_whole(!PLACE)) | place;
        let key = sink(sink(sink(key, &mut a), &mut b), &mut c);
        let mut key = sink(sink(sink(sink(key, &mut d), &mut e), &mut f), &mut g);
        for kept in further.iter_mut() {
            key = sink(key, kept);
        }
        place = (place + four_whole(1)) & four_whole(PLACE);
    }
    held.copy_from_slice(&[a, b, c, d, e, f, g]);
}
