//! One piece of work on one country, and its result.

use super::network_stats::{CityStats, NetworkStats, PopulatedCells, radius_of_gyration};
use crate::Error;
use crate::america::{America, Replays};
use crate::country::Country;
use crate::error::Limit;
use crate::measure::stats::add_all;
use crate::measure::{ByDegree, SOURCES_AT_ONCE, clustering_by_q, count_distances};
use crate::network::{Layout, Slot};
use crate::route::{Letter, LetterTally, RoutingContext};
use crate::settings::shared::{FROM, TO};
use crate::settings::{Settings, Stage};
use crate::spread::{Outbreak, REPEATS, Start, simulate};
use serde::{Deserialize, Serialize};
use sscn_messages::t;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Measurement {
    Letters,
    LettersBack,
    LambdaCurve,
    LambdaCurveBack,
    Letter,
    NetworkStats,
    PopulatedCells,
    CityStats,
    ClusteringByQ,
    Gyration,
    Distances,
    Spread,
    Replays,
}

impl Measurement {
    /// What it depends on. Its tasks are given every parameter of these stages, and its result is kept under them.
    pub fn stages(self) -> &'static [Stage] {
        use Stage::*;
        match self {
            Self::NetworkStats | Self::PopulatedCells | Self::CityStats | Self::ClusteringByQ | Self::Gyration => {
                &[Network]
            }
            Self::Distances => &[Network, Endpoints],
            // Attrition only weighs the letters afterwards.
            Self::Letters | Self::LettersBack => &[Network, Strategy, Endpoints, Sample],
            Self::LambdaCurve | Self::LambdaCurveBack => &[Network, Endpoints, Sample],
            Self::Letter => &[Network, Strategy, Attrition, Endpoints, Letter],
            Self::Spread => &[Network, Endpoints, Spread],
            Self::Replays => &[Network, Attrition, Endpoints],
        }
    }
}

/// One of the `slices` parts of a measurement.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "wasm", derive(Serialize, Deserialize, tsify::Tsify))]
pub struct Task {
    pub measurement: Measurement,
    pub settings: Settings,
    pub slice: u32,
    pub slices: u32,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum TaskResult {
    Letters(LetterTally),
    /// For each of `LAMBDAS`, as far as the curve goes.
    LambdaCurve(Vec<LetterTally>),
    Letter(Letter),
    NetworkStats(NetworkStats),
    PopulatedCells(PopulatedCells),
    CityStats(CityStats),
    /// For each of `STEPS_OF_Q`.
    ClusteringByQ(Vec<ByDegree>),
    Gyration(f64),
    /// How many pairs lie at each distance.
    Distances(Vec<u64>),
    /// In order of repeat.
    Spread(Vec<Outbreak>),
    Replays(Replays),
    /// The country lacks what the measurement needs, such as a second city.
    Impossible(Error),
}

impl TaskResult {
    /// Adds another slice. The result does not depend on the order in which slices come.
    pub fn merge(&mut self, other: Self) {
        match (self, other) {
            (Self::Letters(tally), Self::Letters(more)) => tally.merge(&more),
            (Self::LambdaCurve(tallies), Self::LambdaCurve(more)) => {
                tallies.iter_mut().zip(&more).for_each(|(tally, more)| tally.merge(more));
            }
            (Self::Distances(counts), Self::Distances(more)) => add_all(counts, &more),
            (Self::Replays(replays), Self::Replays(more)) => replays.merge(&more),
            (Self::Spread(outbreaks), Self::Spread(more)) => {
                for outbreak in more {
                    outbreaks.insert(outbreaks.partition_point(|held| held.repeat < outbreak.repeat), outbreak);
                }
            }
            (held, _) => debug_assert!(matches!(held, Self::Impossible(_)), "this measurement has only one slice"),
        }
    }
}

/// What a task is performed on.
pub enum World {
    Stored(Arc<RoutingContext>),
    /// Where people live before anyone moves, which is far less work than their country.
    Homes(Arc<Layout>),
    America,
}

impl Task {
    pub fn needs_only_homes(&self) -> bool {
        self.measurement == Measurement::Gyration
    }

