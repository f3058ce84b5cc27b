//! The radius of gyration against √N.

use super::chart::{Axis, Mark, NEUTRAL};
use super::context::nth_network;
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::measure::Unit;
use crate::measure::stats::{Estimate, mean};
use crate::measurements::Gyration;
use crate::settings::shared::N;
use sscn_messages::t;

pub const FIGURE: FigureEntry = FigureEntry::of_the_paper("gyration", draw);

fn draw(context: &mut FigureContext) -> FigureData {
    let networks = if context.in_ensemble { 1 } else { 10 };
    let sizes = [800, 3200, 12_800, 51_200, 204_800];
    let trees = sizes.map(|people| context.tree(&[N.set(people)]));
    let mut radii = sizes.map(|_| Vec::new());
    for network in 0..networks {
        for (tree, radii) in trees.iter().flatten().zip(&mut radii) {
            radii.extend(context.planner.ask::<Gyration>(&nth_network(tree, network)));
        }
    }
    let points: Vec<_> = sizes
        .iter()
        .zip(&radii)
        .filter_map(|(&n, radii)| Some((f64::from(n).sqrt(), Estimate::of_mean(radii)?)))
        .collect();
    let means: Vec<_> = points.iter().map(|(root, radius)| (*root, radius.value)).collect();
    let mut chart =
        Chart::new(t!("chart-radius-of-gyration"), Axis::log("√N"), Axis::log(t!("chart-radius-of-gyration")));
    chart.add_estimates(t!("chart-mean-over-networks"), Mark::Dots, 0, &points);
    let slope = chart.add_fit(t!("chart-fit"), NEUTRAL, &means);
    let ratios: Vec<f64> = means.iter().map(|(root, radius)| radius / root).collect();
    let claims = vec![
        Claim::new("gyration_slope", t!("chart-gyration-slope"), Unit::Number, slope).paper(1.0),
        Claim::new("gyration_ratio", t!("chart-gyration-ratio"), Unit::Number, mean(&ratios)),
    ];
    FigureData { charts: vec![chart], claims }
}
