//! Builds the adjacency as compressed sparse rows (CSR): one row of contacts for each person.

use super::{ById, BySlot, PersonId, Slot, Tie, TieEnd, TieKind};
use crate::simd::{load, splat_i32};
use crate::sorting::{bits_below, sort_by_bits};
use crate::spatial::{ByRank, KnnGraph, Rank};
use std::hint::select_unpredictable;
use wide::i32x4;

/// Rows are sorted this many at a time.
const ROWS_IN_BLOCK: usize = 256;
/// Up to this length, a rank sort beats a radix sort.
const MAX_SHORT_ROW: usize = 96;
/// The rank sort places this many contacts in one pass: three SIMD registers of four.
const RANKED_AT_ONCE: usize = 12;
/// The rows of a *region* of 2¹⁴ slots fit a processor's own cache.
const REGION_BITS: u32 = 14;
const VACANT: TieEnd = TieEnd(u32::MAX);

/// Each row is ordered by the contacts' ids.
pub struct Csr {
    /// Where each row starts, and where the last one ends.
    pub starts: BySlot<u32>,
    pub contacts: Vec<Slot>,
    pub kinds: Vec<TieKind>,
}

impl Csr {
    /// Joins the ties with those of the kNN graph, and drops repeated ones. O(ties).
    pub fn new(ids: &BySlot<PersonId>, slots: &ById<Slot>, ties: &[&[Tie]], neighbours: &KnnGraph) -> Self {
        let (starts, ends) = fill_rows(slots, ties, neighbours);
        sort_rows(starts, ends, ids)
    }
}

/// Where each row starts, and the far ends of everyone's ties, by slot and in no particular order. A counting sort.
#[inline(never)]
fn fill_rows(slots: &ById<Slot>, ties: &[&[Tie]], neighbours: &KnnGraph) -> (BySlot<u32>, Vec<TieEnd>) {
    // Sorting one tie a person by region takes in a grown country's tree, and needs little memory in a dense one.
    let mut unsorted = ties.iter().copied().flatten().map(|&tie| pack(tie, slots));
    let ties = sorted_by_region(unsorted.by_ref().take(slots.len()), slots.len());
    let slot_of: ByRank<Slot> = neighbours.indices.iter().map(|&id| slots[PersonId(id)]).collect();
    let (one_way, mut starts) = (neighbours.one_way_edges(), BySlot::from(vec![0_u32; slots.len() + 1]));
    ties.iter().copied().chain(unsorted.clone()).map(unpack).for_each(|(near, far)| {
        starts[near] += 1;
        starts[Slot(far.number())] += 1;
    });
    for &[_, to] in &one_way {
        starts[slot_of[to]] += 1;
    }
    let mut total = 0;
    for start in &mut starts.raw[..slots.len()] {
        total += *start + neighbours.k as u32;
        *start = total;
    }
    starts.raw[slots.len()] = total;

    // Rows fill backwards from their ends.
    let mut ends: Vec<TieEnd> = bytemuck::zeroed_vec(total as usize + RANKED_AT_ONCE);
    let (mut one_way, mut ties) = (&one_way[..], &ties[..]);
    // All three lists are in Morton order, so a region's rows are filled while they are in cache.
    for first in (0..slots.len() as u32).step_by(1 << REGION_BITS) {
        let limit = first + (1 << REGION_BITS);
        for rank in Rank::range(first..limit.min(slot_of.len() as u32)) {
            let start = &mut starts[slot_of[rank]];
            *start -= neighbours.k as u32;
            for (end, &neighbour) in ends[*start as usize..].iter_mut().zip(neighbours.neighbours(rank)) {
                *end = TieEnd::new(slot_of[neighbour].0, TieKind::Neighbour);
            }
        }
        while let [[from, to], rest @ ..] = one_way
            && from.0 < limit
        {
            add(&mut starts.raw, &mut ends, slot_of[*to], TieEnd::new(slot_of[*from].0, TieKind::Neighbour));
            one_way = rest;
        }
        while let [tie, rest @ ..] = ties
            && unpack(*tie).0 < Slot(limit)
        {
            add_both_ways(&mut starts.raw, &mut ends, *tie);
            ties = rest;
        }
    }
    unsorted.for_each(|tie| add_both_ways(&mut starts.raw, &mut ends, tie));
    debug_assert_eq!(starts[Slot(0)], 0);
    (starts, ends)
}

/// A tie as a key for the radix sort: one person's slot above the far end.
#[inline(always)]
fn pack(tie: Tie, slots: &ById<Slot>) -> u64 {
    let [near, far] = tie.ends();
    (u64::from(slots[near].0) << 32) | u64::from(TieEnd::new(slots[far].0, tie.kind()).0)
}

#[inline(always)]
fn unpack(tie: u64) -> (Slot, TieEnd) {
    (Slot((tie >> 32) as u32), TieEnd(tie as u32))
}

