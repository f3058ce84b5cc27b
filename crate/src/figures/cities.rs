//! Figure 2: Zipf's law, and the map of cities.

use super::chart::{Axis, Mark, NEUTRAL};
use super::claim::Unit;
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::models::revised::N0;
use crate::study::NetworkStats;

pub const SIZES: FigureEntry = FigureEntry {
    name: "city-sizes",
    source: "Fig. 2a",
    title: "City sizes follow Zipf's law",
    caption: "Ranked by population, cities fall close to a straight line on logarithmic axes, however many early \
              pioneers (N₀) there are. On one seed the size of the largest is mostly luck. Only over many seeds does \
              it fall as N₀ grows.",
    draw: sizes,
};

pub const MAP: FigureEntry = FigureEntry {
    name: "map",
    source: "Fig. 2b",
    title: "The country and its three largest cities",
    caption: "Each square is a cell that holds more people than the average inhabited cell. Squares that share a \
              side form a city.",
    draw: map,
};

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
    let points = by_rank(context.tree(&[]).and_then(|tree| context.planner.network_stats(&tree)));
    let mut fitted = Chart::new(&format!("N₀ = {own}, with the Zipf fit"), Axis::log("Rank"), Axis::log("Population"));
    fitted.add("Cities", Mark::Dots, 0, &thinned(&points));
    let slope = fitted.add_fit("Fit over all ranks", NEUTRAL, &points);
    let mut claims = vec![Claim::new("zipf_slope", "Zipf slope", Unit::Number, slope).paper(-1.32)];

    let mut compared = Chart::new("Several values of N₀", Axis::log("Rank"), Axis::log("Population"));
    for (tone, pioneers) in (0..).zip([0, 5, 25, 100]).take(if context.for_scorecard { 0 } else { 4 }) {
        let points =
            by_rank(context.tree(&[N0.set(pioneers.into())]).and_then(|tree| context.planner.network_stats(&tree)));
        compared.add(&format!("N₀ = {pioneers}"), Mark::Line, tone, &thinned(&points));
        let largest = points.first().map(|point| point.1);
        claims.push(Claim::new(
            &format!("largest_city_n0_{pioneers}"),
            &format!("Largest city at N₀ = {pioneers}"),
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
    let summary = tree.as_ref().and_then(|tree| context.planner.network_stats(tree)).map(|stats| &stats.summary);
    let mut chart = Chart::new("Populated cells", Axis::linear("x"), Axis::linear("y"));
    if let Some(found) = tree
        .filter(|_| !context.in_ensemble && !context.for_scorecard)
        .and_then(|tree| context.planner.populated_cells(&tree))
    {
        let bounds = crate::spatial::Bounds::of(found.cells.iter().map(|cell| cell.0));
        let side = found.side * (bounds.side() / found.side / MAX_SQUARES).ceil().max(1.0);
        for (label, tone, ranks) in
            [("City 1", 0, 1..=1), ("City 2", 1, 2..=2), ("City 3", 2, 3..=3), ("Other cities", NEUTRAL, 4..=u32::MAX)]
        {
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
        Claim::new(&format!("city_{rank}"), &format!("Population of City {rank}"), Unit::Count, ours)
            .paper(paper)
            .note(if rank == 1 { "Populations are before anyone moves." } else { "" })
    };
    let mut claims = [(1, 15_072.0), (2, 5567.0), (3, 3743.0)].map(size).to_vec();
    claims.push(
        Claim::new(
            "city_distance",
            "Distance from City 1 to City 2",
            Unit::Count,
            summary.and_then(|s| s.city_distance),
        )
        .paper(190.0),
    );
    FigureData { charts: vec![chart], claims }
}
