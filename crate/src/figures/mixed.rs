//! Figures 6a and 6b: success and hops against λ.

use super::chart::{Axis, Mark, NEUTRAL};
use super::milgram::MILGRAM;
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::measure::Unit;
use crate::route::{Direction, LAMBDAS};
use sscn_messages::t;

pub const FIGURE: FigureEntry = FigureEntry::of_the_paper("mixed-strategy", draw);

/// Results against λ, from 1 downwards.
pub(super) struct Curve(Vec<(f64, Direction)>);

impl Curve {
    pub fn measure(context: &mut FigureContext, back: bool) -> Self {
        let scenario = context.variant(&[]);
        let tallies = scenario.and_then(|scenario| context.lambda_curve(&scenario, back)).unwrap_or_default();
        let points = LAMBDAS.into_iter().zip(tallies);
        Self(points.filter_map(|(lambda, tally)| Some((lambda, tally.results(0.0)?))).collect())
    }

    /// A measure at any λ, by linear interpolation.
    fn at(&self, lambda: f64, measure: fn(&Direction) -> Option<f64>) -> Option<f64> {
        let pair = self.0.windows(2).find(|pair| (pair[1].0..=pair[0].0).contains(&lambda))?;
        let (upper, lower) = (measure(&pair[0].1)?, measure(&pair[1].1)?);
        Some(upper + (lower - upper) * (pair[0].0 - lambda) / (pair[0].0 - pair[1].0))
    }

    fn best(&self) -> Option<usize> {
        (0..self.0.len())
            .rev()
            .max_by_key(|&index| self.0[index].1.success.value.to_bits())
            .filter(|&index| self.0[index].1.delivered > 0)
    }

    /// The λ below the best one at which success has fallen to `level`, if it was ever above it.
    fn falls_to(&self, level: f64) -> Option<f64> {
        let success = |point: &(f64, Direction)| point.1.success.value;
        let pair =
            self.0[self.best()?..].windows(2).find(|pair| success(&pair[0]) > level && success(&pair[1]) <= level)?;
        Some(
            pair[0].0 + (pair[1].0 - pair[0].0) * (success(&pair[0]) - level) / (success(&pair[0]) - success(&pair[1])),
        )
    }

    /// λ₁, where success is back at that of greedy routing.
    pub fn break_even(&self) -> Option<f64> {
        self.falls_to(self.at(1.0, success)?)
    }
}

fn success(results: &Direction) -> Option<f64> {
    Some(results.success.value)
}

fn hops(results: &Direction) -> Option<f64> {
    results.hops.map(|hops| hops.value)
}

fn hops_to_city(results: &Direction) -> Option<f64> {
    results.hops_to_city
}

fn draw(context: &mut FigureContext) -> FigureData {
    let curve = Curve::measure(context, false);
    let (best, lambda_1, lambda_2) =
        (curve.best().map(|index| curve.0[index].0), curve.break_even(), curve.falls_to(MILGRAM.success));
    let mut charts = Vec::new();
    for (lowest, [of_success, of_hops]) in
        [(0.975, ["chart-success-near-1", "chart-hops-near-1"]), (0.0, ["chart-success-all", "chart-hops-all"])]
    {
        let points = || curve.0.iter().rev().filter(move |(lambda, _)| *lambda >= lowest);
        let axis = || Axis::linear(t!("chart-weight-on-distance"));
        let mut arrivals = Chart::new(t!(of_success, lowest), axis(), Axis::percent(t!("chart-letters-that-arrive")));
        arrivals.add_estimates(
            t!("chart-success"),
            Mark::Joined,
            1,
            &points().map(|(lambda, results)| (*lambda, results.success)).collect::<Vec<_>>(),
        );
        arrivals.add(
            t!("chart-milgrams-success"),
            Mark::Fit,
            NEUTRAL,
            &[(lowest, MILGRAM.success), (1.0, MILGRAM.success)],
        );
        let mut lengths = Chart::new(t!(of_hops, lowest), axis(), Axis::linear(t!("chart-mean-hops")));
        lengths.add_estimates(
            t!("chart-to-the-target"),
            Mark::Joined,
            3,
            &points().filter_map(|(lambda, r)| Some((*lambda, r.hops?))).collect::<Vec<_>>(),
        );
        lengths.add(
            t!("chart-to-the-targets-city"),
            Mark::Joined,
            0,
            &points().filter_map(|(lambda, r)| Some((*lambda, r.hops_to_city?))).collect::<Vec<_>>(),
        );
        if lowest > 0.0 {
            for chart in [&mut arrivals, &mut lengths] {
                chart.guide(t!("chart-mixed-beats-greedy"), lambda_1.map(|lambda| lambda.max(lowest)), Some(1.0));
            }
            for (label, lambda) in [("λ₂".into(), lambda_2), ("λ₁".into(), lambda_1), (t!("chart-best"), best)] {
                arrivals.guide(label, lambda.filter(|&lambda| lambda >= lowest), lambda);
            }
        }
        charts.extend([arrivals, lengths]);
    }

    let mut claims = Vec::new();
    for (lambda, paper_success, paper_hops, paper_to_city) in
        [(1.0, 0.37, 19.7, None), (0.998, 0.45, 16.0, None), (0.982, 0.28, 13.4, Some(4.0))]
    {
        let claim = |key: &str, code: &str, unit, measure| {
            Claim::new(&format!("{key}_{lambda}"), t!(code, lambda), unit, curve.at(lambda, measure))
        };
        claims.extend([
            claim("success", "chart-success-at", Unit::Share, success).paper(paper_success),
            claim("hops", "chart-hops-at", Unit::Hops, hops).paper(paper_hops),
            claim("hops_to_city", "chart-hops-to-city-at", Unit::Hops, hops_to_city)
                .paper(paper_to_city)
                .note(paper_to_city.map(|_| t!("chart-known-difference"))),
        ]);
    }
    let saved = lambda_1.and_then(|lambda| Some(curve.at(1.0, hops)? - curve.at(lambda, hops)?));
    claims.extend([
        Claim::new("best_lambda", t!("chart-best-lambda"), Unit::Lambda, best).paper(0.998),
        Claim::new("lambda_1", t!("chart-lambda-1"), Unit::Lambda, lambda_1).paper(0.986),
        Claim::new("hops_saved", t!("chart-hops-saved"), Unit::Hops, saved).paper(5.0),
        Claim::new("lambda_2", t!("chart-lambda-2"), Unit::Lambda, lambda_2).paper(0.982),
    ]);
    FigureData { charts, claims }
}
