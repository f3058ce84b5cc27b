use super::glance::{AddressBook, Glance, UNSURE};
use super::hubs::Hubs;
use super::mixed::{Exact, Mixed};
use super::router::Router;
use super::strategy::{Strategy as _, TURN};
use super::*;
use crate::network::{Network, PersonId, Slot};
use crate::spatial::Space;
use crate::testing::*;
use proptest::prelude::*;

/// A holder's choice, straight from each rule's wording.
fn plain_choice(plain: &Plain, strategy: &str, lambda: f64, path: &[u32], target: u32) -> Option<u32> {
    let holder = path[path.len() - 1];
    let contacts = |person: u32| plain.contacts[person as usize].iter().copied();
    let (away, degree) = (|person| plain.distance(person, target), |person| contacts(person).count() as f64);
    let lowest = |options: Vec<((f64, f64), u32)>| {
        options.into_iter().min_by(|a, b| a.partial_cmp(b).unwrap()).map(|best| best.1)
    };
    match strategy {
        "mixed" => {
            let nearness = |j| if away(j) == away(holder) { 1.0 } else { away(holder) / away(j) };
            let score = |j| lambda * nearness(j) + (1.0 - lambda) * (degree(j) / degree(holder));
            lowest(contacts(holder).filter(|&j| score(j) > 1.0).map(|j| ((-score(j), 0.0), j)).collect())
        }
        "lookahead" => {
            let prospect = |j| contacts(j).map(|m| if m == target { -1.0 } else { away(m) }).fold(away(j), f64::min);
            lowest(
                contacts(holder).filter(|&j| prospect(j) < away(holder)).map(|j| ((prospect(j), away(j)), j)).collect(),
            )
        }
        _ => lowest(contacts(holder).filter(|j| !path.contains(j)).map(|j| ((-degree(j), 0.0), j)).collect()),
    }
}

fn plain_letter(plain: &Plain, strategy: &str, lambda: f64, sender: u32, target: u32) -> (Outcome, Vec<u32>) {
    let mut path = vec![sender];
    while path[path.len() - 1] != target {
        if strategy == "hub" && path.len() > 200 {
            return (Outcome::Expired, path);
        }
        let knows_target = plain.contacts[target as usize].contains(&path[path.len() - 1]);
        let Some(next) =
            knows_target.then_some(target).or_else(|| plain_choice(plain, strategy, lambda, &path, target))
        else {
            return (Outcome::Stuck, path);
        };
        path.push(next);
        if path[..path.len() - 1].contains(&next) {
            return (Outcome::Loop, path);
        }
    }
    (Outcome::Delivered, path)
}

/// Sends everyone's letter to a few targets at once, so that the letters share their work.
fn check_against_plain(post: &Post, strategy: &str, lambda: f64) {
    let (plain, network) = (Plain::of(&post.country), &post.country.network);
    let scenario = scenario(&format!("strategy={strategy}&lambda={lambda}"));
    let mut router = Router::new(post, &scenario);
    let targets: Vec<u32> = (0..network.people()).step_by(1 + network.people() as usize / 3).collect();
    let mut letters = targets
        .iter()
        .flat_map(|&target| network.by_birth().iter().map(move |&sender| [sender, network.slot(PersonId(target))]));
    let mut fates = Vec::new();
    router.send(&mut letters, &mut |fate| fates.push(fate));
    assert_eq!(fates.len(), targets.len() * plain.positions.len());
    for (&target, fates) in targets.iter().zip(fates.chunks(plain.positions.len())) {
        let shortest = plain.hops_from(target);
        for (sender, fate) in (0..).zip(fates) {
            let (outcome, path) = plain_letter(&plain, strategy, lambda, sender, target);

            assert_eq!((fate.outcome, fate.hops as usize), (outcome, path.len() - 1), "{sender} to {target}");
            let (ending, traced) = router.trace(network.slot(PersonId(sender)), network.slot(PersonId(target)));
            assert_eq!(ending, outcome);
            assert_eq!(traced.iter().map(|&slot| network.id(slot).0).collect::<Vec<_>>(), path);
            if outcome == Outcome::Delivered {
                let mut cities = path.iter().map(|&holder| plain.cities[holder as usize]);
                assert_eq!(fate.via_city_3, cities.clone().any(|city| city == 3));
                assert_eq!(
                    fate.hops_to_city.map(|hops| hops as usize),
                    cities.position(|city| city != 0 && city == plain.cities[target as usize])
                );
                assert!(fate.hops >= shortest[sender as usize].unwrap());
            }
        }
    }
}

