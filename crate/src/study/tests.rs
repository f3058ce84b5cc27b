use super::*;
use crate::Scenario;
use crate::lab::run_study;
use crate::measurements::{self, Measurement};
use crate::scenario::table;
use crate::settings::shared::TO;
use crate::testing::scenario;

const SMALL: &str = "seed=7&n=3000&pairs=500&sender=5&process=sir&repeats=2&coverage=0.1";

/// The report, and the measurements that the cache lacked for it.
fn report_from(cache: &mut ResultCache, scenario: &Scenario) -> (Report, Vec<Measurement>) {
    let (mut planner, mut countries) = (Planner::new(cache), CountryCache::default());
    report(scenario, &mut planner);
    let mut measured: Vec<_> = planner.missing.iter().map(|planned| planned.task.measurement).collect();
    for PlannedTask { task, .. } in planner.missing {
        let result = task.perform(&countries.world(&task, &|_, _| {}).unwrap());
        cache.record(task, result);
    }
    measured.dedup();
    (report(scenario, &mut Planner::new(cache)), measured)
}

#[test]
fn every_parameter_that_has_a_control_reaches_the_report_past_the_cache() {
    let (mut cache, mut checked) = (ResultCache::new(None), Vec::new());
    for model in ["", "model=baseline", "model=lattice"] {
        let start = scenario(&format!("{SMALL}&{model}"));
        let before = Report { link: String::new(), ..report_from(&mut cache, &start).0 };
        for parameter in table().parameters.iter().filter(|p| p.decides_a_run() && start.is_affected_by(p)) {
            let words = parameter.options().iter().map(|option| option.word).filter(|&word| word != "imported");
            let others = ["0.5", "3", "9", "900"]
                .into_iter()
                .chain(words)
                .filter_map(|text| start.with(parameter.key, text).ok());
            let mut reports = others.map(|other| Report { link: String::new(), ..report_from(&mut cache, &other).0 });
            assert!(reports.any(|report| report != before), "{} changes nothing in {model}", parameter.key);
            checked.push(parameter.key);
        }
    }
    assert!(["n0", "founders", "alpha", "lambda", "target", "immunise"].iter().all(|key| checked.contains(key)));
}

#[test]
fn a_change_repeats_only_the_measurements_that_depend_on_it() {
    use Measurement::*;
    let (mut cache, start) = (ResultCache::new(None), scenario(SMALL));
    assert_eq!(report_from(&mut cache, &start).1, [Letters, LettersBack, NetworkStats, OneLetter, Spread]);
    for (key, value, repeated) in [
        ("theme", "dark", &[][..]),
        ("dropout", "0.2", &[OneLetter]),
        ("pairs", "600", &[Letters, LettersBack]),
        ("lambda", "1", &[Letters, LettersBack, OneLetter]),
        ("beta", "1", &[Spread]),
    ] {
        assert_eq!(report_from(&mut cache, &start.with(key, value).unwrap()).1, repeated, "{key}");
    }
}

#[test]
fn a_question_that_depends_on_an_earlier_answer_is_run() {
    let start = scenario("seed=7&n=3000&pairs=500");
    let to_the_last_city = |planner: &mut Planner| {
        let last = planner.ask::<measurements::NetworkStats>(&start)?.summary.cities;
        let there = start.changed(&[(&TO.parameter, Some(last.into()))]).unwrap();
        let arrived: u64 = planner.letters(&there, false)?.delivered.iter().sum();
        let pairs = there.with("pairs", &(1 + arrived).to_string()).unwrap();
        Some((last, arrived, planner.letters(&pairs, true)?.letters))
    };
    let (last, arrived, sent_back) =
        run_study(&mut CountryCache::default(), &|_, _| {}, to_the_last_city).unwrap().unwrap();
    let direct = crate::Lab::new().run(&start.with("to", &last.to_string()).unwrap()).unwrap();
    assert_eq!((arrived, sent_back), (direct.experiment.unwrap().forward.delivered, 1 + arrived));
}

#[test]
fn cancelled_work_starts_no_further_task() {
    let mut lab = crate::Lab::new();
    let (cancellation, (sender, receiver)) = (lab.countries.cancellation.clone(), std::sync::mpsc::channel());
    lab.on_progress(move |done, _| {
        cancellation.cancel();
        sender.send(done).unwrap();
    });
    let sweep = "n=100&seeds=1..100000".parse().unwrap();
    assert_eq!(lab.sweep(&sweep, false, &mut std::io::sink()).unwrap_err().to_string(), "The work was cancelled.");
    assert!(receiver.try_iter().count() < 1000);
}
