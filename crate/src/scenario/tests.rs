use super::*;
use crate::random::Seed;
use crate::settings::Settings;
use crate::settings::shared::{COLLEAGUES, EPS, Q, SEED};
use crate::testing::{scenario, seeded, settings};
use proptest::prelude::*;

fn refusal(link: &str) -> String {
    link.parse::<Scenario>().unwrap_err().to_string()
}

#[test]
fn the_defaults_of_version_1_never_change() {
    let spelled = "#v=1&seed=556&n=51200&r=0.8&n0=25&q=5&eps=0.05&lambda=0.998&dropout=0&from=2&to=1&pairs=20000";
    assert_eq!(scenario("").link(), spelled);
    let rest = "model=revised&grid=auto&founders=1&alpha=2&colleagues=0&strategy=mixed&sender=auto&target=auto&process=none\
        &beta=0.4&gamma=1&origin=auto&initial=auto&immunise=random&coverage=0&horizon=20&repeats=20&view=explore&mode=letters";
    assert_eq!(scenario(rest), scenario(""));
    assert_eq!(scenario("model=baseline"), scenario("model=baseline&q=0&eps=0"));
    assert_eq!(scenario("model=lattice"), scenario("model=lattice&q=0&eps=0&from=any&to=any&lambda=1"));
    assert_eq!(scenario("strategy=occupation").get(&COLLEAGUES), 5);
    assert_eq!(scenario("process=voter"), scenario("process=voter&horizon=100&mode=spread"));
}

#[test]
fn links_survive_mail_and_chat() {
    let clean = scenario("seed=7&n=100000&eps=0.07");
    for mangled in [
        "https://example.org/course/sscn/#v=1&seed=7&n=100000&eps=0.07",
        "https://example.org/?seed=7&n=1e+5&eps=0.07",
        "https://example.org/?seed=3&n=100000&fbclid=x#seed=7&eps=0.07",
        "<https://example.org/#seed=7&n=100000&eps=0.07>",
        "#v=1&amp;seed=7&amp;amp;n=100000&#38;eps=0.07",
        "  SEED = 007 & N=1e5 &Eps=0,07 \n",
        "seed=7&n=100,000&eps=7%",
        "seed=7&n=100%20000&eps=7%25&&",
        "seed=7&n=1000\r\n00&eps=.07&utm_source=mail&gclid=1",
        "#seed=7&n=100000&eps=0.07?utm_source=mail&utm_medium=x",
        "%23seed%3D7%26n%3D100000%26eps%3D0.07",
        "seed=7&n=100000&eps=0.07&eps=7%",
    ] {
        assert_eq!(scenario(mangled), clean, "{mangled}");
    }
    assert_eq!(scenario("https://example.org/sscn/"), scenario(""));
}

#[test]
fn punctuation_after_a_pasted_link_is_forgiven() {
    for link in
        ["https://example.org/#seed=7&eps=0.1", "#n=50&seed=7", "view=lessons&lesson=moving", "?from=any", "seeds=1..3"]
    {
        for marks in [".", ",", ";", "!", "?", ")", ").", "\".", ">.", "…", "。", "”,"] {
            assert_eq!(scenario(&format!("{link}{marks}")), scenario(link), "{link}{marks}");
        }
    }
    // Marks that are part of a value stay.
    assert_eq!(scenario("n=50&seed=why?").get(&SEED), Seed::from_text("why?"));
    let ends_in_a_point = scenario("lesson=etc%2E");
    assert_eq!(scenario(&ends_in_a_point.link()).get(&page::LESSON), "etc.");
}

#[test]
fn a_seed_is_a_number_or_any_text() {
    assert_eq!(scenario("seed=18446744073709551615").get(&SEED), Seed::number(u64::MAX));
    assert!(scenario("seed==1+1").link().contains("seed==1%2B1&"));
    assert_eq!(scenario("?seed=class+7b"), scenario("#seed=class%207b"));
    assert_ne!(scenario("seed=Class").get(&SEED), scenario("seed=class").get(&SEED));
}

#[test]
fn an_unknown_key_is_only_noticed() {
    assert_eq!(scenario("colour=red&utm_term=x").notices(), ["The link's key “colour” is unknown and was ignored."]);
    assert!(scenario("model=lattice&n=99").notices()[0].contains("81 of the 99"));
}

