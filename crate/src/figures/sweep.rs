//! A sweep's results against the parameter that it varies.

use super::chart::{Axis, Mark};
use super::{Chart, FigureContext, FigureData, FigureEntry, direction_label};
use crate::error::ErrorKind;
use crate::measure::stats::Estimate;
use crate::scenario::{VARY, table};
use crate::spread::PROCESS;
use crate::study::{Report, report, sweep_runs};
use sscn_messages::t;

/// A chart holds every run's report at once. The command streams, and takes more.
const MAX_RUNS: usize = 2000;

pub const FIGURE: FigureEntry = FigureEntry::our_own("sweep", draw).on_any_world();

fn draw(context: &mut FigureContext) -> FigureData {
    let scenario = context.scenario;
    let vary = scenario.get(&VARY).and_then(|vary| Some((table().find(&vary.key)?, vary.values.len())));
    let (Some((varied, count)), Ok(runs)) = (vary, sweep_runs(scenario)) else {
        context.planner.errors.push(ErrorKind::NothingToSweep.into());
        return FigureData::default();
    };
    let runs: Vec<_> = runs.take(MAX_RUNS + 1).collect();
    if runs.len() > MAX_RUNS {
        context.planner.errors.push(ErrorKind::TooManyRuns { max: MAX_RUNS }.into());
        return FigureData::default();
    }
    // Whole runs finish one after another, so that no country is built twice.
    context.planner.defer_the_rest();
    let reports: Vec<Report> = runs.iter().map(|run| report(run, context.planner)).collect();

    let values: Vec<String> =
        runs[..count].iter().map(|run| varied.domain.write(run.settings().value(varied))).collect();
    let numbers: Option<Vec<f64>> = values.iter().map(|value| value.parse().ok()).collect();
    let label = &match varied.symbol {
        "" => varied.label(),
        symbol => t!("with-symbol", name = varied.label(), symbol),
    };
    let axis = || {
        if numbers.is_some() {
            Axis::linear(label)
        } else {
            Axis::categories(label, values.iter().map(|value| value[..].into()).collect())
        }
    };
    let points = |pick: &dyn Fn(&Report) -> Option<Estimate>| -> Vec<(f64, Estimate)> {
        let point = |index: usize| {
            let estimates: Vec<Estimate> = reports.iter().skip(index).step_by(values.len()).filter_map(pick).collect();
            let pooled = match estimates[..] {
                [only] => only,
                _ => Estimate::of_mean(&estimates.iter().map(|estimate| estimate.value).collect::<Vec<_>>())?,
            };
            Some((numbers.as_ref().map_or(index as f64, |numbers| numbers[index]), pooled))
        };
        (0..values.len()).filter_map(point).collect()
    };

    let mut success = Chart::new(t!("chart-letters-that-arrive"), axis(), Axis::percent(t!("chart-success")));
    let mut hops = Chart::new(t!("chart-length-of-their-journeys"), axis(), Axis::linear(t!("chart-mean-hops")));
    for back in [false, true] {
        let direction = |report: &Report| {
            report
                .experiment
                .as_ref()
                .and_then(|both| if back { both.backward.clone() } else { Some(both.forward.clone()) })
        };
        let label = direction_label(scenario, back);
        success.add_estimates(
            &label,
            Mark::Joined,
            u8::from(!back),
            &points(&|report| Some(direction(report)?.success)),
        );
        hops.add_estimates(&label, Mark::Joined, u8::from(!back), &points(&|report| direction(report)?.hops));
    }
    let mut charts = vec![success, hops];
    if runs.iter().any(|run| run.get(&PROCESS).spreads()) {
        let mut spread = Chart::new(t!("chart-spreading"), axis(), Axis::percent(t!("chart-share-of-people")));
        spread.add_estimates(
            t!("chart-ever-reached"),
            Mark::Joined,
            3,
            &points(&|report| Some(report.spread.as_ref()?.reached)),
        );
        spread.add_estimates(
            t!("chart-active-at-the-horizon"),
            Mark::Joined,
            4,
            &points(&|report| Some(report.spread.as_ref()?.active)),
        );
        charts.insert(0, spread);
    }
    FigureData { charts, claims: Vec::new() }
}
