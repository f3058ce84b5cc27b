//! Where the cities are, and how they differ.

use super::{Measure, Slice, World};
use crate::Error;
use crate::network::Slot;
use crate::settings::{Settings, Stage};
use crate::spatial::Point;
use serde::{Deserialize, Serialize};

/// The populated cells of the city grid.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PopulatedCells {
    pub side: f64,
    /// Each cell's centre and city.
    pub cells: Vec<(Point, u32)>,
}

impl Measure for PopulatedCells {
    type Output = Self;

    const STAGES: &[Stage] = &[Stage::Network];

    fn run(world: &World, _: &Settings, _: Slice) -> Result<Self, Error> {
        let grid = world.country()?.grid.as_deref();
        Ok(Self {
            side: grid.map_or(1.0, |grid| grid.cell_side()),
            cells: grid.iter().flat_map(|grid| grid.populated_cells()).collect(),
        })
    }
}

/// How people's ties relate to the places where they live.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct CityStats {
    /// For each city: its population, area, total degree, and population when the country was half its size.
    pub cities: Vec<[f64; 4]>,
    /// For degrees 1, 2–3, 4–7, …: how many people, and the sums of their cells' densities and their cities' sizes.
    pub by_degree: Vec<[f64; 3]>,
}

impl CityStats {
    /// Pools another country's cities and people with these.
    pub fn pool(&mut self, other: &Self) {
        self.cities.extend(&other.cities);
        self.by_degree.resize(self.by_degree.len().max(other.by_degree.len()), [0.0; 3]);
        self.by_degree
            .as_flattened_mut()
            .iter_mut()
            .zip(other.by_degree.as_flattened())
            .for_each(|(sum, more)| *sum += more);
    }
}

impl Measure for CityStats {
    type Output = Self;

    const STAGES: &[Stage] = &[Stage::Network];

    fn run(world: &World, _: &Settings, _: Slice) -> Result<Self, Error> {
        let country = world.country()?;
        let (network, Some(grid)) = (&country.network, &country.grid) else { return Ok(Self::default()) };
        let cell_area = grid.cell_side() * grid.cell_side();
        let cell_of = |slot: Slot| grid.cell_of(network.position(slot));
        let mut crowds = vec![0_u32; grid.cell_count()];
        network.slots().filter_map(cell_of).for_each(|cell| crowds[cell] += 1);
        let mut cities: Vec<[f64; 4]> =
            country.city_sizes.iter().map(|&size| [f64::from(size), 0.0, 0.0, 0.0]).collect();
        grid.populated_cells().for_each(|(_, city)| cities[city as usize - 1][1] += cell_area);
        let mut by_degree = vec![[0.0; 3]; 32];
        for (id, &slot) in (0..).zip(network.by_birth()) {
            let degree = network.degree(slot);
            let row = &mut by_degree[degree.max(1).ilog2() as usize];
            row[0] += 1.0;
            row[1] += cell_of(slot).map_or(0.0, |cell| f64::from(crowds[cell])) / cell_area;
            if let Some(index) = country.city(slot).checked_sub(1) {
                let city = &mut cities[index as usize];
                row[2] += city[0];
                city[2] += f64::from(degree);
                city[3] += f64::from(id < network.people() / 2);
            }
        }
        Ok(Self { cities, by_degree })
    }
}
