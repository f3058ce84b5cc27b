//! The lab as a worker, or a script, holds it.

use super::convert::{Js, Thrown, from_bytes, from_js, to_bytes};
use crate::Error;
use crate::country::Progress;
use crate::route::RoutingContext;
use crate::scene::{Painter, Scene};
use crate::settings::{Settings, Stage};
use crate::study::{CountryCache, Task};
use js_sys::{Function, Uint8Array};
use sscn_import::PeopleAndTies;
use std::sync::Arc;
use wasm_bindgen::prelude::*;
use web_sys::WorkerGlobalScope;

#[wasm_bindgen]
#[derive(Default)]
pub struct Lab {
    pub(super) lab: crate::Lab,
    /// What has been drawn of the latest country, by the settings of its network.
    pub(super) drawn: Option<(Settings, Scene, Painter)>,
    on_progress: Option<Function>,
}

#[wasm_bindgen]
impl Lab {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "((activity: string, done: number) => void) | undefined")]
        on_progress: Option<Function>,
    ) -> Self {
        Self { on_progress, ..Self::default() }
    }

    /// Makes what the reader of files gave the network of `model=imported`.
    pub fn adopt(&mut self, network: Vec<u8>) -> Js<()> {
        self.drawn = None;
        self.lab.countries = CountryCache::default();
        let read: PeopleAndTies = from_bytes(&network)?;
        drop(network);
        self.lab.countries = CountryCache::with_imported(Some(Arc::new(read.into())));
        Ok(())
    }

    pub fn perform(&mut self, #[wasm_bindgen(unchecked_param_type = "Task")] task: JsValue) -> Js<Vec<u8>> {
        let task: Task = from_js(task)?;
        let world = self.building(&task.settings, |countries, progress| countries.world(&task, progress))?;
        to_bytes(&task.perform(&world))
    }

    /// The results of as many tasks as can be started in this time, by the worker's clock.
    #[wasm_bindgen(js_name = performFor)]
    pub fn perform_for(
        &mut self,
        milliseconds: f64,
        #[wasm_bindgen(unchecked_param_type = "Task[]")] tasks: Vec<JsValue>,
    ) -> Js<Vec<Uint8Array>> {
        let clock = js_sys::global().unchecked_into::<WorkerGlobalScope>().performance();
        let clock = clock.ok_or_else(|| Thrown::bug("This worker has no clock."))?;
        let end = clock.now() + milliseconds;
        tasks.into_iter().take_while(|_| clock.now() < end).map(|task| Ok(self.perform(task)?[..].into())).collect()
    }
}

impl Lab {
    pub(super) fn open(&mut self, settings: &Settings) -> Js<Arc<RoutingContext>> {
        self.building(settings, |countries, progress| countries.open(settings, progress))
    }

    /// Builds something of these settings, reporting progress.
    fn building<T>(
        &mut self,
        settings: &Settings,
        build: impl FnOnce(&mut CountryCache, Progress) -> Result<T, Error>,
    ) -> Js<T> {
        // A scene would keep the old country in memory while the new one is built.
        self.drawn.take_if(|(network, ..)| *network != settings.of_stages(&[Stage::Network]));
        let report = |activity: &str, done: f64| {
            // A listener that throws must not stop the work.
            let _ = self
                .on_progress
                .as_ref()
                .map(|listener| listener.call2(&JsValue::NULL, &activity.into(), &done.into()));
        };
        Ok(build(&mut self.lab.countries, &report)?)
    }
}
