//! Curves of a spreading process, and ways to immunise compared.

use super::chart::{Axis, Mark, NEUTRAL};
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::Scenario;
use crate::measure::Unit;
use crate::measure::stats::{Estimate, mean, ratio};
use crate::measurements::{NetworkStats, Spread};
use crate::spread::processes::sir;
use crate::spread::{
    COVERAGE, FRAMES, HORIZON, IMMUNISE, Immunise, Outbreak, PROCESS, Process, Results, distance_of_band,
};
use crate::study::SpreadResults;
use sscn_messages::t;

const USUAL_COVERAGE: f64 = 0.05;

pub const CURVES: FigureEntry = FigureEntry::our_own("spread", curves);

pub const IMMUNISATION: FigureEntry = FigureEntry::our_own("immunisation", immunisation).with_notice(|scenario| {
    let (own, shown) = (scenario.get(&PROCESS), immunised_against(scenario));
    let name = |process: &Process| PROCESS.parameter.option_name(process.choice.word);
    (own.spreads() && own.choice.word != shown.choice.word)
        .then(|| t!("figures-other-process", own = name(own), shown = name(shown)))
});

fn immunised_against(scenario: &Scenario) -> &'static Process {
    Some(scenario.get(&PROCESS)).filter(|own| own.choice.reads(&IMMUNISE.parameter)).unwrap_or(&sir::PROCESS)
}

/// The mean, within the 5th to 95th percentile.
fn over_repeats(values: &[f64]) -> Option<Estimate> {
    Some(Estimate { value: mean(values)?, ..Estimate::band(values)? })
}

fn curves(context: &mut FigureContext) -> FigureData {
    let process = Some(context.scenario.get(&PROCESS)).filter(|own| own.spreads()).unwrap_or(&sir::PROCESS);
    let Some(scenario) = context.variant(&[PROCESS.set(process)]) else { return FigureData::default() };
    let outbreaks = context.planner.ask::<Spread>(&scenario).map_or(&[][..], Vec::as_slice);
    let summary = context.planner.ask::<NetworkStats>(&scenario).map(|stats| stats.summary.clone()).unwrap_or_default();
    let [now, ever, at_peak, at_horizon] =
        ["", ".ever", ".peak", ".last"].map(|part| t!(&format!("{}{part}", process.words)));
    let curve = |people: u32, count: &dyn Fn(&Outbreak, usize) -> u32| -> Vec<(f64, Estimate)> {
        let shares = |frame| {
            outbreaks
                .iter()
                .filter_map(|run| ratio(f64::from(count(run, frame)), f64::from(people)))
                .collect::<Vec<_>>()
        };
        (0..=FRAMES)
            .filter_map(|frame| {
                Some((scenario.get(&HORIZON) * frame as f64 / FRAMES as f64, over_repeats(&shares(frame))?))
            })
            .collect()
    };
    let mut overall = Chart::new(
        t!("chart-the-whole-country"),
        Axis::linear(t!("chart-time")),
        Axis::percent(t!("chart-share-of-people")),
    );
    if process.results == Results::EachState {
        for (index, state) in process.states.iter().enumerate() {
            let points = curve(summary.people, &|run, frame| run.in_state[frame][index]);
            state.tone.into_iter().for_each(|tone| overall.add_estimates(state.name(), Mark::Line, tone, &points));
        }
    } else {
        let tone = process.states.iter().find(|state| state.is_active).and_then(|state| state.tone).unwrap_or(NEUTRAL);
        overall.add_estimates(&now, Mark::Line, tone, &curve(summary.people, &|run, frame| run.active[frame][0]));
    }
    if process.results == Results::ActiveAndReached {
        overall.add_estimates(&ever, Mark::Line, 3, &curve(summary.people, &|run, frame| run.reached[frame]));
    }
    let mut by_city = Chart::new(t!("chart-by-city"), Axis::linear(t!("chart-time")), Axis::percent(now));
    for (rank, &size) in (1..=3).zip(&summary.city_sizes) {
        by_city.add_estimates(
            t!("city", rank),
            Mark::Line,
            rank as u8 - 1,
            &curve(size, &|run, frame| run.active[frame][rank]),
        );
    }

    let arrival = |band: usize| {
        let times = outbreaks.iter().filter_map(|run| ratio(*run.arrival_times.get(band)?, run.arrivals[band] as f64));
        Some((distance_of_band(band), over_repeats(&times.collect::<Vec<_>>())?))
    };
    let bands = outbreaks.iter().map(|run| run.arrivals.len()).max().unwrap_or(0);
    let mut arrivals = Chart::new(
        t!("chart-arrival-against-distance"),
        Axis::log(t!("chart-distance-from-the-origin")),
        Axis::linear(t!("chart-mean-time-of-arrival")),
    );
    arrivals.add_estimates(
        t!("chart-people-reached"),
        Mark::Joined,
        1,
        &(0..bands).filter_map(arrival).collect::<Vec<_>>(),
    );

    let results = SpreadResults::of(outbreaks, summary.people, scenario.get(&HORIZON)).filter(|_| summary.people > 0);
    let value = |pick: fn(&SpreadResults) -> Estimate| results.as_ref().map(|results| pick(results).value);
    let claims = vec![
        Claim::new("reached", ever, Unit::Share, value(|results| results.reached)),
        Claim::new("peak", at_peak, Unit::Share, value(|results| results.peak)),
        Claim::new("peak_time", t!("chart-time-of-the-peak"), Unit::Number, value(|results| results.peak_time)),
        Claim::new("active", at_horizon, Unit::Share, value(|results| results.active)),
    ];
    FigureData { charts: vec![overall, by_city, arrivals], claims }
}

