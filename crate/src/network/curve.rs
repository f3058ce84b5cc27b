//! Sorting points along a Z-order curve, so that neighbours in space are neighbours in memory.

use super::{Bounds, Point};
use crate::sorting::{sort_by_bits, sort_indices};
use bytemuck::cast;
use wide::{f64x2, u64x2};

const INDEX_BITS: u32 = 26;
const LAST_CELL: u64 = (1 << ((u64::BITS - INDEX_BITS) / 2)) - 1;
/// A far outlier leaves everyone else in a few cells, which then get a curve of their own, and so on.
const MOST_ZOOMS: u32 = 8;
/// A cell is crowded when it holds more points than this.
const CROWDED: usize = 16;

/// Points in the order of the curve. A *rank* is a place in that order.
pub struct Curve {
    /// By rank, where the point stood in the list that was given.
    pub indices: Vec<u32>,
    pub points: Vec<Point>,
    grid: Grid,
}

impl Curve {
    /// More than `CROWDED` points on one spot end up side by side. O(N log N) at worst, and O(N) unless most points crowd together.
    pub fn through(points: &[Point]) -> Self {
        Self::with_cells(points).0
    }

    /// Also gives rising numbers, by rank, whose leading bits name ever smaller boxes around the point.
    pub fn with_cells(points: &[Point]) -> (Self, Vec<u64>) {
        Self::on_grid(points, Grid::over(points), MOST_ZOOMS)
    }

    /// The curve after some points have moved, each at most once. Those that stay keep their order.
    pub fn after(self, movers: &[u32], landings: &[Point]) -> Self {
        let Self { mut indices, mut points, grid } = self;
        let mut has_moved = vec![0_u8; indices.len().div_ceil(8)];
        movers.iter().for_each(|&index| has_moved[index as usize / 8] |= 1 << (index % 8));
        let mut stayers = 0;
        for rank in 0..indices.len() {
            let index = indices[rank];
            (indices[stayers], points[stayers]) = (index, points[rank]);
            stayers += usize::from((has_moved[index as usize / 8] >> (index % 8)) & 1 == 0);
        }
        // Merging from the end needs no second list.
        let (landed, cells) = Self::on_grid(landings, grid, MOST_ZOOMS);
        for (landing, &cell) in cells.iter().enumerate().rev() {
            while stayers > 0 && grid.cell(points[stayers - 1]) > cell {
                (indices[stayers + landing], points[stayers + landing]) = (indices[stayers - 1], points[stayers - 1]);
                stayers -= 1;
            }
            indices[stayers + landing] = movers[landed.indices[landing] as usize];
            points[stayers + landing] = landed.points[landing];
        }
        Self { indices, points, grid }
    }

    fn on_grid(points: &[Point], grid: Grid, zooms: u32) -> (Self, Vec<u64>) {
        let mut cells = vec![0; points.len()];
        for (index, (key, &point)) in cells.iter_mut().zip(points).enumerate() {
            *key = (grid.cell(point) << INDEX_BITS) | index as u64;
        }
        sort_by_bits(&mut cells, INDEX_BITS..u64::BITS);
        let indices: Vec<u32> = cells.iter().map(|&key| key as u32 & ((1 << INDEX_BITS) - 1)).collect();
        cells.iter_mut().for_each(|key| *key >>= INDEX_BITS);
        let mut curve = Self { points: indices.iter().map(|&index| points[index as usize]).collect(), indices, grid };
        let mut start = 0;
        while start + CROWDED < cells.len() {
            let mut end = start + 1;
            if cells[start] == cells[start + CROWDED] {
                end = start + cells[start..].iter().take_while(|&&cell| cell == cells[start]).count();
                order_crowd(&mut curve.indices[start..end], &mut curve.points[start..end], zooms);
            }
            start = end;
        }
        (curve, cells)
    }
}

#[inline(never)]
fn order_crowd(indices: &mut [u32], points: &mut [Point], zooms: u32) {
    let (grid, mut order) = (Grid::over(points), Vec::new());
    if zooms > 0 && grid.scale < f64::MAX {
        order = Curve::on_grid(points, grid, zooms - 1).0.indices;
    } else {
        order.extend(0..points.len() as u32);
        let spot = |index: u32| (points[index as usize].map(f64::to_bits), index);
        sort_indices(&mut order, &|a, b| spot(a).cmp(&spot(b)));
    }
    let (old_indices, old_points) = (indices.to_vec(), points.to_vec());
    for (rank, from) in order.into_iter().enumerate() {
        (indices[rank], points[rank]) = (old_indices[from as usize], old_points[from as usize]);
    }
}

/// Where each index stands in a list that holds each once.
pub fn inverse(indices: &[u32]) -> Vec<u32> {
    let mut places = vec![0; indices.len()];
    for (place, &index) in indices.iter().enumerate() {
        places[index as usize] = place as u32;
    }
    places
}

/// Square cells, numbered along the curve.
#[derive(Clone, Copy)]
struct Grid {
    low: Point,
    scale: f64,
}

impl Grid {
    fn over(points: &[Point]) -> Self {
        let bounds = Bounds::of(points.iter().copied());
        Self { low: bounds.low, scale: (LAST_CELL as f64 / bounds.side()).min(f64::MAX) }
    }

    /// The nearest cell, in which the bits of the two coordinates take turns.
    #[inline(always)]
    fn cell(&self, point: Point) -> u64 {
        #[inline(always)]
        fn spread(bits: u64x2, by: u32, mask: u64) -> u64x2 {
            (bits | (bits << by)) & u64x2::new([mask, mask])
        }
        let place = (f64x2::new(point) - f64x2::new(self.low)) * f64x2::new([self.scale, self.scale]);
        let place = place.fast_max(f64x2::ZERO).fast_min(const { f64x2::new([LAST_CELL as f64; 2]) });
        // Adding 2⁵² leaves the nearest whole number in the lowest bits.
        let rounded: u64x2 = cast(place + const { f64x2::new([(1_u64 << 52) as f64; 2]) });
        let bits = spread(rounded & const { u64x2::new([LAST_CELL; 2]) }, 16, 0x0000_ffff_0000_ffff);
        let bits = spread(spread(bits, 8, 0x00ff_00ff_00ff_00ff), 4, 0x0f0f_0f0f_0f0f_0f0f);
        let [x, y] = spread(spread(bits, 2, 0x3333_3333_3333_3333), 1, 0x5555_5555_5555_5555).to_array();
        x | (y << 1)
    }
}
