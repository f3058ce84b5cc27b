//! A number that we measure, beside the paper's where it states one.

use crate::measure::Unit;
use crate::measure::stats::Estimate;
use serde::Serialize;
use sscn_messages::Message;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Claim {
    /// Names the number for good; the label may be reworded.
    pub key: String,
    pub label: Message,
    pub unit: Unit,
    pub paper: Option<f64>,
    pub ours: Option<f64>,
    /// The median and the 5th to 95th percentile over seeds.
    pub band: Option<Estimate>,
    pub verdict: Option<Verdict>,
    pub note: Message,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Agrees,
    /// Outside the band, by no more than 1.5 times its width and no more than a fifth of the paper's value.
    Near,
    Differs,
}

impl Claim {
    pub fn new(key: &str, label: impl Into<Message>, unit: Unit, ours: Option<f64>) -> Self {
        Self {
            key: key.into(),
            label: label.into(),
            unit,
            paper: None,
            ours,
            band: None,
            verdict: None,
            note: Message::default(),
        }
    }

    pub fn paper(self, paper: impl Into<Option<f64>>) -> Self {
        Self { paper: paper.into(), ..self }
    }

    pub fn note(self, note: impl Into<Option<Message>>) -> Self {
        Self { note: note.into().unwrap_or_default(), ..self }
    }

    pub fn judge(&mut self, over_seeds: &[f64]) {
        self.band = Estimate::band(over_seeds);
        self.verdict = self.paper.zip(self.band).filter(|_| over_seeds.len() > 1).map(|(paper, band)| {
            let gap = (band.low - paper).max(paper - band.high);
            if gap <= self.unit.rounding() {
                Verdict::Agrees
            } else if gap <= 1.5 * (band.high - band.low) && gap <= paper.abs() / 5.0 {
                Verdict::Near
            } else {
                Verdict::Differs
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_verdict_follows_the_band() {
        let verdict = |paper: f64, values: &[f64]| {
            let mut claim = Claim::new("", "", Unit::Number, None).paper(paper);
            claim.judge(values);
            claim.verdict
        };
        assert_eq!(verdict(10.5, &[10.0, 11.0]), Some(Verdict::Agrees));
        assert_eq!(verdict(11.5, &[10.0, 11.0]), Some(Verdict::Near));
        assert_eq!(verdict(12.4, &[10.0, 11.0]), Some(Verdict::Differs));
        assert_eq!(verdict(14.0, &[1.0, 11.0]), Some(Verdict::Differs));
        assert_eq!(verdict(10.0, &[10.0]), None);
    }
}