fn rules() -> impl Strategy<Value = (&'static str, f64)> {
    (
        prop_oneof![4 => Just("mixed"), 1 => Just("lookahead"), 1 => Just("hub")],
        prop_oneof![Just(1.0), Just(0.998), Just(0.5), 0.01..1.0],
    )
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn letters_equal_brute_force(link in small_links(), (strategy, lambda) in rules()) {
        check_against_plain(&post(&link), strategy, lambda);
    }

    #[test]
    fn letters_on_awkward_networks_equal_brute_force((space, positions, ties) in awkward_layouts(), (strategy, lambda) in rules()) {
        check_against_plain(&Post::new(country_of(layout(space, &positions, &ties), "")), strategy, lambda);
    }

    #[test]
    fn the_indexes_choose_as_a_full_scan_does((space, positions, ties) in awkward_layouts(), q in 0..60_u32, (_, lambda) in rules()) {
        let built = country_of(layout(space, &positions, &ties), &format!("q={q}"));
        let network = &built.network;
        let book = AddressBook::new(network);
        let (everyone, nobody) = (Hubs::index_from(network, 1), Hubs::index_from(network, u32::MAX));
        for (holder, target) in network.slots().flat_map(|holder| [(holder, Slot(0)), (holder, Slot(network.people() / 2))]) {
            let choice = |glance, hubs| Mixed { glance, exact: Exact { network, hubs, lambda } }.choose(holder, target);
            prop_assert_eq!([choice(None, &everyone), choice(Glance::at(&book, lambda), &nobody)], [choice(None, &nobody); 2]);
        }
    }

    #[test]
    fn a_glance_is_right_where_single_precision_is_strained(positions in straining_planes(), q in 0..40_u32, (_, lambda) in rules()) {
        let people = positions.len() as u32;
        let to_a_hub: Vec<_> = (1..people).step_by(1 + q as usize % 3).map(|id| (0, id)).collect();
        let built = country_of(layout(Space::Plane, &positions, &to_a_hub), &format!("q={q}"));
        let book = (AddressBook::new(&built.network), Hubs::index_from(&built.network, u32::MAX));
        for (holders, target) in built.network.by_birth().chunks(TURN).flat_map(|turn| Slot::range(0..people).step_by(9).map(move |target| (turn, target))) {
            check_glance(&built.network, &book, lambda, holders, target);
        }
    }

    #[test]
    fn slices_add_up_to_the_whole(link in small_links(), slices in 2..9_u32, strategy in "mixed|random") {
        let link = format!("{link}&from=any&to=any&pairs=300&strategy={strategy}");
        let (post, scenario) = (post(&link), scenario(&link));
        prop_assume!(scenario.n > 1);
        let mut sum = LetterTally::default();
        (0..slices).rev().for_each(|slice| sum.merge(&post.experiment(&scenario, true, slice, slices).unwrap()));
        prop_assert_eq!(sum.stuck + sum.looped + sum.expired + sum.delivered.iter().sum::<u64>(), 300);
        prop_assert_eq!(sum, post.experiment(&scenario, true, 0, 1).unwrap());
    }
}

