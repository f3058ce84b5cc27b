use super::*;
use crate::Scenario;
use crate::country::Builder;
use crate::measure::component_sizes;
use crate::measure::fit::PowerLaw;
use crate::network::{Layout, PersonId, Slot, Tie, TieKind};
use crate::spatial::{Point, Space};
use crate::testing::*;
use proptest::prelude::*;
use std::collections::BTreeSet;

/// Neighbours and relocation exactly as the model states them, by sorting everyone each time.
fn brute_force(layout: &Layout, scenario: &Scenario) -> (Vec<Point>, Vec<BTreeSet<u32>>) {
    let (mut positions, people) = (layout.positions.raw.clone(), layout.people());
    let mut ties: Vec<[u32; 2]> = layout.ties.iter().map(|tie| tie.ends().map(|id| id.0)).collect();
    let mut befriend = |person: u32, positions: &[Point]| {
        let mut others: Vec<_> = (0..people)
            .filter(|&other| other != person)
            .map(|other| (layout.space.squared_distance(positions[person as usize], positions[other as usize]), other))
            .collect();
        others.sort_by(|a, b| a.partial_cmp(b).unwrap());
        ties.extend(others.iter().take(scenario.q as usize).map(|&(_, other)| [person, other]));
    };
    (0..people).for_each(|person| befriend(person, &positions));
    let Relocations { moves, hosts } = draw_moves(layout, scenario);
    let expected_moves = if people < 2 { 0 } else { (scenario.eps * f64::from(people)).round() as usize };
    assert_eq!(moves.indices.iter().collect::<BTreeSet<_>>().len(), expected_moves);
    for ((mover, landing), host) in
        moves.indices.into_iter().zip(moves.destinations).zip(hosts.iter().map(|host| host.0))
    {
        assert_ne!(mover, host);
        let is_precise = landing.iter().all(|x| x.abs() < 1e10);
        if is_precise && layout.space.periods()[0].is_none_or(|side| side >= 2.0) {
            assert!((layout.space.distance(positions[host as usize], landing) - 1.0).abs() < 1e-4);
        }
        positions[mover as usize] = landing;
        befriend(mover, &positions);
    }
    let mut contacts = vec![BTreeSet::new(); positions.len()];
    for [a, b] in ties {
        contacts[a as usize].insert(b);
        contacts[b as usize].insert(a);
    }
    (positions, contacts)
}

