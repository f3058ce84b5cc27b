use super::router::Router;
use super::*;
use crate::country::Country;
use crate::formula::tests::formulas;
use crate::network::{PersonId, Slot};
use crate::reference;
use crate::settings::Settings;
use crate::settings::shared::LAMBDA;
use crate::spatial::Space;
use crate::testing::{in_wasm_too::test, *};
use crate::work::with_steps;
use proptest::prelude::*;
use proptest::strategy::Strategy;

/// A letter as the reference forms send it.
fn reference_letter(
    country: &Country,
    plain: &reference::Country,
    settings: &Settings,
) -> impl Fn(usize, usize) -> (Outcome, Vec<usize>) {
    use reference::strategies::*;
    let (strategy, lambda) = (settings.get(&STRATEGY).choice.word, settings.get(&LAMBDA));
    let (cities, formula) = (by_id(country, |slot| country.city(slot)), formula::formula_of(settings).unwrap());
    let occupations: Vec<u32> =
        by_id(country, |slot| country.occupations.get(slot).copied()).into_iter().flatten().collect();
    move |sender, target| {
        let mut stream = settings.stream("walk", ((sender as u64) << 32) | target as u64);
        let remembers = strategy == "formula" && settings.get(&formula::SCORE).contains("visited");
        let hop_limit = (remembers || ["random", "hub"].contains(&strategy)).then_some(200);
        reference::send_letter(plain, sender, target, hop_limit, |path| {
            let holder = path[path.len() - 1];
            match strategy {
                "mixed" => reference::mixed_strategy(plain, lambda, holder, target),
                "lookahead" => lookahead(plain, holder, target),
                "occupation" => by_occupation(plain, &cities, &occupations, lambda, holder, target),
                "random" => random_walk(plain, holder, &mut stream),
                "hub" => best_connected(plain, path),
                "formula" => by_formula(plain, &cities, &formula, lambda, path, target),
                other => panic!("strategy={other} has no form in reference/strategies.rs"),
            }
        })
    }
}

/// Sends everyone's letter to a few targets at once, so that the letters share their work.
fn check_against_reference(context: &RoutingContext, strategy: &str, lambda: f64) {
    let (country, network) = (&*context.country, &context.country.network);
    let (plain, cities) = (plain(country), by_id(country, |slot| country.city(slot)));
    let settings = settings(&format!("strategy={strategy}&lambda={lambda}"));
    let (mut router, reference_letter) =
        (Router::new(context, &settings), reference_letter(country, &plain, &settings));
    let (slots, mut results) = (network.by_birth(), Vec::new());
    let targets: Vec<usize> = (0..slots.len()).step_by(1 + slots.len() / 3).collect();
    let mut letters = targets.iter().flat_map(|&target| slots.iter().map(move |&sender| [sender, slots[target]]));
    router.send(&mut letters, &mut |result| results.push(result));
    assert_eq!(results.len(), targets.len() * slots.len());
    for (&target, results) in targets.iter().zip(results.chunks(slots.len())) {
        let shortest = plain.hops_from(target);
        for (sender, result) in results.iter().enumerate() {
            let (outcome, path) = reference_letter(sender, target);
            assert_eq!((result.outcome, result.hops as usize), (outcome, path.len() - 1), "{sender} to {target}");
            assert_eq!(
                router.trace(slots[sender], slots[target]),
                (outcome, path.iter().map(|&id| slots[id]).collect())
            );
            if outcome == Outcome::Delivered {
                let mut on_the_way = path.iter().map(|&holder| cities[holder]);
                assert_eq!(result.via_city_3, on_the_way.clone().any(|city| city == 3));
                let hops_to_city = on_the_way.position(|city| city != 0 && city == cities[target]);
                assert_eq!(result.hops_to_city.map(|hops| hops as usize), hops_to_city);
                assert!(result.hops as usize >= shortest[sender].unwrap());
            }
        }
    }
}

/// Every strategy, and the paper's as often as all of them.
fn strategies() -> impl Strategy<Value = &'static str> {
    let words: Vec<_> = STRATEGIES.iter().map(|strategy| strategy.choice.word).collect();
    prop_oneof![Just("mixed"), prop::sample::select(words)]
}

