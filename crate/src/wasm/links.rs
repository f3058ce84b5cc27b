//! Links as the page reads them.

use super::convert::{Js, Thrown, from_js, to_js};
use crate::country::max_ties;
use crate::models::{MODEL, Size, imported};
use crate::scenario::table;
use crate::settings::{Settings, Stage};
use crate::{ImportFile, LinkError, Scenario};
use serde::Serialize;
use sscn_messages::Sentence;
use wasm_bindgen::prelude::*;

/// What the page needs to know of a country in order to share out work on it.
#[derive(Serialize, tsify::Tsify)]
pub struct CountryInfo {
    /// Equal for two countries exactly when their settings are.
    key: String,
    people: u32,
    /// The most that it can have.
    ties: f64,
    /// Whether it is made from the reader's files.
    imported: bool,
}

impl CountryInfo {
    pub fn new(settings: &Settings, people: u32) -> Self {
        let key = format!("{:?}", settings.of_stages(&[Stage::Network]));
        let model = settings.get(&MODEL);
        let size = model.size(settings).ok().flatten().unwrap_or(Size::of(people));
        Self { key, people, ties: max_ties(settings, &size), imported: model == &imported::MODEL }
    }
}

/// A link that was read, with all that the page derives from it.
#[derive(Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Run {
    link: String,
    /// The link without its keys about the page, so that changing the theme or the view restarts nothing.
    result_key: String,
    scenario: Scenario,
    /// What workers are given.
    settings: Settings,
    /// Its `people` and `ties` are the most that the link can ask for, its sweep included, and 0 for imported files and
    /// for America, which stores nobody.
    country: CountryInfo,
    /// The keys that have any effect, given the model, the strategy and the process.
    active_keys: Vec<&'static str>,
    notices: Vec<Sentence>,
}

impl Run {
    fn new(scenario: Scenario) -> Result<Self, LinkError> {
        let parameters = || table().parameters.iter().copied();
        let page_keys: Vec<_> = parameters().filter(|p| p.stage == Stage::Page).map(|p| (p, None)).collect();
        let variants = scenario.sweep_variants().unwrap_or_default();
        let country_of = |run: &Scenario| CountryInfo::new(run.settings(), run.people().unwrap_or(0));
        let mut country = country_of(&scenario);
        for other in variants.iter().map(country_of) {
            (country.people, country.ties) = (country.people.max(other.people), country.ties.max(other.ties));
        }
        Ok(Self {
            link: scenario.link(),
            result_key: scenario.changed(&page_keys)?.link(),
            settings: scenario.settings().filter(&|parameter| parameter.decides_a_run()),
            country,
            active_keys: parameters().filter(|p| scenario.is_affected_by(p)).map(|p| p.key).collect(),
            notices: scenario.notices().to_vec(),
            scenario,
        })
    }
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
    let run = Scenario::read_with(link, &changes).and_then(Run::new);
    to_js(&run.map_or_else(Reading::Error, |run| Reading::Run(Box::new(run))))
}

/// Short enough to read aloud.
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> Js<u32> {
    Ok(getrandom::u32().map_err(Thrown::bug)? % 1_000_000)
}

#[wasm_bindgen(js_name = checkFileSize)]
pub fn check_file_size(name: &str, bytes: f64) -> Js<()> {
    Ok(ImportFile::check_size(name, bytes as u64)?)
}