#[test]
fn the_notice_for_a_misspelt_key_suggests_the_right_one() {
    for (meant, spellings) in [
        ("lambda", "lamda lamdba λ Λ"),
        ("eps", "epsilon ε %CE%B5 ϵ esp"),
        ("n0", "N₀ n_0"),
        ("n", "people"),
        ("dropout", "p drop-out"),
        ("strategy", "stratgy strat"),
        ("immunise", "immunize"),
        ("seed", "sead"),
    ] {
        for key in spellings.split(' ') {
            let notices = scenario(&format!("{key}=1")).notices().to_vec();
            assert!(notices[0].ends_with(&format!(" Did you mean “{meant}”?")), "{key}: {notices:?}");
        }
    }
    for key in ["embed", "id", "x", "course", "page", "forcedownload"] {
        assert!(scenario(&format!("{key}=1")).notices()[0].ends_with("ignored."), "{key}");
    }
}

#[test]
fn a_bad_value_is_named_with_its_range() {
    assert_eq!(refusal("eps=2"), "eps=2 is not allowed: eps must be a number from 0 to 1.");
    assert_eq!(refusal("lambda=0"), "lambda=0 is not allowed: lambda must be a number above 0 and at most 1.");
    assert_eq!(refusal("n0=1,000"), "n0=1,000 could mean 1 or 1000: n0 must be a number from 0 to 1000000.");
    for (link, words) in [
        ("n=0", "n=0"),
        ("n=2.5", "whole number"),
        ("n=51.200", "whole number"),
        ("n=1e99", "20000000"),
        ("r=NaN", "r=NaN"),
        ("r=inf", "r=inf"),
        ("q=5%", "q=5%"),
        ("seed=", "any text"),
        ("model=x", "revised, baseline"),
        ("q=1&q=2", "twice, as 1 and as 2"),
        ("v=2&eps=9", "newer"),
        ("v=x", "v must be 1"),
        ("n=20000000&q=200", "q=200"),
        ("n=10&sender=10", "0 to 9"),
        ("model=baseline&n=3&founders=4", "founders=4"),
        ("process=sis&horizon=10000&beta=100", "events"),
        ("vary=eps=0,2", "eps=2"),
        ("vary=view=explore", "nothing that can be swept"),
        ("vary=q=0..1000", "200 values"),
        ("seeds=5..1", "FIRST..LAST"),
    ] {
        assert!(refusal(link).contains(words), "{link}: {}", refusal(link));
    }
    assert!(refusal(&"a".repeat(30_000)).contains("20000"));
}

#[test]
fn a_point_that_could_mark_thousands_is_refused() {
    assert_eq!(refusal("n=20.000"), "n=20.000 could mean 20 or 20000: n must be a whole number from 1 to 20000000.");
    for link in
        ["pairs=1.000", "n0=1.000", "horizon=2.000", "vary=n=1.000,2.000", "vary=n=1.000..5.000", "vary=n=1,000..5,000"]
    {
        assert!(refusal(link).contains("could mean"), "{link}");
    }
    for (written, meant) in
        [("q=5.000", "q=5"), ("lambda=1.000", "lambda=1"), ("n=1.000.000", "n=1000000"), ("n=20.0", "n=20")]
    {
        assert_eq!(scenario(written), scenario(meant));
    }
    assert!(scenario("n0=1.234").link().contains("&n0=1.234&"));
    assert_eq!(scenario("vary=lambda=0,9..1,000:0,05").get(&VARY).unwrap().values, ["0.9", "0.95", "1"]);
}

#[test]
fn the_fallback_drops_only_the_bad_key() {
    let error = serde_json::to_value("seed=a%26b&eps=2&q=3".parse::<Scenario>().unwrap_err()).unwrap();
    assert_eq!(scenario(error["fallback"].as_str().unwrap()), scenario("seed=a%26b&q=3"));
}

#[test]
fn a_sweep_over_a_key_that_nothing_reads_is_noticed() {
    for (link, is_noticed) in [
        ("vary=alpha=1,2", true),
        ("vary=alpha=1,2&model=lattice&n=900", false),
        ("vary=lambda=0.9,1&strategy=hub", true),
        ("vary=lambda=0.9,1", false),
        ("vary=strategy=mixed,hub", false),
    ] {
        let notices = scenario(link).notices().concat();
        assert_eq!(notices.contains("changes nothing"), is_noticed, "{link}");
    }
}

