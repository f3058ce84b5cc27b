//! From a tally of letters to rates and means, with attrition.

use super::LetterTally;
use crate::measure::stats::{Estimate, ratio};
use serde::Serialize;

/// An experiment's results in one direction. The counts are before attrition; the rest is after it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Direction {
    pub letters: u64,
    pub delivered: u64,
    pub stuck: u64,
    #[serde(rename = "loop")]
    pub looped: u64,
    pub expired: u64,
    /// The share of letters that arrive.
    pub success: Estimate,
    /// The mean hops of the letters that arrive.
    pub hops: Option<Estimate>,
    /// Of those hops, how many it took to reach the target's city.
    pub hops_to_city: Option<f64>,
    /// The share of arriving letters that someone in City 3 held.
    pub via_city_3: Option<f64>,
    /// The expected number of letters that arrive in 0, 1, 2, … hops.
    pub histogram: Vec<f64>,
}

impl LetterTally {
    /// Weighs a delivered path of ℓ hops by (1 − p)^ℓ. `None` while there is no letter.
    pub fn results(&self, dropout: f64) -> Option<Direction> {
        let weights: Vec<f64> = std::iter::successors(Some(1.0), |weight| Some(weight * (1.0 - dropout)))
            .take(self.delivered.len())
            .collect();
        let sum = |counts: &[u64], term: &dyn Fn(f64, f64) -> f64| -> f64 {
            counts
                .iter()
                .zip(&weights)
                .zip(0..)
                .map(|((&count, &weight), hops)| count as f64 * term(weight, f64::from(hops)))
                .sum()
        };
        let weighed = |counts: &[u64]| sum(counts, &|weight, _| weight);
        let (letters, arrived, squares) =
            (self.letters as f64, weighed(&self.delivered), sum(&self.delivered, &|w, _| w * w));
        let success = ratio(arrived, letters)?;
        // Weights vary less than coin flips do, so each letter counts as more than one trial.
        let variance = squares / letters - success * success;
        let trials = if dropout > 0.0 && variance > 1e-12 * success {
            letters * success * (1.0 - success) / variance
        } else {
            letters
        };
        let hops = ratio(sum(&self.delivered, &|weight, hops| weight * hops), arrived).map(|mean| {
            let spread = sum(&self.delivered, &|weight, hops| (weight * (hops - mean)) * (weight * (hops - mean)));
            let samples = ratio(arrived * arrived, squares).unwrap_or(1.0);
            Estimate::with_error(
                mean,
                (spread * ratio(samples, samples - 1.0).unwrap_or(0.0)).sqrt() / arrived,
                samples,
            )
        });
        Some(Direction {
            letters: self.letters,
            delivered: self.delivered.iter().sum(),
            stuck: self.stuck,
            looped: self.looped,
            expired: self.expired,
            success: Estimate::of_share(success, trials),
            hops,
            hops_to_city: ratio(weighed(&self.hops_to_city), weighed(&self.to_a_city)),
            via_city_3: ratio(weighed(&self.via_city_3), arrived),
            histogram: self.delivered.iter().zip(&weights).map(|(&count, weight)| count as f64 * weight).collect(),
        })
    }
}
