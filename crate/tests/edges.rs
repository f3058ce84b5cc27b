//! Parameters at their limits give a sensible result or a plain message.

use sscn::{Lab, Outcome, Scenario};

fn scenario(link: &str) -> Scenario {
    link.parse().unwrap()
}

#[test]
fn tiny_countries_say_what_they_lack() {
    let alone = Lab::new().run(&scenario("n=1&from=any&to=any&eps=1")).unwrap();
    assert_eq!((alone.network.ties, alone.experiment), (0, None));
    assert!(alone.notices[0].contains("at least two people"));
    let couple = Lab::new().run(&scenario("n=2")).unwrap();
    assert!(couple.notices[0].starts_with("There is no City 2"));
    let letters = Lab::new().run(&scenario("n=2&from=any&to=any")).unwrap().experiment.unwrap().forward;
    assert_eq!((letters.success.value, letters.hops.unwrap().value), (1.0, 1.0));
}

#[test]
fn everyone_knows_everyone_when_q_exceeds_n() {
    let network = Lab::new().run(&scenario("n=12&q=200")).unwrap().network;
    assert_eq!((network.ties, network.clustering), (66, 1.0));
}

#[test]
fn a_letter_to_oneself_takes_no_hop_and_full_attrition_delivers_nothing() {
    let report = Lab::new().run(&scenario("n=900&from=any&sender=5&target=5&dropout=1")).unwrap();
    let (letter, letters) = (report.letter.unwrap(), report.experiment.unwrap().forward);
    assert_eq!((letter.outcome, letter.path, letter.shortest), (Outcome::Delivered, vec![5], Some(vec![5])));
    assert_eq!((letters.success.value, letters.hops), (0.0, None));
}

/// JSON turns NaN into null, so the debug form is searched instead.
fn assert_finite(result: &impl std::fmt::Debug, link: &str) {
    let text = format!("{result:?}");
    assert!(
        !text.contains("NaN") && !text.contains("inf,") && !text.contains("inf]") && !text.contains("inf)"),
        "{link}"
    );
}

#[test]
fn every_parameter_runs_at_its_ends_on_every_model() {
    let ends = "n=1 n=2 n=3 r=0 r=1 n0=0 n0=1e6 n0=1e-300 q=0 q=200 eps=0 eps=1 grid=1 grid=4096 alpha=0 alpha=10 colleagues=50 \
        lambda=1 lambda=5e-324 dropout=1 dropout=1e-300 dropout=0.9999999999 from=1000000 from=1 pairs=1 sender=0 beta=0 beta=100 beta=5e-324 gamma=0 \
        gamma=100 initial=20000000 coverage=1 horizon=5e-324 horizon=10000 repeats=1";
    let variants = [
        "strategy=mixed&process=sir",
        "strategy=lookahead&process=sis",
        "strategy=occupation&process=rumour",
        "strategy=hub&process=voter",
    ];
    for (model, variant) in
        ["revised", "baseline", "lattice"].iter().flat_map(|model| variants.map(|variant| (model, variant)))
    {
        let usual = scenario(&format!("model={model}&{variant}&n=40&from=any&to=any&pairs=50&repeats=2&horizon=2"));
        for (key, value) in ends.split(' ').filter_map(|end| end.split_once('=')) {
            let extreme = usual.with(key, value).unwrap();
            assert_finite(&Lab::new().run(&extreme).unwrap(), &extreme.link());
        }
    }
}

#[test]
fn figures_survive_degenerate_countries() {
    // The others build countries of fixed sizes, which no link makes degenerate.
    let fixed = ["gyration", "clustering", "kleinberg", "scorecard", "america", "watts-strogatz", "small-worlds"];
    let sized_by_link = Lab::figure_names().filter(|name| !fixed.contains(name));
    for name in sized_by_link {
        for link in [
            "n=1",
            "n=2&r=0",
            "n=60&grid=1",
            "n=99&r=1&n0=0&from=1&dropout=1&seeds=1..2",
            "model=lattice&n=4&vary=q=1,2",
            "n=300&r=1&n0=0&grid=2",
            "seed=7&n=2000&q=0&eps=0&dropout=1&pairs=1",
        ] {
            assert_finite(
                &Lab::new().figure(name, &scenario(&format!("?pairs=30&repeats=2#{link}"))).unwrap(),
                &format!("{name}: {link}"),
            );
        }
    }
}
