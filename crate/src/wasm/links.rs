//! Links, and the tables that the page is built from.

use super::{Js, from_js, to_js};
use crate::figures::FIGURES;
use crate::figures::milgram::{MILGRAM, Milgram};
use crate::network::TieKind;
use crate::scenario::{PARAMETERS, Parameter};
use crate::{ImportFile, LinkError, Outcome, Scenario};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[derive(Clone, Copy, Serialize, tsify::Tsify)]
pub struct FigureHeading {
    name: &'static str,
    source: &'static str,
    title: &'static str,
    caption: &'static str,
}

/// Copied at compile time, so that listing the figures does not bring their code into the lean build.
const HEADINGS: [FigureHeading; FIGURES.len()] = {
    let mut headings = [FigureHeading { name: "", source: "", title: "", caption: "" }; FIGURES.len()];
    let mut index = 0;
    while index < FIGURES.len() {
        let entry = FIGURES[index];
        headings[index] =
            FigureHeading { name: entry.name, source: entry.source, title: entry.title, caption: entry.caption };
        index += 1;
    }
    headings
};

#[derive(Serialize, tsify::Tsify)]
pub struct Catalogue {
    parameters: Vec<&'static Parameter>,
    figures: Vec<FigureHeading>,
    tie_kinds: Vec<TieKind>,
    outcomes: Vec<Outcome>,
    milgram: Milgram,
    frames: usize,
}

#[wasm_bindgen(unchecked_return_type = "Catalogue")]
pub fn catalogue() -> Js {
    let (parameters, figures) = (PARAMETERS.iter().collect(), HEADINGS.to_vec());
    to_js(&Catalogue {
        parameters,
        figures,
        tie_kinds: TieKind::ALL.to_vec(),
        outcomes: Outcome::ALL.to_vec(),
        milgram: MILGRAM,
        frames: crate::spread::FRAMES,
    })
}

/// A link that was read.
#[derive(Serialize, tsify::Tsify)]
pub struct Run {
    link: String,
    /// Equal for two runs when their countries are.
    network: String,
    /// The most people that the link can ask for, its sweep included; 0 for imported files.
    people: u32,
    scenario: Scenario,
    notices: Vec<String>,
}

#[derive(Serialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Reading {
    Run(Box<Run>),
    Error(LinkError),
}

/// Reads a link with some keys replaced; `null` restores a default.
#[wasm_bindgen(js_name = readLink, unchecked_return_type = "Reading")]
pub fn read_link(
    link: &str,
    #[wasm_bindgen(unchecked_param_type = "[string, string | null][]")] changes: JsValue,
) -> Js {
    let changes: Vec<(String, Option<String>)> = from_js(changes)?;
    let changes: Vec<_> = changes.iter().map(|(key, value)| (key.as_str(), value.as_deref())).collect();
    to_js(&Scenario::read_with(link, &changes).map_or_else(Reading::Error, |scenario| {
        let (link, network, people, notices) =
            (scenario.link(), scenario.network_key(), most_people(&scenario), scenario.notices().to_vec());
        Reading::Run(Box::new(Run { link, network, people, scenario, notices }))
    }))
}

fn most_people(scenario: &Scenario) -> u32 {
    let swept = scenario
        .vary
        .iter()
        .flat_map(|vary| vary.values.iter().filter_map(|value| scenario.varied(&vary.key, value).ok()?.people()));
    swept.chain(scenario.people()).max().unwrap_or(0)
}

/// Short enough to read aloud.
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> Js<u32> {
    Ok(getrandom::u32().map_err(|error| JsError::new(&error.to_string()))? % 1_000_000)
}

#[wasm_bindgen(js_name = checkFileSize)]
pub fn check_file_size(name: &str, bytes: f64) -> Js<()> {
    Ok(ImportFile::check_size(name, bytes as u64)?)
}
