//! What has been measured so far.

use super::task::{Measurement, Task, TaskResult};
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

impl ResultCache {
    pub fn new(imported: Option<Imported>) -> Self {
        Self { entries: BTreeMap::new(), imported }
    }

    #[cfg(feature = "wasm")]
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// A slice that is already in is ignored.
    pub fn record(&mut self, Task { measurement, settings, slice, slices }: Task, result: TaskResult) {
        let key = (measurement, settings);
        match self.entries.get_mut(&key) {
            Some(entry) if entry.done[slice as usize] => {}
            Some(entry) => {
                entry.result.merge(result);
                entry.done[slice as usize] = true;
            }
            None => _ = self.entries.insert(key, Entry { result, done: (0..slices).map(|nth| nth == slice).collect() }),
        }
    }
}
