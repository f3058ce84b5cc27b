//! Sorts that are compiled once. Every further way to sort adds 10 KB to the page's download.

use std::cmp::Ordering;
use std::ops::Range;

/// Sorts indices by what they stand for. `compare` must never call two different ones equal.
#[inline(never)]
pub fn sort_indices(indices: &mut [u32], compare: &dyn Fn(u32, u32) -> Ordering) {
    indices.sort_unstable_by(|&a, &b| compare(a, b));
}

pub fn sort_numbers(numbers: &mut [u32]) {
    sort_indices(numbers, &|a, b| a.cmp(&b));
}

/// Sorts by some of the keys' bits, keeping the order of keys that agree in them. A radix sort: O(N).
#[inline(never)]
pub fn sort_by_bits(keys: &mut Vec<u64>, bits: Range<u32>) {
    // More buckets than this would each miss the cache.
    let widest = keys.len().max(1).ilog2().clamp(4, 11);
    let span = bits.end - bits.start;
    let width = span.div_ceil(span.div_ceil(widest).max(1));
    let mut sorted = vec![0; keys.len()];
    for shift in bits.clone().step_by(width.max(1) as usize) {
        let mask = (1 << width.min(bits.end - shift)) - 1;
        let mut places = [0_u32; 1 << 11];
        for &key in keys.iter() {
            places[(key >> shift) as usize & mask & 2047] += 1;
        }
        let mut total = 0;
        for place in &mut places[..=mask] {
            total += std::mem::replace(place, total);
        }
        for &key in keys.iter() {
            let place = &mut places[(key >> shift) as usize & mask & 2047];
            sorted[*place as usize] = key;
            *place += 1;
        }
        std::mem::swap(keys, &mut sorted);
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

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn sorting_by_bits_equals_a_stable_sort(mut keys in prop::collection::vec(any::<u64>(), 0..3000), a in 0..=64_u32, b in 0..=64_u32) {
            let (low, high, mut expected) = (a.min(b), a.max(b), keys.clone());
            expected.sort_by_key(|&key| (u128::from(key) % (1 << high)) >> low);
            sort_by_bits(&mut keys, low..high);
            prop_assert_eq!(keys, expected);
        }
    }
}
