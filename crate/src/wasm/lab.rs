//! The lab as a worker, or a script, holds it.

use super::{Js, from_js, to_js};
use crate::Scenario;
use crate::scene::{Painting, Scene};
use crate::study::Task;
use js_sys::Function;
use std::sync::Arc;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Default)]
pub struct Lab {
    pub(super) lab: crate::Lab,
    pub(super) scene: Option<(String, Scene)>,
    pub(super) painting: Painting,
    #[cfg(feature = "wasm-full")]
    pub(super) files: Vec<crate::ImportFile>,
    on_progress: Option<Function>,
}

#[wasm_bindgen]
impl Lab {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "((stage: string, done: number) => void) | undefined")]
        on_progress: Option<Function>,
    ) -> Self {
        Self { on_progress, ..Self::default() }
    }

    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn perform(&mut self, #[wasm_bindgen(unchecked_param_type = "Task")] task: JsValue) -> Js {
        let task: Task = from_js(task)?;
        let (_, context) = self.open(&task.link)?;
        to_js(&task.perform(&context))
    }
}

impl Lab {
    /// Reads the link and builds its country, reporting progress.
    pub(super) fn open(&mut self, link: &str) -> Js<(Scenario, Arc<crate::route::RoutingContext>)> {
        let scenario: Scenario = link.parse()?;
        // A scene would keep the old country in memory while the new one is built.
        if self.scene.take_if(|(key, _)| *key != scenario.network_key()).is_some() {
            self.painting = Painting::default();
        }
        let report = |stage: &str, done: f64| {
            // A listener that throws must not stop the work.
            let _ =
                self.on_progress.as_ref().map(|listener| listener.call2(&JsValue::NULL, &stage.into(), &done.into()));
        };
        let context = self.lab.workshop.open(&scenario, &report)?;
        Ok((scenario, context))
    }
}