fn check_curve(context: &RoutingContext) {
    let link = "from=any&to=any&pairs=200";
    for (back, lowest) in [(false, 0.0), (true, 0.95)] {
        let one = |lambda| context.experiment(&settings(&format!("{link}&lambda={lambda}")), back, 0, 1);
        let one_by_one = LAMBDAS.into_iter().filter(|&lambda| lambda >= lowest).map(one);
        assert_eq!(context.lambda_curve(&settings(link), back, 0, 1), one_by_one.collect());
    }
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn letters_equal_the_reference(link in small_links(), strategy in strategies(), lambda in lambdas(), colleagues in 0..3) {
        check_against_reference(&routing(&format!("{link}&colleagues={colleagues}")), strategy, lambda);
    }

    #[test]
    fn letters_on_awkward_networks_equal_the_reference((space, positions, ties) in awkward_networks(), strategy in strategies(), lambda in lambdas()) {
        check_against_reference(&RoutingContext::new(country_of(base_network(space, &positions, &ties), "")), strategy, lambda);
    }

    #[test]
    fn looking_ahead_is_right_where_single_precision_is_strained(positions in straining_planes(), q in 1..9) {
        let country = country_of(base_network(Space::Plane, &positions[..positions.len().min(80)], &[]), &format!("q={q}"));
        check_against_reference(&RoutingContext::new(country), "lookahead", 1.0);
    }

    #[test]
    fn letters_by_any_formula_equal_the_reference((space, positions, ties) in awkward_networks(), score in formulas(), lambda in lambdas()) {
        // With a hub who is large enough to be searched, and too large to be scored in one go.
        let crowd = if ties.len() % 8 == 0 { 140 } else { 0 };
        let homes = Vec::from_iter(positions.iter().cycle().take(positions.len() + crowd).copied());
        let ties = Vec::from_iter(ties.into_iter().chain((1..=crowd as u32).map(|id| (1, id + 1))));
        let context = RoutingContext::new(country_of(base_network(space, &homes, &ties), ""));
        check_against_reference(&context, &format!("formula&score={score}"), lambda);
    }

    #[test]
    fn the_curve_equals_one_experiment_for_each_lambda(link in small_links(), (space, positions, ties) in awkward_networks(), strained in straining_planes()) {
        check_curve(&routing(&link));
        check_curve(&RoutingContext::new(country_of(base_network(space, &positions, &ties), "")));
        check_curve(&RoutingContext::new(country_of(base_network(Space::Plane, &strained, &[]), "q=4")));
    }

    #[test]
    fn slices_add_up_to_the_whole(link in small_links(), slices in 2..9_u32, strategy in "mixed|random") {
        let link = format!("{link}&from=any&to=any&pairs=300&strategy={strategy}");
        let (context, settings) = (routing(&link), settings(&link));
        prop_assume!(context.country.network.people() > 1);
        let mut sum = LetterTally::default();
        (0..slices).rev().for_each(|slice| sum.merge(&context.experiment(&settings, true, slice, slices).unwrap()));
        prop_assert_eq!(sum.stuck + sum.looped + sum.expired + sum.delivered.iter().sum::<u64>(), 300);
        prop_assert_eq!(sum, context.experiment(&settings, true, 0, 1).unwrap());
    }
}

#[test]
fn letters_through_real_hubs_equal_the_reference() {
    for (link, lambda) in [("n=3000&r=0.95&n0=0", 0.998), ("n=3000&r=0.95&q=4&eps=0.1&model=baseline", 1.0)] {
        check_against_reference(&routing(link), "mixed", lambda);
        check_against_reference(&routing(link), "lookahead", lambda);
        check_curve(&routing(link));
    }
}

const PAPERS_FORMULA: &str = "lambda * (holder_distance / distance) + (1 - lambda) * (contacts / holder_contacts)";

#[test]
fn formulas_through_real_hubs_and_cities_equal_the_reference() {
    let context = routing("n=1500&r=0.95&n0=0");
    for score in [
        PAPERS_FORMULA,
        "log(contacts) - 3 * log(distance) + in_target_city",
        "contacts^0.3 / distance / (1 + 9 * visited)",
    ] {
        check_against_reference(&context, &format!("formula&score={score}"), 0.99);
    }
}

#[test]
fn the_formulas_of_the_built_in_rules_send_the_same_letters() {
    let (context, mut stream) = (routing("n=20000"), test_stream(1));
    let pairs = Vec::from_iter((0..20_000).map(|_| [(); 2].map(|()| Slot(stream.below(20_000)))));
    for (lambda, score) in [(1.0, "-distance"), (0.998, PAPERS_FORMULA), (0.9, PAPERS_FORMULA)] {
        let letters = |link: String| context.route(&settings(&link), &pairs);
        assert!(
            letters(format!("lambda={lambda}")) == letters(format!("lambda={lambda}&strategy=formula&score={score}")),
            "{score}"
        );
    }
}

#[test]
fn letters_by_occupation_equal_the_reference() {
    for (link, lambda) in [("n=3000&colleagues=5", 0.998), ("n=2000&colleagues=1&model=baseline&q=3&eps=0.2", 1.0)] {
        let context = routing(link);
        assert!(context.country.city(context.country.network.by_birth()[0]) != 0, "the first target lives in a city");
        check_against_reference(&context, "occupation", lambda);
    }
}

#[test]
fn more_letters_to_one_target_than_a_batch_holds_come_back_in_order() {
    let link = "n=500&lambda=0.9";
    let (context, settings) = (routing(link), settings(link));
    let pairs: Vec<_> = (0..150_000).map(|nth| [nth * 7 % 500, u32::from(nth % 9 == 0)].map(Slot)).collect();
    let alone: Vec<_> = pairs[..4500].iter().map(|&pair| context.route(&settings, &[pair])[0]).collect();
    assert!(context.route(&settings, &pairs).into_iter().eq(alone.into_iter().cycle().take(pairs.len())));
}

