//! The parameter that a sweep varies, and its values.

use super::table::Domain;
use super::value::{Field, Flaw};
use serde::Serialize;

const MAX_VALUES: usize = 200;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Vary {
    pub key: String,
    /// The list or range as it was given.
    pub written: String,
    pub values: Vec<String>,
}

impl Field for Vary {
    fn read(text: &str, domain: &Domain) -> Result<Self, Flaw> {
        let text = String::read(text, domain)?;
        let (key, written) = text.split_once('=').ok_or(Flaw::Invalid)?;
        let written = written.trim();
        let values = if written.contains("..") { expand(written).ok_or(Flaw::Invalid)? } else { split(written) };
        if !(1..=MAX_VALUES).contains(&values.len()) {
            return Err(Flaw::Invalid);
        }
        Ok(Self { key: key.trim().to_ascii_lowercase(), written: written.into(), values })
    }

    fn write(&self, _: &Domain) -> String {
        format!("{}={}", self.key, self.written)
    }
}

/// Semicolons separate values that have decimal commas.
fn split(list: &str) -> Vec<String> {
    let separator = if list.contains(';') { ';' } else { ',' };
    list.split(separator).map(str::trim).filter(|value| !value.is_empty()).map(String::from).collect()
}

/// `FIRST..LAST:STEP`. Without a step, whole numbers count by one and fractions take ten steps.
fn expand(range: &str) -> Option<Vec<String>> {
    let number = |text: &str| text.trim().replace(',', ".").parse::<f64>().ok().filter(|x| x.is_finite());
    let (ends, step) = range.split_once(':').map_or((range, None), |(ends, step)| (ends, Some(step)));
    let (first, last) = ends.split_once("..")?;
    let (first, last) = (number(first)?, number(last)?);
    let step = match step {
        Some(step) => number(step)?,
        None if first == last || (first.fract() == 0.0 && last.fract() == 0.0 && last > 1.0) => 1.0,
        None => (last - first) / 10.0,
    };
    let steps = ((last - first) / step + 1e-9).floor();
    (0.0..MAX_VALUES as f64).contains(&steps).then(|| {
        // Twelve digits, so that 3 × 0.1 is written 0.3.
        let tidy = |x: f64| ((x * 1e12).round() / 1e12).to_string();
        (0..=steps as u32).map(|index| tidy(first + f64::from(index) * step)).collect()
    })
}
