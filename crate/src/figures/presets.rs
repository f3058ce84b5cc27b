//! Figures 4 and 5: shortest and greedy paths as the model is built up.

use super::chart::{Axis, Mark, as_reals};
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry, direction_label};
use crate::measure::Unit;
use crate::measure::stats::{Estimate, mean_index};
use crate::measurements::{Distances, NetworkStats};
use crate::route::{Direction, LetterTally, STRATEGY, mixed};
use crate::scenario::Scenario;
use crate::settings::shared::{EPS, LAMBDA, PAIRS, Q};
use sscn_messages::{Message, equation, t};

pub const SHORTEST: FigureEntry = FigureEntry::of_the_paper("shortest-paths", shortest);

pub const GREEDY: FigureEntry = FigureEntry::of_the_paper("greedy-paths", greedy);

/// One step in building the model, set up for greedy routing.
pub(super) struct Preset {
    pub key: &'static str,
    pub label: Message,
    pub scenario: Option<Scenario>,
}

/// The scorecard gets only those with these keys.
pub(super) fn presets(context: &mut FigureContext, in_scorecard: &[&str]) -> [Preset; 5] {
    let q = if context.scenario.get(&Q) == 0 { 5 } else { context.scenario.get(&Q) };
    let pairs = if context.in_ensemble { 20_000 } else { 500_000 };
    [("tree", 0, 0.0), ("neighbours", q, 0.0), ("eps_0.05", q, 0.05), ("eps_0.1", q, 0.1), ("eps_0.2", q, 0.2)].map(
        |(key, q, eps)| Preset {
            key,
            label: match key {
                "tree" => t!("chart-tree"),
                "neighbours" => equation("q", q),
                _ => equation("ε", eps),
            },
            scenario: context
                .variant(&[Q.set(q), EPS.set(eps), STRATEGY.set(&mixed::STRATEGY), LAMBDA.set(1.0), PAIRS.set(pairs)])
                .filter(|_| !context.for_scorecard || in_scorecard.contains(&key)),
        },
    )
}

fn preset_axis(presets: &[Preset]) -> Axis {
    Axis::categories(t!("chart-stage"), presets.iter().map(|preset| preset.label.clone()).collect())
}

impl Preset {
    pub fn claim(&self, key: &str, label: Message, unit: Unit, ours: Option<f64>) -> Claim {
        let code = if self.key == "tree" { "chart-on-tree" } else { "chart-at-stage" };
        Claim::new(&format!("{key}_{}", self.key), t!(code, label, stage = self.label), unit, ours)
    }

    pub fn letters<'e>(&self, context: &mut FigureContext<'_, 'e>) -> [Option<&'e LetterTally>; 2] {
        [false, true].map(|back| context.letters(self.scenario.as_ref()?, back))
    }
}

/// A chart with one series for each direction, over the presets.
pub(super) fn by_direction(
    context: &mut FigureContext,
    presets: &[Preset],
    title: Message,
    y: Axis,
    pick: fn(&Direction) -> Option<Estimate>,
) -> Chart {
    let mut chart = Chart::new(title, preset_axis(presets), y);
    for back in [false, true] {
        let point = |(x, preset): (u32, &Preset)| {
            Some((f64::from(x), pick(&preset.letters(context)[usize::from(back)]?.results(0.0)?)?))
        };
        let points: Vec<_> = (0..).zip(presets).filter_map(point).collect();
        chart.add_estimates(direction_label(context.scenario, back), Mark::Joined, u8::from(!back), &points);
    }
    chart
}

