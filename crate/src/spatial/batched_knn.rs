//! Batched kNN in the plane: all points of one BVH leaf search together.
//!
//! Four points at a time, one in each SIMD lane, rank all candidates in single precision with no branch
//! that depends on a distance. Where the k-th place is too close to call, double precision decides.

use super::bvh::{Bvh, LEAF_SIZE};
use super::top_k::TopK;
use super::{Bounds, KnnGraph, Point, Rank, Space};
use crate::simd::{horizontal_max, splat_f32, splat_i32};
use crate::work::count_steps;
use bytemuck::cast;
use wide::{f32x4, f64x2, i32x4};

/// A *key* is a squared distance whose lowest bits are replaced by the candidate's place in `Search::candidates`.
const PLACE_MASK: i32 = (1 << 10) - 1;
const INFINITE_KEY: i32 = f32::INFINITY.to_bits() as i32;
/// This many of the best keys stay in registers: the point itself, five neighbours and the runner-up.
const KEYS_IN_REGISTERS: usize = 7;

/// Whether single precision can hold the squared distances, and no crowd of points stands so close that
/// rounding makes them equally near. A search would have to look at all of those.
pub fn is_suitable(bvh: &Bvh) -> bool {
    let side = bvh.nodes[0].bounds.side();
    let least = (1e-16 * side).max(1e-12);
    let is_spread = |run: &[Point]| Space::Plane.squared_distance(run[0], run[LEAF_SIZE - 1]) > least * least;
    side < 1e15 && bvh.order.points.raw.chunks_exact(LEAF_SIZE).all(is_spread)
}

/// `progress` is told the share done.
pub fn knn_graph(bvh: &Bvh, k: usize, progress: &dyn Fn(f64)) -> KnnGraph {
    let stride = KEYS_IN_REGISTERS.max(k + 2);
    let mut search = Search {
        bvh,
        k,
        progress,
        neighbours: bytemuck::zeroed_vec(bvh.order.points.len() * k),
        siblings: Vec::new(),
        centre: [0.0; 2],
        slack: 0.0,
        packets: Vec::new(),
        keys: vec![i32x4::ZERO; stride * LEAF_SIZE / 4],
        stride,
        candidates: Vec::new(),
        exact: TopK::new(k),
    };
    search.solve_leaves_under(0);
    KnnGraph::new(k, bvh.order.indices.clone(), search.neighbours)
}

/// Four points of the leaf, one in each lane.
struct Packet {
    /// From the leaf's centre.
    x: f32x4,
    y: f32x4,
    /// No point whose rounded squared distance is greater can be a neighbour.
    bound: f32x4,
}

struct Search<'a> {
    bvh: &'a Bvh,
    k: usize,
    progress: &'a dyn Fn(f64),
    neighbours: Vec<Rank>,
    /// The siblings of the leaf and of its ancestors, which together hold all other points. The nearest is last.
    siblings: Vec<usize>,
    centre: Point,
    /// What rounding the leaf's coordinates can add to a squared distance.
    slack: f32,
    packets: Vec<Packet>,
    /// For each packet, its `stride` best keys in rising order.
    keys: Vec<i32x4>,
    stride: usize,
    /// All points that the leaf has been compared with.
    candidates: Vec<Rank>,
    exact: TopK,
}

