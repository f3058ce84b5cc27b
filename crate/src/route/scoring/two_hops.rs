//! Finds which of a holder's contacts are, or know, the person nearest the target, without asking them all.

use super::hub_bvh::{HubBvhs, Node, Objective};
use super::two_hop_index::{TwoHopIndex, TwoHopList};
use crate::network::{Network, Slot};
use crate::route::rule::{NOBODY, Query};
use crate::simd::splat_f32;
use crate::spatial::Point;
use std::hint::black_box;
use wide::f32x4;

/// Distances within this factor of each other could change places by rounding.
const SLACK: f64 = 1.0 + 1e-12;
/// As a share of the holder's distance, several times what single precision can add to or take from another.
const SINGLE_MARGIN: f32 = 4e-6;

pub struct TwoHopSearch<'a> {
    network: &'a Network,
    hubs: &'a HubBvhs,
    index: &'a TwoHopIndex,
    goal: Point,
    /// Nobody further than this matters, as a distance and as a squared one.
    limit: f64,
    squared_limit: f64,
    /// Someone's squared distance, and the contact who leads there.
    found: Vec<(f64, Slot)>,
}

impl<'a> TwoHopSearch<'a> {
    pub fn new(network: &'a Network, hubs: &'a HubBvhs, index: &'a TwoHopIndex) -> Self {
        Self { network, hubs, index, goal: [0.0; 2], limit: 0.0, squared_limit: 0.0, found: Vec::new() }
    }

    /// Reads these holders' lists from memory together, so that the waits for them overlap.
    #[inline(never)]
    pub fn prefetch(&self, queries: &[Query]) {
        let lists = || queries.iter().filter_map(|&[holder, _]| self.index.list_if_made(holder));
        black_box(lists().fold(0, |all, list| all ^ list.offsets.len()));
        let lines = lists().flat_map(|list| list.offsets.iter().step_by(2));
        black_box(lines.fold(0, |all, offsets| all ^ offsets[0].as_array()[0].to_bits()));
    }

    /// The squared distance of whoever is nearest but for rounding, each with a contact who leads there. The holder
    /// counts too, with `NOBODY`.
    pub fn nearest(&mut self, [holder, target]: Query) -> &[(f64, Slot)] {
        let (network, hubs, index) = (self.network, self.hubs, self.index);
        (self.goal, self.squared_limit) = (network.position(target), f64::INFINITY);
        self.found.clear();
        self.offer(holder, NOBODY);
        let unsearched = if let Some(bvh) = index.bvh(network, hubs, holder) {
            bvh.people.search(&mut Nearest { search: self, via: |place| bvh.via[place] });
            &bvh.hubs
        } else if let Some(list) = index.list(network, hubs, holder).filter(|_| (1e-6..1e8).contains(&self.limit)) {
            self.scan(holder, list);
            &list.hubs
        } else {
            network.contacts(holder)
        };
        for &contact in unsearched {
            self.offer(contact, contact);
            match hubs.get(network, contact) {
                Some(bvh) => bvh.search(&mut Nearest { search: self, via: |_| contact }),
                None => network.contacts(contact).iter().for_each(|&person| self.offer(person, contact)),
            }
        }
        let limit = self.squared_limit;
        self.found.retain(|found| found.0 <= limit);
        &self.found
    }

    /// Single precision narrows the list down to those who could be the nearest.
    #[inline(never)]
    fn scan(&mut self, holder: Slot, list: &TwoHopList) {
        let (home, own) = (self.network.position(holder), self.limit as f32);
        let (x, y) = (splat_f32((self.goal[0] - home[0]) as f32), splat_f32((self.goal[1] - home[1]) as f32));
        let mut least = splat_f32(own * own);
        for offsets in &list.offsets {
            least = least.fast_min(squared_distances(offsets, x, y));
        }
        let [a, b, c, d] = least.to_array();
        let lesser = |a: f32, b: f32| if a < b { a } else { b };
        let limit = lesser(lesser(a, b), lesser(c, d)).sqrt() + SINGLE_MARGIN * own;
        let squared_limit = splat_f32(limit * limit);
        for (block, offsets) in list.offsets.iter().enumerate() {
            let mut lanes = squared_distances(offsets, x, y).simd_le(squared_limit).to_bitmask();
            while lanes != 0 {
                let (person, mut leading_there) = list.people[4 * block + lanes.trailing_zeros() as usize];
                while leading_there != 0 {
                    self.offer(person, self.network.contacts(holder)[leading_there.trailing_zeros() as usize]);
                    leading_there &= leading_there - 1;
                }
                lanes &= lanes - 1;
            }
        }
    }

    #[inline(always)]
    fn offer(&mut self, person: Slot, via: Slot) {
        let squared = self.network.space.squared_distance(self.network.position(person), self.goal);
        if squared <= self.squared_limit {
            self.squared_limit = self.squared_limit.min(squared * SLACK);
            self.limit = self.network.space.unsquared(self.squared_limit);
            self.found.push((squared, via));
        }
    }
}

#[inline(always)]
fn squared_distances([xs, ys]: &[f32x4; 2], x: f32x4, y: f32x4) -> f32x4 {
    (*xs - x) * (*xs - x) + (*ys - y) * (*ys - y)
}

struct Nearest<'a, 'b, Via> {
    search: &'b mut TwoHopSearch<'a>,
    via: Via,
}

impl<Via: Fn(usize) -> Slot> Objective for Nearest<'_, '_, Via> {
    #[inline(always)]
    fn best(&self) -> f64 {
        -self.search.limit
    }

    #[inline(always)]
    fn upper_bounds(&mut self, nodes: &[Node], mut report: impl FnMut(usize, f64)) {
        for (place, node) in nodes.iter().enumerate() {
            report(place, -self.search.network.space.distance_to_box(self.search.goal, &node.bounds));
        }
    }

    #[inline(always)]
    fn consider(&mut self, first: usize, people: &[Slot]) {
        for (place, &person) in people.iter().enumerate() {
            self.search.offer(person, (self.via)(first + place));
        }
    }
}
