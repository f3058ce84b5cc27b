//! Answers a study's questions from the cache, and lists the tasks that would complete the answers.

use super::network_stats::{CityStats, NetworkStats, PopulatedCells};
use super::result_cache::{ResultCache, ResultKey};
use super::task::{Measurement, Task, TaskResult};
use crate::america::{REPLAYS, Replays};
use crate::measure::ByDegree;
use crate::route::{Letter, LetterTally, STRATEGY};
use crate::settings::shared::{FROM, PAIRS, TO};
use crate::spread::{Outbreak, PROCESS, Process, REPEATS};
use crate::{Error, Scenario};
use sscn_messages::{Message, t};
use std::collections::BTreeSet;

pub(crate) struct PlannedTask {
    pub task: Task,
    /// The size of its country.
    #[cfg_attr(
        all(target_family = "wasm", not(feature = "wasm")),
        expect(dead_code, reason = "no scheduler is built")
    )]
    pub people: u32,
    /// Lower goes first. Each measurement's first slice has 0, as it gives the first estimate.
    #[cfg_attr(not(feature = "wasm"), expect(dead_code, reason = "only the page shows results as they come"))]
    pub priority: u32,
}

/// One pass of a study over the cache.
pub(crate) struct Planner<'a> {
    cache: &'a ResultCache,
    pub asked: BTreeSet<ResultKey>,
    pub missing: Vec<PlannedTask>,
    /// `missing` lists no more than this.
    pub max_missing: usize,
    /// The number of tasks behind the answers, done or not.
    pub total_tasks: usize,
    pub incomplete_answers: usize,
    is_deferring: bool,
    /// Why some questions have no answer.
    pub errors: Vec<Error>,
}

impl<'a> Planner<'a> {
    pub fn new(cache: &'a ResultCache) -> Self {
        Self {
            cache,
            asked: BTreeSet::new(),
            missing: Vec::new(),
            max_missing: usize::MAX,
            total_tasks: 0,
            incomplete_answers: 0,
            is_deferring: false,
            errors: Vec::new(),
        }
    }

    /// What is asked from here on waits for what was asked before.
    pub fn defer_the_rest(&mut self) {
        self.is_deferring = true;
    }

    /// Says so if the scenario's places are made up.
    pub fn notice_of_places(&self, scenario: &Scenario) -> Option<Message> {
        let is_made_up = scenario.people().is_none() && self.cache.imported?.made_up_places;
        is_made_up.then(|| t!("note-made-up-places"))
    }

