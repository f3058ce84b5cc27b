//! The two directions compared, and the part that City 3 plays.

use super::chart::Axis;
use super::claim::Unit;
use super::mixed::Curve;
use super::stages::{by_direction, stages};
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry, direction_label};
use crate::measure::stats::Estimate;
use crate::route::Direction;

pub const FIGURE: FigureEntry = FigureEntry {
    name: "asymmetry",
    source: "Section IV D",
    title: "There and back are different journeys",
    caption: "The same 500,000 pairs fare differently in the two directions, and with so many that is no accident \
              of the sample. The paper credits detours through City 3 but contradicts itself on which direction can \
              take them, so we count both.",
    draw,
};

fn via_city_3(results: &Direction) -> Option<Estimate> {
    results.via_city_3.map(|share| Estimate::of_share(share, results.delivered as f64))
}

fn draw(context: &mut FigureContext) -> FigureData {
    let stages = stages(context, &["neighbours"]);
    // Too few letters cross the tree to compare.
    let stages = &stages[1..];
    let [there, back] = [false, true].map(|back| direction_label(context.scenario, back));
    let success =
        by_direction(context, stages, "Letters that arrive", Axis::percent("Success"), |results| Some(results.success));
    let hops =
        by_direction(context, stages, "Length of their journeys", Axis::linear("Mean hops"), |results| results.hops);
    let detours = by_direction(
        context,
        stages,
        "Journeys through City 3",
        Axis::percent("Share of delivered letters"),
        via_city_3,
    );

    let mut claims = Vec::new();
    for (index, stage) in (0..2).zip(stages) {
        let value = |chart: &Chart, series: usize| {
            chart.series[series].points.iter().find(|datum| datum.x == f64::from(index)).map(|datum| datum.y)
        };
        let gap = |chart: &Chart| Some(value(chart, 0)? - value(chart, 1)?);
        let note = if index == 0 { "The paper finds City 2 → City 1 higher, and gives no number." } else { "" };
        claims.extend([
            stage.claim("success_gap", "Success, there minus back", Unit::Share, gap(&success)).note(note),
            stage.claim("hops_gap", "Hops, there minus back", Unit::Hops, gap(&hops)).note(note),
            stage.claim("via_city_3_there", &format!("Through City 3, {there}"), Unit::Share, value(&detours, 0)),
            stage.claim("via_city_3_back", &format!("Through City 3, {back}"), Unit::Share, value(&detours, 1)),
        ]);
    }
    let break_even = Curve::measure(context, true, 0.95).break_even();
    claims.push(Claim::new("lambda_1_back", &format!("λ₁, {back}"), Unit::Lambda, break_even).paper(0.988));
    FigureData { charts: vec![success, hops, detours], claims }
}
