//! What has been measured so far.

use super::task::Task;
use crate::Scenario;
use crate::measurements::{Measurement, Slice, TaskResult};
use crate::settings::Settings;
use std::collections::BTreeMap;

pub(crate) type ResultKey = (Measurement, Settings);

pub(super) struct Entry {
    /// Of the slices that are in.
    pub result: TaskResult,
    /// By slice.
    pub done: Vec<bool>,
}

pub(crate) struct ResultCache {
    pub(super) entries: BTreeMap<ResultKey, Entry>,
    pub(super) imported: Option<Imported>,
}

/// What a study has to know of the imported network, without holding it.
#[derive(Clone, Copy)]
pub(crate) struct Imported {
    pub people: u32,
    pub made_up_places: bool,
}

/// How many people a scenario's world holds in memory.
pub(crate) fn people_in(scenario: &Scenario, imported: Option<Imported>) -> u32 {
    let from_files = imported.filter(|_| scenario.is_imported()).map(|imported| imported.people);
    scenario.stored_people().or(from_files).unwrap_or(0)
}

impl ResultCache {
    pub fn new(imported: Option<Imported>) -> Self {
        Self { entries: BTreeMap::new(), imported }
    }

    #[cfg(feature = "wasm")]
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// A slice that is already in is ignored.
    pub fn record(&mut self, Task { measurement, settings, slice: Slice { index, count } }: Task, result: TaskResult) {
        let key = (measurement, settings);
        match self.entries.get_mut(&key) {
            Some(entry) if entry.done[index as usize] => {}
            Some(entry) => {
                entry.result.merge(result);
                entry.done[index as usize] = true;
            }
            None => _ = self.entries.insert(key, Entry { result, done: (0..count).map(|nth| nth == index).collect() }),
        }
    }
}
