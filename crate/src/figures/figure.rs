//! A finished figure: its entry's charts and claims, with bands over seeds, notices and its link.

use super::{Chart, Claim, FigureContext, FigureData, FigureEntry, ensemble, paper_settings, scorecard, sweep};
use crate::Scenario;
use crate::scenario::{SEEDS, page};
use crate::study::Planner;
use serde::Serialize;
use sscn_messages::{Message, t};

/// A figure's charts and numbers. Serialise it to read them: the JSON form is the contract.
///
/// ```
/// let figure = sscn::Lab::new().figure("degrees", &"n=5000".parse()?)?;
/// let json = serde_json::to_value(&figure)?;
/// assert_eq!(json["claims"][0]["key"], "degree_exponent");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Figure {
    pub(crate) name: &'static str,
    pub(crate) source: Message,
    pub(crate) title: Message,
    pub(crate) caption: Message,
    pub(crate) link: String,
    pub(crate) charts: Vec<Chart>,
    pub(crate) claims: Vec<Claim>,
    /// How many seeds the bands rest on.
    pub(crate) seeds: u32,
    pub(crate) notices: Vec<Message>,
}

impl FigureEntry {
    pub(crate) fn figure(&self, scenario: &Scenario, planner: &mut Planner) -> Figure {
        let mut data = (self.draw)(&mut FigureContext::new(scenario, planner, false));
        let mut notices: Vec<_> = planner.errors.drain(..).map(|error| error.message()).collect();
        // A sweep goes over the seeds itself, and the scorecard has no verdicts without any.
        let is_sweep = self.name == sweep::FIGURE.name;
        let seeds = scenario.get(&SEEDS).filter(|_| !is_sweep);
        let seeds = seeds.or((self.name == scorecard::FIGURE.name).then_some(scorecard::USUAL_SEEDS));
        let seeds = seeds.map_or(0, |seeds| ensemble::add_bands(self, scenario, &seeds, planner, &mut data));
        if data.claims.iter().any(|claim| claim.paper.is_some()) {
            notices.extend(paper_settings::notice(self, scenario));
        }
        notices.extend((self.notice)(scenario));
        notices.extend(planner.notice_of_places(scenario));
        notices.dedup();
        let on_its_page = scenario.changed(&[page::VIEW.set("figures".into()), page::FIGURE.set(self.name.into())]);
        let link = on_its_page.as_ref().ok().filter(|_| !is_sweep).unwrap_or(scenario).link();
        let FigureData { charts, claims } = data;
        let (name, part) = (self.name, |attribute| t!(&format!("figure-{}{attribute}", self.name)));
        let (title, caption) = (part(""), part(".caption"));
        let source = if self.is_in_paper { part(".source") } else { Message::default() };
        Figure { name, source, title, caption, link, charts, claims, seeds, notices }
    }
}
