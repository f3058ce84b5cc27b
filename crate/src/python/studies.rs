//! Reports, figures, letters and sweeps.

use super::job::Job;
use crate::scenario::table;
use crate::settings::Domain;
use crate::{Lab, Outcome};
use pyo3::prelude::*;
use pyo3::types::PyBytes;

/// Letters are sent this many at a time, so that there is progress to show and a moment to stop.
const LETTERS_AT_ONCE: usize = 1 << 16;

fn json(value: impl serde::Serialize) -> String {
    serde_json::to_string(&value).expect("results are plain data")
}

#[pyfunction]
pub fn run(job: Job) -> PyResult<String> {
    job.run(|lab, scenario, _| lab.run(scenario).map(json))
}

#[pyfunction]
pub fn figure(job: Job, name: String) -> PyResult<String> {
    job.run(move |lab, scenario, _| lab.figure(&name, scenario).map(json))
}

#[pyfunction]
pub fn figure_names() -> Vec<&'static str> {
    Lab::figure_names().collect()
}

/// From pairs of `u32`, to the outcomes' words and each letter's outcome and hops as `u32`.
#[pyfunction]
pub fn route<'py>(py: Python<'py>, job: Job, pairs: &[u8]) -> PyResult<(Vec<String>, Bound<'py, PyBytes>)> {
    let pairs: Vec<[u32; 2]> = bytemuck::pod_collect_to_vec(pairs);
    let letters = job.run(move |lab, scenario, progress| {
        let mut letters = Vec::with_capacity(pairs.len());
        for part in pairs.chunks(LETTERS_AT_ONCE) {
            progress.set(letters.len(), pairs.len());
            letters.extend(lab.route(scenario, part)?.iter().map(|letter| [letter.outcome as u32, letter.hops]));
        }
        Ok(letters)
    })?;
    Ok((Outcome::ALL.map(|outcome| outcome.to_string()).into(), PyBytes::new(py, bytemuck::cast_slice(&letters))))
}

#[derive(IntoPyObject)]
pub enum Column {
    Whole(Vec<u64>),
    Real(Vec<f64>),
    Text(Vec<String>),
}

impl Column {
    fn of(name: &str, cells: Vec<String>) -> Self {
        let whole = || cells.iter().map(|cell| cell.parse().ok()).collect::<Option<_>>().map(Self::Whole);
        let real = || Self::Real(cells.iter().map(|cell| cell.parse().unwrap_or(f64::NAN)).collect());
        let numbers = match (name, table().find(name).map(|parameter| &parameter.domain)) {
            ("people" | "ties" | "cities" | "city_1" | "city_2" | "city_3", _) => Some(whole().unwrap_or_else(real)),
            ("seed", _) | (_, Some(Domain::Whole { .. })) => whole(),
            ("fingerprint" | "link", _) | (_, Some(Domain::Choice { .. } | Domain::Text { .. })) => None,
            (_, Some(Domain::Real { .. }) | None) => Some(real()),
        };
        numbers.unwrap_or(Self::Text(cells))
    }
}

#[pyfunction]
pub fn sweep(job: Job) -> PyResult<Vec<(String, Column)>> {
    job.run(|lab, scenario, _| {
        let mut columns: Vec<Vec<String>> = Vec::new();
        lab.sweep_rows(scenario, true, &mut |row| {
            columns.resize_with(row.len(), Vec::new);
            columns.iter_mut().zip(row).for_each(|(column, cell)| column.push(cell));
            Ok(())
        })?;
        Ok(columns.into_iter().map(|mut cells| (cells.remove(0), cells)).map(typed).collect())
    })
}

fn typed((name, cells): (String, Vec<String>)) -> (String, Column) {
    let column = Column::of(&name, cells);
    (name, column)
}
