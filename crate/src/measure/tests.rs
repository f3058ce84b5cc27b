use super::fit::{PowerLaw, tail_exponent};
use super::stats::{Estimate, add_at};
use super::*;
use crate::network::{Layout, PersonId, Slot};
use crate::spatial::{Point, Space};
use crate::testing::*;
use proptest::prelude::*;
use std::collections::BTreeMap;

/// Cities as the model states them, by merging labels until nothing changes. Gives the city at each of `now`.
fn brute_force_cities(layout: &Layout, across: i64, now: &[Point]) -> Vec<u32> {
    let along = |axis: usize| layout.positions.iter().map(move |home| home[axis]);
    let (low, side, wraps) = match layout.space {
        Space::Torus { side } => ([0.0; 2], side, true),
        _ => {
            let low = [0, 1].map(|axis| along(axis).fold(f64::MAX, f64::min));
            (
                low,
                [0, 1].map(|axis| along(axis).fold(f64::MIN, f64::max) - low[axis]).into_iter().fold(0.0, f64::max),
                false,
            )
        }
    };
    let cell = |point: &Point| {
        [1, 0].map(|axis| match point[axis] - low[axis] {
            offset if offset == side => across - 1,
            offset => (offset / (side / across as f64)).floor() as i64,
        })
    };
    let mut counts = BTreeMap::new();
    layout.positions.iter().for_each(|home| *counts.entry(cell(home)).or_insert(0.0) += 1.0);
    let mean = layout.positions.len() as f64 / counts.len() as f64;
    let mut labels: BTreeMap<_, _> =
        counts.iter().filter(|(_, count)| **count > mean).map(|(&cell, _)| (cell, cell)).collect();
    let steps = |a: i64, b: i64| if wraps { (a - b).abs().min(across - (a - b).abs()) } else { (a - b).abs() };
    for _ in 0..labels.len() {
        let before = labels.clone();
        for (a, label) in &mut labels {
            *label = *before
                .iter()
                .filter(|(b, _)| steps(a[0], b[0]) + steps(a[1], b[1]) <= 1)
                .map(|(_, label)| label)
                .min()
                .unwrap();
        }
    }
    let mut cities: Vec<_> = labels.iter().filter(|(cell, label)| cell == label).map(|(&cell, _)| cell).collect();
    cities.sort_by_key(|city| {
        -(labels.iter().filter(|(_, label)| *label == city).map(|(cell, _)| counts[cell]).sum::<f64>() as i64)
    });
    now.iter()
        .map(|home| {
            labels.get(&cell(home)).map_or(0, |label| cities.iter().position(|city| city == label).unwrap() as u32 + 1)
        })
        .collect()
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn cities_equal_brute_force(link in small_links(), across in 1..20_i64) {
        let built = country(&format!("{link}&grid={across}"));
        let plain = Plain::of(&built);
        prop_assert_eq!(&plain.cities, &brute_force_cities(&built.layout, across, &plain.positions));
    }

    #[test]
    fn clustering_equals_brute_force(link in small_links()) {
        let built = country(&link);
        let (plain, clustering) = (Plain::of(&built), local_clustering(&built.network));
        for (contacts, &slot) in plain.contacts.iter().zip(built.network.by_birth()) {
            let closed: usize = contacts.iter().map(|&contact| plain.contacts[contact as usize].intersection(contacts).count()).sum();
            let possible = contacts.len() * contacts.len().saturating_sub(1);
            prop_assert_eq!(clustering(slot), closed as f64 / possible.max(1) as f64);
        }
    }

    #[test]
    fn paths_and_components_equal_brute_force((space, positions, ties) in awkward_layouts()) {
        let built = country_of(layout(space, &positions, &ties), "");
        let (plain, network) = (Plain::of(&built), &built.network);
        let (mut counts, mut components) = (Vec::new(), Vec::new());
        for source in 0..network.people() {
            let hops = plain.hops_from(source);
            hops.iter().step_by(2).flatten().filter(|&&hops| hops > 0).for_each(|&hops| add_at(&mut counts, hops as usize, 1));
            components.extend(hops[..source as usize].iter().all(Option::is_none).then(|| hops.iter().flatten().count() as u32));
            let path = shortest_path(network, network.slot(PersonId(source)), network.slot(PersonId(0)));
            prop_assert_eq!(path.as_ref().map(|path| path.len() as u32 - 1), hops[0]);
            prop_assert!(path.iter().flat_map(|path| path.windows(2)).all(|hop| network.knows(hop[0], hop[1])));
        }
        prop_assert_eq!(count_distances(network, network.by_birth(), |slot| network.id(slot).0 % 2 == 0), counts);
        components.sort_by(|a, b| b.cmp(a));
        prop_assert_eq!(component_sizes(network), components);
    }
}

#[test]
fn distances_span_several_batches() {
    // The frontier is soon nearly everyone in the first, and stays thin for long in the others.
    for link in ["n=700&q=2", "n=2000&q=0&r=0", "n=1600&model=lattice&alpha=4"] {
        let built = country(link);
        let (plain, network, mut counts) = (Plain::of(&built), &built.network, Vec::new());
        let sources: Vec<Slot> = Slot::range(0..520).collect();
        sources
            .iter()
            .flat_map(|&source| plain.hops_from(network.id(source).0))
            .flatten()
            .filter(|&hops| hops > 0)
            .for_each(|hops| add_at(&mut counts, hops as usize, 1));
        assert_eq!(count_distances(network, &sources, |_| true), counts);
    }
}

#[test]
fn the_date_line_splits_neither_distances_nor_cities() {
    // One degree of the equator is 2π·6371.0088 / 360 km.
    assert!((Space::Sphere.distance([179.5, 0.0], [-179.5, 0.0]) - 111.195).abs() < 1e-3);
    assert!((Space::Sphere.distance([0.0, 90.0], [77.0, -90.0]) - 20_015.114).abs() < 1e-2);
    let homes = [vec![[179.9, 0.0]; 5], vec![[-179.9, 0.0]; 5], vec![[170.0, 5.0], [-170.0, -5.0]]].concat();
    assert_eq!(country_of(layout(Space::Sphere, &homes, &[]), "").city_sizes, [10]);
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
