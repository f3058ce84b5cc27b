//! Watts and Strogatz's Figure 2: clustering and path length against the chance of rewiring.

use super::chart::{Axis, Mark};
use super::context::nth_network;
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::Scenario;
use crate::measure::Unit;
use crate::measure::stats::{Estimate, mean_index};
use crate::measurements::{Distances, NetworkStats};
use crate::models::{MODEL, ring};
use crate::settings::shared::{N, SEED};
use sscn_messages::t;

const CHANCES: [f64; 13] = [0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0];

pub const FIGURE: FigureEntry = FigureEntry::our_own("watts-strogatz", draw);

/// The clustering and the mean shortest path.
fn measure(context: &mut FigureContext, chance: f64) -> Option<[Estimate; 2]> {
    let seed = SEED.set(context.scenario.get(&SEED));
    let scenario = Scenario::of(&[MODEL.set(&ring::MODEL), seed, N.set(1000), ring::REWIRE.set(chance)]).ok()?;
    let (mut clustering, mut paths) = (Vec::new(), Vec::new());
    for nth in 0..if context.in_ensemble || chance == 0.0 { 1 } else { 20 } {
        let ring = nth_network(&scenario, nth);
        clustering.extend(context.planner.ask::<NetworkStats>(&ring).map(|stats| stats.summary.clustering));
        paths.extend(context.planner.ask::<Distances>(&ring).and_then(|counts| mean_index(counts)));
    }
    Some([Estimate::of_mean(&clustering)?, Estimate::of_mean(&paths)?])
}

fn draw(context: &mut FigureContext) -> FigureData {
    let (regular, curve) = (measure(context, 0.0), CHANCES.map(|chance| (chance, measure(context, chance))));
    let mut chart = Chart::new(
        t!("chart-beside-the-regular-ring"),
        Axis::log(t!("chart-chance-of-rewiring-p")),
        Axis::percent(t!("chart-share-left")),
    );
    let mut claims = Vec::new();
    let measures =
        [("clustering", "chart-ring-clustering", Unit::Number), ("shortest", "chart-ring-shortest", Unit::Hops)];
    for (index, (key, code, unit)) in measures.into_iter().enumerate() {
        let relative = |&(chance, measured): &(f64, Option<[Estimate; 2]>)| {
            let (Estimate { value, low, high }, whole) = (measured?[index], regular?[index].value);
            Some((chance, Estimate { value: value / whole, low: low / whole, high: high / whole }))
        };
        let points = Vec::from_iter(curve.iter().filter_map(relative));
        chart.add_estimates(t!(code), Mark::Joined, index as u8, &points);
        for (chance, measured) in [(0.0, regular), curve[6], curve[9]] {
            let ours = measured.map(|both| both[index].value);
            claims.push(Claim::new(&format!("{key}_{chance}"), t!(&format!("{code}.at"), chance), unit, ours));
        }
    }
    FigureData { charts: vec![chart], claims }
}
