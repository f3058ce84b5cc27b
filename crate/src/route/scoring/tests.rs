use super::exact_scorer::ExactScorer;
use super::hub_bvh::HubBvhs;
use super::packed_adjacency::{PackedAdjacency, UNCERTAIN};
use super::simd_scorer::SimdScorer;
use crate::country::Country;
use crate::network::Slot;
use crate::reference;
use crate::route::rule::{MAX_QUERIES, NOBODY, Query};
use crate::spatial::Space;
use crate::testing::{in_wasm_too::test, *};
use proptest::prelude::*;

/// A country in the forms that the scorers and the reference take.
struct Forms<'a> {
    country: &'a Country,
    plain: reference::Country,
    packed: Option<PackedAdjacency>,
}

impl<'a> Forms<'a> {
    fn of(country: &'a Country) -> Self {
        Self { country, plain: plain(country), packed: PackedAdjacency::new(&country.network) }
    }

    fn reference_choice(&self, lambda: f64, query: Query) -> Slot {
        let network = &self.country.network;
        let [holder, target] = query.map(|slot| network.id(slot).into());
        reference::mixed_strategy(&self.plain, lambda, holder, target).map_or(NOBODY, |id| network.slot(id.into()))
    }

    /// How many choices the SIMD scorer is certain of. Each is checked against the reference.
    fn check_simd(&self, lambda: f64, holders: &[Slot], target: Slot) -> usize {
        let Some(packed) = &self.packed else { return 0 };
        let mut scorer = SimdScorer::new(packed, lambda).unwrap();
        let queries: Vec<_> = holders.iter().map(|&holder| [holder, target]).collect();
        let certain = scorer.choose(&queries).zip(&queries).filter(|&(choice, _)| choice != UNCERTAIN);
        certain.inspect(|&(choice, &query)| assert_eq!(choice, self.reference_choice(lambda, query))).count()
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_scorer_chooses_as_the_reference_does((space, positions, ties) in awkward_networks(), q in 0..60_u32, lambda in lambdas()) {
        let built = country_of(base_network(space, &positions, &ties), &format!("q={q}"));
        let (network, forms) = (&built.network, Forms::of(&built));
        let for_everyone_and_nobody = [1, u32::MAX].map(|degree| HubBvhs::from_degree(network, degree));
        for query in network.slots().flat_map(|holder| [[holder, Slot(0)], [holder, Slot(network.people() / 2)]]) {
            for hubs in &for_everyone_and_nobody {
                prop_assert_eq!(ExactScorer { network, hubs, lambda }.choose(query), forms.reference_choice(lambda, query));
            }
            forms.check_simd(lambda, &query[..1], query[1]);
        }
    }

    #[test]
    fn the_simd_scorer_is_right_where_single_precision_is_strained(positions in straining_planes(), q in 0..40_u32, lambda in lambdas()) {
        let people = positions.len() as u32;
        let to_a_hub: Vec<_> = (1..people).step_by(1 + q as usize % 3).map(|id| (0, id)).collect();
        let built = country_of(base_network(Space::Plane, &positions, &to_a_hub), &format!("q={q}"));
        let forms = Forms::of(&built);
        prop_assert!(forms.packed.is_some());
        for holders in built.network.by_birth().chunks(MAX_QUERIES) {
            Slot::range(0..people).step_by(9).for_each(|target| _ = forms.check_simd(lambda, holders, target));
        }
    }
}

#[test]
fn the_simd_scorer_decides_most_choices_of_a_real_country_and_none_wrongly() {
    // A real country has the near-ties of hubs' circles, and far targets that make all scores nearly equal.
    let built = country("");
    let (forms, mut stream) = (Forms::of(&built), test_stream(556));
    let (mut asked, mut answered) = (0, 0);
    for trial in 0..60_000 {
        let (lambda, target) = ([1.0, 0.998, 0.9, 0.02][trial % 4], stream.below(51_200));
        let holders: Vec<_> = (0..=stream.below(MAX_QUERIES as u32))
            .map(|_| Slot((target + stream.below([30, 1000, 51_200][trial % 3])) % 51_200))
            .collect();
        asked += holders.len();
        answered += forms.check_simd(lambda, &holders, Slot(target));
    }
    assert!(4 * answered > 3 * asked);
}
