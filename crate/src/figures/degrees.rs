//! The degree distribution of the tree.

use super::chart::{Axis, Mark, NEUTRAL, by_octave};
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::measure::Unit;
use crate::measure::fit::tail_exponent;
use crate::measure::stats::ratio;
use crate::measurements::NetworkStats;
use crate::models::R;
use sscn_messages::{Value, t};

const TAIL_START: f64 = 10.0;

pub const FIGURE: FigureEntry = FigureEntry::of_the_paper("degrees", draw);

fn counts(stats: Option<&NetworkStats>) -> Vec<(f64, f64)> {
    stats.iter().flat_map(|stats| &stats.by_degree).map(|row| (row[0], row[1])).collect()
}

/// The share of people for each degree, averaged within bins that double in width.
pub(super) fn distribution(stats: Option<&NetworkStats>) -> Chart {
    let counts = counts(stats);
    let people: f64 = counts.iter().map(|row| row.1).sum();
    let width = |centre: f64| f64::from(1_u32 << (centre as u32).ilog2());
    let binned: Vec<_> = by_octave(counts.into_iter())
        .iter()
        .map(|(k, bin)| (*k, bin.iter().sum::<f64>() / people / width(*k)))
        .collect();
    let mut chart = Chart::new(
        t!("chart-degree-distribution"),
        Axis::log(t!("chart-contacts-k")),
        Axis::log(t!("chart-share-of-people-p-k")),
    );
    chart.add(t!("chart-people-in-doubling-bins"), Mark::Dots, 0, &binned);
    chart
}

fn draw(context: &mut FigureContext) -> FigureData {
    let stats = context.tree(&[]).and_then(|tree| context.planner.ask::<NetworkStats>(&tree));
    let (counts, mut chart) = (counts(stats), distribution(stats));
    let (fitted, theory) =
        (tail_exponent(&counts, TAIL_START), ratio(1.0, context.scenario.get(&R)).map(|inverse| 1.0 + inverse));
    if let Some(summary) = stats.filter(|_| fitted.is_some()).map(|stats| &stats.summary) {
        let tail =
            counts.iter().filter(|row| row.0 >= TAIL_START).map(|row| row.1).sum::<f64>() / f64::from(summary.people);
        for (name, tone, exponent) in [
            (t!("chart-maximum-likelihood"), NEUTRAL, fitted),
            ("1 + 1/r".into(), 1, theory.filter(|&gamma| gamma < 10.0)),
        ] {
            let Some(gamma) = exponent else { continue };
            let density =
                |k: f64| (k, tail * (gamma - 1.0) / (TAIL_START - 0.5) * libm::pow(k / (TAIL_START - 0.5), -gamma));
            chart.add(
                t!("chart-with-exponent", name, gamma = Value::fixed(gamma, 2)),
                Mark::Fit,
                tone,
                &[TAIL_START, f64::from(summary.max_degree)].map(density),
            );
        }
    }
    let single =
        stats.zip(counts.iter().find(|row| row.0 == 1.0)).map(|(stats, row)| row.1 / f64::from(stats.summary.people));
    let claims = vec![
        Claim::new("degree_exponent", t!("chart-degree-exponent"), Unit::Number, fitted)
            .paper(2.3)
            .note(t!("chart-tail-start")),
        Claim::new("degree_exponent_theory", "1 + 1/r", Unit::Number, theory),
        Claim::new("single_contact", t!("chart-people-with-one-contact"), Unit::Share, single),
    ];
    FigureData { charts: vec![chart], claims }
}
