//! The keys that repeat a run: over the values of one parameter, and over seeds.

use crate::error::LinkProblem;
use crate::random::Seed;
use crate::settings::{Domain, FromValue, Key, Parameter, Stage, Value};
use serde::Serialize;

pub static VARY: Key<Option<Vary>> = Key::new(Stage::Study, "vary", SWEEPS, "").named("sweep");
const SWEEPS: Domain = Domain::Text {
    longest: 2000,
    form: "form-sweep",
    normalise: |text| empty_or(text, Vary::read(text).map(|vary| format!("{}={}", vary.key, vary.written))),
};

pub static SEEDS: Key<Option<SeedRange>> = Key::new(Stage::Study, "seeds", SEED_RANGES, "");
const SEED_RANGES: Domain = Domain::Text {
    longest: 50,
    form: "form-seeds",
    normalise: |text| empty_or(text, SeedRange::read(text).map(String::from)),
};

fn empty_or(text: &str, canonical: Option<String>) -> Option<String> {
    if text.is_empty() { Some(String::new()) } else { canonical }
}

const MAX_SEEDS: u64 = 100_000;
const MAX_VALUES: usize = 200;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Vary {
    pub key: String,
    /// The list or range as it was given.
    pub written: String,
    pub values: Vec<String>,
}

impl Vary {
    fn read(text: &str) -> Option<Self> {
        let (key, written) = text.split_once('=')?;
        let written = written.trim();
        let values = if written.contains("..") { expand(written)? } else { split(written) };
        let key = key.trim().to_ascii_lowercase();
        (1..=MAX_VALUES).contains(&values.len()).then(|| Self { key, written: written.into(), values })
    }

    /// A range takes every mark for a decimal one. Refuses a number in it that could also have thousands.
    pub(super) fn check_range(&self, varied: &Parameter) -> Result<(), LinkProblem> {
        let numbers = self.written.split("..").flat_map(|part| part.split(':')).map(str::trim);
        for text in numbers.filter(|_| self.written.contains("..")) {
            match (varied.read(text), as_decimal(text)) {
                (Err(problem @ LinkProblem::Ambiguous { .. }), _) => return Err(problem),
                (Ok(Value::Number(grouped)), Some(decimal)) if grouped != decimal => {
                    return Err(varied.ambiguous(text, [decimal, grouped]));
                }
                _ => {}
            }
        }
        Ok(())
    }
}

impl FromValue for Option<Vary> {
    fn from_value(value: &Value) -> Option<Self> {
        value.text().map(Vary::read)
    }
}

/// Semicolons separate values that have decimal commas.
fn split(list: &str) -> Vec<String> {
    let separator = if list.contains(';') { ';' } else { ',' };
    list.split(separator).map(str::trim).filter(|value| !value.is_empty()).map(String::from).collect()
}

fn as_decimal(text: &str) -> Option<f64> {
    text.trim().replace(',', ".").parse::<f64>().ok().filter(|x| x.is_finite())
}

/// `FIRST..LAST:STEP`. Without a step, whole numbers count by one and fractions take ten steps.
fn expand(range: &str) -> Option<Vec<String>> {
    let (ends, step) = range.split_once(':').map_or((range, None), |(ends, step)| (ends, Some(step)));
    let (first, last) = ends.split_once("..")?;
    let (first, last) = (as_decimal(first)?, as_decimal(last)?);
    let step = match step {
        Some(step) => as_decimal(step)?,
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

/// Whole-number seeds, both ends included.
pub struct SeedRange(pub u64, pub u64);

impl SeedRange {
    fn read(text: &str) -> Option<Self> {
        let (first, last) = text.split_once("..")?;
        let (first, last): (u64, u64) = (first.trim().parse().ok()?, last.trim().parse().ok()?);
        (first <= last && last - first < MAX_SEEDS).then_some(Self(first, last))
    }

    pub fn iter(&self) -> impl Iterator<Item = Seed> + use<> {
        (self.0..=self.1).map(Seed::number)
    }
}

impl From<SeedRange> for String {
    fn from(range: SeedRange) -> Self {
        format!("{}..{}", range.0, range.1)
    }
}

impl FromValue for Option<SeedRange> {
    fn from_value(value: &Value) -> Option<Self> {
        value.text().map(SeedRange::read)
    }
}
