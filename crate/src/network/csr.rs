//! Joining ties of all kinds into one row of contacts a person.

use super::{Slot, Tie, TieKind};
use crate::simd::{load, splat_i32};
use crate::sorting::{bits_below, sort_by_bits};
use crate::spatial::{ByRank, KnnGraph, Rank};
use std::hint::select_unpredictable;
use wide::i32x4;

/// Rows are tidied this many at a time.
const BLOCK: usize = 256;
/// Up to this length, counting each contact's elders beats sorting.
const SHORT: usize = 96;
/// How many contacts have their elders counted at once.
const AT_ONCE: usize = 12;
/// The rows of 2¹⁴ people fit a processor's own cache.
const CACHED_BITS: u32 = 14;
const HOLE: u32 = u32::MAX;

/// Compressed sparse rows, by slot. Each row is ordered by the contacts' ids.
pub struct Rows {
    pub starts: Vec<u32>,
    pub contacts: Vec<Slot>,
    pub kinds: Vec<TieKind>,
}

/// An *entry* is a contact's slot above the kind of tie. Its *key* has the contact's id there instead.
#[inline(always)]
fn entry(contact: Slot, kind: TieKind) -> u32 {
    (contact << 3) | kind as u32
}

impl Rows {
    /// Drops repeated ties. No tie joins a person to themselves. O(ties).
    pub fn join(ids: &[u32], slots: &[Slot], ties: &[&[Tie]], neighbours: &KnnGraph) -> Self {
        let (starts, entries) = gather(slots, ties, neighbours);
        tidy(starts, entries, ids)
    }
}

/// Where each row starts, and everyone's entries in no particular order. A counting sort.
#[inline(never)]
fn gather(slots: &[Slot], ties: &[&[Tie]], neighbours: &KnnGraph) -> (Vec<u32>, Vec<u32>) {
    // Sorting one tie a person by region takes in a grown country's tree, and needs little memory in a dense one.
    let mut unsorted = ties.iter().copied().flatten().map(|&tie| pack(tie, slots));
    let ties = by_region(unsorted.by_ref().take(slots.len()), slots.len());
    let slot_of_rank: ByRank<Slot> = neighbours.indices.iter().map(|&id| slots[id as usize]).collect();
    let (one_sided, mut starts) = (neighbours.one_way_edges(), vec![0_u32; slots.len() + 1]);
    ties.iter().copied().chain(unsorted.clone()).for_each(|tie| {
        starts[(tie >> 32) as usize] += 1;
        starts[tie as u32 as usize >> 3] += 1;
    });
    for &[_, chosen] in &one_sided {
        starts[slot_of_rank[chosen] as usize] += 1;
    }
    let mut total = 0;
    for start in &mut starts[..slots.len()] {
        total += *start + neighbours.k as u32;
        *start = total;
    }
    starts[slots.len()] = total;

    // Rows fill from their ends.
    let mut entries = vec![0; total as usize + AT_ONCE];
    let (mut one_sided, mut ties) = (&one_sided[..], &ties[..]);
    // All three lists follow the curve, so a region's rows are filled while they are in cache.
    for first in (0..slots.len()).step_by(1 << CACHED_BITS) {
        let end = first + (1 << CACHED_BITS);
        for rank in Rank::range(first as u32..end.min(slot_of_rank.len()) as u32) {
            let start = &mut starts[slot_of_rank[rank] as usize];
            *start -= neighbours.k as u32;
            for (place, &chosen) in entries[*start as usize..].iter_mut().zip(neighbours.neighbours(rank)) {
                *place = entry(slot_of_rank[chosen], TieKind::Neighbour);
            }
        }
        while let [[chooser, chosen], rest @ ..] = one_sided
            && usize::from(*chooser) < end
        {
            let chooser = entry(slot_of_rank[*chooser], TieKind::Neighbour);
            add(&mut starts, &mut entries, slot_of_rank[*chosen], chooser);
            one_sided = rest;
        }
        while let [tie, rest @ ..] = ties
            && ((tie >> 32) as usize) < end
        {
            add_both_ways(&mut starts, &mut entries, *tie);
            ties = rest;
        }
    }
    unsorted.for_each(|tie| add_both_ways(&mut starts, &mut entries, tie));
    (starts, entries)
}