#[test]
fn letters_through_real_hubs_equal_brute_force() {
    for (link, lambda) in [("n=3000&r=0.95&n0=0", 0.998), ("n=3000&r=0.95&q=4&eps=0.1&model=baseline", 1.0)] {
        check_against_plain(&post(link), "mixed", lambda);
    }
}

#[test]
fn more_letters_to_one_target_than_a_sack_holds_come_back_in_order() {
    let link = "n=500&lambda=0.9";
    let (post, scenario) = (post(link), scenario(link));
    let pairs: Vec<_> = (0..150_000).map(|nth| [nth * 7 % 500, u32::from(nth % 9 == 0)].map(Slot)).collect();
    let alone: Vec<_> = pairs[..4500].iter().map(|&pair| post.route(&scenario, &[pair])[0]).collect();
    assert!(post.route(&scenario, &pairs).into_iter().eq(alone.into_iter().cycle().take(pairs.len())));
}

/// People in a row, each tied to the next.
fn chain(people: u32, more_ties: &[(u32, u32)]) -> Post {
    let positions: Vec<_> = (0..people).map(|id| [f64::from(id), 0.0]).collect();
    let ties: Vec<_> = (1..people).map(|id| (id - 1, id)).chain(more_ties.iter().copied()).collect();
    Post::new(country_of(layout(Space::Plane, &positions, &ties), ""))
}

fn route_by_id(post: &Post, link: &str, pairs: impl Iterator<Item = [u32; 2]>) -> Vec<(Outcome, u32)> {
    let pairs: Vec<_> = pairs.map(|pair| pair.map(|id| post.country.network.slot(PersonId(id)))).collect();
    post.route(&scenario(link), &pairs).iter().map(|letter| (letter.outcome, letter.hops)).collect()
}

#[test]
fn letters_on_each_others_way_share_it() {
    // Quadratic work here would take minutes.
    let everyone = || (10..200_000_u32).map(|id| [id, 0]);
    let expected = |outcome, extra: i32| everyone().map(move |[id, _]| (outcome, id.wrapping_add_signed(extra)));
    assert!(route_by_id(&chain(200_000, &[]), "lambda=1", everyone()).into_iter().eq(expected(Outcome::Delivered, 0)));
    // Person 6 knows so many of those behind that person 5 passes the letter back.
    let to_a_hub: Vec<_> = (100..200).map(|id| (6, 200_000 + id)).collect();
    let fates = route_by_id(&chain(200_200, &to_a_hub), "lambda=0.99", everyone());
    assert!(fates.into_iter().eq(expected(Outcome::Loop, -4)));
}

#[test]
fn long_ways_to_many_targets_go_one_target_at_a_time() {
    let (post, scenario) = (chain(30_000, &[]), scenario("lambda=1"));
    let slot = |id| post.country.network.slot(PersonId(id));
    let (mut router, mut hops) = (Router::new(&post, &scenario), Vec::new());
    router.send(&mut (0..128).map(|id| [slot(id), slot(29_999 - id)]), &mut |fate| hops.push(fate.hops));
    assert!(hops.into_iter().eq((0..128).map(|id| 29_999 - 2 * id)));
    // Together they make nearly four million visits.
    assert!(router.room() < 1_500_000);
}

#[test]
fn a_letter_inside_the_city_always_arrives_by_occupation() {
    let link = "n=6000&strategy=occupation&from=1&to=1&pairs=3000";
    let results = post(link).experiment(&scenario(link), false, 0, 1).unwrap().results(0.0).unwrap();
    assert_eq!((results.delivered, results.hops_to_city), (3000, Some(0.0)));
}

