//! Greedy hops on Kleinberg's lattice, against the exponent of its shortcuts.

use super::chart::{Axis, Mark};
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::Scenario;
use crate::measure::Unit;
use crate::measure::stats::Estimate;
use crate::models::{MODEL, lattice};
use crate::settings::shared::{N, PAIRS, SEED};
use sscn_messages::t;

const STEP: f64 = 0.25;

pub const FIGURE: FigureEntry = FigureEntry::our_own("kleinberg", draw);

/// The lowest point of the parabola through the lowest measurement and its two neighbours.
fn best_exponent(points: &[(f64, Estimate)]) -> Option<f64> {
    let lowest = (0..points.len()).min_by_key(|&index| points[index].1.value.to_bits())?;
    let Some([before, at, after]) = points.get(lowest.wrapping_sub(1)..lowest + 2) else {
        return Some(points[lowest].0);
    };
    let bend = before.1.value - 2.0 * at.1.value + after.1.value;
    Some(if bend > 0.0 { at.0 + STEP * (before.1.value - after.1.value) / (2.0 * bend) } else { at.0 })
}

fn draw(context: &mut FigureContext) -> FigureData {
    let mut chart = Chart::new(
        t!("chart-greedy-hops"),
        Axis::linear(t!("chart-shortcut-exponent")),
        Axis::log(t!("chart-mean-hops")),
    );
    let mut claims = Vec::new();
    for (tone, side) in (0..).zip([32, 128, 512]) {
        let at = |alpha: f64| {
            let seed = SEED.set(context.scenario.get(&SEED));
            let keys =
                [MODEL.set(&lattice::MODEL), seed, N.set(side * side), lattice::ALPHA.set(alpha), PAIRS.set(4000)];
            Some((alpha, context.planner.letters(&Scenario::of(&keys).ok()?, false)?.results(0.0)?.hops?))
        };
        let points: Vec<_> = (0..=12).map(|step| f64::from(step) * STEP).filter_map(at).collect();
        chart.add_estimates(format!("{side} × {side}"), Mark::Joined, tone, &points);
        claims.push(Claim::new(
            &format!("best_alpha_{side}"),
            t!("chart-best-alpha", side),
            Unit::Number,
            best_exponent(&points),
        ));
    }
    chart.guide("α = 2", Some(2.0), Some(2.0));
    FigureData { charts: vec![chart], claims }
}
