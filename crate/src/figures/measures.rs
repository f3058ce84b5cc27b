//! The standard measures of whatever network the link describes, imported ones included.

use super::chart::{Axis, Mark, as_reals};
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry, clustering, degrees};
use crate::measurements::{Distances, Listed, Measurement, NetworkStats, TaskResult, Visitor, visit_all};
use sscn_messages::t;

pub const FIGURE: FigureEntry = FigureEntry::our_own("measures", draw);

/// Gathers every number that a measurement declares.
struct Numbers<'n, 'a, 'c> {
    context: &'n mut FigureContext<'a, 'c>,
    claims: Vec<Claim>,
}

impl Visitor for Numbers<'_, '_, '_> {
    fn visit<M: Listed<Measurement, TaskResult>>(&mut self) {
        for number in M::NUMBERS {
            let ours = self.context.planner.ask::<M>(self.context.scenario).and_then(number.of);
            self.claims.push(Claim::new(number.key, t!(number.label), number.unit, ours));
        }
    }
}

fn draw(context: &mut FigureContext) -> FigureData {
    let stats = context.planner.ask::<NetworkStats>(context.scenario);
    let counts = context.planner.ask::<Distances>(context.scenario).map_or(&[][..], Vec::as_slice);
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
    let mut numbers = Numbers { context, claims: Vec::new() };
    visit_all(&mut numbers);
    FigureData { charts: vec![degrees::distribution(stats), triangles, paths], claims: numbers.claims }
}
