//! Helpers for four-lane SIMD that stay fast in a build for size, where `wide`'s own `splat` becomes a loop.

use wide::{f32x4, i32x4};

#[inline(always)]
pub fn splat_f32(value: f32) -> f32x4 {
    f32x4::from([value, value, value, value])
}

#[inline(always)]
pub fn splat_i32(value: i32) -> i32x4 {
    i32x4::from([value, value, value, value])
}

/// The first four numbers of a list.
#[inline(always)]
pub fn load(list: &[u32]) -> i32x4 {
    let list = &list[..4];
    bytemuck::cast([list[0], list[1], list[2], list[3]])
}

#[inline(always)]
pub fn horizontal_max(lanes: i32x4) -> i32 {
    let [a, b, c, d] = lanes.to_array();
    let [a, b, ..] = lanes.max(i32x4::from([c, d, a, b])).to_array();
    a.max(b)
}

#[inline(always)]
pub fn horizontal_min(lanes: i32x4) -> i32 {
    let [a, b, c, d] = lanes.to_array();
    let [a, b, ..] = lanes.min(i32x4::from([c, d, a, b])).to_array();
    a.min(b)
}
