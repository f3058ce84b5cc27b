//! Figure 3: clustering against q, N and degree.

use super::chart::{Axis, Mark, by_octave};
use super::context::nth_network;
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::measure::Unit;
use crate::measure::fit::PowerLaw;
use crate::measure::stats::{Estimate, mean};
use crate::measure::{ByDegree, LARGEST_Q, STEPS_OF_Q, mean_clustering};
use crate::measurements::ClusteringByQ;
use crate::settings::shared::{N, Q};
use sscn_messages::{Value, equation, t};
use std::collections::BTreeMap;

const SIZES: [u32; 4] = [800, 3200, 12_800, 51_200];

pub const FIGURE: FigureEntry = FigureEntry::of_the_paper("clustering", draw);

/// The mean clustering at each degree, pooled over networks.
pub(super) fn by_degree(samples: &[&ByDegree]) -> Vec<(f64, f64)> {
    let mut pooled = BTreeMap::<u32, (f64, f64)>::new();
    for &[degree, people, sum] in samples.iter().copied().flatten().filter(|row| row[0] >= 2.0) {
        let entry = pooled.entry(degree as u32).or_default();
        *entry = (entry.0 + people, entry.1 + sum);
    }
    pooled.into_iter().map(|(degree, (people, sum))| (f64::from(degree), sum / people)).collect()
}

/// Keeps degrees below 32, and averages the rest within each octave, where single degrees are too rare to read.
pub(super) fn smoothed(points: &[(f64, f64)]) -> Vec<(f64, f64)> {
    let octaves = by_octave(points.iter().copied().filter(|point| point.0 >= 32.0));
    points
        .iter()
        .copied()
        .filter(|point| point.0 < 32.0)
        .chain(octaves.iter().filter_map(|(k, values)| Some((*k, mean(values)?))))
        .collect()
}

fn draw(context: &mut FigureContext) -> FigureData {
    let networks = if context.in_ensemble { 1 } else { 20 };
    // All claims are about the largest size.
    let smallest = SIZES[if context.for_scorecard { SIZES.len() - 1 } else { 0 }];
    let trees = SIZES.map(|people| context.tree(&[N.set(people), Q.set(LARGEST_Q)]).filter(|_| people >= smallest));
    let mut samples = SIZES.map(|_| STEPS_OF_Q.map(|_| Vec::new()));
    for network in 0..networks {
        for (tree, samples) in trees.iter().zip(&mut samples) {
            let tables =
                tree.as_ref().and_then(|tree| context.planner.ask::<ClusteringByQ>(&nth_network(tree, network)));
            samples.iter_mut().zip(tables.into_iter().flatten()).for_each(|(samples, table)| samples.push(table));
        }
    }
    let openness = |samples: &[&ByDegree]| {
        Estimate::of_mean(&samples.iter().map(|table| 1.0 - mean_clustering(table)).collect::<Vec<_>>())
    };
    let mut against_q = Chart::new(
        t!("chart-open-triangles-against-q"),
        Axis::log(t!("chart-next-door-friends-q")),
        Axis::log("1 − ⟨C⟩"),
    );
    let mut slope = None;
    for ((tone, people), samples) in (0..).zip(SIZES).zip(&samples) {
        let points: Vec<_> = STEPS_OF_Q
            .iter()
            .zip(samples)
            .filter_map(|(&q, samples)| Some((f64::from(q), openness(samples)?)))
            .collect();
        against_q.add_estimates(equation("N", Value::Count(people)), Mark::Joined, tone, &points);
        slope =
            PowerLaw::fit(&points.iter().map(|(q, open)| (*q, open.value)).collect::<Vec<_>>()).map(|law| law.exponent);
    }

    let largest = |q: u32| {
        STEPS_OF_Q.iter().position(|&other| other == q).map_or(&[][..], |index| &samples[SIZES.len() - 1][index])
    };
    let mut against_k = Chart::new(
        t!("chart-clustering-at-size", people = Value::Count(SIZES[SIZES.len() - 1])),
        Axis::log(t!("chart-contacts-k")),
        Axis::log("C(k)"),
    );
    let [at_5, at_10] = [(0, 5), (1, 10)].map(|(tone, q)| {
        let points = by_degree(largest(q));
        against_k.add(equation("q", q), Mark::Dots, tone, &smoothed(&points));
        against_k.add_fit(t!("chart-pooled-fit"), tone, &points);
        PowerLaw::fit(&by_degree(largest(q).get(..1)?)).map(|law| law.exponent)
    });
    let mean_at = |q| openness(largest(q)).map(|open| 1.0 - open.value);
    let claims = vec![
        Claim::new("clustering_q1", t!("chart-clustering-at-q", q = 1_u32), Unit::Number, mean_at(1)),
        Claim::new("clustering_q5", t!("chart-clustering-at-q", q = 5_u32), Unit::Number, mean_at(5)),
        Claim::new("clustering_slope", t!("chart-clustering-slope"), Unit::Number, slope).paper(-0.2),
        Claim::new("degree_clustering_slope_q5", t!("chart-degree-slope-at-q", q = 5_u32), Unit::Number, at_5)
            .paper(-0.75)
            .note(t!("chart-fitted-over-all-degrees")),
        Claim::new("degree_clustering_slope_q10", t!("chart-degree-slope-at-q", q = 10_u32), Unit::Number, at_10)
            .paper(-0.75),
    ];
    FigureData { charts: vec![against_q, against_k], claims }
}
