//! Means, intervals and percentiles.

use serde::Serialize;

const Z_95: f64 = 1.959_963_984_540_054;

/// A measured value with an interval around it: the 95% confidence interval unless stated otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Estimate {
    pub value: f64,
    pub low: f64,
    pub high: f64,
}

impl Estimate {
    /// Wilson's interval for a share seen in `trials` trials, which stays sound near 0 and 1.
    pub(crate) fn of_share(value: f64, trials: f64) -> Self {
        let pull = Z_95 * Z_95 / trials;
        let centre = (value + pull / 2.0) / (1.0 + pull);
        let half = (pull * value * (1.0 - value) + pull * pull / 4.0).sqrt() / (1.0 + pull);
        Self { value, low: (centre - half).clamp(0.0, value), high: (centre + half).clamp(value, 1.0) }
    }

    /// The interval of a quantity that cannot be negative, from its standard error and sample size.
    pub(crate) fn with_error(value: f64, error: f64, samples: f64) -> Self {
        let half = if samples > 1.0 { student_t(samples - 1.0) * error } else { 0.0 };
        Self { value, low: (value - half).max(0.0), high: value + half }
    }

    pub(crate) fn of_mean(values: &[f64]) -> Option<Self> {
        let count = values.len() as f64;
        Some(Self::with_error(mean(values)?, deviation(values).unwrap_or(0.0) / count.sqrt(), count))
    }

    /// The median between the 5th and 95th percentiles.
    pub(crate) fn band(values: &[f64]) -> Option<Self> {
        let sorted = crate::sorting::sorted_reals(values.iter().copied());
        let last = sorted.len().checked_sub(1)?;
        let percentile = |share: f64| {
            let place = share * last as f64;
            let below = place as usize;
            sorted[below] + place.fract() * (sorted[(below + 1).min(last)] - sorted[below])
        };
        Some(Self { value: percentile(0.5), low: percentile(0.05), high: percentile(0.95) })
    }
}

/// The 97.5th percentile of Student's t: tabulated for few degrees of freedom, then by Cornish–Fisher.
fn student_t(freedom: f64) -> f64 {
    let series = Z_95 + (2.372_3 + (2.822_5 + 2.555_9 / freedom) / freedom) / freedom;
    [12.706, 4.303, 3.182, 2.776].get((freedom as usize).saturating_sub(1)).copied().unwrap_or(series)
}

pub fn mean(values: &[f64]) -> Option<f64> {
    ratio(values.iter().sum(), values.len() as f64)
}

/// The sample standard deviation.
pub fn deviation(values: &[f64]) -> Option<f64> {
    let mean = mean(values)?;
    ratio(values.iter().map(|x| (x - mean) * (x - mean)).sum(), values.len() as f64 - 1.0).map(f64::sqrt)
}

/// `None` in place of NaN.
pub fn ratio(part: f64, whole: f64) -> Option<f64> {
    (whole > 0.0).then(|| part / whole + 0.0)
}

/// The mean index of a histogram.
pub fn mean_index(counts: &[u64]) -> Option<f64> {
    ratio(
        counts.iter().zip(0..).map(|(count, index)| count * index).sum::<u64>() as f64,
        counts.iter().sum::<u64>() as f64,
    )
}

/// Adds to a histogram, which grows as needed.
#[inline]
pub fn add_at(counts: &mut Vec<u64>, index: usize, amount: u64) {
    if counts.len() <= index {
        counts.resize(index + 1, 0);
    }
    counts[index] += amount;
}

pub fn add_all(counts: &mut Vec<u64>, more: &[u64]) {
    more.iter().enumerate().for_each(|(index, &amount)| add_at(counts, index, amount));
}
