//! Answers a study's questions from the cache, and lists the tasks that would complete the answers.

use super::result_cache::{ResultCache, ResultKey, people_in};
use super::task::Task;
use crate::measurements::{Letters, LettersBack, Listed, Measurement, Slice, TaskResult};
use crate::route::LetterTally;
use crate::settings::{Settings, Stage};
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
        let is_made_up = scenario.is_imported() && self.cache.imported?.made_up_places;
        is_made_up.then(|| t!("note-made-up-places"))
    }

    /// What is known of a measurement so far.
    pub fn ask<M: Listed<Measurement, TaskResult>>(&mut self, scenario: &Scenario) -> Option<&'a M::Output> {
        M::output(self.result_of(M::NAME, M::STAGES, M::slices, scenario)?)
    }

    /// The experiment in one direction, before attrition.
    pub fn letters(&mut self, scenario: &Scenario, back: bool) -> Option<&'a LetterTally> {
        if back { self.ask::<LettersBack>(scenario) } else { self.ask::<Letters>(scenario) }
    }

    fn result_of(
        &mut self,
        measurement: Measurement,
        stages: &[Stage],
        slices: fn(&Settings, u32) -> u32,
        scenario: &Scenario,
    ) -> Option<&'a TaskResult> {
        let key = (measurement, scenario.settings().of_stages(stages));
        let entry = self.cache.entries.get(&key);
        let people = people_in(scenario, self.cache.imported);
        let slices = slices(&key.1, people).max(1);
        debug_assert!(entry.is_none_or(|entry| entry.done.len() == slices as usize), "slices follow from the key");
        let mut undone = (0..slices).filter(|&slice| entry.is_none_or(|entry| !entry.done[slice as usize])).peekable();
        self.incomplete_answers += usize::from(undone.peek().is_some());
        if !self.asked.contains(&key) {
            self.total_tasks += slices as usize;
            let room = self.max_missing.saturating_sub(self.missing.len());
            self.missing.extend(undone.take(room).map(|slice| PlannedTask {
                task: Task { measurement, settings: key.1.clone(), slice: Slice { index: slice, count: slices } },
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
}
