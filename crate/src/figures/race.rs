//! All strategies on the same pairs, against Milgram's result.

use super::chart::{Axis, Mark, NEUTRAL};
use super::claim::Unit;
use super::milgram::MILGRAM;
use super::{Chart, Claim, Drawing, FigureEntry, Sitting};
use crate::route::LetterTally;
use crate::scenario::StrategyName;

pub const FIGURE: FigureEntry = FigureEntry {
    name: "race",
    source: "",
    title: "Strategies race on the same letters",
    caption: "Each line starts at a strategy's symbol, where nobody gives up, and runs down and left as the chance of giving up grows to 40%. Routing by occupation has colleague ties that the others lack.",
    draw,
};

/// The attrition at which success falls to Milgram's, by bisection. There is none if it starts lower.
fn attrition_for_milgram(tally: &LetterTally) -> Option<f64> {
    let enough = |dropout| tally.results(dropout).is_some_and(|results| results.success.value >= MILGRAM.success);
    let halve = |(low, high): (f64, f64), _| {
        if enough((low + high) / 2.0) { ((low + high) / 2.0, high) } else { (low, (low + high) / 2.0) }
    };
    enough(0.0).then(|| (0..30).fold((0.0, 1.0), halve).0)
}

fn draw(sitting: &mut Sitting) -> Drawing {
    let own = sitting.scenario;
    let mixed = if own.lambda < 1.0 { own.lambda } else { 0.998 };
    let (plain, with_colleagues) = match (own.strategy, own.colleagues) {
        (_, 0) => (0, 5),
        (StrategyName::Occupation, colleagues) => (0, colleagues),
        (_, colleagues) => (colleagues, colleagues),
    };
    let greedy = ("greedy", "Greedy".into(), StrategyName::Mixed, 1.0);
    let others = StrategyName::ALL
        .iter()
        .map(|&strategy| (strategy.choice().word, String::from(strategy.choice().name), strategy, mixed));
    let mut chart = Chart::new(
        "Success against hops",
        Axis::log("Mean hops of the letters that arrive"),
        Axis::percent("Letters that arrive"),
    );
    let mut claims = Vec::new();
    for (tone, (key, name, strategy, lambda)) in (0..).zip(std::iter::once(greedy).chain(others)) {
        let colleagues = if strategy == StrategyName::Occupation { with_colleagues } else { plain };
        let scenario =
            sitting.variant(&[("strategy", &strategy.choice().word), ("lambda", &lambda), ("colleagues", &colleagues)]);
        let tally = scenario.and_then(|scenario| sitting.inquiry.letters(&scenario, false));
        let at = |dropout: f64| {
            tally?.results(dropout).and_then(|results| Some((results.hops?.value, results.success.value)))
        };
        let curve: Vec<_> = (0..=40).filter_map(|percent| at(f64::from(percent) / 100.0)).collect();
        chart.add(&name, Mark::Dots, tone, at(0.0).as_slice());
        chart.add(&name, Mark::Line, tone, &curve);
        let matching = tally.and_then(attrition_for_milgram);
        let success = tally.and_then(|tally| tally.results(0.0)).map(|results| results.success.value);
        let claim = |what: &str, label: &str, unit, ours| {
            Claim::new(&format!("{key}_{what}"), &format!("{name}: {label}"), unit, ours)
        };
        claims.extend([
            claim("success", "success", Unit::Share, success),
            claim("hops", "hops", Unit::Hops, at(0.0).map(|point| point.0)),
            claim("matching_dropout", "p that leaves Milgram's 28%", Unit::Share, matching),
            claim("matching_hops", "hops at that p", Unit::Hops, matching.and_then(at).map(|point| point.0)),
        ]);
    }
    chart.add("Milgram", Mark::Dots, NEUTRAL, &[(MILGRAM.hops, MILGRAM.success)]);
    Drawing { charts: vec![chart], claims }
}
