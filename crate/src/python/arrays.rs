//! Networks to and from flat arrays, which NumPy takes as they are.

use super::job::Job;
use crate::formats::{self, csv_text};
use crate::network::TieKind;
use crate::spatial::Space;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

/// Positions are pairs of `f64`, ties pairs of `u32`, cities `u32`, and kinds a byte each.
#[derive(IntoPyObject)]
pub struct Arrays<'py> {
    positions: Bound<'py, PyBytes>,
    cities: Bound<'py, PyBytes>,
    ties: Bound<'py, PyBytes>,
    kinds: Bound<'py, PyBytes>,
    kind_words: Vec<&'static str>,
    space: &'static str,
    fingerprint: String,
}

#[pyfunction]
pub fn network<'py>(py: Python<'py>, job: Job) -> PyResult<Arrays<'py>> {
    let (positions, cities, (ties, kinds), space, fingerprint) = job.run(|lab, scenario, _| {
        let context = lab.countries.open(scenario.settings(), &|_, _| {})?;
        let (country, network) = (&context.country, &context.country.network);
        let positions = Vec::from_iter(network.by_birth().iter().map(|&slot| network.position(slot)));
        let cities = Vec::from_iter(network.by_birth().iter().map(|&slot| country.city(slot)));
        let ties: (Vec<_>, Vec<_>) =
            formats::ties(country).map(|(a, b, kind)| ([network.id(a).0, network.id(b).0], kind as u8)).unzip();
        Ok((positions, cities, ties, network.space, network.fingerprint()))
    })?;
    Ok(Arrays {
        positions: PyBytes::new(py, bytemuck::cast_slice(&positions)),
        cities: PyBytes::new(py, bytemuck::cast_slice(&cities)),
        ties: PyBytes::new(py, bytemuck::cast_slice(&ties)),
        kinds: PyBytes::new(py, &kinds),
        kind_words: TieKind::ALL.map(TieKind::word).into(),
        space: match space {
            Space::Plane => "plane",
            Space::Sphere => "sphere",
            Space::Torus { .. } => "torus",
        },
        fingerprint,
    })
}

/// A user's network as the two tables that an import reads, here and in the notebook's simulator alike. People have
/// the columns that are not empty.
#[pyfunction]
pub fn tables(
    py: Python,
    people: usize,
    positions: &[u8],
    cities: &[u8],
    labels: Vec<String>,
    ties: &[u8],
) -> (String, String) {
    let positions: Vec<[f64; 2]> = bytemuck::pod_collect_to_vec(positions);
    let (cities, ties): (Vec<u32>, Vec<[u32; 2]>) =
        (bytemuck::pod_collect_to_vec(cities), bytemuck::pod_collect_to_vec(ties));
    py.detach(|| {
        // An import keeps cities only where degrees follow them, as in our exports.
        let mut degrees = vec![0; cities.len()];
        ties.as_flattened().iter().for_each(|&id| degrees.get_mut(id as usize).into_iter().for_each(|own| *own += 1));
        let (placed, settled) = (positions.len(), cities.len());
        let columns = [("id", people), ("x", placed), ("y", placed), ("city", settled), ("degree", settled)];
        let header = columns.into_iter().chain([("label", labels.len())]).filter(|column| column.1 > 0);
        let person = |id: usize| {
            let place = positions.get(id).into_iter().flatten().map(f64::to_string);
            let counts = cities.get(id).into_iter().chain(degrees.get(id)).map(u32::to_string);
            Vec::from_iter([id.to_string()].into_iter().chain(place).chain(counts).chain(labels.get(id).cloned()))
        };
        let nodes = [header.map(|column| column.0.into()).collect()].into_iter().chain((0..people).map(person));
        let edges = ties.iter().map(|ends| ends.map(|id| id.to_string()));
        (csv_text(nodes), csv_text([["source", "target"].map(String::from)].into_iter().chain(edges)))
    })
}

/// Whether a coordinate reference system, such as OSMnx gives, is in degrees.
#[pyfunction]
pub fn is_geographic(crs: &str) -> bool {
    sscn_import::is_geographic(crs) == Some(true)
}
