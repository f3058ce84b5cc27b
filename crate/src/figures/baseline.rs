//! What the paper recalls of the baseline model: how ties, density and growth relate to city size.

use super::chart::{Axis, Mark, NEUTRAL, by_octave, octave_centre};
use super::claim::Unit;
use super::{Chart, Claim, Drawing, FigureEntry, Sitting};
use crate::measure::fit::PowerLaw;
use crate::measure::stats::{deviation, mean, ratio};
use crate::study::Places;

pub const FIGURE: FigureEntry = FigureEntry {
    name: "baseline",
    source: "Section I",
    title: "Cities in the baseline model",
    caption: "The paper recalls that on the torus the well connected live in denser, larger places, and that a city's ties grow slightly faster than its population. Gibrat's law would have growth and its spread independent of size, which is a slope of zero in the last two charts.",
    draw,
};

/// A statistic of a city's value, within each octave of its size. Both come from a row of `Places::cities`.
fn by_size(
    places: &Places,
    point: fn(&[f64; 4]) -> (f64, f64),
    statistic: fn(&[f64]) -> Option<f64>,
) -> Vec<(f64, f64)> {
    by_octave(places.cities.iter().map(point))
        .iter()
        .filter_map(|(size, values)| Some((*size, statistic(values)?)))
        .collect()
}

fn draw(sitting: &mut Sitting) -> Drawing {
    let none = Places::default();
    let places =
        sitting.tree(&[("model", &"baseline")]).and_then(|tree| sitting.inquiry.places(&tree)).unwrap_or(&none);
    let by_degree = |column: usize| -> Vec<(f64, f64)> {
        (0..)
            .zip(&places.by_degree)
            .filter_map(|(octave, row)| Some((octave_centre(octave), ratio(row[column], row[0])?)))
            .collect()
    };
    let growth = |city: &[f64; 4]| (city[3], libm::log(city[0] / city[3]));
    let earlier = "Population when the country was half its size";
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
        (
            "degree_by_size",
            "Ties per resident",
            "Population",
            "Total degree / population",
            by_size(places, |city| (city[0], city[2] / city[0]), mean),
        ),
        ("growth_by_size", "Growth rate", earlier, "Mean of ln(after / before)", by_size(places, growth, mean)),
        (
            "growth_spread_by_size",
            "Spread of the growth rate",
            earlier,
            "Standard deviation",
            by_size(places, growth, deviation),
        ),
    ];
    let mut drawing = Drawing::default();
    for (key, title, x, y, points) in panels {
        let mut chart = Chart::new(title, Axis::log(x), Axis::log(y));
        chart.add("Means in doubling bins", Mark::Dots, 1, &points);
        let slope = chart.add_fit("Fit", NEUTRAL, &points);
        drawing.claims.push(Claim::new(key, &format!("Slope: {}", title.to_lowercase()), Unit::Number, slope));
        drawing.charts.push(chart);
    }
    let total_degree =
        PowerLaw::fit(&places.cities.iter().map(|city| (city[0], city[2])).collect::<Vec<_>>()).map(|law| law.exponent);
    let claim =
        Claim::new("total_degree_exponent", "Power of population in a city's total degree", Unit::Number, total_degree);
    drawing.claims.push(claim.note("The paper recalls a little above 1, and gives no number."));
    drawing
}