/// A tie as one end's slot above that end's entry.
#[inline(always)]
fn pack(tie: Tie, slots: &[Slot]) -> u64 {
    let [a, b] = tie.ends();
    (u64::from(slots[a as usize]) << 32) | u64::from(entry(slots[b as usize], tie.kind()))
}

#[inline(never)]
fn by_region(ties: impl Iterator<Item = u64>, people: usize) -> Vec<u64> {
    let mut packed = Vec::with_capacity(people);
    ties.for_each(|tie| packed.push(tie));
    sort_by_bits(&mut packed, 32 + CACHED_BITS..32 + bits_below(people).max(CACHED_BITS));
    packed
}

#[inline(always)]
fn add(starts: &mut [u32], entries: &mut [u32], owner: Slot, entry: u32) {
    let start = &mut starts[owner as usize];
    *start -= 1;
    entries[*start as usize] = entry;
}

#[inline(always)]
fn add_both_ways(starts: &mut [u32], entries: &mut [u32], tie: u64) {
    let (owner, entry) = ((tie >> 32) as Slot, tie as u32);
    add(starts, entries, owner, entry);
    add(starts, entries, entry >> 3, (owner << 3) | (entry & 7));
}

/// Sorts each row and closes up what is repeated, in place.
#[inline(never)]
fn tidy(mut starts: Vec<u32>, mut entries: Vec<u32>, ids: &[u32]) -> Rows {
    let mut kinds = vec![TieKind::Direct; entries.len()];
    let (mut keys, mut sorted, mut kept) = (Vec::new(), Vec::new(), 0);
    for first in (0..ids.len()).step_by(BLOCK) {
        let people = first..ids.len().min(first + BLOCK);
        let (offset, end) = (starts[people.start] as usize, starts[people.end] as usize);
        // Looked up together, the ids come from memory side by side.
        keys.clear();
        keys.extend(entries[offset..end + AT_ONCE].iter().map(|&entry| (ids[entry as usize >> 3] << 3) | (entry & 7)));
        sorted.clear();
        sorted.resize(end - offset, HOLE);
        for slot in people {
            let (start, end) = (starts[slot] as usize, starts[slot + 1] as usize);
            let row = &mut sorted[start - offset..end - offset];
            sort_row(&entries[start..end], &keys[start - offset..end - offset + AT_ONCE], row);
            starts[slot] = kept as u32;
            let mut previous = HOLE;
            for &mut entry in row {
                let contact = select_unpredictable(entry == HOLE, previous, entry >> 3);
                (entries[kept], kinds[kept]) = (contact, TieKind::ALL[entry as usize & 7]);
                kept += usize::from(contact != previous);
                previous = contact;
            }
        }
    }
    starts[ids.len()] = kept as u32;
    entries.truncate(kept);
    entries.shrink_to_fit();
    kinds.truncate(kept);
    Rows { starts, contacts: entries, kinds }
}

/// Copies entries in the order of their keys, of which `AT_ONCE` more follow. Equal ones may share
/// a place, and then leave the next as it was.
#[inline(always)]
fn sort_row(entries: &[u32], keys: &[u32], sorted: &mut [u32]) {
    if entries.len() > SHORT {
        return sort_long_row(entries, keys, sorted);
    }
    let mut first = 0;
    while first < entries.len() {
        let some = &keys[first..first + AT_ONCE];
        let (a, b, c) = (load(some), load(&some[4..]), load(&some[8..]));
        let mut elders = [i32x4::ZERO; 3];
        for &key in &keys[..entries.len()] {
            // A comparison that holds gives −1.
            let key = splat_i32(key as i32);
            elders = [elders[0] - a.simd_gt(key), elders[1] - b.simd_gt(key), elders[2] - c.simd_gt(key)];
        }
        for (&entry, &place) in entries[first..].iter().zip(bytemuck::cast_ref::<_, [u32; AT_ONCE]>(&elders)) {
            sorted[place as usize] = entry;
        }
        first += AT_ONCE;
    }
}

#[inline(never)]
fn sort_long_row(entries: &[u32], keys: &[u32], sorted: &mut [u32]) {
    let mut pairs: Vec<u64> =
        entries.iter().zip(keys).map(|(&entry, &key)| (u64::from(key) << 32) | u64::from(entry)).collect();
    let used = u64::BITS - pairs.iter().fold(1 << 32, |all, pair| all | pair).leading_zeros();
    sort_by_bits(&mut pairs, 32..used);
    sorted.iter_mut().zip(pairs).for_each(|(place, pair)| *place = pair as u32);
}
