//! Whole runs, figures and files, as the npm package and the page's downloads ask for them.

use super::convert::{Js, from_js, to_js};
use super::lab::Lab;
use super::results::ResultCache;
use crate::error::ErrorKind;
use crate::formats::{SheetPreview, csv_text, preview};
use crate::message::t;
use crate::study::{CountryCache, Planner, SweepColumns, report, sweep_runs};
use crate::{Format, ImportFile, ImportSummary, Scenario, figures};
use js_sys::{Function, Uint8Array};
use serde::Serialize;
use std::io::{self, Write};
use std::sync::Arc;
use wasm_bindgen::prelude::*;

/// How files were understood, and what came of importing them.
#[derive(Serialize, tsify::Tsify)]
pub struct ImportAttempt {
    sheets: Vec<SheetPreview>,
    summary: Option<ImportSummary>,
    error: Option<String>,
}

#[wasm_bindgen]
impl Lab {
    #[wasm_bindgen(unchecked_return_type = "Report")]
    pub fn run(&mut self, link: &str) -> Js {
        to_js(&self.lab.run(&link.parse()?)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Figure")]
    pub fn figure(&mut self, name: &str, link: &str) -> Js {
        to_js(&self.lab.figure(name, &link.parse()?)?)
    }

    /// `ids` holds source, target, source, target and so on. The answer holds each letter's index
    /// in the catalogue's outcomes, then its hops.
    pub fn route(&mut self, link: &str, ids: &[u32]) -> Js<Vec<u32>> {
        let letters = self.lab.route(&link.parse()?, ids.as_chunks().0)?;
        Ok(letters.iter().map(|letter| [letter.outcome as u32, letter.hops]).collect::<Vec<_>>().into_flattened())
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
        let format = match format {
            "nodes" => Format::Nodes,
            "edges" => Format::Edges,
            "graphml" => Format::GraphMl,
            "gexf" => Format::Gexf,
            _ => return Err(ErrorKind::NoSuchFormat(format.into()).into()),
        };
        let scenario: Scenario = link.parse()?;
        // For its progress, which the page shows.
        self.open(scenario.settings())?;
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
                self.drawn = None;
                self.lab.countries = CountryCache::with_imported(Some(Arc::new(layout)));
                (Some(summary), None)
            }
            Err(error) => (None, Some(error.to_string())),
        };
        to_js(&ImportAttempt { sheets, summary, error })
    }
}

#[wasm_bindgen]
impl ResultCache {
    #[wasm_bindgen(unchecked_return_type = "Draft<Figure>")]
    pub fn figure(&self, name: &str, link: &str, with_tasks: bool) -> Js {
        let scenario = link.parse()?;
        let entry = figures::find(name, &scenario)?;
        self.draft(with_tasks, |planner| entry.figure(&scenario, planner))
    }

    #[wasm_bindgen(js_name = figureCsv)]
    pub fn figure_csv(
        &self,
        name: &str,
        link: &str,
        #[wasm_bindgen(unchecked_param_type = "(message: string) => string")] in_english: Function,
    ) -> Js<String> {
        let english = |label: &str| in_english.call1(&JsValue::NULL, &label.into()).ok()?.as_string();
        let scenario = link.parse()?;
        Ok(figures::find(name, &scenario)?
            .figure(&scenario, &mut Planner::new(&self.0))
            .csv_with(&|label| english(label).unwrap_or_default()))
    }

    /// The link's runs that are finished, as `sscn sweep` prints them.
    #[wasm_bindgen(js_name = sweepCsv)]
    pub fn sweep_csv(&self, link: &str) -> Js<String> {
        let scenario: Scenario = link.parse()?;
        let columns = SweepColumns::of(&scenario);
        let rows = sweep_runs(&scenario)?.filter_map(|run| {
            let mut planner = Planner::new(&self.0);
            let report = report(&run, &mut planner);
            planner.missing.is_empty().then(|| columns.row(&run, &report))
        });
        Ok(csv_text(std::iter::once(columns.header(&scenario)).chain(rows)))
    }
}

struct Pieces(Function);

impl Write for Pieces {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0
            .call1(&JsValue::NULL, &Uint8Array::from(bytes))
            .map(|_| bytes.len())
            .map_err(|_| io::Error::other(t!("error-no-room")))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
