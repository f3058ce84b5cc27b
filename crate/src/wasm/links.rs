//! Links as the page reads them.

use super::convert::{Js, Thrown, from_js, to_js};
use crate::country::max_ties;
use crate::models::{MODEL, Model, Size, Source};
use crate::offers::{self, Offers};
use crate::scenario::table;
use crate::settings::{Feature, FromValue, Settings, Stage};
use crate::spread::{PROCESS, Results, State};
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
    /// The table of towns that it is made from.
    towns: Option<&'static str>,
}

impl CountryInfo {
    pub fn new(settings: &Settings, people: u32) -> Self {
        let key = format!("{:?}", settings.of_stages(&[Stage::Network]));
        let model = settings.get(&MODEL);
        let size = model.size(settings).ok().flatten().unwrap_or(Size::of(people));
        let (imported, towns) = (matches!(model.source, Source::Files), model.town_table().map(|table| table.name));
        Self { key, people, ties: max_ties(settings, &size), imported, towns }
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
    /// Its `people` and `ties` are the most that the link can have generated, its sweep included.
    country: CountryInfo,
    /// What its world has.
    features: Vec<Feature>,
    /// Of its process.
    states: &'static [State],
    results: Results,
    /// Where its game is played.
    #[tsify(type = "Exclude<Scenario['level'], 'auto'>")]
    level: String,
    notices: Vec<Sentence>,
}

impl Run {
    fn new(scenario: Scenario) -> Result<Self, LinkError> {
        let parameters = || table().parameters.iter().copied();
        let page_keys: Vec<_> = parameters().filter(|p| p.stage == Stage::Page).map(|p| (p, None)).collect();
        let variants = scenario.sweep_variants().unwrap_or_default();
        let country_of = |run: &Scenario| CountryInfo::new(run.settings(), run.stored_people().unwrap_or(0));
        let mut country = country_of(&scenario);
        for other in variants.iter().map(country_of) {
            (country.people, country.ties) = (country.people.max(other.people), country.ties.max(other.ties));
        }
        Ok(Self {
            link: scenario.link(),
            result_key: scenario.changed(&page_keys)?.link(),
            settings: scenario.settings().filter(&|parameter| parameter.decides_a_run()),
            country,
            features: [Feature::StoredTies, Feature::Cities, Feature::RealPlaces]
                .into_iter()
                .filter(|&feature| scenario.has(feature))
                .collect(),
            states: scenario.get(&PROCESS).states,
            results: scenario.get(&PROCESS).results,
            level: scenario.level(),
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
    /// It cannot be read until this table of towns has been supplied.
    Needs(&'static str),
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
    to_js(&match run {
        Ok(run) => Reading::Run(Box::new(run)),
        Err(error) => error.problem.missing_table().map_or(Reading::Error(error), Reading::Needs),
    })
}

#[wasm_bindgen(js_name = offersOf, unchecked_return_type = "Offers")]
pub fn offers_of(link: &str, has_files: bool) -> Js {
    to_js(&Offers::of(&link.parse()?, has_files))
}

/// The changes that setting a key in the page brings. A later one overrides an earlier.
#[wasm_bindgen(js_name = onChoosing, unchecked_return_type = "[string, string | null][]")]
pub fn on_choosing(link: &str, key: &str, value: Option<String>) -> Js {
    let parameter = table().find(key).ok_or_else(|| Thrown::bug("There is no such key."))?;
    to_js(&offers::on_choosing(&link.parse()?, parameter, value.as_deref()))
}

/// The link of the run in which a link's game is played. Without a model that is the paper's, at the link's level.
#[wasm_bindgen(js_name = gameLink)]
pub fn game_link(link: &str, model: Option<String>) -> Js<String> {
    let model = model.and_then(|word| <&Model>::from_value(&word.into()));
    Ok(link.parse::<Scenario>()?.game(model)?.link())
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
