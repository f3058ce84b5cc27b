//! Every figure, in the order in which the page lists them.

use super::of_the_paper::OF_THE_PAPER;
use super::{
    FigureEntry, america, ensemble, kleinberg, measures, race, scorecard, spread, sweep, watts_strogatz, worlds,
};
use crate::Scenario;
use crate::error::{Error, ErrorKind, Limit};
use crate::models::{MODEL, Model};
use crate::towns::TownTable;
use sscn_messages::t;

const OUR_OWN: &[&FigureEntry] = &[
    &scorecard::FIGURE,
    &america::FIGURE,
    &race::FIGURE,
    &watts_strogatz::FIGURE,
    &worlds::FIGURE,
    &kleinberg::FIGURE,
    &spread::CURVES,
    &spread::IMMUNISATION,
    &measures::FIGURE,
    &sweep::FIGURE,
];

pub(crate) const FIGURES: [&FigureEntry; OF_THE_PAPER.len() + OUR_OWN.len()] = {
    let mut all = [OUR_OWN[0]; _];
    let (first, rest) = all.split_at_mut(OF_THE_PAPER.len());
    first.copy_from_slice(OF_THE_PAPER);
    rest.copy_from_slice(OUR_OWN);
    all
};

/// The figure of this name, if it can be drawn for the scenario.
pub(crate) fn find(name: &str, scenario: &Scenario) -> Result<&'static FigureEntry, Error> {
    ensemble::check_seeds(scenario)?;
    let found = FIGURES.iter().copied().find(|entry| entry.name.eq_ignore_ascii_case(name));
    let found = found
        .ok_or_else(|| ErrorKind::NoSuchFigure { name: name.into(), known: FIGURES.map(|entry| entry.name).into() })?;
    if !found.applies_to(scenario.get(&MODEL)) {
        return Err(Limit::not_stored(t!("limit-not-stored.figure", name = found.name)).into());
    }
    found.own_world.and_then(Model::town_table).map(TownTable::towns).transpose()?;
    Ok(found)
}
