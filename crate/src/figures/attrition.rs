//! Figure 6c: how giving up shortens the chains that finish.

use super::chart::{Axis, Mark, NEUTRAL};
use super::milgram::MILGRAM;
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::measure::Unit;
use crate::route::Direction;
use crate::settings::shared::{DROPOUT, LAMBDA};
use sscn_messages::{equation, t};

const PAPERS_DROPOUT: f64 = 0.1;
const PAPERS_LAMBDA: f64 = 0.998;

pub const FIGURE: FigureEntry = FigureEntry::of_the_paper("attrition", draw);

fn draw(context: &mut FigureContext) -> FigureData {
    let (scenario, lambda) = (context.scenario, context.scenario.get(&LAMBDA));
    let dropout = if scenario.get(&DROPOUT) > 0.0 { scenario.get(&DROPOUT) } else { PAPERS_DROPOUT };
    let tally = context.letters(scenario, false);
    let [without, with] = [0.0, dropout].map(|dropout| tally?.results(dropout));
    let mut chart = Chart::new(
        t!("chart-lengths-at", lambda),
        Axis::linear(t!("chart-hops")),
        Axis::percent(t!("chart-share-of-finished-chains")),
    );
    for (label, tone, results) in [(t!("chart-nobody-gives-up"), 1, &without), (equation("p", dropout), 0, &with)] {
        chart.add_histogram(label, Mark::Histogram, tone, results.as_ref().map_or(&[], |results| &results.histogram));
    }
    chart.add_histogram(t!("chart-travers-and-milgram"), Mark::Overlay, NEUTRAL, &MILGRAM.chains);

    let paper = |value| ((dropout, lambda) == (PAPERS_DROPOUT, PAPERS_LAMBDA)).then_some(value);
    let hops = |results: &Option<Direction>| Some(results.as_ref()?.hops?.value);

    let claims = vec![
        Claim::new(
            "attrition_success",
            t!("chart-success-at-p", lambda, p = dropout),
            Unit::Share,
            with.as_ref().map(|results| results.success.value),
        )
        .paper(paper(0.11)),
        Claim::new("attrition_hops", t!("chart-hops-at-p", lambda, p = dropout), Unit::Hops, hops(&with))
            .paper(paper(11.7)),
        Claim::new(
            "attrition_shortening",
            t!("chart-hops-lost-to-attrition"),
            Unit::Hops,
            hops(&without).zip(hops(&with)).map(|(a, b)| a - b),
        )
        .paper(paper(4.3)),
    ];
    FigureData { charts: vec![chart], claims }
}
