use crate::measure::stats::{deviation, mean, mean_index};
use crate::measure::{count_distances, local_clustering};
use crate::network::TieKind;
use crate::testing::*;
use proptest::prelude::*;
use std::collections::BTreeSet;

fn clustering_and_path(link: &str) -> [f64; 2] {
    let network = &country(link).network;
    let clustering = network.slots().map(local_clustering(network)).sum::<f64>() / f64::from(network.people());
    [clustering, mean_index(&count_distances(network, network.by_birth(), |_| true)).unwrap()]
}

#[test]
fn the_regular_ring_has_its_exact_values() {
    let [clustering, path] = clustering_and_path("model=ring&n=1000&rewire=0");
    // Five people on either side are 1 hop away, five more 2, and so on up to the one opposite: 50,400 in all.
    assert!((clustering - 2.0 / 3.0).abs() < 1e-12 && (path - 50_400.0 / 999.0).abs() < 1e-12);
}

/// NetworkX's means over 40 seeds, each with half of its last digit.
#[test]
fn means_over_seeds_agree_with_networkx() {
    for (link, theirs) in [
        ("model=ring&rewire=0.01", [(0.647, 0.0005), (8.9, 0.05)]),
        ("model=ring&rewire=0.1", [(0.490, 0.0005), (4.43, 0.005)]),
        ("model=random", [(0.0102, 0.00005), (3.256, 0.0005)]),
        ("model=preferential", [(0.040, 0.0005), (2.98, 0.005)]),
    ] {
        let runs = Vec::from_iter((1..=40).map(|seed| clustering_and_path(&format!("{link}&n=1000&seed={seed}"))));
        for (index, (theirs, rounding)) in theirs.into_iter().enumerate() {
            let values = Vec::from_iter(runs.iter().map(|run| run[index]));
            let (ours, error) = (mean(&values).unwrap(), deviation(&values).unwrap() * (2.0 / 40_f64).sqrt());
            assert!((ours - theirs).abs() < 3.0 * error + rounding, "{link}: {ours} ± {error} for {theirs}");
        }
    }
}

#[test]
fn degrees_follow_their_laws() {
    let share_with = |link: &str, degree: u32| {
        let network = &country(link).network;
        network.slots().filter(|&slot| network.degree(slot) == degree).count() as f64 / f64::from(network.people())
    };
    for k in 2..6_u32 {
        let poisson = (-2.5_f64).exp() * 2.5_f64.powi(k as i32) / f64::from((1..=k).product::<u32>());
        assert!((share_with("model=random&degree=2.5", k) - poisson).abs() < 0.006, "{k}");
        // 2m(m + 1) / k(k + 1)(k + 2)
        assert!((share_with("model=preferential&degree=4", k) - 12.0 / f64::from(k * (k + 1) * (k + 2))).abs() < 0.006);
    }
}

#[test]
fn a_degree_that_a_model_cannot_have_is_refused() {
    for (link, words) in [
        ("model=ring&degree=5", "must be an even whole number"),
        ("model=preferential&degree=2.5", "must be an even whole number"),
        ("model=random&n=10", "at most n − 1, which is 9"),
        ("model=random&n=20000000&degree=200", "must be at most"),
    ] {
        assert!(link.parse::<crate::Scenario>().unwrap_err().to_string().contains(words), "{link}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn each_model_makes_its_number_of_different_ties(n in 1..90_u32, share in 0.0..=1.0_f64, rewire in 0.0..=1.0, seed in 0..99) {
        let half = (share * f64::from((n - 1) / 2)).round() as u32;
        for (model, ties) in [("ring", n * half), ("random", n * half), ("preferential", half * (n - half))] {
            let link = format!("model={model}&n={n}&degree={}&rewire={rewire}&seed={seed}", 2 * half);
            prop_assert_eq!([generate(&link).ties.len() as u32, country(&link).network.tie_count()], [ties; 2]);
        }
    }

    #[test]
    fn more_rewiring_keeps_the_shortcuts_of_less(less in 0.0..0.5, more in 0.5..1.0, seed in 0..99) {
        let shortcuts = |rewire: f64| -> BTreeSet<_> {
            let ties = generate(&format!("model=ring&n=40&degree=4&rewire={rewire}&seed={seed}")).ties;
            ties.iter().filter(|tie| tie.kind() == TieKind::Shortcut).map(|tie| tie.ends()).collect()
        };
        prop_assert!(shortcuts(less).is_subset(&shortcuts(more)));
    }
}