#[inline(never)]
fn sorted_by_region(ties: impl Iterator<Item = u64>, people: usize) -> Vec<u64> {
    let mut packed = Vec::with_capacity(people);
    ties.for_each(|tie| packed.push(tie));
    sort_by_bits(&mut packed, 32 + REGION_BITS..32 + bits_below(people).max(REGION_BITS));
    packed
}

#[inline(always)]
fn add(starts: &mut [u32], ends: &mut [TieEnd], near: Slot, far: TieEnd) {
    let start = &mut starts[usize::from(near)];
    *start -= 1;
    ends[*start as usize] = far;
}

#[inline(always)]
fn add_both_ways(starts: &mut [u32], ends: &mut [TieEnd], tie: u64) {
    let (near, far) = unpack(tie);
    add(starts, ends, near, far);
    add(starts, ends, Slot(far.number()), far.with_number(near.0));
}

/// Sorts each row by id and drops what is repeated, in place.
#[inline(never)]
fn sort_rows(mut starts: BySlot<u32>, mut ends: Vec<TieEnd>, ids: &BySlot<PersonId>) -> Csr {
    let mut kinds = vec![TieKind::ALL[0]; ends.len()];
    let (mut keys, mut sorted, mut kept) = (Vec::new(), Vec::new(), 0);
    for first in (0..ids.len()).step_by(ROWS_IN_BLOCK) {
        let (rows, starts) = (first..ids.len().min(first + ROWS_IN_BLOCK), &mut starts.raw);
        let (offset, limit) = (starts[rows.start] as usize, starts[rows.end] as usize);
        // A key is an end with the contact's id in place of their slot. One tight loop overlaps the cache misses.
        keys.clear();
        keys.extend(
            ends[offset..limit + RANKED_AT_ONCE].iter().map(|end| end.with_number(ids[Slot(end.number())].0).0),
        );
        sorted.clear();
        sorted.resize(limit - offset, VACANT);
        for row in rows {
            let (start, limit) = (starts[row] as usize, starts[row + 1] as usize);
            let sorted = &mut sorted[start - offset..limit - offset];
            sort_row(&ends[start..limit], &keys[start - offset..limit - offset + RANKED_AT_ONCE], sorted);
            starts[row] = kept as u32;
            let mut previous = u32::MAX;
            for &mut end in sorted {
                let contact = select_unpredictable(end == VACANT, previous, end.number());
                // From here on the list holds bare slots.
                (ends[kept].0, kinds[kept]) = (contact, end.kind());
                kept += usize::from(contact != previous);
                previous = contact;
            }
        }
    }
    starts.raw[ids.len()] = kept as u32;
    ends.truncate(kept);
    ends.shrink_to_fit();
    kinds.truncate(kept);
    debug_assert!(kept.is_multiple_of(2), "every tie is mutual");
    Csr { starts, contacts: bytemuck::cast_vec(ends), kinds }
}

/// A rank sort: each end's place is the number of smaller keys. Equal keys share a place, and leave the next
/// one vacant. `keys` runs `RANKED_AT_ONCE` past the row, so that SIMD loads stay in bounds.
#[inline(always)]
fn sort_row(ends: &[TieEnd], keys: &[u32], sorted: &mut [TieEnd]) {
    if ends.len() > MAX_SHORT_ROW {
        return sort_long_row(ends, keys, sorted);
    }
    let mut first = 0;
    while first < ends.len() {
        let some = &keys[first..first + RANKED_AT_ONCE];
        let (a, b, c) = (load(some), load(&some[4..]), load(&some[8..]));
        let mut smaller = [i32x4::ZERO; 3];
        for &key in &keys[..ends.len()] {
            // A comparison that holds gives −1.
            let key = splat_i32(key as i32);
            smaller = [smaller[0] - a.simd_gt(key), smaller[1] - b.simd_gt(key), smaller[2] - c.simd_gt(key)];
        }
        for (&end, &place) in ends[first..].iter().zip(bytemuck::cast_ref::<_, [u32; RANKED_AT_ONCE]>(&smaller)) {
            sorted[place as usize] = end;
        }
        first += RANKED_AT_ONCE;
    }
}

#[inline(never)]
fn sort_long_row(ends: &[TieEnd], keys: &[u32], sorted: &mut [TieEnd]) {
    let mut pairs: Vec<u64> =
        ends.iter().zip(keys).map(|(end, &key)| (u64::from(key) << 32) | u64::from(end.0)).collect();
    let used = u64::BITS - pairs.iter().fold(1 << 32, |all, pair| all | pair).leading_zeros();
    sort_by_bits(&mut pairs, 32..used);
    sorted.iter_mut().zip(pairs).for_each(|(place, pair)| *place = TieEnd(pair as u32));
}
