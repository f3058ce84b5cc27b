//! The paper's figures and our extensions, as data. Nothing here is precomputed: the only
//! constants are the numbers that the paper and Milgram quote.

mod asymmetry;
mod attrition;
mod baseline;
mod chart;
mod cities;
mod claim;
mod clustering;
mod degrees;
mod ensemble;
mod gyration;
mod kleinberg;
mod measures;
pub(crate) mod milgram;
mod mixed;
mod race;
mod scorecard;
mod spread;
mod stages;
mod sweep;

use crate::error::{Error, ErrorKind};
use crate::scenario::{Model, Scenario};
use crate::study::Inquiry;
pub(crate) use chart::Chart;
pub(crate) use claim::Claim;
use serde::Serialize;

/// A figure's charts and numbers. Serialise it to read them: the JSON form is the contract.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Figure {
    pub(crate) name: &'static str,
    pub(crate) source: &'static str,
    pub(crate) title: &'static str,
    pub(crate) caption: &'static str,
    pub(crate) link: String,
    pub(crate) charts: Vec<Chart>,
    pub(crate) claims: Vec<Claim>,
    /// How many seeds the bands rest on.
    pub(crate) seeds: u32,
    pub(crate) notices: Vec<String>,
}

/// What a figure is called and where it belongs.
pub(crate) struct FigureEntry {
    pub name: &'static str,
    /// Where the paper has it; empty for an extension.
    pub source: &'static str,
    pub title: &'static str,
    pub caption: &'static str,
    draw: fn(&mut Sitting) -> Drawing,
}

pub(crate) const FIGURES: [&FigureEntry; 18] = [
    &cities::SIZES,
    &cities::MAP,
    &degrees::FIGURE,
    &gyration::FIGURE,
    &clustering::FIGURE,
    &stages::SHORTEST,
    &stages::GREEDY,
    &mixed::FIGURE,
    &attrition::FIGURE,
    &asymmetry::FIGURE,
    &baseline::FIGURE,
    &scorecard::FIGURE,
    &race::FIGURE,
    &kleinberg::FIGURE,
    &spread::CURVES,
    &spread::IMMUNISATION,
    &measures::FIGURE,
    &sweep::FIGURE,
];

#[derive(Default)]
struct Drawing {
    charts: Vec<Chart>,
    claims: Vec<Claim>,
}

/// What a figure is drawn from.
struct Sitting<'a, 'e> {
    scenario: &'a Scenario,
    inquiry: &'a mut Inquiry<'e>,
    /// Whether this is one of many seeds. Those take smaller samples, as the band pools them.
    in_ensemble: bool,
}

impl Sitting<'_, '_> {
    /// The scenario with some keys changed. If that passes a limit, the figure says so and omits that part.
    fn variant(&mut self, changes: &[(&str, &dyn std::fmt::Display)]) -> Option<Scenario> {
        let texts: Vec<String> = changes.iter().map(|(_, value)| value.to_string()).collect();
        let mut all = vec![("vary", None), ("sender", None), ("target", None)];
        if changes.iter().any(|(key, _)| ["n", "model"].contains(key)) {
            all.extend([("origin", None), ("process", Some("none"))]);
        }
        all.extend(changes.iter().zip(&texts).map(|((key, _), text)| (*key, Some(text.as_str()))));
        self.scenario.changed(&all).map_err(|error| self.inquiry.obstacles.push(error.to_string())).ok()
    }

    /// The model for figures about growth, which a lattice or an imported network does not have.
    fn growth_model(&self) -> &'static str {
        if self.scenario.model == Model::Baseline { Model::Baseline } else { Model::Revised }.choice().word
    }

    /// The tree before neighbours and relocation, with further changes.
    fn tree(&mut self, changes: &[(&str, &dyn std::fmt::Display)]) -> Option<Scenario> {
        let model = self.growth_model();
        self.variant(
            &[&[("model", &model as &dyn std::fmt::Display), ("q", &0), ("eps", &0), ("colleagues", &0)], changes]
                .concat(),
        )
    }
}

/// The figure of this name, if it can be drawn for the scenario.
pub(crate) fn find(name: &str, scenario: &Scenario) -> Result<&'static FigureEntry, Error> {
    ensemble::check_seeds(scenario)?;
    FIGURES.iter().copied().find(|entry| entry.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
        ErrorKind::NoSuchFigure { name: name.into(), known: FIGURES.map(|entry| entry.name).into() }.into()
    })
}

impl FigureEntry {
    pub(crate) fn figure(&self, scenario: &Scenario, inquiry: &mut Inquiry) -> Figure {
        let mut drawing = (self.draw)(&mut Sitting { scenario, inquiry, in_ensemble: false });
        let mut notices = std::mem::take(&mut inquiry.obstacles);
        let seeds = match (self.name, &scenario.seeds) {
            ("scorecard", None) => {
                ensemble::add_bands(self, scenario, &scorecard::usual_seeds(), inquiry, &mut drawing)
            }
            ("sweep", _) | (_, None) => 0,
            (_, Some(seeds)) => ensemble::add_bands(self, scenario, seeds, inquiry, &mut drawing),
        };
        if drawing.claims.iter().any(|claim| claim.paper.is_some()) && !is_the_papers(scenario) {
            notices.push("The paper's values are for its own settings, and this run's differ.".into());
        }
        notices.dedup();
        let mut own = scenario.clone();
        if self.name != "sweep" {
            own = own.changed(&[("view", Some("figures")), ("figure", Some(self.name))]).unwrap_or(own);
        }
        let Drawing { charts, claims } = drawing;
        let Self { name, source, title, caption, .. } = *self;
        Figure { name, source, title, caption, link: own.link(), charts, claims, seeds, notices }
    }
}

/// The defaults are the paper's settings.
fn is_the_papers(scenario: &Scenario) -> bool {
    "".parse::<Scenario>().is_ok_and(|paper| {
        (paper.from, paper.to) == (scenario.from, scenario.to)
            && paper.with_seed(scenario.seed.clone()).network_key() == scenario.network_key()
    })
}

/// "City 2 → City 1", or the other way.
fn direction_label(scenario: &Scenario, back: bool) -> String {
    let [from, to] =
        [scenario.from, scenario.to].map(|city| city.map_or("Anyone".into(), |rank| format!("City {rank}")));
    match (back, from == to) {
        (false, _) => format!("{from} → {to}"),
        (true, false) => format!("{to} → {from}"),
        (true, true) => "The way back".into(),
    }
}