impl Search<'_> {
    fn solve_leaves_under(&mut self, node: usize) {
        let Some([first, second]) = self.bvh.children(node) else { return self.solve_leaf(node) };
        for (child, sibling) in [(first, second), (second, first)] {
            self.siblings.push(sibling);
            self.solve_leaves_under(child);
            self.siblings.pop();
        }
    }

    #[inline(never)]
    fn solve_leaf(&mut self, leaf: usize) {
        let (nodes, points) = (&self.bvh.nodes, &self.bvh.order.points.raw);
        let (bounds, ranks) = (&nodes[leaf].bounds, nodes[leaf].ranks());
        let (start, end) = (usize::from(ranks.start), usize::from(ranks.end));
        if start >> 16 != end >> 16 {
            (self.progress)(start as f64 / points.len() as f64);
        }
        self.centre = [(bounds.low[0] + bounds.high[0]) / 2.0, (bounds.low[1] + bounds.high[1]) / 2.0];
        self.slack = (bounds.side() * bounds.side() / f64::from(1 << 29) + 1e-30) as f32;
        self.packets.clear();
        let (mut first, last) = (start, end - 1);
        while first <= last {
            let [a, b] = [self.local(points[first]), self.local(points[last.min(first + 1)])];
            let [c, d] = [self.local(points[last.min(first + 2)]), self.local(points[last.min(first + 3)])];
            let (x, y) = (f32x4::from([a[0], b[0], c[0], d[0]]), f32x4::from([a[1], b[1], c[1], d[1]]));
            self.packets.push(Packet { x, y, bound: splat_f32(f32::INFINITY) });
            first += 4;
        }
        self.keys[..self.stride * self.packets.len()].fill(splat_i32(INFINITE_KEY));
        self.candidates.clear();
        self.compare_with_leaf(leaf, (1 << self.packets.len()) - 1);
        let mut bound = self.greatest_bound();
        for level in (0..self.siblings.len()).rev() {
            if bounds.squared_distance(&nodes[self.siblings[level]].bounds) <= bound {
                self.descend(self.siblings[level]);
                bound = self.greatest_bound();
            }
        }
        for packet in 0..self.packets.len() {
            self.write_neighbours(packet, start, end);
        }
    }

    #[inline(always)]
    fn local(&self, point: Point) -> [f32; 2] {
        let [x, y] = (f64x2::from(point) - f64x2::from(self.centre)).to_array();
        [x as f32, y as f32]
    }

    #[inline(always)]
    fn greatest_bound(&self) -> f64 {
        let mut bounds = i32x4::ZERO;
        for packet in &self.packets {
            bounds = bounds.max(cast(packet.bound));
        }
        f64::from(f32::from_bits(horizontal_max(bounds) as u32))
    }

    fn descend(&mut self, node: usize) {
        let nodes = &self.bvh.nodes;
        let (low, high) = (self.local(nodes[node].bounds.low), self.local(nodes[node].bounds.high));
        // Rounding keeps order, so no point in the box is nearer than the box.
        let mut packet_mask = 0;
        for (index, Packet { x, y, bound }) in self.packets.iter().enumerate() {
            let dx = x.fast_max(splat_f32(low[0])).fast_min(splat_f32(high[0])) - *x;
            let dy = y.fast_max(splat_f32(low[1])).fast_min(splat_f32(high[1])) - *y;
            packet_mask |= u32::from((dx * dx + dy * dy).simd_le(*bound).any()) << index;
        }
        if packet_mask == 0 {
            return;
        }
        let Some([first, second]) = self.bvh.children(node) else { return self.compare_with_leaf(node, packet_mask) };
        let centre = Bounds::at(self.centre);
        let swap = centre.squared_distance(&nodes[second].bounds) < centre.squared_distance(&nodes[first].bounds);
        let nearer = std::hint::select_unpredictable(swap, second, first);
        self.descend(nearer);
        self.descend(first + second - nearer);
    }

    /// Offers a leaf's points to the packets whose bits are set.
    #[inline(never)]
    fn compare_with_leaf(&mut self, leaf: usize, mut packet_mask: u32) {
        let (ranks, first_place) = (self.bvh.nodes[leaf].ranks(), self.candidates.len() as i32 & PLACE_MASK);
        let (points, mut local) = (&self.bvh.order.points[ranks.clone()].raw, [[0.0; 2]; LEAF_SIZE]);
        for (local, &point) in local.iter_mut().zip(points) {
            *local = self.local(point);
        }
        let local = &local[..points.len()];
        self.candidates.extend(Rank::range(ranks.start.0..ranks.end.0));
        while packet_mask != 0 {
            let index = packet_mask.trailing_zeros() as usize;
            packet_mask &= packet_mask - 1;
            let (packet, keys) = (&mut self.packets[index], &mut self.keys[index * self.stride..][..self.stride]);
            let (first_keys, further_keys) = keys.split_at_mut(KEYS_IN_REGISTERS);
            // Saying that there are none lets the compiler drop the inner loop.
            if further_keys.is_empty() {
                insert_keys(packet, local, first_place, first_keys, &mut []);
            } else {
                insert_keys(packet, local, first_place, first_keys, further_keys);
            }
            // The place's bits cost 2⁻¹³ of a squared distance, and all rounding but that of coordinates much less.
            let kth: f32x4 = cast(keys[self.k] & splat_i32(!PLACE_MASK));
            packet.bound = kth * splat_f32(1.0 + 1.0 / 2048.0) + splat_f32(self.slack);
        }
    }

    /// For one packet of the leaf that spans the ranks `start..end`.
    #[inline(always)]
    fn write_neighbours(&mut self, packet: usize, start: usize, end: usize) {
        let (k, first) = (self.k, start + 4 * packet);
        let keys = &self.keys[packet * self.stride..][..k + 2];
        let runner_up: f32x4 = cast(keys[k + 1] & splat_i32(!PLACE_MASK));
        let itself = splat_i32(4 * packet as i32) + i32x4::from([0, 1, 2, 3]);
        let certain = cast::<_, i32x4>(runner_up.simd_gt(self.packets[packet].bound)) & keys[0].simd_eq(itself);
        let certain = if self.candidates.len() > PLACE_MASK as usize { 0 } else { certain.to_bitmask() };
        for lane in 0..4.min(end - first) {
            if (certain >> lane) & 1 == 0 {
                self.write_neighbours_exactly((first + lane).into());
                continue;
            }
            let keys = &self.keys[packet * self.stride + 1..][..k];
            for (neighbour, key) in self.neighbours[(first + lane) * k..][..k].iter_mut().zip(keys) {
                *neighbour = self.candidates[(key.as_array()[lane] & PLACE_MASK) as usize];
            }
        }
    }

    #[inline(never)]
    fn write_neighbours_exactly(&mut self, rank: Rank) {
        let order = &self.bvh.order;
        self.exact.reset(f64::INFINITY);
        for &other in self.candidates.iter().filter(|&&other| other != rank) {
            let squared_distance = Space::Plane.squared_distance(order.points[rank], order.points[other]);
            self.exact.offer(squared_distance, order.indices[other], other.0);
        }
        debug_assert!(self.exact.is_full());
        for (neighbour, found) in self.neighbours[usize::from(rank) * self.k..].iter_mut().zip(self.exact.nearest()) {
            *neighbour = Rank(found.handle);
        }
    }
}