/// Growth exactly as the model states it, one person after another.
fn check_growth(scenario: &Scenario) {
    let grown = grow(scenario, |_| {});
    let (people, on_torus) = (f64::from(scenario.n), grown.space != Space::Plane);
    let farthest = if on_torus { 2.0 * people } else { people }.sqrt();
    let mut stream = scenario.seed.stream("growth", 0);
    let (mut positions, mut ties, mut contacts) = (vec![[0.0; 2]], Vec::new(), vec![Vec::new()]);
    for newcomer in 1..scenario.n {
        let (parent, kind, position) = if on_torus && newcomer < scenario.founders {
            (newcomer - 1, TieKind::Direct, [(); 2].map(|()| stream.unit() * people.sqrt()))
        } else {
            let met = stream.below(newcomer);
            let known: &Vec<u32> = &contacts[met as usize];
            let ramp = if on_torus { 1.0 } else { 1.0 - libm::exp(-f64::from(newcomer) / scenario.n0) };
            let (parent, kind, length) = if stream.unit() < scenario.r * ramp && !known.is_empty() {
                (known[known.len() - 1 - stream.below(known.len() as u32) as usize], TieKind::Redirected, 1.0)
            } else {
                (met, TieKind::Direct, libm::exp(stream.unit() * libm::log(farthest)))
            };
            (parent, kind, grown.space.step(positions[parent as usize], length, libm::sincos(stream.angle())))
        };
        contacts[parent as usize].push(newcomer);
        contacts.push(vec![parent]);
        positions.push(position);
        ties.push(Tie::new(PersonId(newcomer), PersonId(parent), kind));
    }
    assert!(grown.positions.raw == positions && grown.ties == ties, "{}", scenario.link());
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn grown_countries_equal_brute_force(link in small_links()) {
        let built = country(&link);
        let plain = Plain::of(&built);
        let listed: usize = plain.contacts.iter().map(BTreeSet::len).sum();
        prop_assert_eq!(listed as u32, 2 * built.network.tie_count(), "a tie is doubled");
        prop_assert_eq!((plain.positions, plain.contacts), brute_force(&built.layout, &scenario(&link)));
        prop_assert_eq!(built.layout.ties.len() as u32, built.network.people() - 1);
        prop_assert_eq!(component_sizes(&built.network), [built.network.people()]);
    }

    #[test]
    fn exact_ties_and_piles_equal_brute_force((space, positions, ties) in awkward_layouts(), q in 0..12_u32, eps in 0.0..1.0) {
        let link = format!("q={q}&eps={eps}");
        let built = country_of(layout(space, &positions, &ties), &link);
        let plain = Plain::of(&built);
        prop_assert_eq!((plain.positions, plain.contacts), brute_force(&built.layout, &scenario(&link)));
    }

    #[test]
    fn planes_that_strain_single_precision_equal_brute_force(positions in straining_planes(), q in prop_oneof![1..8_u32, 8..60_u32], eps in 0.0..1.0) {
        let link = format!("q={q}&eps={eps}");
        let built = country_of(layout(Space::Plane, &positions, &[]), &link);
        let plain = Plain::of(&built);
        prop_assert_eq!((plain.positions, plain.contacts), brute_force(&built.layout, &scenario(&link)));
    }

    #[test]
    fn growth_equals_its_plain_version(link in small_links(), scale in 1..6_u32) {
        let small = scenario(&link);
        check_growth(&small.with("n", &(scale * small.n).to_string()).unwrap());
    }

    #[test]
    fn kept_stages_give_what_a_fresh_build_does(link in small_links(), changes in prop::collection::vec("q=[0-4]|eps=0\\.[0-9]|grid=[1-9]|colleagues=[0-2]|r=0\\.[0-9]", 4)) {
        let (mut builder, mut current) = (Builder::default(), scenario(&link));
        for change in changes {
            let (key, value) = change.split_once('=').unwrap();
            current = current.with(key, value).unwrap();
            let (kept, fresh) = (builder.build(&current, &|_, _| {}).unwrap(), country(&current.link()));
            prop_assert_eq!((kept.network.fingerprint(), &kept.city_sizes), (fresh.network.fingerprint(), &fresh.city_sizes));
        }
    }
}

#[test]
fn growth_beyond_the_cache_equals_its_plain_version() {
    for link in ["n=150000", "n=120000&r=0", "n=120000&r=1&n0=0", "n=120000&model=baseline&founders=3"] {
        check_growth(&scenario(link));
    }
}

#[test]
fn the_centre_of_a_ring_finds_neighbours_that_it_meets_last() {
    for corner in [[0.6, 0.6], [-0.6, 0.6], [0.6, -0.6], [-0.6, -0.6]] {
        let mut positions = vec![[0.0; 2], corner];
        positions.extend((0..2500).map(|nth| Point::from(f64::from(nth).sin_cos())));
        assert_eq!(Plain::of(&country_of(layout(Space::Plane, &positions, &[]), "q=1")).contacts[0], [1].into());
    }
}

#[test]
fn the_centre_of_a_star_ranks_its_near_ties_by_the_rule() {
    let link = "n=1500&r=1&n0=0&q=3&eps=0.1";
    let built = country(link);
    let plain = Plain::of(&built);
    assert_eq!((plain.positions, plain.contacts), brute_force(&built.layout, &scenario(link)));
}

