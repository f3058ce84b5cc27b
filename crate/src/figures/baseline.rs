//! What the paper recalls of the baseline model: how ties, density and growth relate to city size.

use super::chart::{Axis, Mark, NEUTRAL, by_octave, octave_centre};
use super::context::nth_network;
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::measure::Unit;
use crate::measure::stats::{deviation, mean, ratio};
use crate::measurements::CityStats;
use crate::models::{MODEL, baseline};
use sscn_messages::t;

pub const FIGURE: FigureEntry = FigureEntry::of_the_paper("baseline", draw);

/// A statistic of a city's value, within each octave of its size. Both come from a row of `CityStats::cities`.
fn by_size(
    places: &CityStats,
    point: fn(&[f64; 4]) -> (f64, f64),
    statistic: fn(&[f64]) -> Option<f64>,
) -> Vec<(f64, f64)> {
    by_octave(places.cities.iter().map(point))
        .iter()
        .filter_map(|(size, values)| Some((*size, statistic(values)?)))
        .collect()
}

fn draw(context: &mut FigureContext) -> FigureData {
    if context.for_scorecard {
        // The paper gives no number here.
        return FigureData::default();
    }
    let (tree, mut pooled) = (context.tree(&[MODEL.set(&baseline::MODEL)]), CityStats::default());
    for network in 0..if context.in_ensemble { 1 } else { 10 } {
        let found = tree.as_ref().and_then(|tree| context.planner.ask::<CityStats>(&nth_network(tree, network)));
        found.into_iter().for_each(|places| pooled.pool(places));
    }
    let places = &pooled;
    let by_degree = |column: usize| -> Vec<(f64, f64)> {
        (0..)
            .zip(&places.by_degree)
            .filter_map(|(octave, row)| Some((octave_centre(octave), ratio(row[column], row[0])?)))
            .collect()
    };
    // A place that was tiny is a city now only if it grew fast, so the smallest are left out.
    let growth = |city: &[f64; 4]| (if city[3] < 8.0 { 0.0 } else { city[3] }, libm::log(city[0] / city[3]));
    let earlier = || t!("chart-earlier-population");
    // Scaled to each bin's centre, so that how sizes spread within a bin cannot tilt the line.
    let per_resident = by_size(places, |city| (city[0], city[2] / city[0]), mean);
    let total_degree = per_resident.iter().map(|&(size, degree)| (size, size * degree)).collect();
    let panels = [
        (
            "density_by_degree",
            "chart-density-by-degree",
            t!("chart-contacts-k"),
            t!("chart-people-per-unit-area"),
            by_degree(1),
        ),
        (
            "city_by_degree",
            "chart-city-by-degree",
            t!("chart-contacts-k"),
            t!("chart-mean-city-population"),
            by_degree(2),
        ),
        (
            "density_by_size",
            "chart-density-by-size",
            t!("chart-population"),
            t!("chart-people-per-unit-area"),
            by_size(places, |city| (city[0], city[0] / city[1]), mean),
        ),
        (
            "degree_by_size",
            "chart-degree-by-size",
            t!("chart-population"),
            t!("chart-sum-of-residents-contacts"),
            total_degree,
        ),
        ("growth_by_size", "chart-growth-by-size", earlier(), t!("chart-mean-growth"), by_size(places, growth, mean)),
        (
            "growth_spread_by_size",
            "chart-growth-spread-by-size",
            earlier(),
            t!("chart-standard-deviation"),
            by_size(places, growth, deviation),
        ),
    ];
    let mut drawing = FigureData::default();
    for (key, title, x, y, points) in panels {
        let mut chart = Chart::new(t!(title), Axis::log(x), Axis::log(y));
        chart.add(t!("chart-ten-networks"), Mark::Dots, 1, &points);
        let slope = chart.add_fit(t!("chart-fit"), NEUTRAL, &points);
        drawing.claims.push(Claim::new(key, t!(&format!("{title}.slope")), Unit::Number, slope));
        drawing.charts.push(chart);
    }
    drawing
}
