//! Figure 3: clustering against q, N and degree.

use super::chart::{Axis, Mark, by_octave};
use super::claim::Unit;
use super::context::nth_network;
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::measure::fit::PowerLaw;
use crate::measure::stats::{Estimate, mean};
use crate::settings::shared::{N, Q};
use crate::study::NetworkStats;
use crate::text::grouped;
use std::collections::BTreeMap;

const SIZES: [u32; 4] = [800, 3200, 12_800, 51_200];
const NEIGHBOURS: [u32; 6] = [1, 2, 3, 5, 7, 10];

pub const FIGURE: FigureEntry = FigureEntry {
    name: "clustering",
    source: "Fig. 3",
    title: "Next-door friends leave fewer triangles open",
    caption: "Two of a person's contacts who do not know each other leave a triangle open. The share of open ones, \
              1 − ⟨C⟩, falls as q grows, and hardly depends on N. Clustering C, the share of closed ones, is lower \
              the more contacts a person has.",
    draw,
};

/// The mean clustering at each degree, pooled over networks.
pub(super) fn by_degree(samples: &[&NetworkStats]) -> Vec<(f64, f64)> {
    let mut pooled = BTreeMap::<u32, (f64, f64)>::new();
    for &[degree, people, sum] in samples.iter().flat_map(|stats| &stats.by_degree).filter(|row| row[0] >= 2.0) {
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
    let variants =
        SIZES.map(|people| NEIGHBOURS.map(|q| context.tree(&[N.set(people), Q.set(q)]).filter(|_| people >= smallest)));
    let mut samples = SIZES.map(|_| NEIGHBOURS.map(|_| Vec::new()));
    for network in 0..networks {
        for (variant, samples) in variants.as_flattened().iter().zip(samples.as_flattened_mut()) {
            samples.extend(
                variant.as_ref().and_then(|variant| context.planner.network_stats(&nth_network(variant, network))),
            );
        }
    }
    let openness = |samples: &[&NetworkStats]| {
        Estimate::of_mean(&samples.iter().map(|stats| 1.0 - stats.summary.clustering).collect::<Vec<_>>())
    };
    let mut against_q = Chart::new("Open triangles against q", Axis::log("Next-door friends, q"), Axis::log("1 − ⟨C⟩"));
    let mut slope = None;
    for ((tone, people), samples) in (0..).zip(SIZES).zip(&samples) {
        let points: Vec<_> = NEIGHBOURS
            .iter()
            .zip(samples)
            .filter_map(|(&q, samples)| Some((f64::from(q), openness(samples)?)))
            .collect();
        against_q.add_estimates(&format!("N = {}", grouped(people)), Mark::Joined, tone, &points);
        slope =
            PowerLaw::fit(&points.iter().map(|(q, open)| (*q, open.value)).collect::<Vec<_>>()).map(|law| law.exponent);
    }

    let largest = |q: u32| {
        NEIGHBOURS.iter().position(|&other| other == q).map_or(&[][..], |index| &samples[SIZES.len() - 1][index])
    };
    let mut against_k =
        Chart::new("Clustering against degree, N = 51,200", Axis::log("Contacts, k"), Axis::log("C(k)"));
    let [at_5, at_10] = [(0, 5), (1, 10)].map(|(tone, q)| {
        let points = by_degree(largest(q));
        against_k.add(&format!("q = {q}"), Mark::Dots, tone, &smoothed(&points));
        against_k.add_fit("Pooled fit", tone, &points);
        PowerLaw::fit(&by_degree(largest(q).get(..1)?)).map(|law| law.exponent)
    });
    let mean_at = |q| openness(largest(q)).map(|open| 1.0 - open.value);
    let claims = vec![
        Claim::new("clustering_q1", "⟨C⟩ at q = 1", Unit::Number, mean_at(1)),
        Claim::new("clustering_q5", "⟨C⟩ at q = 5", Unit::Number, mean_at(5)),
        Claim::new("clustering_slope", "Slope of 1 − ⟨C⟩ in q", Unit::Number, slope).paper(-0.2),
        Claim::new("degree_clustering_slope_q5", "Slope of C(k) at q = 5", Unit::Number, at_5)
            .paper(-0.75)
            .note("One network, fitted over all degrees; the paper does not give its range."),
        Claim::new("degree_clustering_slope_q10", "Slope of C(k) at q = 10", Unit::Number, at_10).paper(-0.75),
    ];
    FigureData { charts: vec![against_q, against_k], claims }
}
