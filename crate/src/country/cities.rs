//! The City Clustering Algorithm (Rozenfeld and others, 2008). `reference/cities.rs` states it plainly.

use crate::network::BaseNetwork;
use crate::sorting::{sort_indices, sorted_reals};
use crate::spatial::{Bounds, Point, Space};

/// Square cells over a base network, each labelled with its city's rank, or 0.
pub struct CityGrid {
    low: Point,
    side: f64,
    cells_across: usize,
    /// Longitudes below `low` lie one turn further on.
    turn: f64,
    labels: Vec<u32>,
    cities: u32,
}

impl CityGrid {
    /// A cell is populated when it holds more people than the mean non-empty cell. Populated cells that
    /// share a side form a city. Cities rank by population, then by their first cell. O(N + cells).
    #[inline(never)]
    pub fn find(base: &BaseNetwork, cells_across: Option<u32>) -> Self {
        let people = base.positions.len();
        let default = (200.0 * (people as f64 / 51_200.0).sqrt()).round().max(8.0) as u32;
        let cells_across = cells_across.unwrap_or(default) as usize;
        let (mut grid, wraps) = Self::frame(base, cells_across);
        let mut counts = vec![0_u32; cells_across * cells_across];
        base.positions.iter().filter_map(|&home| grid.cell_of(home)).for_each(|cell| counts[cell] += 1);
        let occupied = counts.iter().filter(|&&count| count > 0).count() as u64;
        let populated = |cell: usize| u64::from(counts[cell]) * occupied > people as u64;

        let mut labels = vec![0_u32; counts.len()];
        let mut populations = Vec::new();
        let mut stack = Vec::new();
        for first in (0..counts.len()).filter(|&cell| populated(cell)) {
            if labels[first] != 0 {
                continue;
            }
            let (label, mut population) = (populations.len() as u32 + 1, 0);
            labels[first] = label;
            stack.push(first);
            while let Some(cell) = stack.pop() {
                population += counts[cell];
                for next in sides(cell, cells_across, wraps) {
                    if labels[next] == 0 && populated(next) {
                        labels[next] = label;
                        stack.push(next);
                    }
                }
            }
            populations.push(population);
        }
        let mut by_size: Vec<u32> = (0..populations.len() as u32).collect();
        sort_indices(&mut by_size, &|a, b| (populations[b as usize], a).cmp(&(populations[a as usize], b)));
        let mut rank_of = vec![0; populations.len() + 1];
        for (rank, city) in (1..).zip(by_size) {
            rank_of[city as usize + 1] = rank;
        }
        labels.iter_mut().for_each(|label| *label = rank_of[*label as usize]);
        (grid.labels, grid.cities) = (labels, populations.len() as u32);
        grid
    }

    /// The square that the cells cover, and the axes on which its edges join.
    fn frame(base: &BaseNetwork, cells_across: usize) -> (Self, [bool; 2]) {
        let mut bounds = Bounds::of(base.positions.iter().copied());
        let (mut wraps, mut turn) = ([false; 2], 0.0);
        match base.space {
            Space::Plane => {}
            Space::Torus { side } => (bounds, wraps) = (Bounds { low: [0.0; 2], high: [side; 2] }, [true; 2]),
            Space::Sphere => {
                // Cutting the globe at the widest empty band of longitude keeps the date line from splitting a city.
                let longitudes = sorted_reals(base.positions.iter().map(|home| home[0]));
                let mut widest = bounds.low[0] + 360.0 - bounds.high[0];
                for pair in longitudes.windows(2) {
                    if pair[1] - pair[0] > widest {
                        (widest, bounds.low[0], bounds.high[0]) = (pair[1] - pair[0], pair[1], pair[0] + 360.0);
                    }
                }
                (wraps[0], turn) = (widest < 360.0 / cells_across as f64, 360.0);
            }
        }
        let side = if bounds.side() > 0.0 { bounds.side() } else { 1.0 };
        (Self { low: bounds.low, side, cells_across, turn, labels: Vec::new(), cities: 0 }, wraps)
    }

    #[inline]
    pub fn cell_of(&self, [x, y]: Point) -> Option<usize> {
        let x = if x < self.low[0] { x + self.turn } else { x };
        let index = |offset: f64| {
            let inside = (0.0..=self.side).contains(&offset);
            inside.then(|| ((offset / self.cell_side()) as usize).min(self.cells_across - 1))
        };
        Some(index(y - self.low[1])? * self.cells_across + index(x - self.low[0])?)
    }

    #[inline]
    pub fn city_at(&self, point: Point) -> u32 {
        self.cell_of(point).map_or(0, |cell| self.labels[cell])
    }

    pub fn city_count(&self) -> u32 {
        self.cities
    }

    pub fn cell_count(&self) -> usize {
        self.labels.len()
    }

    pub fn cell_side(&self) -> f64 {
        self.side / self.cells_across as f64
    }

    /// The centre and the city of each populated cell.
    pub fn populated_cells(&self) -> impl Iterator<Item = (Point, u32)> {
        self.labels.iter().enumerate().filter(|&(_, &city)| city != 0).map(|(cell, &city)| {
            let centre = |index: usize, axis: usize| self.low[axis] + (index as f64 + 0.5) * self.cell_side();
            ([centre(cell % self.cells_across, 0), centre(cell / self.cells_across, 1)], city)
        })
    }
}

/// The cells that share a side with `cell`.
fn sides(cell: usize, across: usize, wraps: [bool; 2]) -> impl Iterator<Item = usize> {
    let beside = move |index: usize, wraps: bool| {
        let before = (index > 0 || wraps).then_some((index + across - 1) % across);
        before.into_iter().chain((index + 1 < across || wraps).then_some((index + 1) % across))
    };
    let (column, row) = (cell % across, cell / across);
    beside(column, wraps[0])
        .map(move |column| row * across + column)
        .chain(beside(row, wraps[1]).map(move |row| row * across + column))
}
