//! Repeats a figure over seeds, and adds the spread to its points and claims.

use super::chart::Mark;
use super::{Drawing, FigureEntry, Sitting};
use crate::error::{Error, ErrorKind};
use crate::measure::stats::Estimate;
use crate::scenario::{Scenario, SeedRange};
use crate::study::Inquiry;

/// A figure holds every seed's drawing at once. A sweep streams, and takes far more.
const MAX_SEEDS: usize = 200;

/// Returns how many seeds are finished. Only those count.
pub(super) fn add_bands(
    entry: &FigureEntry,
    scenario: &Scenario,
    seeds: &SeedRange,
    inquiry: &mut Inquiry,
    drawing: &mut Drawing,
) -> u32 {
    inquiry.later();
    let finished = |seed| {
        let gaps = inquiry.gaps;
        let member =
            (entry.draw)(&mut Sitting { scenario: &scenario.clone().with_seed(seed), inquiry, in_ensemble: true });
        (inquiry.gaps == gaps).then_some(member)
    };
    let members: Vec<Drawing> = seeds.iter().filter_map(finished).collect();

    for (index, claim) in drawing.claims.iter_mut().enumerate() {
        claim.judge(&members.iter().filter_map(|member| member.claims.get(index)?.ours).collect::<Vec<_>>());
    }
    for (index, chart) in drawing.charts.iter_mut().enumerate() {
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
    match scenario.seeds.as_ref().map(|seeds| seeds.iter().count()) {
        Some(seeds) if seeds > MAX_SEEDS => Err(ErrorKind::TooManySeeds { seeds, max: MAX_SEEDS }.into()),
        _ => Ok(()),
    }
}
