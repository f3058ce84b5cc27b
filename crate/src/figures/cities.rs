//! Figure 2: Zipf's law, and the map of cities.

use super::chart::{Axis, Mark, NEUTRAL};
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::measure::Unit;
use crate::measurements::{NetworkStats, PopulatedCells};
use crate::models::revised::N0;
use sscn_messages::{equation, t};

pub const SIZES: FigureEntry = FigureEntry::of_the_paper("city-sizes", sizes);

pub const MAP: FigureEntry = FigureEntry::of_the_paper("map", map);

fn by_rank(stats: Option<&NetworkStats>) -> Vec<(f64, f64)> {
    stats
        .iter()
        .flat_map(|stats| stats.city_sizes.iter().zip(1..))
        .map(|(&size, rank)| (f64::from(rank), f64::from(size)))
        .collect()
}

/// Keeps the first hundred ranks, then ranks about 2% apart, which is all that a logarithmic axis can show.
fn thinned(points: &[(f64, f64)]) -> Vec<(f64, f64)> {
    std::iter::successors(Some(0), |index| Some(index + (index / 50).max(1)))
        .map_while(|index| points.get(index).copied())
        .collect()
}

fn sizes(context: &mut FigureContext) -> FigureData {
    let own = context.scenario.get(&N0);
    let points = by_rank(context.tree(&[]).and_then(|tree| context.planner.ask::<NetworkStats>(&tree)));
    let mut fitted = Chart::new(
        t!("chart-with-zipf-fit", pioneers = own),
        Axis::log(t!("chart-rank")),
        Axis::log(t!("chart-population")),
    );
    fitted.add(t!("chart-cities"), Mark::Dots, 0, &thinned(&points));
    let slope = fitted.add_fit(t!("chart-fit-over-all-ranks"), NEUTRAL, &points);
    let mut claims = vec![Claim::new("zipf_slope", t!("chart-zipf-slope"), Unit::Number, slope).paper(-1.32)];

    let mut compared =
        Chart::new(t!("chart-several-n0"), Axis::log(t!("chart-rank")), Axis::log(t!("chart-population")));
    for (tone, pioneers) in (0..).zip([0_u32, 5, 25, 100]).take(if context.for_scorecard { 0 } else { 4 }) {
        let points = by_rank(
            context.tree(&[N0.set(pioneers.into())]).and_then(|tree| context.planner.ask::<NetworkStats>(&tree)),
        );
        compared.add(equation("N₀", pioneers), Mark::Line, tone, &thinned(&points));
        let largest = points.first().map(|point| point.1);
        claims.push(Claim::new(
            &format!("largest_city_n0_{pioneers}"),
            t!("chart-largest-city", pioneers),
            Unit::Count,
            largest,
        ));
    }
    FigureData { charts: vec![compared, fitted], claims }
}

fn map(context: &mut FigureContext) -> FigureData {
    /// More squares than this are too small to see and too many to draw.
    const MAX_SQUARES: f64 = 400.0;
    let tree = context.tree(&[]);
    let summary = tree.as_ref().and_then(|tree| context.planner.ask::<NetworkStats>(tree)).map(|stats| &stats.summary);
    let mut chart = Chart::new(t!("chart-populated-cells"), Axis::linear("x"), Axis::linear("y"));
    if let Some(found) = tree
        .filter(|_| !context.in_ensemble && !context.for_scorecard)
        .and_then(|tree| context.planner.ask::<PopulatedCells>(&tree))
    {
        let bounds = crate::spatial::Bounds::of(found.cells.iter().map(|cell| cell.0));
        let side = found.side * (bounds.side() / found.side / MAX_SQUARES).ceil().max(1.0);
        let largest = (1..=3_u32).map(|rank| (t!("city", rank), rank as u8 - 1, rank..=rank));
        for (label, tone, ranks) in largest.chain([(t!("chart-other-cities"), NEUTRAL, 4..=u32::MAX)]) {
            let index = |centre: [f64; 2], axis: usize| ((centre[axis] - bounds.low[axis]) / side).round() as u64;
            let cells = found.cells.iter().filter(|cell| ranks.contains(&cell.1));
            let mut squares: Vec<u64> = cells.map(|cell| (index(cell.0, 1) << 32) | index(cell.0, 0)).collect();
            squares.sort_unstable();
            squares.dedup();
            let centre = |index: u64, axis: usize| bounds.low[axis] + f64::from(index as u32) * side;
            chart.add(
                label,
                Mark::Cells,
                tone,
                &squares.iter().map(|&key| (centre(key, 0), centre(key >> 32, 1))).collect::<Vec<_>>(),
            );
        }
    }
    let size = |(rank, paper): (usize, f64)| {
        let ours = summary.and_then(|summary| summary.city_sizes.get(rank - 1)).map(|&size| f64::from(size));
        Claim::new(&format!("city_{rank}"), t!("chart-population-of-city", rank), Unit::Count, ours)
            .paper(paper)
            .note((rank == 1).then(|| t!("chart-before-anyone-moves")))
    };
    let mut claims = [(1, 15_072.0), (2, 5567.0), (3, 3743.0)].map(size).to_vec();
    claims.push(
        Claim::new("city_distance", t!("chart-city-distance"), Unit::Count, summary.and_then(|s| s.city_distance))
            .paper(190.0),
    );
    FigureData { charts: vec![chart], claims }
}
