//! The page's record of what its workers have found.

use super::{Js, from_js, to_js};
use crate::error::ErrorKind;
use crate::study::{Evidence, Inquiry, Task, report};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// The page keeps every waiting task on its main thread.
const MAX_TASKS: usize = 100_000;

/// A study's best answer so far.
#[derive(Serialize, tsify::Tsify)]
pub struct Draft<T> {
    result: T,
    /// Tasks still to do, and in all.
    left: usize,
    total: usize,
    /// The tasks still to do, if they were asked for.
    tasks: Vec<Task>,
}

#[wasm_bindgen]
pub struct Notebook(pub(super) Evidence);

#[wasm_bindgen]
impl Notebook {
    #[wasm_bindgen(constructor)]
    pub fn new(imported_people: Option<u32>) -> Self {
        Self(Evidence::new(imported_people))
    }

    #[wasm_bindgen(getter)]
    pub fn size(&self) -> usize {
        self.0.len()
    }

    pub fn record(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Task")] task: JsValue,
        #[wasm_bindgen(unchecked_param_type = "unknown")] finding: JsValue,
    ) -> Js<()> {
        self.0.record(&from_js(task)?, from_js(finding)?);
        Ok(())
    }

    #[wasm_bindgen(unchecked_return_type = "Draft<Report>")]
    pub fn run(&self, link: &str, with_tasks: bool) -> Js {
        let scenario = link.parse()?;
        self.draft(with_tasks, |inquiry| report(&scenario, inquiry))
    }
}

impl Notebook {
    pub(super) fn draft<T: Serialize>(&self, with_tasks: bool, study: impl FnOnce(&mut Inquiry) -> T) -> Js {
        let mut inquiry = self.0.inquire();
        inquiry.most_tasks = MAX_TASKS;
        let result = study(&mut inquiry);
        if inquiry.total > MAX_TASKS {
            return Err(ErrorKind::TooManyTasks { tasks: inquiry.total, max: MAX_TASKS }.into());
        }
        let (left, total) = (inquiry.missing.len(), inquiry.total);
        to_js(&Draft { result, left, total, tasks: if with_tasks { inquiry.missing } else { Vec::new() } })
    }
}
