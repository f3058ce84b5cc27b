use super::*;
use crate::spatial::{KnnGraph, MortonOrder, Point, Rank, Space};
use crate::testing::{in_wasm_too::test, *};
use proptest::prelude::*;
use std::collections::BTreeMap;

/// Random ties of all kinds, many of them repeated and many to a few hubs, against a map for each person.
fn check_rows(people: u32, ties: u32, k: usize, seed: u64) {
    let mut stream = test_stream(seed);
    let positions: Vec<Point> = (0..people).map(|_| [stream.unit(), stream.unit()]).collect();
    let mut ties: Vec<Tie> = (0..ties)
        .map(|nth| (stream.below(people), stream.below([3, people][nth as usize % 2].min(people)), stream.below(8)))
        .filter(|(a, b, _)| a != b)
        .map(|(a, b, kind)| Tie::new(PersonId(a), PersonId(b), TieKind::ALL[kind as usize]))
        .collect();
    let ids: Vec<u32> = (0..people).rev().collect();
    let table = (0..people * k as u32).map(|place| (place / k as u32 + 1 + stream.below(people - 1)) % people);
    let graph =
        if k == 0 { KnnGraph::default() } else { KnnGraph::new(k, ids.clone().into(), table.map(Rank).collect()) };
    let (some, others) = ties.split_at(ties.len() / 3);
    let network = Network::new(Space::Plane, MortonOrder::of(&positions), &[some, others], &graph);

    for (rank, &id) in ids.iter().enumerate() {
        ties.extend(
            graph
                .neighbours(rank.into())
                .iter()
                .map(|&other| Tie::new(PersonId(id), PersonId(ids[other.0 as usize]), TieKind::Neighbour)),
        );
    }
    let mut rows = vec![BTreeMap::new(); people as usize];
    for tie in ties {
        let [a, b] = tie.ends();
        for (owner, contact) in [(a, b), (b, a)] {
            let kind = rows[usize::from(owner)].entry(contact).or_insert(tie.kind());
            *kind = tie.kind().min(*kind);
        }
    }
    for ((&slot, row), position) in network.by_birth().iter().zip(rows).zip(positions) {
        let listed: Vec<_> = network.ties_of(slot).map(|(contact, kind)| (network.id(contact), kind)).collect();
        assert_eq!((network.position(slot), listed), (position, row.into_iter().collect()));
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn rows_are_sorted_and_keep_the_first_kind(people in prop_oneof![2..9_u32, 9..700_u32], ties in 0..2000_u32, k in 0..14_usize, seed: u64) {
        check_rows(people, ties, k, seed);
    }
}

#[test]
fn rows_that_span_many_regions_are_the_same() {
    check_rows(70_000, 100_000, 3, 1);
}
