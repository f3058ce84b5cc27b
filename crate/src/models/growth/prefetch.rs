//! Prefetching for growth. Each birth reads a few random places in memory, and in a large country has to
//! wait for each. Read ahead in short loops, those of many births arrive together. It changes no result.

use super::tree_adjacency::TreeAdjacency;
use crate::random::Stream;
use crate::spatial::Point;
use std::hint::{black_box, select_unpredictable};

const BIRTHS_AHEAD: usize = 128;
/// Up to this many people fit a processor's own cache.
const PEOPLE_IN_CACHE: u32 = 100_000;
/// Which contact a newcomer is redirected to is drawn as a fraction `share / PARTS` of the list, since its
/// length has not been read yet. A share of `PARTS` stands for no redirection.
const PARTS: u32 = 1 << 16;

#[inline(always)]
pub fn is_due(newcomer: u32) -> bool {
    newcomer.is_multiple_of(BIRTHS_AHEAD as u32) && newcomer > PEOPLE_IN_CACHE
}

/// Guesses the births from `first` on by drawing from a copy of the stream, and reads what they will need.
/// A wrong guess costs only the gain.
#[inline(never)]
pub fn prefetch(mut stream: Stream, first: u32, r: f64, tree: &TreeAdjacency, positions: &[Point]) {
    let (mut parents, mut shares) = ([0; BIRTHS_AHEAD], [PARTS; BIRTHS_AHEAD]);
    for ((newcomer, met), share) in (first..).zip(&mut parents).zip(&mut shares) {
        *met = stream.below(newcomer).min(first - 1);
        if stream.unit() < r {
            *share = stream.below(PARTS);
        } else {
            stream.unit();
        }
        stream.angle();
    }
    // Each fold exists only to read memory. `black_box` stops the compiler from removing it.
    black_box(parents.iter().fold(0, |all, &met| all ^ tree.degree(met)));
    for (parent, &share) in parents.iter_mut().zip(&shares) {
        let nth = u64::from(share % PARTS) * u64::from(tree.degree(*parent)) / u64::from(PARTS);
        *parent = select_unpredictable(share < PARTS, tree.nth_contact(*parent, nth as u32), *parent);
    }
    black_box(parents.iter().fold(0, |all, &parent| all ^ tree.degree(parent)));
    black_box(parents.iter().fold(0, |all, &parent| all ^ positions[parent as usize][0].to_bits()));
    black_box(parents.iter().fold(0, |all, &parent| all ^ tree.nth_contact(parent, 0)));
}