/// Inserts each candidate's key into the sorted keys, by a chain of compare-and-swap steps.
#[inline(always)]
fn insert_keys(
    packet: &Packet,
    candidates: &[[f32; 2]],
    first_place: i32,
    first_keys: &mut [i32x4],
    further_keys: &mut [i32x4],
) {
    /// Keeps the lesser key, and gives the greater.
    #[inline(always)]
    fn swap(key: i32x4, kept: &mut i32x4) -> i32x4 {
        let greater = key.max(*kept);
        *kept = key.min(*kept);
        greater
    }
    count_steps(4 * candidates.len());
    let [mut a, mut b, mut c, mut d, mut e, mut f, mut g] = *first_keys else { return };
    let (x, y, mut place) = (packet.x, packet.y, splat_i32(first_place));
    for candidate in candidates {
        let (dx, dy) = (splat_f32(candidate[0]) - x, splat_f32(candidate[1]) - y);
        let key = (cast::<_, i32x4>(dx * dx + dy * dy) & splat_i32(!PLACE_MASK)) | place;
        let key = swap(swap(swap(key, &mut a), &mut b), &mut c);
        let mut key = swap(swap(swap(swap(key, &mut d), &mut e), &mut f), &mut g);
        for kept in further_keys.iter_mut() {
            key = swap(key, kept);
        }
        place = (place + splat_i32(1)) & splat_i32(PLACE_MASK);
    }
    first_keys.copy_from_slice(&[a, b, c, d, e, f, g]);
}