#[test]
fn sweep_values_are_lists_or_ranges() {
    let values = |vary: &str| scenario(&format!("vary={vary}")).get(&VARY).unwrap().values.join(" ");
    assert_eq!(values("eps=0..0.4:0.1"), "0 0.1 0.2 0.3 0.4");
    assert_eq!(values("q=2..4"), "2 3 4");
    assert_eq!(values("lambda=1..0.9:-0.05"), "1 0.95 0.9");
    assert_eq!(values("eps=0,05;0,1"), "0,05 0,1");
    assert_eq!(values("strategy=mixed, hub"), "mixed hub");
}

#[test]
fn a_typed_change_is_what_the_same_change_to_the_link_is() {
    use crate::models::{MODEL, baseline};
    use crate::route::{STRATEGIES, STRATEGY};
    let start = scenario("seed=7&process=voter&theme=dark");
    assert_eq!(start.changed(&[MODEL.set(&baseline::MODEL)]), start.with("model", "baseline"));
    for &strategy in STRATEGIES {
        assert_eq!(start.changed(&[STRATEGY.set(strategy)]), start.with("strategy", strategy.choice.word));
    }
    assert_eq!(start.changed(&[EPS.set(2.0)]), start.with("eps", "2"));
    let large = scenario("n=2000000");
    assert_eq!(large.changed(&[Q.set(200)]).unwrap_err().to_string(), large.with("q", "200").unwrap_err().to_string());
}

#[test]
fn a_scenario_serialises_with_typed_fields() {
    let json = serde_json::to_string(&scenario("vary=q=1..2&seeds=3..4&chain=5-6&from=any")).unwrap();
    for field in [
        r#"{"model":"revised","seed":"556","n":51200,"r":0.8,"n0":25.0,"#,
        r#""from":null,"to":1,"#,
        r#""vary":{"key":"q","written":"1..2","values":["1","2"]},"seeds":"3..4","#,
        r#""chain":[5,6],"#,
    ] {
        assert!(json.contains(field), "{field} is not in {json}");
    }
}

#[test]
fn every_parameter_is_described_and_its_sweep_is_allowed() {
    for parameter in &table().parameters {
        if parameter.stage != crate::settings::Stage::Page {
            let options = parameter.options().iter().map(|option| format!("option-{}-{}", parameter.key, option.word));
            for code in options.chain(["", ".help"].map(|part| format!("setting-{}{part}", parameter.name))) {
                assert!(sscn_messages::exists(&code), "locales/en.ftl lacks {code}");
            }
        }
        if !parameter.sweep.is_empty() {
            scenario(&format!("vary={}={}", parameter.key, parameter.sweep));
        }
        let mut words: Vec<_> = parameter.options().iter().map(|option| option.word).collect();
        words.sort_unstable();
        assert!(words.is_sorted_by(|a, b| a < b), "{} has a word twice", parameter.key);
    }
}

