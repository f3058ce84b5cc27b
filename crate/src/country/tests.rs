use super::Builder;
use super::relocation::Relocations;
use crate::measure::component_sizes;
use crate::network::{BaseNetwork, PersonId, Slot, TieKind};
use crate::reference;
use crate::settings::shared::{EPS, Q};
use crate::spatial::{Point, Space};
use crate::testing::{in_wasm_too::test, *};
use proptest::prelude::*;

/// Adds the link's neighbours and relocations.
fn finished(mut country: reference::Country, link: &str) -> reference::Country {
    let settings = settings(link);
    let (q, eps) = (settings.get(&Q) as usize, settings.get(&EPS));
    reference::befriend_neighbours(&mut country, q);
    reference::relocate(&mut country, eps, q, &mut settings.stream("relocation", 0));
    country
}

fn check_neighbours_and_moves(base: BaseNetwork, link: &str) {
    let expected = finished(plain_base(&base), link);
    assert_eq!(plain(&country_of(base, link)), expected);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn grown_countries_equal_the_reference(link in small_links()) {
        let built = country(&link);
        prop_assert_eq!(plain(&built), finished(reference_tree(&link), &link));
        prop_assert_eq!(built.base.ties.len() as u32, built.network.people() - 1);
        prop_assert_eq!(component_sizes(&built.network), [built.network.people()]);
    }

    #[test]
    fn exact_ties_and_shared_spots_equal_the_reference((space, positions, ties) in awkward_networks(), q in 0..12_u32, eps in 0.0..1.0) {
        check_neighbours_and_moves(base_network(space, &positions, &ties), &format!("q={q}&eps={eps}"));
    }

    #[test]
    fn planes_that_strain_single_precision_equal_the_reference(positions in straining_planes(), q in prop_oneof![1..8_u32, 8..60_u32], eps in 0.0..1.0) {
        check_neighbours_and_moves(base_network(Space::Plane, &positions, &[]), &format!("q={q}&eps={eps}"));
    }

    #[test]
    fn shuffling_keeps_every_home_and_degree(link in small_links(), (space, positions, ties) in awkward_networks(), share in 0.0..=1.0_f64) {
        let shuffle = format!("shuffle={share}");
        let given = |link: &str| country_of(base_network(space, &positions, &ties), link);
        for [before, after] in [[country(&link), country(&format!("{link}&{shuffle}"))], [given(""), given(&shuffle)]] {
            // `plain` checks that no tie is repeated. One that was would also have cost a degree.
            let (old, new) = (plain(&before), plain(&after));
            prop_assert_eq!(&old.homes, &new.homes);
            prop_assert!(old.ties.iter().zip(&new.ties).enumerate().all(|(id, (old, new))| old.len() == new.len() && !new.contains_key(&id)));
            let changed = old.ties.iter().zip(&new.ties).flat_map(|(old, new)| new.keys().filter(|id| !old.contains_key(id))).count();
            prop_assert!(changed / 2 <= (share * f64::from(before.network.tie_count())).round() as usize);
        }
    }

    #[test]
    fn cities_equal_the_reference(link in small_links(), across in 1..20_i64) {
        let built = country(&format!("{link}&grid={across}"));
        let cities = reference::Cities::find(&reference_tree(&link), across);
        prop_assert_eq!(by_id(&built, |slot| built.city(slot)), by_id(&built, |slot| cities.at(built.network.position(slot))));
    }

    #[test]
    fn movers_land_at_distance_1_from_someone_else((space, positions, _) in awkward_networks(), eps in 0.0..1.0_f64) {
        let mut base = base_network(space, &positions, &[]);
        let Relocations { moves, hosts } = Relocations::draw(&base, eps, test_stream(1));
        prop_assert_eq!(moves.len(), (eps * positions.len() as f64).round() as usize);
        for ((mover, landing), host) in moves.indices.into_iter().map(PersonId).zip(moves.destinations).zip(hosts) {
            prop_assert!(mover != host && (space.distance(base.positions[host], landing) - 1.0).abs() < 1e-4);
            base.positions[mover] = landing;
        }
    }

    #[test]
    fn kept_steps_give_what_a_fresh_build_does(link in small_links(), changes in prop::collection::vec("q=[0-4]|eps=0\\.[0-9]|grid=[1-9]|colleagues=[0-2]|r=0\\.[0-9]|seed=[1-3]|model=(revised|lattice)", 4)) {
        let (mut builder, mut current) = (Builder::default(), scenario(&link));
        for change in changes {
            let (key, value) = change.split_once('=').unwrap();
            current = current.with(key, value).unwrap();
            let (kept, fresh) = (builder.build(current.settings(), &|_, _| {}).unwrap(), country(&current.link()));
            prop_assert_eq!((kept.network.fingerprint(), &kept.city_sizes), (fresh.network.fingerprint(), &fresh.city_sizes));
        }
    }
}

