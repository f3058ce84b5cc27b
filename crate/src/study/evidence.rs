//! What has been measured so far, and the questions that a study asks of it.

use super::shape::{Cells, Places, Shape};
use super::task::{Finding, Probe, Task};
use crate::route::{Letter, LetterTally};
use crate::scenario::{Process, Scenario, StrategyName};
use crate::spread::Outbreak;
use std::collections::{BTreeMap, BTreeSet};

struct Entry {
    finding: Finding,
    done: Vec<bool>,
}

#[derive(Default)]
pub(crate) struct Evidence {
    entries: BTreeMap<(Probe, String), Entry>,
    /// The size of the imported network, if there is one.
    imported_people: Option<u32>,
}

impl Evidence {
    pub fn new(imported_people: Option<u32>) -> Self {
        Self { entries: BTreeMap::new(), imported_people }
    }

    #[cfg(feature = "wasm")]
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// A slice that is already in is ignored.
    pub fn record(&mut self, task: &Task, finding: Finding) {
        let key = (task.probe, task.link.clone());
        match self.entries.get_mut(&key) {
            Some(entry) if entry.done[task.slice as usize] => {}
            Some(entry) => {
                entry.finding.merge(finding);
                entry.done[task.slice as usize] = true;
            }
            None => {
                self.entries
                    .insert(key, Entry { finding, done: (0..task.slices).map(|slice| slice == task.slice).collect() });
            }
        }
    }

    pub fn inquire(&self) -> Inquiry<'_> {
        Inquiry {
            evidence: self,
            asked: BTreeSet::new(),
            missing: Vec::new(),
            total: 0,
            most_tasks: usize::MAX,
            gaps: 0,
            round: 0,
            obstacles: Vec::new(),
        }
    }
}

/// One pass of a study over the evidence. Each question is answered as far as possible, and noted.
pub(crate) struct Inquiry<'a> {
    evidence: &'a Evidence,
    asked: BTreeSet<(Probe, String)>,
    /// The tasks that would complete the answers.
    pub missing: Vec<Task>,
    /// The number of tasks behind the answers, done or not.
    pub total: usize,
    /// `missing` lists no more than this.
    pub most_tasks: usize,
    /// How many answers were incomplete.
    pub gaps: usize,
    round: u32,
    /// Why some questions have no answer.
    pub obstacles: Vec<String>,
}

impl<'a> Inquiry<'a> {
    /// What is asked from here on waits for what was asked before.
    pub fn later(&mut self) {
        self.round = 2;
    }

    fn ask(
        &mut self,
        probe: Probe,
        scenario: &Scenario,
        keys: &[&str],
        slices: impl FnOnce(u32) -> u32,
    ) -> Option<&'a Finding> {
        let network = scenario.network_key();
        let link = match probe {
            Probe::Spread => scenario.spread_key(),
            _ => format!("{network}&{}", scenario.link_of(|parameter| keys.contains(&parameter.key))),
        };
        let key = (probe, link);
        let entry = self.evidence.entries.get(&key);
        let people = scenario.people().or(self.evidence.imported_people).unwrap_or(1);
        let slices = slices(people).max(1);
        let mut undone = (0..slices).filter(|&slice| entry.is_none_or(|entry| !entry.done[slice as usize])).peekable();
        self.gaps += usize::from(undone.peek().is_some());
        if self.asked.insert(key.clone()) {
            self.total += slices as usize;
            self.missing.extend(undone.take(self.most_tasks.saturating_sub(self.missing.len())).map(|slice| {
                let round = if self.round == 0 { u32::from(slice > 0) } else { self.round };
                Task { probe, link: key.1.clone(), network: network.clone(), people, round, slice, slices }
            }));
        }
        let finding = &entry?.finding;
        if let Finding::Impossible(error) = finding
            && !self.obstacles.contains(&error.to_string())
        {
            self.obstacles.push(error.to_string());
        }
        Some(finding)
    }

    /// The experiment in one direction, before attrition.
    pub fn letters(&mut self, scenario: &Scenario, back: bool) -> Option<&'a LetterTally> {
        let cost = if scenario.strategy == StrategyName::Mixed { 1 } else { 4 };
        let slices = |_| cost * ((scenario.pairs / 5000).min(3) + scenario.pairs / 40_000 + 1);
        let probe = if back { Probe::LettersBack } else { Probe::Letters };
        match self.ask(probe, scenario, &["strategy", "lambda", "from", "to", "pairs"], slices)? {
            Finding::Letters(tally) => Some(tally),
            _ => None,
        }
    }

    pub fn letter(&mut self, scenario: &Scenario) -> Option<&'a Letter> {
        match self.ask(
            Probe::Letter,
            scenario,
            &["strategy", "lambda", "dropout", "from", "to", "sender", "target"],
            |_| 1,
        )? {
            Finding::Letter(letter) => Some(letter),
            _ => None,
        }
    }

    /// How many pairs of the two cities lie at each distance.
    pub fn distances(&mut self, scenario: &Scenario) -> Option<&'a [u64]> {
        let whole_country = scenario.from.is_none() && scenario.to.is_none();
        let slices = |people: u32| (people / if whole_country { 1024 } else { 6400 }).min(2048);
        match self.ask(Probe::Distances, scenario, &["from", "to"], slices)? {
            Finding::Distances(counts) => Some(counts),
            _ => None,
        }
    }

    pub fn outbreaks(&mut self, scenario: &Scenario) -> Option<&'a [Outbreak]> {
        let brief = matches!(scenario.process, Process::Sir | Process::Rumour);
        let slices =
            |people: u32| if brief && people < 200_000 { scenario.repeats.div_ceil(4) } else { scenario.repeats };
        match self.ask(Probe::Spread, scenario, &[], slices)? {
            Finding::Spread(outbreaks) => Some(outbreaks),
            _ => None,
        }
    }

    pub fn shape(&mut self, scenario: &Scenario) -> Option<&'a Shape> {
        match self.ask(Probe::Shape, scenario, &[], |_| 1)? {
            Finding::Shape(shape) => Some(shape),
            _ => None,
        }
    }

    pub fn cells(&mut self, scenario: &Scenario) -> Option<&'a Cells> {
        match self.ask(Probe::Cells, scenario, &[], |_| 1)? {
            Finding::Cells(cells) => Some(cells),
            _ => None,
        }
    }

    pub fn places(&mut self, scenario: &Scenario) -> Option<&'a Places> {
        match self.ask(Probe::Places, scenario, &[], |_| 1)? {
            Finding::Places(places) => Some(places),
            _ => None,
        }
    }
}