#[test]
fn a_random_walk_on_a_line_takes_its_known_time() {
    // From one end of five people to the last but one, who hands it over: 3² + 1 hops on average.
    let line = [[0.0, 0.0], [1.0, 0.0], [2.0, 0.0], [3.0, 0.0], [4.0, 0.0]];
    let post = Post::new(country_of(layout(Space::Plane, &line, &[(0, 1), (1, 2), (2, 3), (3, 4)]), ""));
    let pair = [[0, 4].map(|id| post.country.network.slot(PersonId(id)))];
    let hops: u32 =
        (0..3000).map(|seed| post.route(&scenario(&format!("strategy=random&seed={seed}")), &pair)[0].hops).sum();
    assert!((f64::from(hops) / 3000.0 - 10.0).abs() < 0.4);
}

#[test]
fn drawn_attrition_agrees_with_its_weights() {
    let link = "n=300&from=any&to=any&dropout=0.1";
    let (post, with) = (post(link), scenario(link));
    let pairs: Vec<_> =
        (0..300).flat_map(|a| (0..300).filter(move |&b| a != b).map(move |b| [a, b].map(Slot))).collect();
    let arrived: Vec<_> = post
        .route(&with, &pairs)
        .iter()
        .filter(|letter| letter.outcome == Outcome::Delivered)
        .map(|letter| f64::from(letter.hops))
        .collect();
    let weighed = post.experiment(&with, false, 0, 1).unwrap().results(0.1).unwrap();
    assert!((arrived.len() as f64 / pairs.len() as f64 - weighed.success.value).abs() < 0.01);
    assert!((arrived.iter().sum::<f64>() / arrived.len() as f64 - weighed.hops.unwrap().value).abs() < 0.1);
}

#[test]
fn confidence_intervals_cover_the_truth_about_95_times_in_100() {
    let built = country("n=400");
    for dropout in [0.0, 0.2] {
        let results = |link: &str| {
            Post::new(built.clone())
                .experiment(&scenario(&format!("from=any&to=any&{link}")), false, 0, 1)
                .unwrap()
                .results(dropout)
                .unwrap()
        };
        let truth = results("pairs=2000000");
        let samples: Vec<_> = (0..400).map(|seed| results(&format!("pairs=400&seed=s{seed}"))).collect();
        let covered = |pick: fn(&Direction) -> crate::Estimate| {
            samples.iter().filter(|sample| (pick(sample).low..=pick(sample).high).contains(&pick(&truth).value)).count()
        };
        for count in [covered(|results| results.success), covered(|results| results.hops.unwrap())] {
            assert!((366..=393).contains(&count), "p = {dropout}: {count} of 400");
        }
    }
}

/// How many of a turn's choices a glance is sure of, each checked against a full scan.
fn check_glance(
    network: &Network,
    (book, hubs): &(AddressBook, Hubs),
    lambda: f64,
    holders: &[Slot],
    target: Slot,
) -> usize {
    let exact = Exact { network, hubs, lambda };
    let mut glance = Glance::at(book, lambda).unwrap();
    let errands: Vec<_> = holders.iter().map(|&holder| [holder, target]).collect();
    let sure = glance.choose(&errands).zip(&errands).filter(|&(choice, _)| choice != UNSURE);
    sure.inspect(|&(choice, &errand)| assert_eq!(choice, exact.choose(errand))).count()
}

#[test]
fn a_glance_never_contradicts_the_exact_scores() {
    // A real country has the near-ties of hubs' circles, and far targets that make all scores nearly equal.
    let built = country("");
    let (network, mut stream) = (&built.network, scenario("").seed.stream("test", 0));
    let book = (AddressBook::new(network), Hubs::index_from(network, u32::MAX));
    let (mut asked, mut answered) = (0, 0);
    for trial in 0..60_000 {
        let (lambda, target) = ([1.0, 0.998, 0.9, 0.02][trial % 4], stream.below(51_200));
        let holders: Vec<_> = (0..=stream.below(TURN as u32))
            .map(|_| Slot((target + stream.below([30, 1000, 51_200][trial % 3])) % 51_200))
            .collect();
        asked += holders.len();
        answered += check_glance(network, &book, lambda, &holders, Slot(target));
    }
    assert!(4 * answered > 3 * asked);
}
