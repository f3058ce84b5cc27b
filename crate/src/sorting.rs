//! Sorts that are compiled once. Every further way to sort adds 10 KB to the page's download.

use bytemuck::{Pod, cast, cast_slice_mut};
use std::cmp::Ordering;
use std::ops::Range;

/// A digit has at most this many bits. More buckets would each miss the cache.
const MAX_DIGIT_BITS: u32 = 11;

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
    let (mut spare, mut places) = (vec![0; keys.len()], [0; 1 << MAX_DIGIT_BITS]);
    let span = bits.end - bits.start;
    let rounds = span.div_ceil(keys.len().max(1).ilog2().clamp(4, MAX_DIGIT_BITS));
    for round in 0..rounds {
        let digit = bits.start + span * round / rounds..bits.start + span * (round + 1) / rounds;
        counting_sort(keys, &mut spare, digit, &mut places);
        std::mem::swap(keys, &mut spare);
    }
}

/// Sorts by one digit. `places` is scratch space.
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
    fn many_keys_sort_the_same() {
        for bits in [0..64, 20..41, 3..15] {
            // Shifted at random, so that keys of all sizes arise.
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
