use super::MODELS;
use crate::measure::component_sizes;
use crate::measure::fit::PowerLaw;
use crate::network::{Slot, Tie, TieKind};
use crate::settings::Domain;
use crate::spatial::Space;
use crate::testing::*;
use proptest::prelude::*;

/// What the rest of the crate relies on. It covers a new model without a line of its own.
#[test]
fn every_model_keeps_its_promises_at_the_ends_of_its_parameters() {
    for model in MODELS.iter().filter(|model| matches!(model.source, super::Source::Generated(_))) {
        let mut changes = vec![String::new()];
        for parameter in model.choice.parameters.iter().filter(|parameter| parameter.key != "n") {
            let ends = match parameter.domain {
                Domain::Whole { min, max, .. } => vec![min.to_string(), max.to_string()],
                Domain::Real { min, max, .. } => vec![min.to_string(), max.to_string()],
                _ => parameter.options().iter().map(|option| option.word.into()).collect(),
            };
            changes.extend(ends.iter().map(|end| format!("{}={end}", parameter.key)));
        }
        let links = [1, 2, 3, 50, 400]
            .iter()
            .flat_map(|n| changes.iter().map(move |change| format!("model={}&n={n}&{change}", model.choice.word)));
        let allowed: Vec<_> = links.filter(|link| link.parse::<crate::Scenario>().is_ok()).collect();
        assert!(!allowed.is_empty(), "model={} allows no small link", model.choice.word);
        for link in allowed {
            let (base, built) = (generate(&link), country(&link));
            assert_eq!(Some(base.people()), scenario(&link).stored_people(), "{link}");
            assert!(plain_base(&base) == plain_base(&generate(&link)), "{link} is not reproducible");
            let is_in_space = |x: &f64| {
                if let Space::Torus { side } = base.space { (0.0..side).contains(x) } else { x.is_finite() }
            };
            assert!(base.positions.raw.as_flattened().iter().all(is_in_space), "{link}");
            let bare = country_of(base, "");
            assert!(!built.base.is_connected || component_sizes(&bare.network).len() == 1, "{link} is not connected");
        }
    }
}

fn check_growth(link: &str) {
    assert!(plain_base(&generate(link)) == reference_tree(link), "{link}");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn growth_equals_the_reference(link in small_links(), scale in 1..6_u32) {
        let small = scenario(&link);
        check_growth(&small.with("n", &(scale * small.stored_people().unwrap()).to_string()).unwrap().link());
    }
}

#[test]
fn growth_of_large_countries_equals_the_reference() {
    ["n=150000", "n=120000&r=0", "n=120000&r=1&n0=0", "n=120000&model=baseline&founders=3"]
        .into_iter()
        .for_each(check_growth);
}

#[test]
fn a_newcomer_is_tied_to_whom_they_met_or_to_a_contact_of_theirs() {
    let grown = generate("n=300&n0=0");
    let plain = plain_base(&grown);
    assert_eq!(grown.first_meetings.len(), 100);
    for (tie, &met) in grown.ties.iter().zip(&grown.first_meetings) {
        let parent = tie.ends()[1];
        assert!(if tie.kind() == TieKind::Direct { parent == met } else { plain.knows(met.into(), parent.into()) });
    }
}

#[test]
fn growth_follows_its_laws() {
    let grown = generate("n=40000");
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
fn lattice_shortcuts_follow_the_length_law() {
    for alpha in [0.0, 1.0, 2.0, 2.5] {
        let grid = generate(&format!("model=lattice&n=250000&alpha={alpha}"));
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