    /// `world` must be the one that `CountryCache` gives for the task.
    pub fn perform(&self, world: &World) -> TaskResult {
        debug_assert!(self.slice < self.slices);
        let result = match world {
            World::Stored(context) => self.attempt(context),
            World::Homes(layout) => {
                Ok(TaskResult::Gyration(radius_of_gyration(layout.space, layout.positions.iter().copied())))
            }
            World::America => self.attempt_in_america(),
        };
        result.unwrap_or_else(TaskResult::Impossible)
    }

    fn attempt_in_america(&self) -> Result<TaskResult, Error> {
        let (Self { settings, slice, slices, .. }, america) = (self, America::of(&self.settings)?);
        Ok(match self.measurement {
            Measurement::Letters => TaskResult::Letters(america.experiment(settings, false, *slice, *slices)?),
            Measurement::LettersBack => TaskResult::Letters(america.experiment(settings, true, *slice, *slices)?),
            Measurement::Letter => TaskResult::Letter(america.letter(settings)?),
            Measurement::NetworkStats => TaskResult::NetworkStats(NetworkStats::of_america(&america)),
            Measurement::Replays => TaskResult::Replays(america.replays(settings, *slice, *slices)?),
            _ => return Err(Limit::not_stored(t!("limit-not-stored.measure")).into()),
        })
    }

    fn attempt(&self, context: &RoutingContext) -> Result<TaskResult, Error> {
        let (settings, country) = (&self.settings, &*context.country);
        let letters = |back| context.experiment(settings, back, self.slice, self.slices);
        Ok(match self.measurement {
            Measurement::Letters => TaskResult::Letters(letters(false)?),
            Measurement::LettersBack => TaskResult::Letters(letters(true)?),
            Measurement::Letter => TaskResult::Letter(context.letter(settings)?),
            Measurement::NetworkStats => TaskResult::NetworkStats(NetworkStats::measure(country)),
            Measurement::LambdaCurve | Measurement::LambdaCurveBack => {
                let back = self.measurement == Measurement::LambdaCurveBack;
                TaskResult::LambdaCurve(context.lambda_curve(settings, back, self.slice, self.slices)?)
            }
            Measurement::PopulatedCells => TaskResult::PopulatedCells(PopulatedCells::measure(country)),
            Measurement::CityStats => TaskResult::CityStats(CityStats::measure(country)),
            Measurement::ClusteringByQ => TaskResult::ClusteringByQ(clustering_by_q(&country.network)),
            Measurement::Gyration => unreachable!("this needs only the homes"),
            Measurement::Replays => unreachable!("only America's figure asks for these"),
            Measurement::Distances => TaskResult::Distances(self.distances(country)?),
            Measurement::Spread => {
                let start = Start::choose(country, settings)?;
                let repeats = (self.slice..settings.get(&REPEATS)).step_by(self.slices as usize);
                TaskResult::Spread(repeats.map(|repeat| simulate(country, settings, &start, repeat, None)).collect())
            }
        })
    }

    fn distances(&self, country: &Country) -> Result<Vec<u64>, Error> {
        let (from, to) = (self.settings.get(&FROM), self.settings.get(&TO));
        let (senders, targets) = (country.residents(from)?, country.residents(to)?);
        // Distance is symmetric, so the search starts from the smaller group.
        let (sources, far_city) = if senders.len() <= targets.len() { (senders, to) } else { (targets, from) };
        // Sources who live near each other reach most people at the same step, and so share more of the search.
        let mut sources = sources.into_owned();
        sources.sort_unstable_by_key(|slot| slot.0);
        let batches = sources.chunks(sources.len().div_ceil(sources.len().div_ceil(SOURCES_AT_ONCE)));
        let own: Vec<Slot> =
            batches.skip(self.slice as usize).step_by(self.slices as usize).flatten().copied().collect();
        Ok(count_distances(&country.network, &own, |person| country.lives_in(person, far_city)))
    }
}
