//! The standard measures of whatever network the link describes, imported ones included.

use super::chart::{Axis, Mark, as_reals};
use super::claim::Unit;
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry, clustering, degrees};
use crate::measure::stats::mean_index;
use crate::study::NetworkSummary;

pub const FIGURE: FigureEntry = FigureEntry {
    name: "measures",
    source: "",
    title: "This network, measured",
    caption: "These are the degrees, clustering and shortest paths of the network as it is set now. Paths are \
              exact, over all pairs of senders and targets who are connected at all.",
    draw,
};

fn draw(context: &mut FigureContext) -> FigureData {
    let stats = context.planner.network_stats(context.scenario);
    let counts = context.planner.distances(context.scenario).unwrap_or_default();
    let mut triangles = Chart::new("Clustering against degree", Axis::log("Contacts, k"), Axis::log("C(k)"));
    triangles.add("Mean clustering", Mark::Dots, 2, &clustering::smoothed(&clustering::by_degree(stats.as_slice())));
    let mut paths = Chart::new("Shortest paths", Axis::linear("Hops"), Axis::percent("Share of connected pairs"));
    paths.add_histogram("Pairs", Mark::Histogram, 1, &as_reals(counts));
    let of = |pick: fn(&NetworkSummary) -> f64| stats.map(|stats| pick(&stats.summary));
    let claims = vec![
        Claim::new("people", "People", Unit::Count, of(|summary| summary.people.into())),
        Claim::new("ties", "Ties", Unit::Count, of(|summary| summary.ties.into())),
        Claim::new("mean_degree", "Mean degree", Unit::Number, of(|summary| summary.mean_degree)),
        Claim::new("clustering", "Clustering ⟨C⟩", Unit::Number, of(|summary| summary.clustering)),
        Claim::new("components", "Components", Unit::Count, of(|summary| summary.components.into())),
        Claim::new(
            "largest_component",
            "People in the largest",
            Unit::Count,
            of(|summary| summary.largest_component.into()),
        ),
        Claim::new("shortest", "Mean shortest path", Unit::Hops, mean_index(counts)),
        Claim::new(
            "longest_shortest",
            "Longest shortest path",
            Unit::Count,
            counts.len().checked_sub(1).map(|hops| hops as f64),
        ),
    ];
    FigureData { charts: vec![degrees::distribution(stats), triangles, paths], claims }
}
