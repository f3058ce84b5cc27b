//! Figure 6c: how giving up shortens the chains that finish.

use super::chart::{Axis, Mark, NEUTRAL};
use super::claim::Unit;
use super::milgram::MILGRAM;
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::route::Direction;
use crate::settings::shared::{DROPOUT, LAMBDA};

const PAPERS_DROPOUT: f64 = 0.1;
const PAPERS_LAMBDA: f64 = 0.998;

pub const FIGURE: FigureEntry = FigureEntry {
    name: "attrition",
    source: "Fig. 6c",
    title: "Giving up makes finished chains look short",
    caption: "If each holder gives up with chance p, a long chain is far less likely to finish than a short one. \
              The chains that do finish are fewer and shorter, though nobody has become cleverer.",
    draw,
};

fn draw(context: &mut FigureContext) -> FigureData {
    let scenario = context.scenario;
    let dropout = if scenario.get(&DROPOUT) > 0.0 { scenario.get(&DROPOUT) } else { PAPERS_DROPOUT };
    let tally = context.letters(scenario, false);
    let [without, with] = [0.0, dropout].map(|dropout| tally?.results(dropout));
    let mut chart = Chart::new(
        &format!("Length of finished chains, λ = {}", scenario.get(&LAMBDA)),
        Axis::linear("Hops"),
        Axis::percent("Share of finished chains"),
    );
    for (label, tone, results) in [("Nobody gives up".into(), 1, &without), (format!("p = {dropout}"), 0, &with)] {
        chart.add_histogram(&label, Mark::Histogram, tone, results.as_ref().map_or(&[], |results| &results.histogram));
    }
    chart.add_histogram("Travers and Milgram, 1969", Mark::Overlay, NEUTRAL, &MILGRAM.chains);

    let paper = |value| ((dropout, scenario.get(&LAMBDA)) == (PAPERS_DROPOUT, PAPERS_LAMBDA)).then_some(value);
    let hops = |results: &Option<Direction>| Some(results.as_ref()?.hops?.value);
    let label = |what: &str| format!("{what} at λ = {}, p = {dropout}", scenario.get(&LAMBDA));
    let claims = vec![
        Claim::new(
            "attrition_success",
            &label("Success"),
            Unit::Share,
            with.as_ref().map(|results| results.success.value),
        )
        .paper(paper(0.11)),
        Claim::new("attrition_hops", &label("Hops"), Unit::Hops, hops(&with)).paper(paper(11.7)),
        Claim::new(
            "attrition_shortening",
            "Hops lost to attrition",
            Unit::Hops,
            hops(&without).zip(hops(&with)).map(|(a, b)| a - b),
        )
        .paper(paper(4.3)),
    ];
    FigureData { charts: vec![chart], claims }
}