    /// `slices` is told the number of people.
    fn ask(
        &mut self,
        measurement: Measurement,
        scenario: &Scenario,
        slices: &dyn Fn(u32) -> u32,
    ) -> Option<&'a TaskResult> {
        let key = (measurement, scenario.settings().of_stages(measurement.stages()));
        let entry = self.cache.entries.get(&key);
        let people = scenario.people().or(self.cache.imported.map(|imported| imported.people)).unwrap_or(1);
        let slices = slices(people).max(1);
        debug_assert!(entry.is_none_or(|entry| entry.done.len() == slices as usize), "slices follow from the key");
        let mut undone = (0..slices).filter(|&slice| entry.is_none_or(|entry| !entry.done[slice as usize])).peekable();
        self.incomplete_answers += usize::from(undone.peek().is_some());
        if !self.asked.contains(&key) {
            self.total_tasks += slices as usize;
            let room = self.max_missing.saturating_sub(self.missing.len());
            self.missing.extend(undone.take(room).map(|slice| PlannedTask {
                task: Task { measurement, settings: key.1.clone(), slice, slices },
                people,
                priority: if self.is_deferring { 2 } else { u32::from(slice > 0) },
            }));
            self.asked.insert(key);
        }
        let result = &entry?.result;
        if let TaskResult::Impossible(error) = result
            && !self.errors.contains(error)
        {
            self.errors.push(error.clone());
        }
        Some(result)
    }

    /// The experiment in one direction, before attrition.
    pub fn letters(&mut self, scenario: &Scenario, back: bool) -> Option<&'a LetterTally> {
        let (cost, pairs) = (scenario.get(&STRATEGY).cost, scenario.get(&PAIRS));
        let slices = |_| match scenario.is_america() {
            true => (1 + pairs / 2000).min(4 + pairs / 20_000),
            false => cost * ((pairs / 5000).min(3) + pairs / 40_000 + 1),
        };
        let measurement = if back { Measurement::LettersBack } else { Measurement::Letters };
        let TaskResult::Letters(tally) = self.ask(measurement, scenario, &slices)? else { return None };
        Some(tally)
    }

    /// The same under the mixed strategy, for each of `LAMBDAS`. The way back stops at λ = 0.95.
    pub fn lambda_curve(&mut self, scenario: &Scenario, back: bool) -> Option<&'a [LetterTally]> {
        let slices = |_| scenario.get(&PAIRS).div_ceil(5000);
        let measurement = if back { Measurement::LambdaCurveBack } else { Measurement::LambdaCurve };
        let TaskResult::LambdaCurve(tallies) = self.ask(measurement, scenario, &slices)? else { return None };
        Some(tallies)
    }

    pub fn letter(&mut self, scenario: &Scenario) -> Option<&'a Letter> {
        let TaskResult::Letter(letter) = self.ask(Measurement::Letter, scenario, &|_| 1)? else { return None };
        Some(letter)
    }

    /// How many pairs of the two cities lie at each distance.
    pub fn distances(&mut self, scenario: &Scenario) -> Option<&'a [u64]> {
        let whole_country = scenario.get(&FROM).is_none() && scenario.get(&TO).is_none();
        let slices = |people: u32| (people / if whole_country { 2048 } else { 25_600 }).min(2048);
        let TaskResult::Distances(counts) = self.ask(Measurement::Distances, scenario, &slices)? else { return None };
        Some(counts)
    }

    pub fn outbreaks(&mut self, scenario: &Scenario) -> Option<&'a [Outbreak]> {
        let (brief, repeats) =
            (matches!(scenario.get(&PROCESS), Process::Sir | Process::Rumour), scenario.get(&REPEATS));
        let slices = |people: u32| if brief && people < 200_000 { repeats.div_ceil(4) } else { repeats };
        let TaskResult::Spread(outbreaks) = self.ask(Measurement::Spread, scenario, &slices)? else { return None };
        Some(outbreaks)
    }

    /// For America only.
    pub fn replays(&mut self, scenario: &Scenario) -> Option<&'a Replays> {
        let TaskResult::Replays(replays) = self.ask(Measurement::Replays, scenario, &|_| REPLAYS / 5)? else {
            return None;
        };
        Some(replays)
    }

    pub fn network_stats(&mut self, scenario: &Scenario) -> Option<&'a NetworkStats> {
        let TaskResult::NetworkStats(stats) = self.ask(Measurement::NetworkStats, scenario, &|_| 1)? else {
            return None;
        };
        Some(stats)
    }

    /// For each of `STEPS_OF_Q`, given a tree with the last of them.
    pub fn clustering_by_q(&mut self, scenario: &Scenario) -> Option<&'a [ByDegree]> {
        let result = self.ask(Measurement::ClusteringByQ, scenario, &|_| 1)?;
        let TaskResult::ClusteringByQ(tables) = result else { return None };
        Some(tables)
    }

    /// One number of `network_stats`, without the cost of the others, for a country where nobody moves.
    pub fn gyration(&mut self, scenario: &Scenario) -> Option<f64> {
        let TaskResult::Gyration(radius) = self.ask(Measurement::Gyration, scenario, &|_| 1)? else { return None };
        Some(*radius)
    }

    pub fn populated_cells(&mut self, scenario: &Scenario) -> Option<&'a PopulatedCells> {
        let result = self.ask(Measurement::PopulatedCells, scenario, &|_| 1)?;
        let TaskResult::PopulatedCells(cells) = result else { return None };
        Some(cells)
    }

    pub fn city_stats(&mut self, scenario: &Scenario) -> Option<&'a CityStats> {
        let TaskResult::CityStats(stats) = self.ask(Measurement::CityStats, scenario, &|_| 1)? else { return None };
        Some(stats)
    }
}
