//! Repeats a figure over seeds, and adds the spread to its points and claims.

use super::chart::Mark;
use super::{FigureContext, FigureData, FigureEntry};
use crate::error::{Error, ErrorKind};
use crate::measure::stats::Estimate;
use crate::scenario::{SEEDS, Scenario, SeedRange};
use crate::study::Planner;

/// A figure holds every seed's charts at once. A sweep streams, and takes far more.
const MAX_SEEDS: usize = 200;

/// Returns how many seeds are finished. Only those count.
pub(super) fn add_bands(
    entry: &FigureEntry,
    scenario: &Scenario,
    seeds: &SeedRange,
    planner: &mut Planner,
    figure: &mut FigureData,
) -> u32 {
    planner.defer_the_rest();
    let finished = |seed| {
        let incomplete = planner.incomplete_answers;
        let member = (entry.draw)(&mut FigureContext::new(&scenario.with_seed(seed), planner, true));
        (planner.incomplete_answers == incomplete).then_some(member)
    };
    let members: Vec<FigureData> = seeds.iter().filter_map(finished).collect();

    for (index, claim) in figure.claims.iter_mut().enumerate() {
        claim.judge(&members.iter().filter_map(|member| member.claims.get(index)?.ours).collect::<Vec<_>>());
    }
    for (index, chart) in figure.charts.iter_mut().enumerate() {
        for series in chart.series.iter_mut().filter(|series| !matches!(series.mark, Mark::Fit | Mark::Overlay)) {
            let twins: Vec<_> = members
                .iter()
                .filter_map(|member| member.charts.get(index)?.series.iter().find(|twin| twin.label == series.label))
                .collect();
            let if_missing = (series.mark == Mark::Histogram).then_some(0.0);
            for (place, datum) in series.points.iter_mut().enumerate() {
                let values = twins.iter().filter_map(|twin| {
                    let mut from_same_place = twin.points.get(place).into_iter().chain(&twin.points);
                    from_same_place.find(|other| other.x == datum.x).map(|other| other.y).or(if_missing)
                });
                let values: Vec<f64> = values.collect();
                datum.band = Estimate::band(&values).filter(|_| values.len() > 1).map(|band| [band.low, band.high]);
            }
        }
    }
    members.len() as u32
}

/// Refuses more seeds than a figure can hold.
pub(super) fn check_seeds(scenario: &Scenario) -> Result<(), Error> {
    match scenario.get(&SEEDS).map(|seeds| seeds.iter().count()) {
        Some(seeds) if seeds > MAX_SEEDS => Err(ErrorKind::TooManySeeds { seeds, max: MAX_SEEDS }.into()),
        _ => Ok(()),
    }
}
