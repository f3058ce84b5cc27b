//! Links, with keyword arguments laid over them.

use crate::Scenario;
use crate::scenario::{suggest_key, table};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

/// Gives the canonical link, its notices, and whether it needs imported files. A link that `is_canonical` spells out
/// defaults that nobody chose, and those follow a new model or strategy.
#[pyfunction]
pub fn read_link(
    link: &str,
    is_canonical: bool,
    changes: Vec<(String, Option<String>)>,
) -> PyResult<(String, Vec<String>, bool)> {
    if let Some((key, _)) = changes.iter().find(|(key, _)| table().find(key).is_none()) {
        let suggestion = suggest_key(&key.to_lowercase()).map(|meant| format!(" Did you mean {}?", keyword(meant)));
        return Err(PyValueError::new_err(format!("{key} is not a link's key.{}", suggestion.unwrap_or_default())));
    }
    let changes = Vec::from_iter(changes.iter().map(|(key, value)| (key.as_str(), value.as_deref())));
    let scenario = match is_canonical {
        true => link.parse::<Scenario>()?.with_all(&changes)?,
        false => Scenario::read_with(link, &changes)?,
    };
    Ok((scenario.link(), scenario.notices().to_vec(), scenario.is_imported()))
}

/// Python reserves two of the keys.
fn keyword(key: &str) -> String {
    if ["lambda", "from"].contains(&key) { format!("{key}_") } else { key.into() }
}
