//! The two directions compared, and the part that City 3 plays.

use super::chart::Axis;
use super::mixed::Curve;
use super::presets::{by_direction, presets};
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry, direction_label};
use crate::measure::Unit;
use crate::measure::stats::Estimate;
use crate::route::Direction;
use sscn_messages::t;

pub const FIGURE: FigureEntry = FigureEntry::of_the_paper("asymmetry", draw);

fn via_city_3(results: &Direction) -> Option<Estimate> {
    results.via_city_3.map(|share| Estimate::of_share(share, results.delivered as f64))
}

fn draw(context: &mut FigureContext) -> FigureData {
    let presets = presets(context, &["neighbours"]);
    // Too few letters cross the tree to compare.
    let presets = &presets[1..];
    let [there, back] = [false, true].map(|back| direction_label(context.scenario, back));
    let success = by_direction(
        context,
        presets,
        t!("chart-letters-that-arrive"),
        Axis::percent(t!("chart-success")),
        |results| Some(results.success),
    );
    let hops = by_direction(
        context,
        presets,
        t!("chart-length-of-their-journeys"),
        Axis::linear(t!("chart-mean-hops")),
        |results| results.hops,
    );
    let detours = by_direction(
        context,
        presets,
        t!("chart-journeys-through-city-3"),
        Axis::percent(t!("chart-share-of-delivered-letters")),
        via_city_3,
    );

    let mut claims = Vec::new();
    for (index, preset) in (0..2).zip(presets) {
        let value = |chart: &Chart, series: usize| {
            chart.series[series].points.iter().find(|datum| datum.x == f64::from(index)).map(|datum| datum.y)
        };
        let gap = |chart: &Chart| Some(value(chart, 0)? - value(chart, 1)?);
        let note = (index == 0).then(|| t!("chart-no-number-in-paper"));
        claims.extend([
            preset.claim("success_gap", t!("chart-success-gap"), Unit::Share, gap(&success)).note(note.clone()),
            preset.claim("hops_gap", t!("chart-hops-gap"), Unit::Hops, gap(&hops)).note(note),
            preset.claim(
                "via_city_3_there",
                t!("chart-through-city-3", direction = there),
                Unit::Share,
                value(&detours, 0),
            ),
            preset.claim(
                "via_city_3_back",
                t!("chart-through-city-3", direction = back),
                Unit::Share,
                value(&detours, 1),
            ),
        ]);
    }
    let break_even = Curve::measure(context, true).break_even();
    claims.push(
        Claim::new("lambda_1_back", t!("chart-lambda-1-back", direction = back), Unit::Lambda, break_even).paper(0.988),
    );
    FigureData { charts: vec![success, hops, detours], claims }
}
