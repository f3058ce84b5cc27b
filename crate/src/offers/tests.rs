use super::*;
use crate::models::{MODELS, Source};
use crate::scenario::table;
use crate::testing::scenario;
use crate::{Lab, Scenario};

fn offers(link: &str) -> Offers {
    Offers::of(&scenario(link), false)
}

/// As the page's control for the key does.
fn choose(before: &Scenario, key: &str, value: &str) -> Scenario {
    let changes = on_choosing(before, table().find(key).unwrap(), Some(value));
    let last = |key| changes.iter().rfind(|change| change.0 == key).unwrap().1.as_deref();
    let changes = Vec::from_iter(changes.iter().map(|&(key, _)| (key, last(key))));
    Scenario::read_with(&before.link(), &changes).unwrap_or_else(|error| panic!("{key}={value}: {error}"))
}

fn every_world() -> impl Iterator<Item = Scenario> {
    let models = MODELS.iter().filter(|model| !matches!(model.source, Source::Files));
    models.map(|model| choose(&scenario("seed=7&n=400&pairs=20"), "model", model.choice.word))
}

#[test]
fn whatever_is_offered_can_be_chosen() {
    for world in every_world() {
        for tab in Offers::of(&world, false).options["mode"].iter().map(|mode| choose(&world, "mode", mode)) {
            let Offers { options, sweeps, .. } = Offers::of(&tab, false);
            for key in ["strategy", "process", "immunise"] {
                options[key].iter().for_each(|word| _ = choose(&tab, key, word));
            }
            assert!(sweeps.len() > 3);
        }
    }
}

#[test]
fn every_world_opens_on_a_sweep_of_something_that_acts_in_it() {
    for world in every_world() {
        let sweep = choose(&world, "mode", "sweep");
        assert!(sweep.link().contains("&vary=") && sweep.notices().is_empty(), "{}", sweep.link());
    }
    assert!(choose(&scenario("model=ring"), "mode", "sweep").link().contains("vary=rewire="));
}

#[test]
fn a_figure_is_offered_exactly_where_it_is_not_refused() {
    for world in every_world() {
        let found = Lab::figure_names().filter(|name| crate::figures::find(name, &world).is_ok());
        assert_eq!(Offers::of(&world, false).figures, Vec::from_iter(found));
    }
    assert_eq!(offers("model=america").figures, ["america", "sweep"]);
}

#[test]
fn each_world_and_tab_leads_with_its_own_controls() {
    for (link, leading) in [
        ("", &["q", "eps", "lambda", "dropout"][..]),
        ("strategy=hub", &["q", "eps", "dropout"]),
        ("strategy=hub&mode=race", &["q", "eps", "lambda", "dropout"]),
        ("strategy=formula", &["score", "q", "eps", "lambda", "dropout"]),
        ("model=ring", &["degree", "rewire", "n", "shuffle", "lambda", "dropout"]),
        ("model=america", &["acquaintances", "dropout", "from", "to"]),
        ("process=sir", &["beta", "gamma", "coverage", "immunise"]),
        ("process=rumour", &["beta"]),
    ] {
        assert_eq!(offers(link).leading, leading, "{link}");
    }
}

#[test]
fn a_world_without_cities_offers_nothing_that_needs_them() {
    let Offers { active, options, .. } = offers("model=ring&process=sir");
    assert!(["from", "to", "grid", "colleagues"].iter().all(|key| !active.contains(key)));
    assert!(!options["strategy"].contains(&"occupation") && !options["immunise"].contains(&"city"));
    let spelt_out = offers("model=ring&strategy=occupation&from=2");
    assert!(spelt_out.options["strategy"].contains(&"occupation") && spelt_out.active.contains(&"from"));
    assert_eq!(offers("model=america").options["mode"], ["letters", "reach", "sweep"]);
}

#[test]
fn a_choice_resets_what_it_makes_pointless() {
    for (before, key, value, after) in [
        ("sender=5&target=9&q=3", "seed", "8", "seed=8&q=3"),
        ("sender=5&target=9", "from", "3", "from=3&target=9"),
        ("q=9&dropout=0.1&pairs=50", "model", "ring", "model=ring&n=60&degree=4&dropout=0.1&pairs=50"),
        ("model=ring&n=60&degree=4&rewire=1&pairs=50", "model", "revised", "pairs=50"),
        ("seed=7&q=9&process=sis&theme=dark", "model", "america", "model=america&seed=7&theme=dark"),
        ("process=voter&initial=5", "mode", "letters", ""),
        ("mode=sweep&vary=q=1,2&seeds=1..3", "mode", "spread", "process=sir"),
    ] {
        assert_eq!(choose(&scenario(before), key, value).link(), scenario(after).link(), "{before}");
    }
}
