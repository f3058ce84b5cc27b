//! Finds which of a holder's contacts are, or know, the person nearest the target, without asking them all.

use super::hub_bvh::{HubBvhs, Node, Objective};
use super::two_hop_index::{TwoHopIndex, TwoHopList};
use crate::network::{Network, Slot};
use crate::route::rule::{NOBODY, Query};
use crate::simd::{horizontal_min, splat_f32};
use crate::spatial::{Point, Space, smaller};
use bytemuck::cast;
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
    #[inline(always)]
    pub fn nearest(&mut self, query: Query) -> &[(f64, Slot)] {
        match self.network.space {
            Space::Plane => self.search::<true>(query),
            _ => self.search::<false>(query),
        }
        &self.found
    }

    #[inline(never)]
    fn search<const PLANE: bool>(&mut self, [holder, target]: Query) {
        let (network, hubs, index) = (self.network, self.hubs, self.index);
        (self.goal, self.squared_limit) = (network.position(target), f64::INFINITY);
        self.found.clear();
        self.offer::<PLANE>(holder, NOBODY);
        let unsearched = if let Some(bvh) = index.bvh(network, hubs, holder) {
            bvh.people.search(&mut Nearest::<_, PLANE> { search: self, via: |place| bvh.via[place] });
            &bvh.hubs
        } else if let Some(list) = index.list(network, hubs, holder).filter(|_| (1e-6..1e8).contains(&self.limit)) {
            self.scan(holder, list);
            &list.hubs
        } else {
            network.contacts(holder)
        };
        for &contact in unsearched {
            self.offer::<PLANE>(contact, contact);
            match hubs.get(network, contact) {
                Some(bvh) => bvh.search(&mut Nearest::<_, PLANE> { search: self, via: |_| contact }),
                None => network.contacts(contact).iter().for_each(|&person| self.offer::<PLANE>(person, contact)),
            }
        }
        let limit = self.squared_limit;
        self.found.retain(|found| found.0 <= limit);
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
        // The bits of squares are in the same order as they are.
        let limit = f32::from_bits(horizontal_min(cast(least)) as u32).sqrt() + SINGLE_MARGIN * own;
        let squared_limit = splat_f32(limit * limit);
        // One mask for 64 people, so that no branch depends on where the nearest stands.
        for (chunk, blocks) in list.offsets.chunks(16).enumerate() {
            let mut lanes = 0_u64;
            for offsets in blocks.iter().rev() {
                lanes = (lanes << 4) | u64::from(squared_distances(offsets, x, y).simd_le(squared_limit).to_bitmask());
            }
            while lanes != 0 {
                let (person, mut leading_there) = list.people[64 * chunk + lanes.trailing_zeros() as usize];
                while leading_there != 0 {
                    let contact = self.network.contacts(holder)[leading_there.trailing_zeros() as usize];
                    self.offer::<true>(person, contact);
                    leading_there &= leading_there - 1;
                }
                lanes &= lanes - 1;
            }
        }
    }

    #[inline(always)]
    fn offer<const PLANE: bool>(&mut self, person: Slot, via: Slot) {
        let space = self.network.space.known::<PLANE>();
        let squared = space.squared_distance(self.network.position(person), self.goal);
        if squared <= self.squared_limit {
            self.squared_limit = smaller(self.squared_limit, squared * SLACK);
            self.limit = space.unsquared(self.squared_limit);
            self.found.push((squared, via));
        }
    }
}

#[inline(always)]
fn squared_distances([xs, ys]: &[f32x4; 2], x: f32x4, y: f32x4) -> f32x4 {
    (*xs - x) * (*xs - x) + (*ys - y) * (*ys - y)
}

struct Nearest<'a, 'b, Via, const PLANE: bool> {
    search: &'b mut TwoHopSearch<'a>,
    via: Via,
}

impl<Via: Fn(usize) -> Slot, const PLANE: bool> Objective for Nearest<'_, '_, Via, PLANE> {
    #[inline(always)]
    fn best(&self) -> f64 {
        -self.search.limit
    }

    #[inline(always)]
    fn upper_bounds(&mut self, nodes: &[Node], mut report: impl FnMut(usize, f64)) {
        for (place, node) in nodes.iter().enumerate() {
            report(place, -self.search.network.space.known::<PLANE>().distance_to_box(self.search.goal, &node.bounds));
        }
    }

    #[inline(always)]
    fn consider(&mut self, first: usize, people: &[Slot]) {
        for (place, &person) in people.iter().enumerate() {
            self.search.offer::<PLANE>(person, (self.via)(first + place));
        }
    }
}
