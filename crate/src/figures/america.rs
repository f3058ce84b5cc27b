//! The full-size model beside Travers and Milgram (1969).

use super::chart::{Axis, Mark, NEUTRAL};
use super::milgram::MILGRAM;
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::Scenario;
use crate::measure::Unit;
use crate::measure::stats::{Estimate, ratio};
use crate::measurements::Replays;
use crate::models::MODEL;
use crate::models::america::{self, ACQUAINTANCES};
use crate::route::{Direction, LetterTally};
use crate::settings::shared::{DROPOUT, FROM, PAIRS, SEED, SENDER, TARGET, TO};
use crate::settings::{Change, Value};
use sscn_messages::{Message, t};

const CURVE: [u32; 9] = [8, 20, 50, 100, 150, 290, 500, 1000, 2000];
const LETTERS_ON_CURVE: u32 = 2500;
/// An American's acquaintances, as McCarty and others (2001) estimate them.
const MEASURED: f64 = 290.0;

pub const FIGURE: FigureEntry = FigureEntry::our_own("america", draw).about(&america::MODEL);

struct Runs<'a, 'b, 'c> {
    context: &'a mut FigureContext<'b, 'c>,
    scenario: Scenario,
}

impl Runs<'_, '_, '_> {
    /// With the link's attrition, and without any.
    fn results(&mut self, changes: &[Change]) -> Option<[Direction; 2]> {
        let tally = self.context.planner.letters(&self.scenario.changed(changes).ok()?, false)?;
        Some([tally.results(self.scenario.get(&DROPOUT))?, tally.results(0.0)?])
    }

    fn label(&self) -> Message {
        t!("chart-the-model", p = self.scenario.get(&DROPOUT))
    }
}

/// Their 296 letters, as if they were an experiment of ours.
fn their_results() -> Direction {
    let delivered = MILGRAM.chains.map(|chains| chains as u64).into();
    let tally = LetterTally { letters: MILGRAM.starters.into(), delivered, ..LetterTally::default() };
    tally.results(0.0).expect("they sent letters")
}

fn deviation(results: &Direction) -> Option<f64> {
    let mean = results.hops?.value;
    let squares = results
        .histogram
        .iter()
        .zip(0..)
        .map(|(chains, hops)| chains * (f64::from(hops) - mean) * (f64::from(hops) - mean));
    ratio(squares.sum(), results.histogram.iter().sum()).map(f64::sqrt)
}

/// Our value beside theirs, with a note on whether their sample could tell the two apart.
fn beside(claim: Claim, theirs: Estimate) -> Claim {
    let note = match claim.ours {
        None => Message::default(),
        Some(ours) if ours < theirs.low => t!("chart-below-their-interval"),
        Some(ours) if ours > theirs.high => t!("chart-above-their-interval"),
        Some(_) => t!("chart-within-their-interval"),
    };
    claim.paper(theirs.value).note(note)
}

fn against_acquaintances(runs: &mut Runs, theirs: &Direction) -> [Chart; 2] {
    let at = |count| Some((f64::from(count), runs.results(&[ACQUAINTANCES.set(count), PAIRS.set(LETTERS_ON_CURVE)])?));
    let curve = Vec::from_iter(CURVE.into_iter().filter_map(at));
    let chart = |title: Message, y, pick: fn(&Direction) -> Option<Estimate>| {
        let mut chart = Chart::new(title, Axis::log(t!("chart-acquaintances")), y);
        for (index, (label, tone)) in [(runs.label(), 0), (t!("chart-nobody-gives-up"), 1)].into_iter().enumerate() {
            let points = curve.iter().filter_map(|(count, results)| Some((*count, pick(&results[index])?)));
            chart.add_estimates(&label, Mark::Joined, tone, &Vec::from_iter(points));
        }
        chart.add_estimates(
            t!("chart-travers-and-milgram"),
            Mark::Dots,
            NEUTRAL,
            pick(theirs).map(|theirs| (MEASURED, theirs)).as_slice(),
        );
        chart
    };
    [
        chart(t!("chart-letters-that-arrive"), Axis::percent(t!("chart-success")), |results| Some(results.success)),
        chart(t!("chart-length-of-their-journeys"), Axis::linear(t!("chart-mean-hops")), |results| results.hops),
    ]
}

/// Their target worked in Boston and lived in Sharon.
fn by_start(runs: &mut Runs) -> (Chart, Claim) {
    let starts = ["Omaha, NE", "Boston, MA"];
    let town = |name: &str| Some(Value::from(name.to_owned()));
    let hops = starts
        .map(|start| runs.results(&[(&FROM.parameter, town(start)), (&TO.parameter, town("Sharon,MA"))])?[0].hops);
    let title = t!("chart-by-start");
    let mut chart = Chart::new(
        title,
        Axis::categories(t!("chart-start"), starts.map(Into::into).into()),
        Axis::linear(t!("chart-mean-hops")),
    );
    let points = (0..).zip(hops).filter_map(|(index, hops)| Some((f64::from(index), hops?)));
    chart.add_estimates(runs.label(), Mark::Bars, 0, &Vec::from_iter(points));
    let saved = hops[0].zip(hops[1]).map(|(far, near)| far.value - near.value);
    let note = t!("chart-shorter-from-boston");
    (chart, Claim::new("hops_saved_from_boston", t!("chart-hops-saved-from-boston"), Unit::Hops, saved).note(note))
}