fn immunisation(context: &mut FigureContext) -> FigureData {
    let own = context.scenario;
    let process = immunised_against(own);
    let coverage = if own.get(&COVERAGE) > 0.0 { own.get(&COVERAGE) } else { USUAL_COVERAGE };
    let people = context.planner.ask::<NetworkStats>(own).map(|stats| stats.summary.people);
    let nobody = ("none", t!("chart-nobody"), Immunise::Random, 0.0);
    let plans: Vec<_> = std::iter::once(nobody)
        .chain(
            Immunise::ALL
                .iter()
                .map(|&way| (way.choice().word, IMMUNISE.parameter.option_name(way.choice().word), way, coverage)),
        )
        .collect();
    let title = t!("chart-outbreak-size", percent = (coverage * 1e4).round() / 100.0);
    let mut chart = Chart::new(
        title,
        Axis::categories(t!("chart-who-is-immunised"), plans.iter().map(|plan| plan.1.clone()).collect()),
        Axis::percent(t!(&format!("{}.ever", process.words))),
    );
    let (mut sizes, mut claims) = (Vec::new(), Vec::new());
    for (index, (key, _, way, coverage)) in (0..).zip(plans) {
        let scenario = context.variant(&[PROCESS.set(process), IMMUNISE.set(way), COVERAGE.set(coverage)]);
        let outbreaks = scenario.and_then(|scenario| context.planner.ask::<Spread>(&scenario));
        let reached = outbreaks
            .zip(people)
            .and_then(|(runs, people)| SpreadResults::of(runs, people, own.get(&HORIZON)))
            .map(|results| results.reached);
        sizes.extend(reached.map(|reached| (f64::from(index), reached)));
        claims.push(Claim::new(
            &format!("reached_{key}"),
            t!("chart-ill-with-plan", plan = key),
            Unit::Share,
            reached.map(|r| r.value),
        ));
    }
    chart.add_estimates(t!("chart-mean-over-repeats"), Mark::Bars, 4, &sizes);
    FigureData { charts: vec![chart], claims }
}

#[cfg(test)]
mod tests {
    use crate::testing::scenario;

    #[test]
    fn immunisation_says_when_it_shows_another_process_than_the_links() {
        let notices = |process: &str| {
            let link = scenario(&format!("n=200&repeats=1&process={process}"));
            let figure = crate::Lab::new().figure("immunisation", &link).unwrap();
            Vec::from_iter(figure.notices.iter().map(ToString::to_string))
        };
        let other =
            "Nobody can be immunised in “Rumour (Maki–Thompson)”, so this figure shows “Epidemic with immunity (SIR)”.";
        assert_eq!(["none", "sis", "rumour"].map(notices), [vec![], vec![], vec![other]]);
    }
}
