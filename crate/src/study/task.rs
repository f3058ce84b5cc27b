//! One piece of work on one country, and what it finds.

use super::shape::{Cells, Places, Shape};
use crate::Error;
use crate::measure::stats::add_all;
use crate::measure::{SOURCES_AT_ONCE, count_distances};
use crate::network::Slot;
use crate::route::{Letter, LetterTally, RoutingContext};
use crate::scenario::Scenario;
use crate::spread::{Outbreak, Start, simulate};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Probe {
    Letters,
    LettersBack,
    Letter,
    Shape,
    Cells,
    Places,
    Distances,
    Spread,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Task {
    pub probe: Probe,
    /// Holds only the keys that the probe depends on.
    pub link: String,
    /// Tasks with the same value work on the same country.
    pub network: String,
    pub people: u32,
    /// Tasks of an earlier round give the earlier estimates.
    pub round: u32,
    pub slice: u32,
    pub slices: u32,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Finding {
    Letters(LetterTally),
    Letter(Letter),
    Shape(Shape),
    Cells(Cells),
    Places(Places),
    /// How many pairs lie at each distance.
    Distances(Vec<u64>),
    /// In order of repeat.
    Spread(Vec<Outbreak>),
    /// The country lacks what the probe needs, such as a second city.
    Impossible(Error),
}

impl Finding {
    /// Adds another slice. The result does not depend on the order in which slices come.
    pub fn merge(&mut self, other: Self) {
        match (self, other) {
            (Self::Letters(tally), Self::Letters(more)) => tally.merge(&more),
            (Self::Distances(counts), Self::Distances(more)) => add_all(counts, &more),
            (Self::Spread(outbreaks), Self::Spread(more)) => {
                for outbreak in more {
                    outbreaks.insert(outbreaks.partition_point(|held| held.repeat < outbreak.repeat), outbreak);
                }
            }
            _ => {}
        }
    }
}

impl Task {
    pub fn scenario(&self) -> Result<Scenario, Error> {
        Ok(self.link.parse()?)
    }

    /// `context` must hold the task's country.
    pub fn perform(&self, context: &RoutingContext) -> Finding {
        self.attempt(context).unwrap_or_else(Finding::Impossible)
    }

    fn attempt(&self, context: &RoutingContext) -> Result<Finding, Error> {
        let (scenario, country) = (&self.scenario()?, &*context.country);
        let (slice, slices) = (self.slice as usize, self.slices as usize);
        Ok(match self.probe {
            Probe::Letters | Probe::LettersBack => Finding::Letters(context.experiment(
                scenario,
                self.probe == Probe::LettersBack,
                self.slice,
                self.slices,
            )?),
            Probe::Letter => Finding::Letter(context.letter(scenario)?),
            Probe::Shape => Finding::Shape(Shape::measure(country)),
            Probe::Cells => Finding::Cells(Cells::measure(country)),
            Probe::Places => Finding::Places(Places::measure(country)),
            Probe::Distances => {
                // Distance is symmetric, so the search starts from the smaller group.
                let (from, to) = (country.residents(scenario.from)?, country.residents(scenario.to)?);
                let (sources, targets) = if from.len() <= to.len() { (from, scenario.to) } else { (to, scenario.from) };
                let batches = sources.len().div_ceil(SOURCES_AT_ONCE);
                let batch = |first: usize| sources.iter().copied().skip(first).step_by(batches);
                let own: Vec<Slot> = (slice..batches).step_by(slices).flat_map(batch).collect();
                Finding::Distances(count_distances(&country.network, &own, |person| country.lives_in(person, targets)))
            }
            Probe::Spread => {
                let start = Start::choose(country, scenario)?;
                let repeats = (self.slice..scenario.repeats).step_by(slices);
                Finding::Spread(repeats.map(|repeat| simulate(country, scenario, &start, repeat, None)).collect())
            }
        })
    }
}
