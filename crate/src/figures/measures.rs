//! The standard measures of whatever network the link describes, imported ones included.

use super::chart::{Axis, Mark, as_reals};
use super::claim::Unit;
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry, clustering, degrees};
use crate::measure::stats::mean_index;
use crate::study::NetworkSummary;
use sscn_messages::t;

pub const FIGURE: FigureEntry = FigureEntry { name: "measures", is_in_paper: false, draw };

fn draw(context: &mut FigureContext) -> FigureData {
    let stats = context.planner.network_stats(context.scenario);
    let counts = context.planner.distances(context.scenario).unwrap_or_default();
    let mut triangles =
        Chart::new(t!("chart-clustering-against-degree"), Axis::log(t!("chart-contacts-k")), Axis::log("C(k)"));
    triangles.add(
        t!("chart-mean-clustering"),
        Mark::Dots,
        2,
        &clustering::smoothed(&clustering::by_degree(stats.map(|stats| &stats.by_degree).as_slice())),
    );
    let mut paths = Chart::new(
        t!("chart-shortest-paths"),
        Axis::linear(t!("chart-hops")),
        Axis::percent(t!("chart-share-of-connected-pairs")),
    );
    paths.add_histogram(t!("chart-pairs"), Mark::Histogram, 1, &as_reals(counts));
    let of = |pick: fn(&NetworkSummary) -> f64| stats.map(|stats| pick(&stats.summary));
    let claims = vec![
        Claim::new("people", t!("chart-people"), Unit::Count, of(|summary| summary.people.into())),
        Claim::new("ties", t!("chart-ties"), Unit::Count, of(|summary| summary.ties.into())),
        Claim::new("mean_degree", t!("chart-mean-degree"), Unit::Number, of(|summary| summary.mean_degree)),
        Claim::new("clustering", t!("chart-clustering-c"), Unit::Number, of(|summary| summary.clustering)),
        Claim::new("components", t!("chart-components"), Unit::Count, of(|summary| summary.components.into())),
        Claim::new(
            "largest_component",
            t!("chart-people-in-the-largest"),
            Unit::Count,
            of(|summary| summary.largest_component.into()),
        ),
        Claim::new("shortest", t!("chart-mean-shortest-path"), Unit::Hops, mean_index(counts)),
        Claim::new(
            "longest_shortest",
            t!("chart-longest-shortest-path"),
            Unit::Count,
            counts.len().checked_sub(1).map(|hops| hops as f64),
        ),
    ];
    FigureData { charts: vec![degrees::distribution(stats), triangles, paths], claims }
}
