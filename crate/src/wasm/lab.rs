//! The lab as a worker, or a script, holds it.

use super::{Js, from_js, to_js};
use crate::formats::{SheetPreview, preview};
use crate::scene::{Painting, Scene};
use crate::study::{Task, Workshop};
use crate::{ImportFile, ImportSummary, Scenario};
use js_sys::{Function, Uint8Array};
use serde::Serialize;
use std::io::{self, Write};
use std::sync::Arc;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Default)]
pub struct Lab {
    pub(super) lab: crate::Lab,
    pub(super) scene: Option<(String, Scene)>,
    pub(super) painting: Painting,
    files: Vec<ImportFile>,
    on_progress: Option<Function>,
}

/// How files were understood, and what came of importing them.
#[derive(Serialize, tsify::Tsify)]
pub struct ImportAttempt {
    sheets: Vec<SheetPreview>,
    summary: Option<ImportSummary>,
    error: Option<String>,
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
        let (_, post) = self.open(&task.link)?;
        to_js(&task.perform(&post))
    }

    #[wasm_bindgen(unchecked_return_type = "Report")]
    pub fn run(&mut self, link: &str) -> Js {
        let (scenario, _) = self.open(link)?;
        to_js(&self.lab.run(&scenario)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Figure")]
    pub fn figure(&mut self, name: &str, link: &str) -> Js {
        to_js(&self.lab.figure(name, &link.parse()?)?)
    }

    /// `ids` holds source, target, source, target and so on.
    #[wasm_bindgen(unchecked_return_type = "Delivery[]")]
    pub fn route(&mut self, link: &str, ids: Vec<String>) -> Js {
        let (scenario, _) = self.open(link)?;
        to_js(&self.lab.route(&scenario, ids.as_chunks().0)?)
    }

    pub fn sweep(&mut self, link: &str) -> Js<String> {
        let mut csv = Vec::new();
        self.lab.sweep(&link.parse()?, true, &mut csv)?;
        Ok(String::from_utf8(csv)?)
    }

    /// Hands the file over in pieces, so that wasm never holds it whole.
    pub fn export(
        &mut self,
        link: &str,
        format: &str,
        #[wasm_bindgen(unchecked_param_type = "(piece: Uint8Array<ArrayBuffer>) => void")] take: Function,
    ) -> Js<()> {
        let format = format.parse()?;
        let (scenario, _) = self.open(link)?;
        Ok(self.lab.export(&scenario, format, &mut Pieces(take))?)
    }

    /// Adds a file to the next `import`.
    #[wasm_bindgen(js_name = addFile)]
    pub fn add_file(&mut self, name: String, bytes: Vec<u8>) {
        self.files.push(ImportFile { name, bytes });
    }

    #[wasm_bindgen(unchecked_return_type = "ImportAttempt")]
    pub fn import(&mut self, #[wasm_bindgen(unchecked_param_type = "ImportOptions")] options: JsValue) -> Js {
        let files = std::mem::take(&mut self.files);
        let (sheets, result) = preview(files, &from_js(options)?);
        let (summary, error) = match result {
            Ok((layout, summary)) => {
                (self.scene, self.painting) = (None, Painting::default());
                self.lab.workshop = Workshop::with_imported(Some(Arc::new(layout)));
                (Some(summary), None)
            }
            Err(error) => (None, Some(error.to_string())),
        };
        to_js(&ImportAttempt { sheets, summary, error })
    }
}

impl Lab {
    /// Reads the link and builds its country, reporting progress.
    pub(super) fn open(&mut self, link: &str) -> Js<(Scenario, Arc<crate::route::Post>)> {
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
        let post = self.lab.workshop.open(&scenario, &report)?;
        Ok((scenario, post))
    }
}

struct Pieces(Function);

impl Write for Pieces {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0
            .call1(&JsValue::NULL, &Uint8Array::from(bytes))
            .map(|_| bytes.len())
            .map_err(|_| io::Error::other("there is no room for the file"))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