#[test]
fn the_centre_of_a_ring_finds_neighbours_that_it_meets_last() {
    for corner in [[0.6, 0.6], [-0.6, 0.6], [0.6, -0.6], [-0.6, -0.6]] {
        let mut positions = vec![[0.0; 2], corner];
        positions.extend((0..2500).map(|nth| Point::from(f64::from(nth).sin_cos())));
        assert_eq!(plain(&country_of(base_network(Space::Plane, &positions, &[]), "q=1")).contacts(0), [1]);
    }
}

#[test]
fn the_centre_of_a_star_ranks_its_near_ties_by_the_rule() {
    let link = "n=1500&r=1&n0=0&q=3&eps=0.1";
    assert_eq!(plain(&country(link)), finished(reference_tree(link), link));
}

#[test]
fn fewer_movers_are_a_prefix_of_more() {
    let grown = generate("n=500");
    let moves = |eps| {
        let moves = Relocations::draw(&grown, eps, test_stream(1)).moves;
        moves.indices.into_iter().zip(moves.destinations).collect::<Vec<_>>()
    };
    assert_eq!(moves(0.1), moves(0.6)[..50]);
}

#[test]
fn a_far_outlier_leaves_the_others_as_they_were() {
    let mut positions = generate("n=3000").positions.raw;
    let without = plain(&country_of(base_network(Space::Plane, &positions, &[]), "q=4")).ties;
    positions.push([-1e15, 1e15]);
    let mut with = plain(&country_of(base_network(Space::Plane, &positions, &[]), "q=4")).ties;
    with.iter_mut().for_each(|contacts| contacts.retain(|&contact, _| contact != 3000));
    assert_eq!(with[..3000], without);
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

#[test]
fn shuffling_moves_the_share_of_ties_that_it_is_asked_to() {
    let (before, after) = (country("n=20000"), country("n=20000&shuffle=0.3"));
    let is_new =
        |slot| after.network.contacts(slot).iter().filter(|&&other| !before.network.knows(slot, other)).count();
    let share = after.network.slots().map(is_new).sum::<usize>() as f64 / f64::from(2 * before.network.tie_count());
    assert!((0.295..=0.3001).contains(&share), "{share}");
}

/// An independent implementation has 4.6 hops and 0.2%.
#[test]
fn the_shuffled_country_is_smaller_and_cannot_be_searched() {
    let (mut lab, shuffled) = (crate::Lab::new(), scenario("shuffle=1&lambda=1"));
    let success = lab.run(&shuffled).unwrap().experiment.unwrap().forward.success.value;
    let claims = lab.figure("measures", &shuffled).unwrap().claims;
    let shortest = claims.iter().find(|claim| claim.key == "shortest").unwrap().ours.unwrap();
    assert!((shortest - 4.6).abs() < 0.1 && (0.001..0.003).contains(&success), "{shortest}, {success}");
    // A tree falls apart.
    assert!(lab.run(&scenario("n=2000&q=0&eps=0&shuffle=1")).unwrap().network.components > 1);
}
