use super::*;
use crate::country::Country;
use crate::network::Slot;
use crate::spatial::Space;
use crate::testing::*;
use std::collections::BTreeMap;
use std::sync::Arc;

/// A triangle with a tail and a hub, so that degrees fall in three classes.
const TIES: [(u32, u32); 6] = [(0, 1), (0, 2), (1, 2), (2, 3), (3, 4), (2, 4)];

fn tiny() -> Arc<Country> {
    country_of(base_network(Space::Plane, &[0.0, 1.0, 2.0, 3.0, 4.0].map(|x| [x, 0.0]), &TIES), "")
}

/// Each person's possible change in a state of the whole (0 untouched, 1 active, 2 spent), and its rate.
fn transitions(process: &str, states: [u8; 5]) -> Vec<(usize, u8, f64)> {
    let (beta, gamma) = (0.9, 0.7);
    let change = |person: usize| {
        let contacts = TIES
            .iter()
            .flat_map(|&(a, b)| [(a, b), (b, a)])
            .filter(|tie| tie.0 as usize == person)
            .map(|tie| states[tie.1 as usize]);
        let count = |test: &dyn Fn(u8) -> bool| contacts.clone().filter(|&state| test(state)).count() as f64;
        let (next, rate) = match (process, states[person]) {
            ("voter", own) => (1 - own, count(&|state| state != own) / count(&|_| true)),
            (_, 0) => (1, beta * count(&|state| state == 1)),
            ("sir", 1) => (2, gamma),
            ("sis", 1) => (0, gamma),
            ("rumour", 1) => (2, beta * count(&|state| state != 0)),
            _ => (2, 0.0),
        };
        (person, next, rate)
    };
    (0..5).map(change).collect()
}

/// The mean numbers active, and no longer untouched, at time 2: the master equation in small steps.
fn exact_means(process: &str) -> [f64; 2] {
    let (steps, mut chances) = (2000, BTreeMap::from([([1, 0, 0, 0, 0], 1.0)]));
    for _ in 0..steps {
        for (states, chance) in chances.clone() {
            for (person, next, rate) in transitions(process, states).into_iter().filter(|change| change.2 > 0.0) {
                let (mut after, flow) = (states, chance * rate * 2.0 / f64::from(steps));
                after[person] = next;
                *chances.entry(after).or_insert(0.0) += flow;
                *chances.entry(states).or_insert(0.0) -= flow;
            }
        }
    }
    let mean = |test: fn(&&u8) -> bool| {
        chances.iter().map(|(states, chance)| chance * states.iter().filter(test).count() as f64).sum()
    };
    [mean(|state| **state == 1), mean(|state| **state != 0)]
}

#[test]
fn means_agree_with_the_master_equation() {
    const REPEATS: u32 = 40_000;
    for process in ["sir", "sis", "rumour", "voter"] {
        let (country, settings) =
            (tiny(), settings(&format!("process={process}&beta=0.9&gamma=0.7&origin=0&initial=1&horizon=2")));
        let start = Start::choose(&country, &settings).unwrap();
        let runs: Vec<_> = (0..REPEATS).map(|repeat| simulate(&country, &settings, &start, repeat, None)).collect();
        let mean = |count: fn(&Outbreak) -> u32| f64::from(runs.iter().map(count).sum::<u32>()) / f64::from(REPEATS);
        let [active, touched] = exact_means(process);
        // A count from 0 to 5 has a standard error below 0.01 here.
        assert!((mean(|run| run.active[FRAMES][0]) - active).abs() < 0.03, "{process}");
        if ["sir", "rumour"].contains(&process) {
            assert!((mean(|run| run.reached[FRAMES]) - touched).abs() < 0.03, "{process}");
        }
    }
}

fn recorded(link: &str) -> (Arc<Country>, Outbreak, Snapshots) {
    let (country, settings, mut snapshots) = (country(link), settings(link), Snapshots::default());
    let outbreak = simulate(&country, &settings, &Start::choose(&country, &settings).unwrap(), 0, Some(&mut snapshots));
    (country, outbreak, snapshots)
}

