//! What the paper recalls of the baseline model: how ties, density and growth relate to city size.

use super::chart::{Axis, Mark, NEUTRAL, by_octave, octave_centre};
use super::claim::Unit;
use super::context::nth_network;
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::measure::stats::{deviation, mean, ratio};
use crate::models::{MODEL, baseline};
use crate::study::CityStats;

pub const FIGURE: FigureEntry = FigureEntry {
    name: "baseline",
    source: "Section I",
    title: "Cities in the baseline model",
    caption: "The paper recalls that on the torus the well connected live in denser, larger places, and that a \
              city's ties grow slightly faster than its population. Gibrat's law would have growth and its spread \
              independent of size, which is a slope of zero in the last two charts.",
    draw,
};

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
        let found = tree.as_ref().and_then(|tree| context.planner.city_stats(&nth_network(tree, network)));
        found.into_iter().for_each(|places| pooled.merge(places));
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
    let earlier = "Population when the country was half its size";
    // Scaled to each bin's centre, so that how sizes spread within a bin cannot tilt the line.
    let per_resident = by_size(places, |city| (city[0], city[2] / city[0]), mean);
    let total_degree = per_resident.iter().map(|&(size, degree)| (size, size * degree)).collect();
    let panels = [
        ("density_by_degree", "Density around a person", "Contacts, k", "People per unit area", by_degree(1)),
        ("city_by_degree", "Size of a person's city", "Contacts, k", "Mean city population", by_degree(2)),
        (
            "density_by_size",
            "Density of a city",
            "Population",
            "People per unit area",
            by_size(places, |city| (city[0], city[0] / city[1]), mean),
        ),
        ("degree_by_size", "Total degree of a city", "Population", "Sum of residents' contacts", total_degree),
        ("growth_by_size", "Growth rate", earlier, "Mean of ln(after / before)", by_size(places, growth, mean)),
        (
            "growth_spread_by_size",
            "Spread of the growth rate",
            earlier,
            "Standard deviation",
            by_size(places, growth, deviation),
        ),
    ];
    let mut drawing = FigureData::default();
    for (key, title, x, y, points) in panels {
        let mut chart = Chart::new(title, Axis::log(x), Axis::log(y));
        chart.add("Ten networks, in doubling bins", Mark::Dots, 1, &points);
        let slope = chart.add_fit("Fit", NEUTRAL, &points);
        drawing.claims.push(Claim::new(key, &format!("Slope: {}", title.to_lowercase()), Unit::Number, slope));
        drawing.charts.push(chart);
    }
    drawing
}
