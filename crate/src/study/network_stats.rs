//! Measurements that need only the country.

use crate::america::America;
use crate::country::Country;
use crate::measure::{ByDegree, by_degree, component_sizes, local_clustering, mean_clustering};
use crate::network::Slot;
use crate::spatial::{Point, Space};
use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};

/// A network in a few numbers.
///
/// `model=america` stores no network, and has only `people` and what concerns cities. Its other numbers are 0 here,
/// and null in a serialised report.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NetworkSummary {
    pub people: u32,
    pub ties: u32,
    pub mean_degree: f64,
    pub max_degree: u32,
    /// The mean of everyone's clustering coefficient, which is 0 below degree 2.
    pub clustering: f64,
    pub components: u32,
    pub largest_component: u32,
    pub cities: u32,
    /// The present populations of up to ten cities, City 1 first.
    pub city_sizes: Vec<u32>,
    /// The distance between the centres of Cities 1 and 2.
    pub city_distance: Option<f64>,
    /// The root mean square distance from the centre of the country.
    pub gyration: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct NetworkStats {
    pub fingerprint: String,
    pub summary: NetworkSummary,
    pub city_sizes: Vec<u32>,
    pub by_degree: ByDegree,
}

impl NetworkSummary {
    /// A stored network has at least one component.
    pub(crate) fn if_stored<T>(&self, value: T) -> Option<T> {
        (self.components > 0 || self.people == 0).then_some(value)
    }

    pub(crate) fn serialise_with_nulls<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("NetworkSummary", 11)?;
        fields.serialize_field("people", &self.people)?;
        fields.serialize_field("ties", &self.if_stored(self.ties))?;
        fields.serialize_field("mean_degree", &self.if_stored(self.mean_degree))?;
        fields.serialize_field("max_degree", &self.if_stored(self.max_degree))?;
        fields.serialize_field("clustering", &self.if_stored(self.clustering))?;
        fields.serialize_field("components", &self.if_stored(self.components))?;
        fields.serialize_field("largest_component", &self.if_stored(self.largest_component))?;
        fields.serialize_field("cities", &self.cities)?;
        fields.serialize_field("city_sizes", &self.city_sizes)?;
        fields.serialize_field("city_distance", &self.city_distance)?;
        fields.serialize_field("gyration", &self.if_stored(self.gyration))?;
        fields.end()
    }
}

impl NetworkStats {
    pub fn of_america(america: &America) -> Self {
        let towns = &america.towns.list;
        let summary = NetworkSummary {
            people: america.towns.people,
            cities: towns.len() as u32,
            city_sizes: towns.iter().take(10).map(|town| town.people).collect(),
            city_distance: Some(Space::Sphere.distance(towns[0].centre, towns[1].centre)),
            ..NetworkSummary::default()
        };
        Self { fingerprint: america.fingerprint(), summary, city_sizes: Vec::new(), by_degree: Vec::new() }
    }

    pub fn measure(country: &Country) -> Self {
        let network = &country.network;
        let space = network.space;
        // Sums run in order of birth, so that the order in memory cannot show in their last digits.
        let everyone = network.by_birth().iter().copied();
        let clustering = local_clustering(network);
        let by_degree = by_degree(everyone.map(|slot| (network.degree(slot), clustering(slot))));
        let components = if country.is_connected { vec![network.people()] } else { component_sizes(network) };
        let summary = NetworkSummary {
            people: network.people(),
            ties: network.tie_count(),
            mean_degree: network.mean_degree(),
            max_degree: by_degree.last().map_or(0, |row| row[0] as u32),
            clustering: mean_clustering(&by_degree),
            components: components.len() as u32,
            largest_component: components[0],
            cities: country.city_sizes.len() as u32,
            city_sizes: country.city_sizes.iter().copied().take(10).collect(),
            city_distance: country.city_centre(1).zip(country.city_centre(2)).map(|(a, b)| space.distance(a, b)),
            gyration: radius_of_gyration(space, network.by_birth().iter().map(|&slot| network.position(slot))),
        };
        Self { fingerprint: network.fingerprint(), summary, city_sizes: country.city_sizes.clone(), by_degree }
    }
}

/// Summed in order of birth, like all else here.
pub fn radius_of_gyration(space: Space, homes: impl ExactSizeIterator<Item = Point> + Clone) -> f64 {
    let people = homes.len() as f64;
    let centre = space.centre(homes.clone());
    let squares: f64 = homes.map(|home| space.distance(centre, home)).map(|d| d * d).sum();
    (squares / people).sqrt()
}

/// The populated cells of the city grid.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PopulatedCells {
    pub side: f64,
    /// Each cell's centre and city.
    pub cells: Vec<(Point, u32)>,
}

impl PopulatedCells {
    pub fn measure(country: &Country) -> Self {
        let grid = country.grid.as_deref();
        Self {
            side: grid.map_or(1.0, |grid| grid.cell_side()),
            cells: grid.iter().flat_map(|grid| grid.populated_cells()).collect(),
        }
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
    pub fn merge(&mut self, other: &Self) {
        self.cities.extend(&other.cities);
        self.by_degree.resize(self.by_degree.len().max(other.by_degree.len()), [0.0; 3]);
        self.by_degree
            .as_flattened_mut()
            .iter_mut()
            .zip(other.by_degree.as_flattened())
            .for_each(|(sum, more)| *sum += more);
    }

    pub fn measure(country: &Country) -> Self {
        let (network, Some(grid)) = (&country.network, &country.grid) else { return Self::default() };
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
        Self { cities, by_degree }
    }
}
