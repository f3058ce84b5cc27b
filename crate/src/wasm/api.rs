//! Whole runs, figures and files, as the npm package and the page's downloads ask for them.

use super::convert::{Js, Thrown, to_js};
use super::lab::Lab;
use super::results::ResultCache;
use crate::error::ErrorKind;
use crate::formats::csv_text;
use crate::study::{Planner, SweepColumns, report, sweep_runs};
use crate::{Error, Format, Scenario, figures};
use js_sys::{Function, Uint8Array};
use sscn_messages::{Message, t};
use std::io::{self, Write};
use wasm_bindgen::prelude::*;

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
    /// in the declared outcomes, then its hops.
    pub fn route(&mut self, link: &str, ids: &[u32]) -> Js<Vec<u32>> {
        let letters = self.lab.route(&link.parse()?, ids.as_chunks().0)?;
        Ok(letters.iter().map(|letter| [letter.outcome as u32, letter.hops]).collect::<Vec<_>>().into_flattened())
    }

    pub fn sweep(&mut self, link: &str) -> Js<String> {
        let mut csv = Vec::new();
        self.lab.sweep(&link.parse()?, true, &mut csv)?;
        String::from_utf8(csv).map_err(Thrown::bug)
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
        let mut pieces = Pieces { take, has_failed: false };
        let result = self.lab.export(&scenario, format, &mut pieces);
        Ok(result.map_err(|error| {
            if pieces.has_failed { Error::said(t!("error-write", cause = t!("error-no-room"))) } else { error }
        })?)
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
        #[wasm_bindgen(unchecked_param_type = "(message: Message) => string")] in_english: Function,
    ) -> Js<String> {
        let english = |label: &Message| in_english.call1(&JsValue::NULL, &to_js(label).ok()?).ok()?.as_string();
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

struct Pieces {
    take: Function,
    has_failed: bool,
}

impl Write for Pieces {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.has_failed |= self.take.call1(&JsValue::NULL, &Uint8Array::from(bytes)).is_err();
        if self.has_failed { Err(io::ErrorKind::OutOfMemory.into()) } else { Ok(bytes.len()) }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
