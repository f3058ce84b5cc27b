//! Cities, by the City Clustering Algorithm: a city is a connected patch of crowded cells.

use super::Country;
use crate::spatial::{Point, Space};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

/// Row and column.
type Cell = [i64; 2];

pub struct Cities {
    grid: Grid,
    /// The cells of each city, the most populous city first.
    cities: Vec<BTreeSet<Cell>>,
}

impl Cities {
    /// `country` is as it was before anyone moved, on the plane or the torus.
    pub fn find(country: &Country, cells_across: i64) -> Self {
        // 1. Cover the country with square cells, and count the people in each.
        let grid = Grid::over(country, cells_across);
        let mut counts: BTreeMap<Cell, usize> = BTreeMap::new();
        for &home in &country.homes {
            *counts.entry(grid.cell(home)).or_default() += 1;
        }

        // 2. A cell is populated if it holds more people than the mean of the cells that hold any.
        let mean = country.people() as f64 / counts.len() as f64;
        let mut populated: BTreeSet<Cell> = counts.keys().copied().filter(|cell| counts[cell] as f64 > mean).collect();

        // 3. Populated cells that share a side are one city.
        let mut cities = Vec::new();
        while let Some(first) = populated.pop_first() {
            let mut city = BTreeSet::from([first]);
            while let Some(&next) = populated.iter().find(|&&a| city.iter().any(|&b| grid.share_a_side(a, b))) {
                populated.remove(&next);
                city.insert(next);
            }
            cities.push(city);
        }

        // 4. Rank the cities by population. Equal ones stay in the order of their first cells.
        cities.sort_by_key(|city| Reverse(city.iter().map(|cell| counts[cell]).sum::<usize>()));
        Self { grid, cities }
    }

    /// The rank, from 1, of the city that a home lies in, or 0 for the countryside.
    pub fn at(&self, home: Point) -> u32 {
        self.cities.iter().position(|city| city.contains(&self.grid.cell(home))).map_or(0, |index| index as u32 + 1)
    }
}

struct Grid {
    corner: Point,
    side: f64,
    cells_across: i64,
    wraps: bool,
}

impl Grid {
    /// The whole torus, or the smallest square that starts at the lowest x and y and holds everyone.
    fn over(country: &Country, cells_across: i64) -> Self {
        if let Space::Torus { side } = country.space {
            return Self { corner: [0.0, 0.0], side, cells_across, wraps: true };
        }
        let along = |axis: usize| country.homes.iter().map(move |home| home[axis]);
        let corner = [0, 1].map(|axis| along(axis).fold(f64::INFINITY, f64::min));
        let [width, height] = [0, 1].map(|axis| along(axis).fold(f64::NEG_INFINITY, f64::max) - corner[axis]);
        Self { corner, side: width.max(height), cells_across, wraps: false }
    }

    fn cell(&self, [x, y]: Point) -> Cell {
        [y - self.corner[1], x - self.corner[0]].map(|offset| {
            let is_on_far_edge = offset == self.side;
            let cell_side = self.side / self.cells_across as f64;
            if is_on_far_edge { self.cells_across - 1 } else { (offset / cell_side).floor() as i64 }
        })
    }

    fn share_a_side(&self, a: Cell, b: Cell) -> bool {
        let steps = |axis: usize| {
            let direct = (a[axis] - b[axis]).abs();
            if self.wraps { direct.min(self.cells_across - direct) } else { direct }
        };
        steps(0) + steps(1) == 1
    }
}
