//! Curves of a spreading process, and ways to immunise compared.

use super::chart::{Axis, Mark};
use super::claim::Unit;
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::measure::stats::{Estimate, mean, ratio};
use crate::spread::{COVERAGE, FRAMES, HORIZON, IMMUNISE, Immunise, Outbreak, PROCESS, Process, distance_of_band};
use crate::study::SpreadResults;

const USUAL_COVERAGE: f64 = 0.05;

pub const CURVES: FigureEntry = FigureEntry {
    name: "spread",
    source: "",
    title: "How it spreads",
    caption: "Lines are means over the repeats, and the shading holds 90% of them. Long ties carry a process across \
              the country, so distance delays it far less than a travelling wave would.",
    draw: curves,
};

pub const IMMUNISATION: FigureEntry = FigureEntry {
    name: "immunisation",
    source: "",
    title: "Whom to immunise",
    caption: "The same number of doses goes to different people before the same epidemic. An acquaintance is a \
              random contact of a random person, which finds hubs without knowing the network.",
    draw: immunisation,
};

/// The mean, within the 5th to 95th percentile.
fn over_repeats(values: &[f64]) -> Option<Estimate> {
    Some(Estimate { value: mean(values)?, ..Estimate::band(values)? })
}

fn curves(context: &mut FigureContext) -> FigureData {
    let process =
        if context.scenario.get(&PROCESS) == Process::None { Process::Sir } else { context.scenario.get(&PROCESS) };
    let Some(scenario) = context.variant(&[PROCESS.set(process)]) else { return FigureData::default() };
    let outbreaks = context.planner.outbreaks(&scenario).unwrap_or_default();
    let summary = context.planner.network_stats(&scenario).map(|stats| stats.summary.clone()).unwrap_or_default();
    let (now, ever) = match process {
        Process::Rumour => ("Spreading it", "Have heard it"),
        Process::Voter => ("Hold the new opinion", "Have ever held it"),
        _ => ("Ill", "Have been ill"),
    };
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
    let mut overall = Chart::new("The whole country", Axis::linear("Time"), Axis::percent("Share of people"));
    overall.add_estimates(now, Mark::Line, 4, &curve(summary.people, &|run, frame| run.active[frame][0]));
    if process != Process::Voter {
        overall.add_estimates(ever, Mark::Line, 3, &curve(summary.people, &|run, frame| run.reached[frame]));
    }
    let mut by_city = Chart::new("By city", Axis::linear("Time"), Axis::percent(now));
    for (rank, &size) in (1..=3).zip(&summary.city_sizes) {
        by_city.add_estimates(
            &format!("City {rank}"),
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
        "Arrival against distance",
        Axis::log("Distance from the origin"),
        Axis::linear("Mean time of arrival"),
    );
    arrivals.add_estimates("People reached", Mark::Joined, 1, &(0..bands).filter_map(arrival).collect::<Vec<_>>());

    let results = SpreadResults::of(outbreaks, summary.people, scenario.get(&HORIZON)).filter(|_| summary.people > 0);
    let value = |pick: fn(&SpreadResults) -> Estimate| results.as_ref().map(|results| pick(results).value);
    let claims = vec![
        Claim::new("reached", ever, Unit::Share, value(|results| results.reached)),
        Claim::new("peak", &format!("{now} at the peak"), Unit::Share, value(|results| results.peak)),
        Claim::new("peak_time", "Time of the peak", Unit::Number, value(|results| results.peak_time)),
        Claim::new("active", &format!("{now} at the horizon"), Unit::Share, value(|results| results.active)),
    ];
    FigureData { charts: vec![overall, by_city, arrivals], claims }
}

fn immunisation(context: &mut FigureContext) -> FigureData {
    let own = context.scenario;
    let process = if own.get(&PROCESS) == Process::Sis { Process::Sis } else { Process::Sir };
    let coverage = if own.get(&COVERAGE) > 0.0 { own.get(&COVERAGE) } else { USUAL_COVERAGE };
    let people = context.planner.network_stats(own).map(|stats| stats.summary.people);
    let nobody = ("none", "Nobody", Immunise::Random, 0.0);
    let plans: Vec<_> = std::iter::once(nobody)
        .chain(Immunise::ALL.iter().map(|&way| (way.choice().word, way.choice().name, way, coverage)))
        .collect();
    let title = format!("Outbreak size with {}% immunised", (coverage * 1e4).round() / 100.0);
    let mut chart = Chart::new(
        &title,
        Axis::categories("Who is immunised", plans.iter().map(|plan| plan.1.into()).collect()),
        Axis::percent("Have been ill"),
    );
    let (mut sizes, mut claims) = (Vec::new(), Vec::new());
    for (index, (key, name, way, coverage)) in (0..).zip(plans) {
        let scenario = context.variant(&[PROCESS.set(process), IMMUNISE.set(way), COVERAGE.set(coverage)]);
        let outbreaks = scenario.and_then(|scenario| context.planner.outbreaks(&scenario));
        let reached = outbreaks
            .zip(people)
            .and_then(|(runs, people)| SpreadResults::of(runs, people, own.get(&HORIZON)))
            .map(|results| results.reached);
        sizes.extend(reached.map(|reached| (f64::from(index), reached)));
        claims.push(Claim::new(
            &format!("reached_{key}"),
            &format!("Have been ill: {}", name.to_lowercase()),
            Unit::Share,
            reached.map(|r| r.value),
        ));
    }
    chart.add_estimates("Mean over repeats", Mark::Bars, 4, &sizes);
    FigureData { charts: vec![chart], claims }
}
