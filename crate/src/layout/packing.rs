//! Puts the layouts of components side by side.

use crate::sorting::sort_indices;
use crate::spatial::{Bounds, Point};

/// Longer than a tie, so that strangers do not look like neighbours.
const GAP: f64 = 1.5;

/// Shelf packing: the tallest first, in rows that make about a square.
pub fn pack(layouts: &mut [Vec<Point>]) {
    let boxes: Vec<Bounds> = layouts.iter().map(|points| Bounds::of(points.iter().copied())).collect();
    let size = |index: u32| [0, 1].map(|axis| boxes[index as usize].high[axis] - boxes[index as usize].low[axis] + GAP);
    let mut order: Vec<u32> = (0..boxes.len() as u32).collect();
    sort_indices(&mut order, &|a, b| size(b)[1].total_cmp(&size(a)[1]).then(a.cmp(&b)));
    let row_width = 1.2 * order.iter().map(|&index| size(index)[0] * size(index)[1]).sum::<f64>().sqrt();
    let (mut corner, mut row_height) = ([0.0; 2], 0.0);
    for index in order {
        let ([width, height], low) = (size(index), boxes[index as usize].low);
        if corner[0] > 0.0 && corner[0] + width > row_width {
            (corner, row_height) = ([0.0, corner[1] - row_height], 0.0);
        }
        for point in &mut layouts[index as usize] {
            *point = [point[0] - low[0] + corner[0], point[1] - low[1] + corner[1] - height];
        }
        (corner[0], row_height) = (corner[0] + width, height.max(row_height));
    }
}
