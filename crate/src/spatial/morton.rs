//! Morton order, also called Z-order: sorting points so that neighbours in space are neighbours in memory.

use super::{Bounds, Moves, Point};
use crate::index::index_type;
use crate::sorting::{sort_by_bits, sort_indices};

/// A sort key holds a point's Morton code above its index.
const INDEX_BITS: u32 = 26;
const LAST_CELL: u32 = (1 << ((u64::BITS - INDEX_BITS) / 2)) - 1;
/// A far outlier leaves all other points in a few cells. Those are sorted on a finer grid, up to this many times.
const MAX_REFINEMENTS: u32 = 8;
/// A cell with more points than this is refined.
const MAX_POINTS_IN_CELL: usize = 16;

index_type! {
    /// A point's place in Morton order.
    Rank, ByRank
}

pub struct MortonOrder {
    /// Where each point stood in the list that was given.
    pub indices: ByRank<u32>,
    pub points: ByRank<Point>,
    grid: Grid,
}

impl MortonOrder {
    /// Many points on one spot end up side by side. O(N), or O(N log N) when most points crowd together.
    pub fn of(points: &[Point]) -> Self {
        Self::with_codes(points).0
    }

    /// Also gives the Morton codes in rising order. Their leading bits name ever smaller boxes around a point.
    pub fn with_codes(points: &[Point]) -> (Self, Vec<u64>) {
        Self::on_grid(points, Grid::over(points), MAX_REFINEMENTS)
    }

    /// The order once the moves are made. The moved points are merged in, and the others keep their order.
    pub fn after(self, moves: &Moves) -> Self {
        if moves.is_empty() {
            return self;
        }
        let (mut indices, mut points, grid) = (self.indices.raw, self.points.raw, self.grid);
        let mut has_moved = vec![0_u8; indices.len().div_ceil(8)];
        moves.indices.iter().for_each(|&index| has_moved[index as usize / 8] |= 1 << (index % 8));
        let mut unmoved = 0;
        for rank in 0..indices.len() {
            let index = indices[rank];
            (indices[unmoved], points[unmoved]) = (index, points[rank]);
            unmoved += usize::from((has_moved[index as usize / 8] >> (index % 8)) & 1 == 0);
        }
        debug_assert_eq!(unmoved + moves.len(), indices.len(), "a point moves twice");
        // Merging from the end needs no second list.
        let (arrivals, codes) = Self::on_grid(&moves.destinations, grid, MAX_REFINEMENTS);
        for (moved, &code) in codes.iter().enumerate().rev() {
            while unmoved > 0 && grid.code(points[unmoved - 1]) > code {
                (indices[unmoved + moved], points[unmoved + moved]) = (indices[unmoved - 1], points[unmoved - 1]);
                unmoved -= 1;
            }
            indices[unmoved + moved] = moves.indices[arrivals.indices.raw[moved] as usize];
            points[unmoved + moved] = arrivals.points.raw[moved];
        }
        Self { indices: indices.into(), points: points.into(), grid }
    }

    fn on_grid(unsorted: &[Point], grid: Grid, refinements: u32) -> (Self, Vec<u64>) {
        debug_assert!(unsorted.len() <= 1 << INDEX_BITS);
        let mut codes = vec![0; unsorted.len()];
        for (index, (key, &point)) in codes.iter_mut().zip(unsorted).enumerate() {
            *key = (grid.code(point) << INDEX_BITS) | index as u64;
        }
        sort_by_bits(&mut codes, INDEX_BITS..u64::BITS);
        let mut indices: Vec<u32> = codes.iter().map(|&key| key as u32 & ((1 << INDEX_BITS) - 1)).collect();
        codes.iter_mut().for_each(|key| *key >>= INDEX_BITS);
        let mut points: Vec<Point> = indices.iter().map(|&index| unsorted[index as usize]).collect();
        let mut start = 0;
        while start + MAX_POINTS_IN_CELL < codes.len() {
            let mut end = start + 1;
            if codes[start] == codes[start + MAX_POINTS_IN_CELL] {
                end = start + codes[start..].iter().take_while(|&&code| code == codes[start]).count();
                refine(&mut indices[start..end], &mut points[start..end], refinements);
            }
            start = end;
        }
        (Self { indices: indices.into(), points: points.into(), grid }, codes)
    }
}

/// Orders the points of one crowded cell.
#[inline(never)]
fn refine(indices: &mut [u32], points: &mut [Point], refinements: u32) {
    let (grid, mut order) = (Grid::over(points), Vec::new());
    if refinements > 0 && grid.scale < f64::MAX {
        order = MortonOrder::on_grid(points, grid, refinements - 1).0.indices.raw;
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

/// Square cells over the points.
#[derive(Clone, Copy)]
struct Grid {
    low: Point,
    scale: f64,
}

impl Grid {
    fn over(points: &[Point]) -> Self {
        let bounds = Bounds::of(points.iter().copied());
        Self { low: bounds.low, scale: (f64::from(LAST_CELL) / bounds.side()).min(f64::MAX) }
    }

    /// The Morton code of the nearest cell: the bits of its column and its row, interleaved.
    #[inline(always)]
    fn code(&self, point: Point) -> u64 {
        let cell = |axis: usize| (((point[axis] - self.low[axis]) * self.scale) as u32).min(LAST_CELL);
        spread_bits(cell(0)) | (spread_bits(cell(1)) << 1)
    }
}

/// Puts a zero after each bit.
#[inline(always)]
fn spread_bits(bits: u32) -> u64 {
    let bits = u64::from(bits);
    let bits = (bits | (bits << 16)) & 0x0000_ffff_0000_ffff;
    let bits = (bits | (bits << 8)) & 0x00ff_00ff_00ff_00ff;
    let bits = (bits | (bits << 4)) & 0x0f0f_0f0f_0f0f_0f0f;
    let bits = (bits | (bits << 2)) & 0x3333_3333_3333_3333;
    (bits | (bits << 1)) & 0x5555_5555_5555_5555
}
