use super::fit::{PowerLaw, tail_exponent};
use super::stats::{Estimate, add_at};
use super::*;
use crate::country::Country;
use crate::network::{PersonId, Slot};
use crate::spatial::Space;
use crate::testing::{in_wasm_too::test, *};
use proptest::prelude::*;
use std::sync::Arc;

fn check_clustering_by_q(country_at: impl Fn(u32) -> Arc<Country>) {
    let one_by_one = STEPS_OF_Q.map(|q| {
        let network = &country_at(q).network;
        let clustering = local_clustering(network);
        by_degree(network.by_birth().iter().map(|&slot| (network.degree(slot), clustering(slot))))
    });
    let largest = &country_at(LARGEST_Q).network;
    if largest.people() > LARGEST_Q {
        assert_eq!(clustering_by_q(largest), one_by_one);
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn clustering_equals_brute_force(link in small_links()) {
        let built = country(&link);
        let (plain, clustering) = (plain(&built), local_clustering(&built.network));
        for (person, &slot) in built.network.by_birth().iter().enumerate() {
            let contacts = plain.contacts(person);
            let closed: usize = contacts.iter().map(|&a| contacts.iter().filter(|&&b| plain.knows(a, b)).count()).sum();
            let possible = contacts.len() * contacts.len().saturating_sub(1);
            prop_assert_eq!(clustering(slot), closed as f64 / possible.max(1) as f64);
        }
    }

    #[test]
    fn clustering_at_all_q_equals_that_of_each_network((space, positions, ties) in awkward_networks(), link in small_links()) {
        check_clustering_by_q(|q| country_of(base_network(space, &positions, &ties), &format!("q={q}&eps=0")));
        let tree = link.split('&').filter(|pair| !pair.starts_with("q=") && !pair.starts_with("eps=")).collect::<Vec<_>>();
        check_clustering_by_q(|q| country(&format!("{}&q={q}&eps=0", tree.join("&"))));
    }

    #[test]
    fn paths_and_components_equal_brute_force((space, positions, ties) in awkward_networks()) {
        let built = country_of(base_network(space, &positions, &ties), "");
        let (plain, network) = (plain(&built), &built.network);
        let (mut counts, mut components) = (Vec::new(), Vec::new());
        for source in 0..network.people() {
            let hops = plain.hops_from(source as usize);
            hops.iter().step_by(2).flatten().filter(|&&hops| hops > 0).for_each(|&hops| add_at(&mut counts, hops, 1));
            components.extend(hops[..source as usize].iter().all(Option::is_none).then(|| hops.iter().flatten().count() as u32));
            let path = shortest_path(network, network.slot(PersonId(source)), network.slot(PersonId(0)));
            prop_assert_eq!(path.as_ref().map(|path| path.len() - 1), hops[0]);
            prop_assert!(path.iter().flat_map(|path| path.windows(2)).all(|hop| network.knows(hop[0], hop[1])));
        }
        prop_assert_eq!(count_distances(network, network.by_birth(), |slot| network.id(slot).0 % 2 == 0), counts);
        components.sort_by(|a, b| b.cmp(a));
        prop_assert_eq!(component_sizes(network), components);
    }
}

#[test]
fn distances_span_several_batches() {
    // The frontier is soon nearly everyone in the first, and stays thin for long in the last. The others are trees.
    for link in ["n=700&q=2", "n=2000&q=0&eps=0&r=0", "n=900&q=0&eps=0&r=1", "n=1600&model=lattice&alpha=4"] {
        let built = country(link);
        let (plain, network, mut counts) = (plain(&built), &built.network, Vec::new());
        let sources: Vec<Slot> = Slot::range(0..520).collect();
        sources
            .iter()
            .flat_map(|&source| plain.hops_from(network.id(source).into()))
            .flatten()
            .filter(|&hops| hops > 0)
            .for_each(|hops| add_at(&mut counts, hops, 1));
        assert_eq!(count_distances(network, &sources, |_| true), counts);
    }
}

#[test]
fn the_date_line_splits_neither_distances_nor_cities() {
    // One degree of the equator is 2π·6371.0088 / 360 km.
    assert!((Space::Sphere.distance([179.5, 0.0], [-179.5, 0.0]) - 111.195).abs() < 1e-3);
    assert!((Space::Sphere.distance([0.0, 90.0], [77.0, -90.0]) - 20_015.114).abs() < 1e-2);
    let homes = [vec![[179.9, 0.0]; 5], vec![[-179.9, 0.0]; 5], vec![[170.0, 5.0], [-170.0, -5.0]]].concat();
    assert_eq!(country_of(base_network(Space::Sphere, &homes, &[]), "").city_sizes, [10]);
}

#[test]
fn fits_recover_known_exponents() {
    let law = PowerLaw::fit(&[1.0, 3.0, 10.0, 50.0_f64].map(|x| (x, 7.0 * x.powf(-1.32)))).unwrap();
    assert!((law.exponent + 1.32).abs() < 1e-12 && (law.scale - 7.0).abs() < 1e-12);
    assert!(PowerLaw::fit(&[(2.0, 1.0), (2.0, 3.0), (0.0, 1.0)]).is_none());
    for gamma in [2.25, 3.0] {
        let counts: Vec<_> = (1..2_000_000).map(f64::from).map(|k| (k, 1e9 * k.powf(-gamma))).collect();
        assert!((tail_exponent(&counts, 10.0).unwrap() - gamma).abs() < 0.01);
    }
}

#[test]
fn intervals_match_published_values() {
    let close = |estimate: Estimate, low: f64, high: f64| {
        (estimate.low - low).abs() < 1e-3 && (estimate.high - high).abs() < 1e-3
    };
    assert!(close(Estimate::of_share(0.5, 10.0), 0.2366, 0.7634));
    assert!(close(Estimate::of_share(0.0, 20.0), 0.0, 0.1611));
    for (freedom, t) in [(2.0, 4.303), (9.0, 2.262), (19.0, 2.093)] {
        assert!(close(Estimate::with_error(10.0, 1.0, freedom + 1.0), 10.0 - t, 10.0 + t));
    }
    assert!(close(Estimate::band(&[5.0, 1.0, 3.0, 2.0, 4.0]).unwrap(), 1.2, 4.8));
}