#[test]
fn a_parameter_without_a_control_changes_no_result() {
    let results =
        |scenario: &Scenario| crate::Report { link: String::new(), ..crate::Lab::new().run(scenario).unwrap() };
    let mut checked = 0;
    for choices in ["", "model=baseline&strategy=hub&process=voter", "model=lattice&strategy=lookahead&process=rumour"]
    {
        let start = scenario(&format!("{choices}&n=400&from=any&to=any&pairs=200&repeats=2"));
        for parameter in table().parameters.iter().filter(|p| !start.is_affected_by(p) && !p.sweep.is_empty()) {
            for other in
                start.with("vary", &format!("{}={}", parameter.key, parameter.sweep)).unwrap().sweep_variants().unwrap()
            {
                assert_eq!(results(&other), results(&start), "{}", other.link());
                checked += 1;
            }
        }
    }
    assert!(checked > 100);
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn whatever_is_read_is_written_back_the_same(
        pairs in prop::collection::vec((0..table().parameters.len(), prop_oneof![
            "\\PC{0,8}", "[0-9]{1,3}", "0?[.,][0-9]{1,17}(e-[0-9]{1,3})?%?",
            "lattice|baseline|imported|occupation|voter|none|spread|letters|any|auto|1\\.\\.3|q=1,2|3-4",
        ]), 0..4),
    ) {
        let link = pairs.iter().map(|(index, value)| format!("{}={value}", table().parameters[*index].key)).collect::<Vec<_>>().join("&");
        if let Ok(read) = link.parse::<Scenario>() {
            prop_assert_eq!(settings(&read.link()), read.settings().clone());
            let sent: Settings = serde_json::from_value(serde_json::to_value(read.settings()).unwrap()).unwrap();
            prop_assert_eq!(&sent, read.settings());
        }
    }

    #[test]
    fn a_mutated_link_runs_or_is_refused(edits in prop::collection::vec((any::<prop::sample::Index>(), "[&#?=%;.,e0-9é-]{0,3}"), 1..4)) {
        let mut pieces: Vec<String> = "#v=1&seed=7&r=0.8&q=2&eps=0.5&lambda=0.9&dropout=0.1&from=1&sender=3&process=sir&repeats=1&grid=9".chars().map(String::from).collect();
        for (place, text) in edits {
            let place = place.index(pieces.len());
            pieces[place] = text;
        }
        let small = [("n", Some("30")), ("pairs", Some("20")), ("repeats", Some("1")), ("grid", Some("9"))];
        match pieces.concat().parse().and_then(|read: Scenario| Scenario::read_with(&read.link(), &small)) {
            Ok(read) => prop_assert!(crate::Lab::new().run(&read).unwrap().network.people >= 25),
            Err(error) => prop_assert!(error.to_string().ends_with('.')),
        }
    }
}

#[test]
fn a_formula_keeps_its_own_brackets_and_signs() {
    let score = |link: &str| link.parse::<Scenario>().map(|scenario| scenario.get(&crate::route::formula::SCORE));
    for link in [
        "#score=1+max(1,sqrt(contacts))",
        "(see #score=1+max(1,sqrt(contacts))).",
        "?score=1%2Bmax%281,sqrt(contacts))",
    ] {
        assert_eq!(score(link).unwrap(), "1+max(1,sqrt(contacts))", "{link}");
    }
    let scenario: Scenario = "strategy=formula&score=(distance <= 3)  / -contacts".parse().unwrap();
    assert_eq!(
        (score(&scenario.link()).unwrap().as_str(), scenario.notices()),
        ("(distance <= 3) / -contacts", &[][..])
    );
    assert_eq!(
        score("score=-distanse").unwrap_err().to_string(),
        "score=-distanse is not a formula. At character 2: “distanse” is unknown. Did you mean distance?"
    );
    assert_eq!("score=contacts".parse::<Scenario>().unwrap().notices(), ["score counts only with strategy=formula."]);
}

#[test]
fn a_level_means_one_country_for_good() {
    let america = Some(&crate::models::america::MODEL);
    for (link, model, game) in [
        ("seed=7&q=9", None, "seed=7&n=60&r=0.6&n0=3&q=2&eps=0.1&from=any&to=any"),
        (
            "level=town&sender=1999&target=3&chain=5-9",
            None,
            "n=2000&q=4&from=any&to=any&sender=1999&target=3&chain=5-9",
        ),
        ("level=town&sender=2000&target=3", None, "n=2000&q=4&from=any&to=any"),
        ("sender=40000&target=3", None, "sender=40000&target=3"),
        ("model=america&sender=4&target=3", None, ""),
        ("model=america&acquaintances=8&sender=4&target=3", america, "model=america&sender=4&target=3"),
        ("sender=4&target=3", america, "model=america"),
    ] {
        assert_eq!(
            link.parse::<Scenario>().unwrap().game(model).unwrap().link(),
            game.parse::<Scenario>().unwrap().link(),
            "{link}"
        );
    }
}

#[test]
fn a_world_without_stored_ties_refuses_by_the_key_that_was_given() {
    for setting in ["process=sir", "mode=spread", "mode=race", "strategy=hub"] {
        let error = format!("model=america&{setting}").parse::<Scenario>().unwrap_err();
        assert!(error.to_string().starts_with(setting) && error.fallback.parse::<Scenario>().is_ok(), "{error}");
    }
}
