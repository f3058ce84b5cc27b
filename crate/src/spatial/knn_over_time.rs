//! kNN over time: the k points nearest to each moving point, at the moment when it arrives.
//!
//! All destinations are known beforehand. So static indexes can serve every move, if each search
//! passes over the positions that are vacant at its time. Both ways give `[moved point, neighbour]` pairs.

use super::bvh::Bvh;
use super::kd_tree::KdTree;
use super::top_k::TopK;
use super::{Bounds, ByRank, Moves, Point, Rank, Space};
use crate::work::count_steps;
use std::borrow::Cow;
use std::hint::select_unpredictable;

/// A k-d tree cannot skip vacant positions. Building it anew this often keeps them under one in nine.
const MAX_BATCHES: usize = 8;

fn batch_size(points: &[Point]) -> usize {
    points.len().div_ceil(MAX_BATCHES)
}

/// A tree of each point's position, followed by each move's destination.
fn tree_for_batch(space: Space, points: &[Point], moved: &[u32], destinations: &[Point]) -> KdTree {
    KdTree::new(space, [points, destinations].concat(), &|number| {
        number.checked_sub(points.len() as u32).map_or(number, |time| moved[time as usize])
    })
}

/// The tree for the first batch of moves. It also serves searches before any move.
pub fn first_tree(space: Space, points: &[Point], moves: &Moves) -> KdTree {
    let count = moves.len().min(batch_size(points));
    tree_for_batch(space, points, &moves.indices[..count], &moves.destinations[..count])
}

/// In any space.
pub fn by_kd_trees(space: Space, points: &[Point], first_tree: KdTree, moves: &Moves, k: usize) -> Vec<[u32; 2]> {
    let (mut pairs, mut first_tree) = (Vec::with_capacity(moves.len() * k), Some(first_tree));
    let (size, mut points) = (batch_size(points), Cow::from(points));
    for (moved, destinations) in moves.indices.chunks(size).zip(moves.destinations.chunks(size)) {
        let tree = first_tree.take().unwrap_or_else(|| tree_for_batch(space, &points, moved, destinations));
        search_batch(&tree, points.len() as u32, moved, k, &mut pairs);
        if pairs.len() < moves.len() * k {
            moved.iter().zip(destinations).for_each(|(&index, &to)| points.to_mut()[index as usize] = to);
        }
    }
    pairs
}

fn search_batch(tree: &KdTree, points: u32, moved: &[u32], k: usize, pairs: &mut Vec<[u32; 2]>) {
    let departures = departure_times(moved, points as usize);
    let mut top = TopK::new(k);
    for site in 0..tree.site_count() {
        for arrival in tree.entries_at(site).iter().filter(|entry| entry.number >= points) {
            let time = arrival.number - points;
            let is_occupied = |number: u32| {
                if number < points { departures[number as usize] > time } else { number < arrival.number }
            };
            tree.search(site, &is_occupied, &mut top);
            add_pairs(arrival.index, &top, pairs);
        }
    }
}

/// In the plane. One search of the first positions and one of the destinations serve each move.
pub fn by_bvh(origins: &Bvh, moves: &Moves, k: usize) -> Vec<[u32; 2]> {
    if moves.is_empty() {
        return Vec::new();
    }
    let destinations = &Bvh::new(&moves.destinations);
    let (indices, times) = (&origins.order.indices, &destinations.order.indices);
    let moved: ByRank<u32> = times.iter().map(|&time| moves.indices[time as usize]).collect();
    let departures = departure_times(&moves.indices, indices.len());
    let expiries = indices.iter().map(|&index| departures[index as usize]).collect();
    let mut not_yet_left = ExpiringBvh::new(origins, indices, expiries);
    // With time running backwards, an arrival is an expiry.
    let mut arrived = ExpiringBvh::new(destinations, &moved, times.iter().map(|&time| !time).collect());
    let (mut pairs, mut top) = (Vec::with_capacity(moves.len() * k), TopK::new(k));
    for ((&centre, &time), &index) in destinations.order.points.iter().zip(times).zip(&moved) {
        top.reset(f64::INFINITY);
        // Searching the larger group first leaves little to look for in the other.
        if (time as usize) < indices.len() / 2 {
            not_yet_left.search(centre, time, &mut top);
            arrived.search(centre, !time, &mut top);
        } else {
            arrived.search(centre, !time, &mut top);
            not_yet_left.search(centre, time, &mut top);
        }
        add_pairs(index, &top, &mut pairs);
    }
    pairs
}

/// By index, with `u32::MAX` for the points that stay.
fn departure_times(moved: &[u32], points: usize) -> Vec<u32> {
    let mut times = vec![u32::MAX; points];
    for (time, &index) in moved.iter().enumerate() {
        times[index as usize] = time as u32;
    }
    times
}

fn add_pairs(index: u32, top: &TopK, pairs: &mut Vec<[u32; 2]>) {
    debug_assert!(top.is_full());
    pairs.extend(top.nearest().iter().map(|found| [index, found.index]));
}

/// A BVH whose points each expire at a time of their own. A search skips the boxes in which all have.
struct ExpiringBvh<'a> {
    bvh: &'a Bvh,
    indices: &'a ByRank<u32>,
    expiries: ByRank<u32>,
    /// By node, when its last point expires.
    node_expiries: Vec<u32>,
    /// The nodes that a search has put off, with their squared distances.
    stack: Vec<(f64, usize)>,
}

impl<'a> ExpiringBvh<'a> {
    fn new(bvh: &'a Bvh, indices: &'a ByRank<u32>, expiries: ByRank<u32>) -> Self {
        let mut node_expiries = vec![0; bvh.nodes.len()];
        for node in (0..node_expiries.len()).rev() {
            node_expiries[node] = match bvh.children(node) {
                Some([first, second]) => node_expiries[first].max(node_expiries[second]),
                None => expiries[bvh.nodes[node].ranks()].iter().fold(0, |last, &time| last.max(time)),
            };
        }
        Self { bvh, indices, expiries, node_expiries, stack: Vec::new() }
    }

    /// Offers the points that expire after this time and could be among the nearest.
    #[inline(never)]
    fn search(&mut self, centre: Point, time: u32, top: &mut TopK) {
        let (nodes, points, spot) = (&self.bvh.nodes, &self.bvh.order.points, Bounds::at(centre));
        self.stack.push((0.0, 0));
        while let Some((mut squared_distance, mut node)) = self.stack.pop() {
            while (squared_distance <= top.bound()) & (self.node_expiries[node] > time) {
                count_steps(1);
                let Some([first, second]) = self.bvh.children(node) else {
                    let ranks = nodes[node].ranks();
                    for rank in Rank::range(ranks.start.0..ranks.end.0) {
                        let squared_distance = Space::Plane.squared_distance(centre, points[rank]);
                        if (squared_distance <= top.bound()) & (self.expiries[rank] > time) {
                            top.offer(squared_distance, self.indices[rank], rank.0);
                        }
                    }
                    break;
                };
                // Squared distances order as their bits do, and integers compare without a branch.
                let a = spot.squared_distance(&nodes[first].bounds).to_bits();
                let b = spot.squared_distance(&nodes[second].bounds).to_bits();
                (squared_distance, node) = (f64::from_bits(a.min(b)), select_unpredictable(b < a, second, first));
                if f64::from_bits(a.max(b)) <= top.bound() {
                    self.stack.push((f64::from_bits(a.max(b)), first + second - node));
                }
            }
        }
    }
}