#[test]
fn the_snapshots_show_what_the_curves_count() {
    for process in ["sir", "sis", "rumour", "voter"] {
        let (country, outbreak, snapshots) = recorded(&format!("n=2001&process={process}&horizon=8"));
        for frame in [0, 1, 30, FRAMES] {
            let active = |city| {
                Slot::range(0..2001)
                    .filter(|&slot| snapshots.state(frame, slot) == 1 && country.lives_in(slot, city))
                    .count() as u32
            };
            let in_state =
                |state| Slot::range(0..2001).filter(|&slot| snapshots.state(frame, slot) == state).count() as u32;
            assert_eq!(outbreak.in_state[frame], [0, 1, 2, 3, 4, 5, 6, 7].map(in_state));
            assert_eq!(outbreak.active[frame], [None, Some(1), Some(2), Some(3)].map(active));
        }
        assert_eq!(outbreak.active[0][0], if process == "voter" { 1000 } else { 10 });
    }
}

#[test]
fn doses_go_where_each_plan_says() {
    let immunised = |plan: &str| {
        let (country, _, snapshots) = recorded(&format!("n=8000&process=sir&coverage=0.05&immunise={plan}"));
        let people: Vec<_> = Slot::range(0..8000).filter(|&slot| snapshots.state(FRAMES, slot) == 3).collect();
        assert_eq!(people.len(), 400);
        let mean_degree = people.iter().map(|&slot| f64::from(country.network.degree(slot))).sum::<f64>() / 400.0;
        (mean_degree, people.iter().all(|&slot| country.city(slot) == 1))
    };
    let [random, acquaintance, degree, city] = ["random", "acquaintance", "degree", "city"].map(immunised);
    assert!(random.0 * 1.3 < acquaintance.0 && acquaintance.0 < degree.0);
    assert!(city.1 && !random.1);
    assert_eq!(recorded("n=50&process=sir&coverage=1&immunise=acquaintance").1.reached[FRAMES], 10);
}

#[test]
fn the_limit_on_events_counts_imported_ties() {
    let people: String = (0..200).map(|id| format!("{id},{id},0\n")).collect();
    let everyone: String = (0..200).flat_map(|a| (0..a).map(move |b| format!("{a},{b}\n"))).collect();
    let file = |name: &str, text: String| crate::ImportFile { name: name.into(), bytes: text.into() };
    let files = vec![file("people", format!("id,x,y\n{people}")), file("ties", format!("source,target\n{everyone}"))];
    let complete = country_of(crate::formats::import(files, &Default::default()).unwrap().0, "");
    let start = |horizon| {
        Start::choose(&complete, &settings(&format!("model=imported&process=sis&beta=100&horizon={horizon}")))
    };
    // 19,900 ties fire 4 million times in a unit of time.
    assert!(start(1000).is_ok());
    assert!(start(2000).err().unwrap().to_string().contains("2·beta·(99 + q"));
}

#[test]
fn eight_states_and_the_immunised_are_all_told_apart() {
    let states = [0, 1, 2, 3, 4, 5, 6, 7].map(|state| State { word: "", tone: None, is_active: state % 3 == 1 });
    let (country, mut snapshots) = (country("n=90"), Snapshots::default());
    let mut recorder = record::Recorder::new(&country, &states, Slot(0), 1.0, Some(&mut snapshots));
    for person in Slot::range(0..90) {
        if person.0 % 9 == 8 { recorder.immunise(person) } else { recorder.set(0.0, person, person.0 as u8 % 9) }
    }
    let outbreak = recorder.finish(0);
    assert_eq!((outbreak.in_state[FRAMES], outbreak.active[FRAMES][0], outbreak.reached[FRAMES]), ([10; 8], 30, 70));
    assert!(Slot::range(0..90).all(|person| snapshots.state(FRAMES, person) == person.0 as u8 % 9));
}
