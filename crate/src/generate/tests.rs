use super::*;
use crate::Scenario;
use crate::country::Builder;
use crate::measure::component_sizes;
use crate::measure::fit::PowerLaw;
use crate::network::{Layout, PersonId, Slot, Tie, TieKind};
use crate::reference;
use crate::spatial::{Point, Space};
use crate::testing::*;
use proptest::prelude::*;

fn reference_tree(scenario: &Scenario) -> reference::Country {
    let growth = match scenario.model {
        crate::scenario::Model::Baseline => {
            reference::Growth::baseline(scenario.n as usize, scenario.r, scenario.founders as usize)
        }
        _ => reference::Growth::revised(scenario.n as usize, scenario.r, scenario.n0),
    };
    reference::grow(growth, &mut scenario.seed.stream("growth", 0))
}

/// Adds the link's neighbours and relocations.
fn finished(mut country: reference::Country, link: &str) -> reference::Country {
    let scenario = scenario(link);
    reference::befriend_neighbours(&mut country, scenario.q as usize);
    reference::relocate(&mut country, scenario.eps, scenario.q as usize, &mut scenario.seed.stream("relocation", 0));
    country
}

fn check_growth(scenario: &Scenario) {
    assert!(plain_layout(&grow(scenario, |_| {})) == reference_tree(scenario), "{}", scenario.link());
}

fn check_neighbours_and_moves(layout: Layout, link: &str) {
    let expected = finished(plain_layout(&layout), link);
    assert_eq!(plain(&country_of(layout, link)), expected);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn grown_countries_equal_the_reference(link in small_links()) {
        let built = country(&link);
        prop_assert_eq!(plain(&built), finished(reference_tree(&scenario(&link)), &link));
        prop_assert_eq!(built.layout.ties.len() as u32, built.network.people() - 1);
        prop_assert_eq!(component_sizes(&built.network), [built.network.people()]);
    }

    #[test]
    fn exact_ties_and_shared_spots_equal_the_reference((space, positions, ties) in awkward_layouts(), q in 0..12_u32, eps in 0.0..1.0) {
        check_neighbours_and_moves(layout(space, &positions, &ties), &format!("q={q}&eps={eps}"));
    }

    #[test]
    fn planes_that_strain_single_precision_equal_the_reference(positions in straining_planes(), q in prop_oneof![1..8_u32, 8..60_u32], eps in 0.0..1.0) {
        check_neighbours_and_moves(layout(Space::Plane, &positions, &[]), &format!("q={q}&eps={eps}"));
    }

    #[test]
    fn growth_equals_the_reference(link in small_links(), scale in 1..6_u32) {
        let small = scenario(&link);
        check_growth(&small.with("n", &(scale * small.n).to_string()).unwrap());
    }

    #[test]
    fn cities_equal_the_reference(link in small_links(), across in 1..20_i64) {
        let built = country(&format!("{link}&grid={across}"));
        let cities = reference::Cities::find(&reference_tree(&scenario(&link)), across);
        prop_assert_eq!(by_id(&built, |slot| built.city(slot)), by_id(&built, |slot| cities.at(built.network.position(slot))));
    }

    #[test]
    fn movers_land_at_distance_1_from_someone_else((space, positions, _) in awkward_layouts(), eps in 0.0..1.0_f64) {
        let mut layout = layout(space, &positions, &[]);
        let Relocations { moves, hosts } = draw_moves(&layout, &scenario(&format!("eps={eps}")));
        prop_assert_eq!(moves.len(), (eps * positions.len() as f64).round() as usize);
        for ((mover, landing), host) in moves.indices.into_iter().map(PersonId).zip(moves.destinations).zip(hosts) {
            prop_assert!(mover != host && (space.distance(layout.positions[host], landing) - 1.0).abs() < 1e-4);
            layout.positions[mover] = landing;
        }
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
fn growth_beyond_the_cache_equals_the_reference() {
    for link in ["n=150000", "n=120000&r=0", "n=120000&r=1&n0=0", "n=120000&model=baseline&founders=3"] {
        check_growth(&scenario(link));
    }
}

#[test]
fn the_centre_of_a_ring_finds_neighbours_that_it_meets_last() {
    for corner in [[0.6, 0.6], [-0.6, 0.6], [0.6, -0.6], [-0.6, -0.6]] {
        let mut positions = vec![[0.0; 2], corner];
        positions.extend((0..2500).map(|nth| Point::from(f64::from(nth).sin_cos())));
        assert_eq!(plain(&country_of(layout(Space::Plane, &positions, &[]), "q=1")).contacts(0), [1]);
    }
}

#[test]
fn the_centre_of_a_star_ranks_its_near_ties_by_the_rule() {
    let link = "n=1500&r=1&n0=0&q=3&eps=0.1";
    assert_eq!(plain(&country(link)), finished(reference_tree(&scenario(link)), link));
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
    let without = plain(&country_of(layout(Space::Plane, &positions, &[]), "q=4")).ties;
    positions.push([-1e15, 1e15]);
    let mut with = plain(&country_of(layout(Space::Plane, &positions, &[]), "q=4")).ties;
    with.iter_mut().for_each(|contacts| contacts.retain(|&contact, _| contact != 3000));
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
