//! Sorting points along a Z-order curve, so that neighbours in space are neighbours in memory.

use super::{Bounds, Point};
use crate::sorting::sort_indices;

const INDEX_BITS: u32 = 26;
const AXIS_BITS: u32 = 19;
/// A far outlier leaves everyone else in a few cells, which then get a curve of their own, and so on.
const MOST_ZOOMS: u32 = 8;
const CROWDED: usize = 32;

/// The indices of `points` along the curve. Points at the same spot end up side by side. O(N log N).
pub fn spatial_order(points: &[Point]) -> Vec<u32> {
    order_within(points, MOST_ZOOMS)
}

fn order_within(points: &[Point], zooms: u32) -> Vec<u32> {
    let bounds = Bounds::of(points.iter().copied());
    let last_cell = (1 << AXIS_BITS) - 1;
    let scale = f64::from(last_cell) / bounds.side();
    let cell =
        |point: &Point, axis: usize| interleave((((point[axis] - bounds.low[axis]) * scale) as u32).min(last_cell));
    let mut keys: Vec<u64> = points
        .iter()
        .zip(0..)
        .map(|(point, index)| ((cell(point, 0) | (cell(point, 1) << 1)) << INDEX_BITS) | index)
        .collect();
    keys.sort_unstable();
    let mut order: Vec<u32> = keys.iter().map(|key| (key & ((1 << INDEX_BITS) - 1)) as u32).collect();
    let mut start = 0;
    for same_cell in keys.chunk_by(|a, b| a >> INDEX_BITS == b >> INDEX_BITS) {
        let run = &mut order[start..start + same_cell.len()];
        if run.len() > CROWDED && zooms > 0 && bounds.side() > 0.0 {
            let (indices, crowd): (Vec<u32>, Vec<Point>) =
                run.iter().map(|&index| (index, points[index as usize])).unzip();
            run.iter_mut()
                .zip(order_within(&crowd, zooms - 1))
                .for_each(|(index, inner)| *index = indices[inner as usize]);
        } else if run.len() > 1 {
            let spot = |index: u32| (points[index as usize].map(f64::to_bits), index);
            sort_indices(run, &|a, b| spot(a).cmp(&spot(b)));
        }
        start += same_cell.len();
    }
    order
}

/// Moves bit i to bit 2i.
#[inline(always)]
fn interleave(cell: u32) -> u64 {
    let bits = u64::from(cell);
    let bits = (bits | (bits << 16)) & 0x0000_ffff_0000_ffff;
    let bits = (bits | (bits << 8)) & 0x00ff_00ff_00ff_00ff;
    let bits = (bits | (bits << 4)) & 0x0f0f_0f0f_0f0f_0f0f;
    let bits = (bits | (bits << 2)) & 0x3333_3333_3333_3333;
    (bits | (bits << 1)) & 0x5555_5555_5555_5555
}