fn of_replays(runs: &mut Runs, finished: f64) -> ([Chart; 2], Claim) {
    let replays = runs.context.planner.ask::<Replays>(&runs.scenario).cloned().unwrap_or_default();
    let mut approach = Chart::new(
        t!("chart-distance-left-after-each-hop"),
        Axis::linear(t!("chart-hops-made")),
        Axis::log(t!("chart-kilometres")),
    );
    // The last few stragglers would make a ragged tail.
    let common =
        (0..replays.on_their_way.len()).filter(|&hops| replays.on_their_way[hops] * 20 >= replays.on_their_way[0]);
    let points = Vec::from_iter(common.map(|hops| (hops as f64, replays.distance_left(hops))));
    approach.add(t!("chart-still-on-their-way"), Mark::Joined, 0, &points);

    let title = t!("chart-funnel");
    let mut funnel = Chart::new(
        title,
        Axis::linear(t!("chart-the-busiest-last-holders")),
        Axis::percent(t!("chart-share-of-finished-chains")),
    );
    let total = |counts: &[u64], people: usize| counts.iter().take(people).sum::<u64>() as f64;
    let share =
        |people: usize| ratio(total(&replays.by_last_holder, people), total(&replays.by_last_holder, usize::MAX));
    let points = Vec::from_iter((1..=10).filter_map(|people| Some((people as f64, share(people)?))));
    funnel.add(runs.label(), Mark::Joined, 0, &points);
    let theirs = Estimate::of_share(MILGRAM.through_three, finished);
    funnel.add_estimates(t!("chart-travers-and-milgram"), Mark::Dots, NEUTRAL, &[(3.0, theirs)]);
    let claim = Claim::new("through_three", t!("chart-through-three"), Unit::Share, share(3));
    ([approach, funnel], beside(claim, theirs))
}

fn draw(context: &mut FigureContext) -> FigureData {
    let scenario = match context.scenario.get(&MODEL) == &america::MODEL {
        true => context.variant(&[SENDER.unset(), TARGET.unset()]),
        false => Scenario::of(&[MODEL.set(&america::MODEL), SEED.set(context.scenario.get(&SEED))])
            .map_err(|error| context.planner.errors.push(error.into()))
            .ok(),
    };
    let Some(scenario) = scenario else { return FigureData::default() };
    let (mut runs, theirs) = (Runs { context, scenario }, their_results());
    let ours = runs.results(&[]).map(|[with_attrition, _]| with_attrition);

    let mut lengths = Chart::new(
        t!("chart-length-of-finished-chains"),
        Axis::linear(t!("chart-hops")),
        Axis::percent(t!("chart-share-of-finished-chains")),
    );
    lengths.add_histogram(runs.label(), Mark::Histogram, 0, ours.as_ref().map_or(&[], |ours| &ours.histogram));
    lengths.add_histogram(t!("chart-travers-and-milgram"), Mark::Joined, NEUTRAL, &MILGRAM.chains);
    let [success, hops] = against_acquaintances(&mut runs, &theirs);
    let (starts, saved) = by_start(&mut runs);
    let ([approach, funnel], through_three) = of_replays(&mut runs, theirs.delivered as f64);

    // The standard error of a standard deviation is about σ / √(2n).
    let (spread, finished) = (deviation(&theirs).unwrap_or(0.0), theirs.delivered as f64);
    let their_spread = Estimate::with_error(spread, spread / (2.0 * finished).sqrt(), finished);
    let claim = |key, label: Message, unit, pick: fn(&Direction) -> Option<f64>| {
        Claim::new(key, label, unit, ours.as_ref().and_then(pick))
    };
    let claims = vec![
        beside(
            claim("hops", t!("chart-hops-of-finished-chains"), Unit::Hops, |ours| Some(ours.hops?.value)),
            theirs.hops.expect("some arrived"),
        ),
        beside(
            claim("success", t!("chart-letters-that-arrive"), Unit::Share, |ours| Some(ours.success.value)),
            theirs.success,
        ),
        saved,
        beside(claim("hops_deviation", t!("chart-hops-deviation"), Unit::Hops, deviation), their_spread),
        through_three,
    ];
    FigureData { charts: vec![success, hops, lengths, starts, approach, funnel], claims }
}

#[cfg(test)]
mod tests {
    use crate::Lab;
    use crate::testing::scenario;

    #[test]
    fn the_caption_holds() {
        let figure = Lab::new().figure("america", &scenario("")).unwrap();
        let claim = |key: &str| figure.claims.iter().find(|claim| claim.key == key).unwrap();
        assert!(
            claim("hops").note.to_string().starts_with("Agrees")
                && claim("hops_deviation").note.to_string().starts_with("Below")
        );
        assert_eq!(claim("success").paper, Some(64.0 / 296.0));
        // An independent implementation has 6.26 hops from Omaha, and 5.05 from Boston.
        assert!((claim("hops_saved_from_boston").ours.unwrap() - 1.21).abs() < 0.06);
        assert!(figure.notices.is_empty(), "{:?}", figure.notices);
    }
}
