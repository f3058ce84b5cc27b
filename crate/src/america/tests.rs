use super::*;
use crate::random::Seed;
use crate::reference::america as reference;
use crate::route::Outcome;
use crate::testing::{scenario, seeded, settings};
use crate::towns::{Resident, Towns};
use crate::work::with_steps;
use crate::{Format, Lab};
use proptest::prelude::*;

/// Towns on a coarse grid, so that some are equally far apart and some share a spot.
fn tiny_tables() -> impl Strategy<Value = String> {
    let town = (prop_oneof![1..6_u32, 1..120_u32], 0..5, 0..5);
    let line = |(people, x, y): (u32, i32, i32)| format!("T\tTT\t{people}\t{}\t{}\n", 2 * x - 4, 2 * y - 4);
    prop::collection::vec(town.prop_map(line), 2..14).prop_map(|lines| lines.concat())
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn letters_equal_those_on_the_same_contacts_stored_in_full(table in tiny_tables(), seed in 0..99_u64, k in 1..25_u32) {
        let towns = Towns::read(&table).unwrap();
        let america = America::new(&towns, Seed::number(seed), k);
        let everyone = Vec::from_iter((0..towns.people).map(|id| towns.resident(id).unwrap()));
        let stored = Vec::from_iter(everyone.iter().map(|&person| reference::contacts(&america, person, k)));
        prop_assert_eq!(&stored, &Vec::from_iter(everyone.iter().map(|&person| america.contacts(person))));

        let targets = everyone.iter().step_by(1 + everyone.len() / 6);
        let pairs = Vec::from_iter(targets.flat_map(|&target| everyone.iter().map(move |&sender| [sender, target])));
        let contacts_of = |person| stored[towns.id(person) as usize].clone();
        for (&pair, traced) in pairs.iter().zip(america.trace(&pairs)) {
            prop_assert_eq!(traced, reference::send_letter(&towns, contacts_of, pair));
        }
    }
}

#[test]
fn letters_between_real_towns_equal_the_reference() {
    for link in ["acquaintances=290", "acquaintances=12&from=any&to=any", "acquaintances=2000&from=Sharon,MA&to=1"] {
        let settings = settings(&format!("model=america&{link}"));
        let (america, mut stream) = (America::of(&settings).unwrap().unwrap(), settings.stream("test", 0));
        let groups = america.groups(&settings).unwrap();
        let pairs = Vec::from_iter((0..12).map(|_| america.draw_pair(&mut stream, groups)));
        let contacts_of = |person| reference::contacts(&america, person, america.acquaintances);
        for (&pair, traced) in pairs.iter().zip(america.trace(&pairs)) {
            assert_eq!(traced, reference::send_letter(america.towns, contacts_of, pair), "{link}");
        }
    }
}

#[test]
fn the_chance_of_an_acquaintance_falls_as_one_over_their_rank() {
    let towns = crate::towns::UNITED_STATES.towns().unwrap();
    let (america, own) = (America::new(towns, Seed::number(1), 2000), towns.find("Omaha").unwrap());
    let (town, mut nearer, mut running) = (&towns.list[own as usize], vec![0; towns.list.len()], 0);
    for other in reference::towns_around(towns, own) {
        (nearer[other as usize], running) = (running, running + towns.list[other as usize].people);
    }
    // From the middle of town, the people who live nearer fill a disc.
    let middle = town.side as i32 / 2;
    let rank = |person: Resident, contact: Resident| {
        let ([column, row], [x, y]) = (town.cell_of(person.index), town.cell_of(contact.index));
        let in_disc = std::f64::consts::PI * f64::from((x - column).pow(2) + (y - row).pow(2));
        if contact.town == own { in_disc } else { f64::from(nearer[contact.town as usize] + contact.index) }
    };
    let mut by_decade = [0.0_f64; 9];
    for column in middle - 25..middle + 25 {
        let person = Resident { town: own, index: town.index_at([column, middle]).unwrap() };
        america.contacts(person)[4..]
            .iter()
            .for_each(|&contact| by_decade[rank(person, contact).log10() as usize] += 1.0);
    }
    // Under 1/rank, every tenfold range of ranks gets as many. The first two have too few cells to be discs,
    // and in the sixth, draws fall off the edge of town and are made again.
    let expected = 50.0 * 2000.0 / f64::from(towns.people).log10();
    assert!(
        [2, 3, 4, 6, 7].map(|decade| by_decade[decade]).iter().all(|count| (count / expected - 1.0).abs() < 0.04),
        "{by_decade:?} for {expected}"
    );
}

