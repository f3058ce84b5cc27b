//! The standard numbers of a network.

use super::{Measure, Number, Slice, World};
use crate::Error;
use crate::america::America;
use crate::country::Country;
use crate::measure::{ByDegree, Unit, by_degree, component_sizes, local_clustering, mean_clustering};
use crate::settings::{Settings, Stage};
use crate::spatial::{Point, Space};
use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};

/// A network in a few numbers.
///
/// A world that stores no network, such as `model=america`, has only `people` and what concerns cities. Its other numbers are 0 here,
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

impl Measure for NetworkStats {
    type Output = Self;

    const STAGES: &[Stage] = &[Stage::Network];

    const NUMBERS: &[Number<Self>] = &[
        Number::new("people", "chart-people", Unit::Count, |stats| Some(stats.summary.people.into())),
        Number::new("ties", "chart-ties", Unit::Count, |stats| Some(stats.summary.ties.into())),
        Number::new("mean_degree", "chart-mean-degree", Unit::Number, |stats| Some(stats.summary.mean_degree)),
        Number::new("clustering", "chart-clustering-c", Unit::Number, |stats| Some(stats.summary.clustering)),
        Number::new("components", "chart-components", Unit::Count, |stats| Some(stats.summary.components.into())),
        Number::new("largest_component", "chart-people-in-the-largest", Unit::Count, |stats| {
            Some(stats.summary.largest_component.into())
        }),
    ];

    fn run(world: &World, _: &Settings, _: Slice) -> Result<Self, Error> {
        Ok(if let World::Towns(towns) = world { Self::of_towns(towns) } else { Self::of_country(world.country()?) })
    }
}

impl NetworkStats {
    fn of_towns(america: &America) -> Self {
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

    fn of_country(country: &Country) -> Self {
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
