//! All strategies on the same pairs, against Milgram's result.

use super::chart::{Axis, Mark, NEUTRAL, tones};
use super::milgram::MILGRAM;
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::measure::Unit;
use crate::route::LetterTally;
use crate::study::{Entrant, entrants};
use sscn_messages::t;

pub const FIGURE: FigureEntry = FigureEntry::our_own("race", draw);

/// The attrition at which success falls to Milgram's, by bisection. There is none if it starts lower.
fn attrition_for_milgram(tally: &LetterTally) -> Option<f64> {
    let enough = |dropout| tally.results(dropout).is_some_and(|results| results.success.value >= MILGRAM.success);
    let halve = |(low, high): (f64, f64), _| {
        if enough((low + high) / 2.0) { ((low + high) / 2.0, high) } else { (low, (low + high) / 2.0) }
    };
    enough(0.0).then(|| (0..30).fold((0.0, 1.0), halve).0)
}

fn draw(context: &mut FigureContext) -> FigureData {
    let mut chart = Chart::new(
        t!("chart-success-against-hops"),
        Axis::log(t!("chart-mean-hops-of-arrivals")),
        Axis::percent(t!("chart-letters-that-arrive")),
    );
    let mut claims = Vec::new();
    for (tone, Entrant { key, name, changes, .. }) in tones().zip(entrants(context.scenario)) {
        let scenario = context.variant(&changes);
        let tally = scenario.and_then(|scenario| context.planner.letters(&scenario, false));
        let at = |dropout: f64| {
            tally?.results(dropout).and_then(|results| Some((results.hops?.value, results.success.value)))
        };
        let curve: Vec<_> = (0..=40).filter_map(|percent| at(f64::from(percent) / 100.0)).collect();
        chart.add(&name, Mark::Dots, tone, at(0.0).as_slice());
        chart.add(&name, Mark::Line, tone, &curve);
        let matching = tally.and_then(attrition_for_milgram);
        let success = tally.and_then(|tally| tally.results(0.0)).map(|results| results.success.value);
        let claim =
            |what: &str, code: &str, unit, ours| Claim::new(&format!("{key}_{what}"), t!(code, name), unit, ours);
        claims.extend([
            claim("success", "chart-race-success", Unit::Share, success),
            claim("hops", "chart-race-hops", Unit::Hops, at(0.0).map(|point| point.0)),
            claim("matching_dropout", "chart-race-matching-dropout", Unit::Share, matching),
            claim("matching_hops", "chart-race-matching-hops", Unit::Hops, matching.and_then(at).map(|point| point.0)),
        ]);
    }
    chart.add(t!("chart-milgram"), Mark::Dots, NEUTRAL, &[(MILGRAM.hops, MILGRAM.success)]);
    FigureData { charts: vec![chart], claims }
}
