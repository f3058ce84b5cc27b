//! Sorts that are compiled once. Every further way to sort adds 10 KB to the page's download.

use bytemuck::{Pod, cast, cast_slice_mut};
use std::cmp::Ordering;
use std::ops::Range;

/// A digit has at most this many bits. More buckets would each miss the cache.
const MAX_DIGIT_BITS: u32 = 11;
/// This many keys, twice over, fit a processor's own cache.
const KEYS_IN_CACHE: usize = 1 << 16;

/// Sorts 32-bit indices by what they stand for. `compare` must never call two different ones equal.
pub fn sort_indices<T: Pod>(indices: &mut [T], compare: &dyn Fn(T, T) -> Ordering) {
    #[inline(never)]
    fn sort(indices: &mut [u32], compare: &dyn Fn(u32, u32) -> Ordering) {
        indices.sort_unstable_by(|&a, &b| compare(a, b));
    }
    sort(cast_slice_mut(indices), &|a, b| compare(cast(a), cast(b)));
}

pub fn sort_numbers<T: Pod + Ord>(numbers: &mut [T]) {
    sort_indices(numbers, &|a, b| a.cmp(&b));
}

/// How many bits the numbers below this one need.
pub fn bits_below(bound: usize) -> u32 {
    bound.next_power_of_two().ilog2()
}

/// Sorts by some of the keys' bits, keeping the order of keys that agree in them. A radix sort: O(N).
#[inline(never)]
pub fn sort_by_bits(keys: &mut Vec<u64>, bits: Range<u32>) {
    let mut spare = vec![0; keys.len()];
    if sort_between(keys, &mut spare, bits) {
        *keys = spare;
    }
}

/// Says whether the keys ended up in `spare`.
fn sort_between<'a>(mut keys: &'a mut [u64], mut spare: &'a mut [u64], bits: Range<u32>) -> bool {
    let (span, mut ends) = (bits.end - bits.start, [0; 1 << MAX_DIGIT_BITS]);
    if keys.len() > KEYS_IN_CACHE && span > MAX_DIGIT_BITS {
        // Splitting them by the highest bits first lets the rest be done in cache.
        let lower = bits.start..bits.end - 8;
        counting_sort(keys, spare, lower.end..bits.end, &mut ends);
        let mut start = 0;
        for &end in &ends[..1 << 8] {
            let part = std::mem::replace(&mut start, end as usize)..end as usize;
            if part.len() > 1 && sort_between(&mut spare[part.clone()], &mut keys[part.clone()], lower.clone()) {
                spare[part.clone()].copy_from_slice(&keys[part]);
            }
        }
        return true;
    }
    let rounds = span.div_ceil(keys.len().max(1).ilog2().clamp(4, MAX_DIGIT_BITS));
    for round in 0..rounds {
        counting_sort(
            keys,
            spare,
            bits.start + span * round / rounds..bits.start + span * (round + 1) / rounds,
            &mut ends,
        );
        std::mem::swap(&mut keys, &mut spare);
    }
    rounds % 2 == 1
}

/// A counting sort by one digit, which leaves where each value of it ends.
#[inline(never)]
fn counting_sort(keys: &[u64], sorted: &mut [u64], digit: Range<u32>, places: &mut [u32; 1 << MAX_DIGIT_BITS]) {
    let (shift, mask) = (digit.start, ((1 << digit.len()) - 1) % places.len());
    places[..=mask].fill(0);
    for &key in keys {
        places[(key >> shift) as usize & mask] += 1;
    }
    let mut total = 0;
    for place in &mut places[..=mask] {
        total += std::mem::replace(place, total);
    }
    for &key in keys {
        let place = &mut places[(key >> shift) as usize & mask];
        sorted[*place as usize] = key;
        *place += 1;
    }
}

/// Sorts numbers that are not NaN.
pub fn sorted_reals(values: impl Iterator<Item = f64>) -> Vec<f64> {
    // Flipping the sign bit, and all bits of a negative number, makes the bits order as the numbers do.
    let mut keys: Vec<u64> =
        values.map(f64::to_bits).map(|bits| if bits >> 63 == 1 { !bits } else { bits | 1 << 63 }).collect();
    sort_by_bits(&mut keys, 0..64);
    keys.into_iter().map(|key| f64::from_bits(if key >> 63 == 1 { key & !(1 << 63) } else { !key })).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    fn stably_sorted(keys: &[u64], bits: &Range<u32>) -> Vec<u64> {
        let mut keys = keys.to_vec();
        keys.sort_by_key(|&key| (u128::from(key) % (1 << bits.end)) >> bits.start);
        keys
    }

    #[test]
    fn keys_beyond_the_cache_sort_the_same() {
        for bits in [0..64, 20..41, 3..15] {
            // Shifted at random, so that parts of all sizes arise.
            let mut keys: Vec<u64> = (0..300_000).map(crate::random::mix).map(|key| key >> (key % 48)).collect();
            let expected = stably_sorted(&keys, &bits);
            sort_by_bits(&mut keys, bits);
            assert!(keys == expected);
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn sorting_by_bits_equals_a_stable_sort(mut keys in prop::collection::vec(any::<u64>(), 0..3000), a in 0..=64_u32, b in 0..=64_u32) {
            let bits = a.min(b)..a.max(b);
            let expected = stably_sorted(&keys, &bits);
            sort_by_bits(&mut keys, bits);
            prop_assert_eq!(keys, expected);
        }
    }
}