/// The figures are those of an independent implementation in Numba, over 10,000 letters a row.
#[test]
fn letters_fare_as_in_an_independent_implementation() {
    for (link, [arrive, hops, to_town], [arrive_with_attrition, hops_with_attrition]) in [
        ("acquaintances=8", [0.112, 27.2, 6.80], [0.0, f64::NAN]),
        ("acquaintances=50", [0.987, 11.93, 4.27], [0.040, 10.43]),
        ("acquaintances=150", [1.0, 7.76, 2.75], [0.115, 7.27]),
        ("acquaintances=290", [1.0, 6.34, 2.30], [0.168, 6.06]),
        ("acquaintances=500", [1.0, 5.54, 2.06], [0.209, 5.33]),
        ("acquaintances=1000", [1.0, 4.72, 1.84], [0.262, 4.59]),
        ("to=Sharon,MA", [0.988, 6.60, 3.76], [0.155, 6.26]),
        ("from=Boston&to=Sharon,MA", [0.987, 5.31, 2.47], [0.222, 5.05]),
    ] {
        let settings = settings(&format!("model=america&{link}"));
        let tally = America::of(&settings).unwrap().unwrap().experiment(&settings, false, 0, 1).unwrap();
        for (dropout, arrive, hops) in [(0.0, arrive, hops), (0.25, arrive_with_attrition, hops_with_attrition)] {
            let results = tally.results(dropout).unwrap();
            // Two samples of one size differ by more than 2.2 half-widths once in 400 times. Their figures are rounded.
            let agrees = |ours: crate::Estimate, theirs: f64, rounding: f64| {
                (ours.value - theirs).abs() <= 1.1 * (ours.high - ours.low) + rounding
            };
            assert!(agrees(results.success, arrive, 0.0005), "{link}: {results:?}");
            assert!(hops.is_nan() || agrees(results.hops.unwrap(), hops, 0.005), "{link}: {results:?}");
        }
        let (ours, error) = (tally.results(0.0).unwrap().hops_to_city.unwrap(), 0.02 / arrive.sqrt());
        assert!((ours / to_town - 1.0).abs() < error, "{link}: {ours} hops to the town");
    }
}

#[test]
fn a_holder_works_out_few_of_their_acquaintances() {
    let settings = settings("model=america&acquaintances=2000&pairs=500");
    let america = America::of(&settings).unwrap().unwrap();
    let (tally, worked_out) = with_steps(|| america.experiment(&settings, false, 0, 1).unwrap());
    let hops: u64 = tally.delivered.iter().zip(0..).map(|(letters, hops)| letters * hops).sum();
    assert!((worked_out as u64) < 100 * hops, "{worked_out} in {hops} hops");
}

#[test]
fn slices_routes_and_single_letters_agree() {
    let link = "model=america&pairs=1700&acquaintances=60";
    let (settings, mut lab) = (settings(link), Lab::new());
    let america = America::of(&settings).unwrap().unwrap();
    let mut sum = america.experiment(&settings, true, 0, 3).unwrap();
    (1..3).for_each(|slice| sum.merge(&america.experiment(&settings, true, slice, 3).unwrap()));
    assert_eq!((sum.letters, &sum), (1700, &america.experiment(&settings, true, 0, 1).unwrap()));

    let pairs = Vec::from_iter((0..40).map(|nth| [6_000_000 * nth, 246_469_821 - 999 * nth]));
    let deliveries = lab.route(&scenario(link), &pairs).unwrap();
    assert!(deliveries.iter().any(|end| end.outcome == Outcome::Dropped));
    for ([sender, target], end) in pairs.into_iter().zip(deliveries) {
        let letter =
            america.letter(&crate::testing::settings(&format!("{link}&sender={sender}&target={target}"))).unwrap();
        assert_eq!((letter.outcome, letter.path.len() - 1), (end.outcome, end.hops as usize));
    }
}

#[test]
fn links_name_towns_and_refuse_what_needs_a_stored_network() {
    let link = "#v=1&model=america&seed=556&acquaintances=290&dropout=0.25&from=Omaha,NE&to=Boston,MA&pairs=10000";
    assert_eq!(scenario("model=america").link(), link);
    assert_eq!(scenario("model=America&from=omaha%20ne&to=BOSTON").link(), link);
    assert!(scenario("model=america&q=9").notices()[0].contains("does not use q"));
    for (link, words) in [
        ("model=america&from=Omha", "Did you mean Omaha, NE"),
        ("model=america&to=15893", "ranked from 1 to 15892"),
        ("model=america&sender=246469822", "is nobody"),
        ("model=america&acquaintances=2001", "from 1 to 2000"),
        ("model=america&process=sir", "stores no network"),
        ("model=america&strategy=hub", "stores no network"),
        ("model=america&mode=race", "stores no network"),
        ("model=america&vary=from=Denver;Atlantiss", "no town “Atlantiss”"),
        ("from=Omaha", "model=america"),
    ] {
        let refusal = link.parse::<crate::Scenario>().unwrap_err().to_string();
        assert!(refusal.contains(words), "{link}: {refusal}");
    }
    let (mut lab, small) = (Lab::new(), scenario("model=america&pairs=50"));
    assert!(lab.export(&small, Format::Edges, &mut Vec::new()).unwrap_err().to_string().contains("stores no network"));
    assert!(lab.figure("measures", &small).unwrap_err().to_string().contains("stores no network"));
    let network = &serde_json::to_value(lab.run(&small).unwrap()).unwrap()["network"];
    assert!(network["clustering"].is_null() && network["ties"].is_null() && network["cities"] == 15_892);
}

#[test]
fn a_sweep_has_a_column_of_acquaintances_only_where_they_matter() {
    let table = |link: &str| {
        let mut csv = Vec::new();
        Lab::new().sweep(&scenario(link), true, &mut csv).unwrap();
        String::from_utf8(csv).unwrap()
    };
    assert!(!table("n=100&pairs=10").contains("acquaintances"));
    for link in ["n=100&pairs=10&vary=model=revised,america", "model=america&pairs=10&vary=to=Denver;Salem,OR"] {
        let rows = Vec::from_iter(csv::Reader::from_reader(table(link).as_bytes()).deserialize());
        let last: &std::collections::BTreeMap<String, String> = rows[1].as_ref().unwrap();
        assert_eq!([&last["acquaintances"], &last["people"], &last["clustering"]], ["290", "246469822", ""]);
    }
}