/// People in a row, each tied to the next.
fn chain(people: u32, more_ties: &[(u32, u32)]) -> RoutingContext {
    let positions: Vec<_> = (0..people).map(|id| [f64::from(id), 0.0]).collect();
    let ties: Vec<_> = (1..people).map(|id| (id - 1, id)).chain(more_ties.iter().copied()).collect();
    RoutingContext::new(country_of(base_network(Space::Plane, &positions, &ties), ""))
}

fn route_by_id(context: &RoutingContext, link: &str, pairs: impl Iterator<Item = [u32; 2]>) -> Vec<(Outcome, u32)> {
    let pairs: Vec<_> = pairs.map(|pair| pair.map(|id| context.country.network.slot(PersonId(id)))).collect();
    context.route(&settings(link), &pairs).iter().map(|letter| (letter.outcome, letter.hops)).collect()
}

#[test]
fn letters_on_each_others_way_share_it() {
    let everyone = || (10..20_000_u32).map(|id| [id, 0]);
    let check = |context: RoutingContext, link, outcome, extra_hops: i32| {
        let (results, steps) = with_steps(|| route_by_id(&context, link, everyone()));
        assert!(results.into_iter().eq(everyone().map(|[id, _]| (outcome, id.wrapping_add_signed(extra_hops)))));
        // One at a time, the letters would make 200 million hops.
        assert!((20_000..200_000).contains(&steps), "{steps} steps");
    };
    check(chain(20_000, &[]), "lambda=1", Outcome::Delivered, 0);
    // Person 6 knows so many of those behind that person 5 passes the letter back.
    let to_a_hub: Vec<_> = (100..200).map(|id| (6, 20_000 + id)).collect();
    check(chain(20_200, &to_a_hub), "lambda=0.99", Outcome::Loop, -4);
}

#[test]
fn long_ways_to_many_targets_go_one_target_at_a_time() {
    let (context, settings) = (chain(30_000, &[]), settings("lambda=1"));
    let slot = |id| context.country.network.slot(PersonId(id));
    let (mut router, mut hops) = (Router::new(&context, &settings), Vec::new());
    router.send(&mut (0..128).map(|id| [slot(id), slot(29_999 - id)]), &mut |result| hops.push(result.hops));
    assert!(hops.into_iter().eq((0..128).map(|id| 29_999 - 2 * id)));
    // Together they make nearly four million visits.
    assert!(router.peak_visits() < 1_500_000);
}

#[test]
fn a_letter_inside_the_city_always_arrives_by_occupation() {
    let link = "n=6000&strategy=occupation&from=1&to=1&pairs=3000";
    let results = routing(link).experiment(&settings(link), false, 0, 1).unwrap().results(0.0).unwrap();
    assert_eq!((results.delivered, results.hops_to_city), (3000, Some(0.0)));
}

#[test]
fn a_random_walk_on_a_line_takes_its_known_time() {
    // From one end of five people to the last but one, who hands it over: 3² + 1 hops on average.
    let line = [[0.0, 0.0], [1.0, 0.0], [2.0, 0.0], [3.0, 0.0], [4.0, 0.0]];
    let context =
        RoutingContext::new(country_of(base_network(Space::Plane, &line, &[(0, 1), (1, 2), (2, 3), (3, 4)]), ""));
    let pair = [[0, 4].map(|id| context.country.network.slot(PersonId(id)))];
    let hops: u32 =
        (0..3000).map(|seed| context.route(&settings(&format!("strategy=random&seed={seed}")), &pair)[0].hops).sum();
    assert!((f64::from(hops) / 3000.0 - 10.0).abs() < 0.4);
}

#[test]
fn drawn_attrition_agrees_with_its_weights() {
    let link = "n=300&from=any&to=any&dropout=0.1";
    let (context, with) = (routing(link), settings(link));
    let pairs: Vec<_> =
        (0..300).flat_map(|a| (0..300).filter(move |&b| a != b).map(move |b| [a, b].map(Slot))).collect();
    let arrived: Vec<_> = context
        .route(&with, &pairs)
        .iter()
        .filter(|letter| letter.outcome == Outcome::Delivered)
        .map(|letter| f64::from(letter.hops))
        .collect();
    let weighed = context.experiment(&with, false, 0, 1).unwrap().results(0.1).unwrap();
    assert!((arrived.len() as f64 / pairs.len() as f64 - weighed.success.value).abs() < 0.01);
    assert!((arrived.iter().sum::<f64>() / arrived.len() as f64 - weighed.hops.unwrap().value).abs() < 0.1);
}

#[test]
fn confidence_intervals_cover_the_truth_about_95_times_in_100() {
    let built = country("n=400");
    for dropout in [0.0, 0.2] {
        let results = |link: &str| {
            RoutingContext::new(built.clone())
                .experiment(&settings(&format!("from=any&to=any&{link}")), false, 0, 1)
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
