//! The results of one link.

use super::Planner;
use crate::measure::stats::Estimate;
use crate::measurements::network_stats::NetworkSummary;
use crate::measurements::{NetworkStats, OneLetter, Spread};
use crate::route::{Direction, Letter};
use crate::settings::shared::{DROPOUT, SENDER, TARGET};
use crate::spread::{FRAMES, HORIZON, Outbreak, PROCESS};
use crate::{Error, Scenario};
use serde::Serialize;
use sscn_messages::{Message, Sentence};

/// Everything that a link describes, as numbers.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Report {
    /// The canonical link.
    pub link: String,
    /// A hash of the network: equal fingerprints mean equal positions and ties.
    pub fingerprint: String,
    #[serde(serialize_with = "NetworkSummary::serialise_with_nulls")]
    pub network: NetworkSummary,
    /// Absent when the country lacks the cities; `notices` then says so.
    pub experiment: Option<Experiment>,
    /// Present when the link names a sender or a target.
    pub letter: Option<Letter>,
    /// Present when the link names a process.
    pub spread: Option<SpreadResults>,
    pub notices: Vec<Sentence>,
}

/// Letters between the same random pairs, in both directions.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Experiment {
    /// From the link's `from` to its `to`.
    pub forward: Direction,
    pub backward: Option<Direction>,
}

/// Means over the repeats of a process. Shares are of the whole population.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SpreadResults {
    pub repeats: u32,
    /// The share who ever left the first state: who fell ill, heard the rumour, or took the new opinion.
    pub reached: Estimate,
    /// The largest share who were active at once, and when.
    pub peak: Estimate,
    pub peak_time: Estimate,
    /// The share who are active at the horizon.
    pub active: Estimate,
}

impl SpreadResults {
    pub(crate) fn of(outbreaks: &[Outbreak], people: u32, horizon: f64) -> Option<Self> {
        let mean =
            |measure: &dyn Fn(&Outbreak) -> f64| Estimate::of_mean(&outbreaks.iter().map(measure).collect::<Vec<_>>());
        let share = |count: &dyn Fn(&Outbreak) -> u32| {
            mean(&|outbreak| f64::from(count(outbreak)) / f64::from(people))
                .map(|share| Estimate { high: share.high.min(1.0), ..share })
        };
        let peak_frame =
            |outbreak: &Outbreak| (0..=FRAMES).rev().max_by_key(|&frame| outbreak.active[frame][0]).unwrap_or(0);
        Some(Self {
            repeats: outbreaks.len() as u32,
            reached: share(&|outbreak| outbreak.reached[FRAMES])?,
            peak: share(&|outbreak| outbreak.active[peak_frame(outbreak)][0])?,
            peak_time: mean(&|outbreak| horizon * peak_frame(outbreak) as f64 / FRAMES as f64)?,
            active: share(&|outbreak| outbreak.active[FRAMES][0])?,
        })
    }
}

pub(crate) fn report(scenario: &Scenario, planner: &mut Planner) -> Report {
    let errors_before = std::mem::take(&mut planner.errors);
    let [forward, backward] =
        [false, true].map(|back| planner.letters(scenario, back)?.results(scenario.get(&DROPOUT)));
    let stats = planner.ask::<NetworkStats>(scenario);
    let letter = scenario.get(&SENDER).or(scenario.get(&TARGET)).and_then(|_| planner.ask::<OneLetter>(scenario));
    let outbreaks = scenario.get(&PROCESS).spreads().then(|| planner.ask::<Spread>(scenario)).flatten();
    let own = planner.notice_of_places(scenario).into_iter().chain(planner.errors.iter().map(Error::message));
    let notices = scenario.notices().iter().cloned().chain(own.map(Message::into_sentence)).collect();
    planner.errors.extend(errors_before);
    Report {
        link: scenario.link(),
        fingerprint: stats.map(|stats| stats.fingerprint.clone()).unwrap_or_default(),
        network: stats.map(|stats| stats.summary.clone()).unwrap_or_default(),
        experiment: forward.map(|forward| Experiment { forward, backward }),
        letter: letter.cloned(),
        spread: outbreaks
            .zip(stats)
            .and_then(|(outbreaks, stats)| SpreadResults::of(outbreaks, stats.summary.people, scenario.get(&HORIZON))),
        notices,
    }
}
