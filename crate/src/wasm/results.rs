//! The page's record of what its workers have measured, and the tasks that it still has to give them.

use super::convert::{Js, from_bytes, from_js, to_js};
use super::links::CountryInfo;
use crate::error::ErrorKind;
use crate::study::{self, Planner, Task, report};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// The page keeps every waiting task on its main thread.
const MAX_TASKS: usize = 100_000;

/// A study's best answer so far.
#[derive(Serialize, tsify::Tsify)]
pub struct Draft<T> {
    result: T,
    /// Tasks still to do, and in all, as far as is known.
    left: usize,
    total: usize,
    /// The tasks still to do, if they were asked for.
    tasks: Vec<PlannedTask>,
}

#[derive(Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PlannedTask {
    task: Task,
    country: CountryInfo,
    /// Equal for the slices of one measurement.
    measurement: String,
    /// Lower goes first.
    priority: u32,
}

impl From<study::PlannedTask> for PlannedTask {
    fn from(study::PlannedTask { task, people, priority }: study::PlannedTask) -> Self {
        let measurement = format!("{:?} {:?}", task.measurement, task.settings);
        Self { country: CountryInfo::new(&task.settings, people), measurement, priority, task }
    }
}

#[wasm_bindgen]
pub struct ResultCache(pub(super) study::ResultCache);

#[wasm_bindgen]
impl ResultCache {
    #[wasm_bindgen(constructor)]
    pub fn new(imported_people: Option<u32>, made_up_places: Option<bool>) -> Self {
        let made_up_places = made_up_places.unwrap_or(false);
        Self(study::ResultCache::new(imported_people.map(|people| study::Imported { people, made_up_places })))
    }

    #[wasm_bindgen(getter)]
    pub fn size(&self) -> usize {
        self.0.len()
    }

    pub fn record(&mut self, #[wasm_bindgen(unchecked_param_type = "Task")] task: JsValue, result: &[u8]) -> Js<()> {
        self.0.record(from_js(task)?, from_bytes(result)?);
        Ok(())
    }

    #[wasm_bindgen(unchecked_return_type = "Draft<Report>")]
    pub fn run(&self, link: &str, with_tasks: bool) -> Js {
        let scenario = link.parse()?;
        self.draft(with_tasks, |planner| report(&scenario, planner))
    }
}

impl ResultCache {
    pub(super) fn draft<T: Serialize>(&self, with_tasks: bool, study: impl FnOnce(&mut Planner) -> T) -> Js {
        let mut planner = Planner::new(&self.0);
        planner.max_missing = MAX_TASKS;
        let result = study(&mut planner);
        let (left, total) = (planner.missing.len(), planner.total_tasks);
        if total > MAX_TASKS {
            return Err(ErrorKind::TooManyTasks { tasks: total, max: MAX_TASKS }.into());
        }
        let tasks = planner.missing.into_iter().filter(|_| with_tasks).map(Into::into).collect();
        to_js(&Draft { result, left, total, tasks })
    }
}
