//! Six networks of one size, side by side.

use super::chart::{Axis, Mark};
use super::{Chart, Claim, FigureContext, FigureData, FigureEntry};
use crate::Scenario;
use crate::measure::Unit;
use crate::measure::stats::mean_index;
use crate::measurements::{Distances, NetworkStats};
use crate::models::textbook::DEGREE;
use crate::models::{MODEL, lattice, preferential, random, revised, ring};
use crate::settings::Change;
use crate::settings::shared::{FROM, LAMBDA, N, PAIRS, Q, SEED, SHUFFLE, TO};
use sscn_messages::t;

pub const FIGURE: FigureEntry = FigureEntry::our_own("small-worlds", draw);

const MEASURES: [(&str, &str, Unit); 6] = [
    ("mean_degree", "chart-world-mean-degree", Unit::Number),
    ("clustering", "chart-world-clustering", Unit::Share),
    ("shortest", "chart-world-shortest", Unit::Hops),
    ("largest_hub", "chart-world-largest-hub", Unit::Count),
    ("success", "chart-world-success", Unit::Share),
    ("hops", "chart-world-hops", Unit::Hops),
];

/// In the order of `MEASURES`.
fn measure(context: &mut FigureContext, own: &[Change]) -> Option<[Option<f64>; 6]> {
    let anyone = Some(crate::settings::Value::None);
    let ends = [(&FROM.parameter, anyone.clone()), (&TO.parameter, anyone)];
    let common = [SEED.set(context.scenario.get(&SEED)), N.set(10_000), LAMBDA.set(1.0), PAIRS.set(20_000)];
    let (scenario, planner) = (Scenario::of(&[own, &common, &ends].concat()).ok()?, &mut *context.planner);
    let network = planner.ask::<NetworkStats>(&scenario).map(|stats| &stats.summary);
    let letters = planner.letters(&scenario, false).and_then(|tally| tally.results(0.0));
    Some([
        network.map(|network| network.mean_degree),
        network.map(|network| network.clustering),
        planner.ask::<Distances>(&scenario).and_then(|counts| mean_index(counts)),
        network.map(|network| network.max_degree.into()),
        letters.as_ref().map(|letters| letters.success.value),
        letters.and_then(|letters| letters.hops).map(|hops| hops.value),
    ])
}

fn draw(context: &mut FigureContext) -> FigureData {
    let worlds = [
        ("ring", t!("chart-ring"), [MODEL.set(&ring::MODEL), DEGREE.set(8.0)]),
        ("random", t!("chart-random"), [MODEL.set(&random::MODEL), DEGREE.set(8.0)]),
        ("preferential", t!("chart-preferential"), [MODEL.set(&preferential::MODEL), DEGREE.set(8.0)]),
        ("lattice", t!("chart-kleinbergs-lattice"), [MODEL.set(&lattice::MODEL), Q.set(8)]),
        ("country", t!("chart-the-papers-country"), [MODEL.set(&revised::MODEL), SHUFFLE.set(0.0)]),
        ("shuffled", t!("chart-the-same-shuffled"), [MODEL.set(&revised::MODEL), SHUFFLE.set(1.0)]),
    ];
    let rows = worlds.each_ref().map(|(.., own)| measure(context, own).unwrap_or_default());
    let mut data = FigureData::default();
    for (column, (key, code, unit)) in MEASURES.into_iter().enumerate() {
        let label = &t!(code);
        let names = Axis::categories(t!("chart-network"), worlds.iter().map(|world| world.1.clone()).collect());
        let mut chart =
            Chart::new(label, names, if unit == Unit::Share { Axis::percent(label) } else { Axis::linear(label) });
        let points = Vec::from_iter((0..).zip(&rows).filter_map(|(x, row)| Some((f64::from(x), row[column]?))));
        chart.add(label, Mark::Bars, u8::from(column < 4), &points);
        data.charts.push(chart);
        for ((world, name, _), row) in worlds.iter().zip(&rows) {
            data.claims.push(Claim::new(
                &format!("{world}_{key}"),
                t!(&format!("{code}.of"), world = name),
                unit,
                row[column],
            ));
        }
    }
    data
}

#[cfg(test)]
mod tests {
    use crate::Lab;
    use crate::testing::scenario;

    #[test]
    fn the_caption_holds() {
        let figure = Lab::new().figure("small-worlds", &scenario("")).unwrap();
        let of = |key: &str| figure.claims.iter().find(|claim| claim.key == key).unwrap().ours.unwrap();
        for world in ["ring", "random", "preferential", "lattice", "country", "shuffled"] {
            assert!((7.9..10.0).contains(&of(&format!("{world}_mean_degree"))), "{world}");
            assert!(of(&format!("{world}_shortest")) < 10.0, "{world}");
            let ignores_distance = ["random", "preferential", "shuffled"].contains(&world);
            assert_eq!(of(&format!("{world}_success")) < 0.05, ignores_distance, "{world}");
        }
        assert!(of("ring_hops") > 2.0 * of("lattice_hops"));
    }
}