#[test]
fn growth_follows_its_laws() {
    let grown = grow(&scenario("n=40000"), |_| {});
    let length = |tie: &Tie| {
        grown.space.distance(
            grown.positions.raw[tie.ends().map(|id| id.0)[0] as usize],
            grown.positions.raw[tie.ends().map(|id| id.0)[1] as usize],
        )
    };
    let (redirected, direct): (Vec<_>, Vec<_>) = grown.ties.iter().partition(|tie| tie.kind() == TieKind::Redirected);
    assert!((redirected.len() as f64 / 40_000.0 - 0.8).abs() < 0.008);
    assert!(redirected.iter().all(|tie| (length(tie) - 1.0).abs() < 1e-9));
    // ln s is uniform up to ln √N: a Kolmogorov–Smirnov test at the 0.1% level.
    let mut shares: Vec<f64> = direct.iter().map(|tie| length(tie).ln() / 200_f64.ln()).collect();
    shares.sort_by(f64::total_cmp);
    let gap = shares
        .iter()
        .zip(0..)
        .map(|(share, rank)| (share - f64::from(rank) / shares.len() as f64).abs())
        .fold(0.0, f64::max);
    assert!(gap < 1.95 / (shares.len() as f64).sqrt());
}

#[test]
fn fewer_movers_are_a_prefix_of_more() {
    let grown = grow(&scenario("n=500"), |_| {});
    let moves = |eps: &str| {
        let moves = draw_moves(&grown, &scenario(&format!("n=500&eps={eps}"))).moves;
        moves.indices.into_iter().zip(moves.destinations).collect::<Vec<_>>()
    };
    assert_eq!(moves("0.1"), moves("0.6")[..50]);
}

#[test]
fn a_far_outlier_leaves_the_others_as_they_were() {
    let mut positions = grow(&scenario("n=3000"), |_| {}).positions.raw;
    let without = Plain::of(&country_of(layout(Space::Plane, &positions, &[]), "q=4")).contacts;
    positions.push([-1e15, 1e15]);
    let mut with = Plain::of(&country_of(layout(Space::Plane, &positions, &[]), "q=4")).contacts;
    with.iter_mut().for_each(|contacts| contacts.retain(|&contact| contact != 3000));
    assert_eq!(with[..3000], without);
}

#[test]
fn lattice_shortcuts_follow_the_length_law() {
    for alpha in [0.0, 1.0, 2.0, 2.5] {
        let grid = lattice(&scenario(&format!("model=lattice&n=250000&alpha={alpha}")));
        let lengths: Vec<f64> = grid
            .ties
            .iter()
            .filter(|tie| tie.kind() == TieKind::Shortcut)
            .map(|tie| tie.ends().map(|id| id.0).map(|id| grid.positions.raw[id as usize]))
            .map(|[a, b]| grid.space.distance(a, b))
            .collect();
        // The people within an octave of distance grow as d², so its shortcuts grow as d^(2 − α).
        let octaves = [8.0, 16.0, 32.0, 64.0]
            .map(|d| (d, lengths.iter().filter(|length| (d..2.0 * d).contains(*length)).count() as f64));
        let exponent = PowerLaw::fit(&octaves).unwrap().exponent;
        assert!((exponent - (2.0 - alpha)).abs() < 0.06, "α = {alpha}: {exponent}");
    }
    let network = &country("model=lattice&n=100").network;
    assert!(Slot::range(0..100).all(|slot| {
        network
            .ties_of(slot)
            .filter(|&(other, kind)| kind == TieKind::Lattice && network.distance(slot, other) == 1.0)
            .count()
            == 4
    }));
}

#[test]
fn colleagues_share_a_city_and_leave_the_rest_alone() {
    let (with, without) = (country("n=3000&colleagues=3"), country("n=3000"));
    let added: Vec<_> = Slot::range(0..3000)
        .flat_map(|slot| {
            with.network.ties_of(slot).filter(|tie| tie.1 == TieKind::Colleague).map(move |tie| (slot, tie.0))
        })
        .collect();
    assert!(added.len() > 3000 && added.iter().all(|&(a, b)| with.city(a) == with.city(b) && with.city(a) != 0));
    assert_eq!(with.network.tie_count() - added.len() as u32 / 2, without.network.tie_count());
}