fn shortest(context: &mut FigureContext) -> FigureData {
    let presets = presets(context, &["tree", "neighbours", "eps_0.05"]);
    let mut histograms = Chart::new(
        t!("chart-distribution"),
        Axis::linear(t!("chart-shortest-path-in-hops")),
        Axis::percent(t!("chart-share-of-pairs")),
    );
    let (mut means, mut claims, mut degrees) = (Vec::new(), Vec::new(), Vec::new());
    let paper = [(Some(11.0), Some(2.0)), (Some(8.5), Some(7.0)), (Some(7.0), Some(7.25)), (None, None), (None, None)];
    for ((index, preset), (paper_hops, paper_degree)) in (0..).zip(&presets).zip(paper) {
        let counts = preset
            .scenario
            .as_ref()
            .and_then(|scenario| context.planner.ask::<Distances>(scenario))
            .map_or(&[][..], Vec::as_slice);
        histograms.add_histogram(&preset.label, Mark::Histogram, index, &as_reals(counts));
        means.extend(mean_index(counts).map(|mean| (f64::from(index), mean)));
        claims.push(
            preset.claim("shortest", t!("chart-shortest-path"), Unit::Hops, mean_index(counts)).paper(paper_hops),
        );
        let degree = preset
            .scenario
            .as_ref()
            .and_then(|scenario| context.planner.ask::<NetworkStats>(scenario))
            .map(|stats| stats.summary.mean_degree);
        let note = (index == 1).then(|| t!("chart-papers-mean-degrees"));
        degrees.push(
            preset.claim("mean_degree", t!("chart-mean-degree"), Unit::Number, degree).paper(paper_degree).note(note),
        );
    }
    let mut chart = Chart::new(
        t!("chart-mean-over-all-pairs"),
        preset_axis(&presets),
        Axis::linear(t!("chart-shortest-path-in-hops")),
    );
    chart.add(t!("chart-shortest-path"), Mark::Bars, 1, &means);
    claims.extend(degrees);
    FigureData { charts: vec![chart, histograms], claims }
}

fn greedy(context: &mut FigureContext) -> FigureData {
    let presets = presets(context, &["tree", "neighbours", "eps_0.05", "eps_0.2"]);
    let [mut on_tree, mut histograms] =
        [t!("chart-distribution-on-the-tree"), t!("chart-distribution-later")].map(|title| {
            Chart::new(
                title,
                Axis::linear(t!("chart-hops-both-directions")),
                Axis::percent(t!("chart-share-of-delivered-letters")),
            )
        });
    let (mut claims, mut hop_claims) = (Vec::new(), Vec::new());
    let paper = [
        (Some(0.0012), Some(7.0)),
        (Some(0.25), Some(39.0)),
        (Some(0.33), Some(19.5)),
        (None, None),
        (None, Some(15.0)),
    ];
    let notes = [None, Some(t!("chart-longer-in-paper")), Some(t!("chart-halved-in-paper")), None, None];
    for (((index, preset), (paper_success, paper_hops)), note) in (0..).zip(&presets).zip(paper).zip(notes) {
        let mut pooled = LetterTally::default();
        preset.letters(context).into_iter().flatten().for_each(|tally| pooled.merge(tally));
        let results = pooled.results(0.0);
        // The tree's few short journeys would flatten the other curves.
        let chart = if index == 0 { &mut on_tree } else { &mut histograms };
        chart.add_histogram(&preset.label, Mark::Histogram, index, &as_reals(&pooled.delivered));
        claims.push(
            preset
                .claim(
                    "greedy_success",
                    t!("chart-greedy-success-both-directions"),
                    Unit::Share,
                    results.as_ref().map(|r| r.success.value),
                )
                .paper(paper_success),
        );
        let hops = results.and_then(|results| results.hops).map(|hops| hops.value);
        hop_claims.push(
            preset
                .claim("greedy_hops", t!("chart-greedy-hops-both-directions"), Unit::Hops, hops)
                .paper(paper_hops)
                .note(note),
        );
    }
    claims.extend(hop_claims);
    let success = by_direction(
        context,
        &presets,
        t!("chart-letters-that-arrive"),
        Axis::percent(t!("chart-success")),
        |results| Some(results.success),
    );
    let hops = by_direction(
        context,
        &presets,
        t!("chart-length-of-their-journeys"),
        Axis::linear(t!("chart-mean-hops")),
        |results| results.hops,
    );
    FigureData { charts: vec![success, hops, on_tree, histograms], claims }
}
