//! Sorts that are compiled once. Every further way to sort adds 10 KB to the page's download.

use std::cmp::Ordering;

/// Sorts indices by what they stand for. `compare` must never call two of them equal.
#[inline(never)]
pub fn sort_indices(indices: &mut [u32], compare: &dyn Fn(u32, u32) -> Ordering) {
    indices.sort_unstable_by(|&a, &b| compare(a, b));
}

/// Sorts numbers that are not NaN.
pub fn sorted_reals(values: impl Iterator<Item = f64>) -> Vec<f64> {
    // Flipping the sign bit, and all bits of a negative number, makes the bits order as the numbers do.
    let mut keys: Vec<u64> =
        values.map(f64::to_bits).map(|bits| if bits >> 63 == 1 { !bits } else { bits | 1 << 63 }).collect();
    keys.sort_unstable();
    keys.into_iter().map(|key| f64::from_bits(if key >> 63 == 1 { key & !(1 << 63) } else { !key })).collect()
}
