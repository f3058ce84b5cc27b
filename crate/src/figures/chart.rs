//! A chart as data: axes, series and guides, with nothing about pixels.

use crate::measure::fit::PowerLaw;
use crate::measure::stats::Estimate;
use serde::Serialize;
use sscn_messages::{Message, Value, t};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Chart {
    pub title: Message,
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    pub guides: Vec<Guide>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Axis {
    pub label: Message,
    pub scale: Scale,
    /// When there are any, a coordinate is an index into them.
    pub categories: Vec<Message>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Scale {
    Linear,
    Log,
    /// Shares from 0 to 1.
    Percent,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Series {
    pub label: Message,
    pub mark: Mark,
    /// Which colour and symbol to use: 0 to 2 are those of Cities 1 to 3, and 7 is neutral.
    pub tone: u8,
    pub points: Vec<Datum>,
}

pub const NEUTRAL: u8 = 7;

/// A different tone for each of any number of series. The page has a colour for every one.
pub fn tones() -> impl Iterator<Item = u8> {
    (0..=u8::MAX).filter(|&tone| tone != NEUTRAL)
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Mark {
    Dots,
    Line,
    /// Dots joined by a line.
    Joined,
    /// A fit or a law, not a measurement.
    Fit,
    Bars,
    /// A distribution over whole numbers, where a missing x means zero.
    Histogram,
    /// Other people's data, which the reader may lay over ours.
    Overlay,
    /// Squares of a map.
    Cells,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Datum {
    pub x: f64,
    pub y: f64,
    /// The uncertainty within this seed.
    pub interval: Option<[f64; 2]>,
    /// The 5th to 95th percentile over seeds.
    pub band: Option<[f64; 2]>,
}

/// A marked stretch of the x axis; a line when both ends are equal.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Guide {
    pub label: Message,
    pub from: f64,
    pub to: f64,
}

impl Axis {
    fn new(label: impl Into<Message>, scale: Scale) -> Self {
        Self { label: label.into(), scale, categories: Vec::new() }
    }

    pub fn linear(label: impl Into<Message>) -> Self {
        Self::new(label, Scale::Linear)
    }

    pub fn log(label: impl Into<Message>) -> Self {
        Self::new(label, Scale::Log)
    }

    pub fn percent(label: impl Into<Message>) -> Self {
        Self::new(label, Scale::Percent)
    }

    pub fn categories(label: impl Into<Message>, categories: Vec<Message>) -> Self {
        Self { categories, ..Self::linear(label) }
    }
}

impl Chart {
    pub fn new(title: impl Into<Message>, x: Axis, y: Axis) -> Self {
        Self { title: title.into(), x, y, series: Vec::new(), guides: Vec::new() }
    }

    /// Points that a logarithmic axis cannot show are left out.
    fn push(&mut self, label: impl Into<Message>, mark: Mark, tone: u8, mut points: Vec<Datum>) {
        let fits = |value: f64, axis: &Axis| value.is_finite() && (axis.scale != Scale::Log || value > 0.0);
        points.retain(|datum| fits(datum.x, &self.x) && fits(datum.y, &self.y));
        self.series.push(Series { label: label.into(), mark, tone, points });
    }

    pub fn add(&mut self, label: impl Into<Message>, mark: Mark, tone: u8, points: &[(f64, f64)]) {
        self.push(label, mark, tone, points.iter().map(|&(x, y)| Datum { x, y, interval: None, band: None }).collect());
    }

    pub fn add_estimates(&mut self, label: impl Into<Message>, mark: Mark, tone: u8, points: &[(f64, Estimate)]) {
        let ceiling = if self.y.scale == Scale::Percent { 1.0 } else { f64::INFINITY };
        let datum = |&(x, Estimate { value, low, high }): &(f64, Estimate)| Datum {
            x,
            y: value,
            interval: Some([low, high.min(ceiling)]),
            band: None,
        };
        self.push(label, mark, tone, points.iter().map(datum).collect());
    }

    /// Adds counts by whole number, as shares of their total.
    pub fn add_histogram(&mut self, label: impl Into<Message>, mark: Mark, tone: u8, counts: &[f64]) {
        let total: f64 = counts.iter().sum();
        let shares: Vec<_> = counts.iter().zip(0..).map(|(count, x)| (f64::from(x), count / total)).collect();
        self.add(label, mark, tone, &shares);
    }

    /// Fits a power law to the points, draws it across them, and returns its exponent.
    pub fn add_fit(&mut self, label: Message, tone: u8, points: &[(f64, f64)]) -> Option<f64> {
        let law = PowerLaw::fit(points)?;
        let used = || points.iter().filter(|point| point.0 > 0.0 && point.1 > 0.0).map(|point| point.0);
        let ends = [used().fold(f64::INFINITY, f64::min), used().fold(0.0, f64::max)];
        self.add(
            t!("chart-with-slope", label, slope = Value::fixed(law.exponent, 2)),
            Mark::Fit,
            tone,
            &ends.map(|x| (x, law.at(x))),
        );
        Some(law.exponent)
    }

    pub fn guide(&mut self, label: impl Into<Message>, from: Option<f64>, to: Option<f64>) {
        self.guides.extend(from.zip(to).map(|(from, to)| Guide { label: label.into(), from, to }));
    }
}

pub fn as_reals(counts: &[u64]) -> Vec<f64> {
    counts.iter().map(|&count| count as f64).collect()
}

/// Groups values by the whole numbers 1, 2–3, 4–7, … that their x falls in. Gives each group's centre and values.
pub fn by_octave(points: impl Iterator<Item = (f64, f64)>) -> Vec<(f64, Vec<f64>)> {
    let mut groups: Vec<_> = (0..32).map(|octave| (octave_centre(octave), Vec::new())).collect();
    points.filter(|point| point.0 >= 1.0).for_each(|(x, y)| groups[(x as u32).ilog2() as usize].1.push(y));
    groups.retain(|group| !group.1.is_empty());
    groups
}

/// The geometric mean of the first and last whole number of an octave.
pub fn octave_centre(octave: u32) -> f64 {
    let first = f64::from(1_u32 << octave);
    (first * (2.0 * first - 1.0)).sqrt()
}
