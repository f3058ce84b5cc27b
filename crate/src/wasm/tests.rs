//! What crosses to JavaScript and back, in a real worker.

use super::convert::{Thrown, from_js, to_js};
use super::lab::Lab;
use super::links::{fresh_seed, read_link};
use super::results::ResultCache;
use crate::settings::Settings;
use crate::testing::{in_wasm_too::test, scenario, settings};
use js_sys::{Array, Function, JSON, Promise, Reflect};
use serde_json::{Value, json};
use std::collections::BTreeSet;
use wasm_bindgen::prelude::*;

const LINK: &str = "seed=%C3%A9%F0%9F%98%80&n=3000&pairs=6000&sender=5&process=sir&repeats=6";

fn field(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap()
}

/// As a program that is given the value would save it.
fn as_json(value: &JsValue) -> Value {
    serde_json::from_str(&String::from(JSON::stringify(value).unwrap())).unwrap()
}

/// As it arrives from another worker.
fn posted(value: &JsValue) -> JsValue {
    Function::new_with_args("value", "return structuredClone(value)").call1(&JsValue::NULL, value).unwrap()
}

fn tasks_of(results: &ResultCache, link: &str) -> Vec<JsValue> {
    let planned = Array::from(&field(&results.run(link, true).unwrap(), "tasks"));
    planned.iter().map(|planned| posted(&field(&planned, "task"))).collect()
}

fn message_of(thrown: Thrown) -> Value {
    as_json(&posted(&thrown.into()))
}

#[test]
fn a_report_crosses_as_the_json_that_the_command_prints() {
    let report = crate::Lab::new().run(&scenario(LINK)).unwrap();
    let printed = JSON::parse(&serde_json::to_string(&report).unwrap()).unwrap();
    assert_eq!(as_json(&Lab::new(None).run(LINK).unwrap()), as_json(&printed));
    assert!(field(&Lab::new(None).run("n=50").unwrap(), "letter").is_null(), "what is absent is null");
}

#[test]
fn tasks_and_their_results_cross_between_workers_in_any_order() {
    let (mut lab, mut results) = (Lab::new(None), ResultCache::new(None, None));
    for task in tasks_of(&results, LINK).into_iter().rev() {
        results.record(task.clone(), &lab.perform(task).unwrap()).unwrap();
    }
    let draft = as_json(&results.run(LINK, true).unwrap());
    assert_eq!((&draft["left"], &draft["result"]), (&json!(0), &as_json(&lab.run(LINK).unwrap())));
}

#[test]
fn settings_come_back_with_every_bit() {
    let sent = settings("seed=18446744073709551615&r=5e-324&eps=0.30000000000000004&grid=auto&n0=1e6");
    assert_eq!(from_js::<Settings>(posted(&to_js(&sent).unwrap())).unwrap(), sent);
}

#[test]
fn no_task_is_started_once_the_time_is_up() {
    let (mut lab, tasks) = (Lab::new(None), tasks_of(&ResultCache::new(None, None), LINK));
    assert_eq!(lab.perform_for(0.0, tasks.clone()).unwrap().len(), 0);
    assert_eq!(lab.perform_for(f64::INFINITY, tasks.clone()).unwrap().len(), tasks.len());
}

#[test]
fn an_error_crosses_with_its_code_and_leaves_the_lab_fit_for_work() {
    let mut lab = Lab::new(None);
    let refused = message_of(lab.run("eps=%22%3Cb%3E").unwrap_err());
    let allowed = json!({ "code": "allowed-number", "values": { "min": { "digits": "0" }, "max": { "digits": "1" } } });
    let values = json!({ "setting": "eps=\"<b>", "key": "eps", "allowed": allowed });
    assert_eq!(refused, json!({ "code": "link-not-allowed", "values": values }));
    assert_eq!(message_of(lab.route("n=9", &[0, 9]).unwrap_err())["code"], "error-no-such-person");
    assert!(lab.perform("no task".into()).is_err());
    assert_eq!(lab.route("n=9", &[1, 0, 4, 4]).unwrap(), [0, 1, 0, 0]);
}

#[test]
fn what_a_worker_could_not_measure_comes_back_as_a_message() {
    let (mut lab, mut results) = (Lab::new(None), ResultCache::new(None, None));
    tasks_of(&results, "n=2")
        .into_iter()
        .for_each(|task| results.record(task.clone(), &lab.perform(task).unwrap()).unwrap());
    let notice = &as_json(&results.run("n=2", false).unwrap())["result"]["notices"][0];
    assert_eq!((&notice["code"], &notice["values"]["rank"]), (&json!("error-no-such-city"), &json!({ "digits": "2" })));
}

#[test]
fn a_link_that_is_refused_is_an_answer_and_not_an_exception() {
    let changes = |value: Value| to_js(&json!([["q", value]])).unwrap();
    assert_eq!(as_json(&read_link("q=3", changes("999".into())).unwrap())["error"]["key"], "q");
    assert_eq!(as_json(&read_link("q=3", changes(Value::Null)).unwrap())["run"]["scenario"]["q"], 5);
}

#[test]
fn a_listener_that_throws_does_not_stop_the_work() {
    let listener = Function::new_with_args("activity, done", "self.lastProgress = done; throw new Error(activity)");
    let task = tasks_of(&ResultCache::new(None, None), LINK).remove(0);
    let result = Lab::new(Some(listener)).perform(task.clone()).unwrap();
    assert_eq!(result, Lab::new(None).perform(task).unwrap());
    assert_eq!(field(&js_sys::global(), "lastProgress"), 1.0);
}

#[test]
fn an_export_comes_in_pieces_and_fails_if_they_cannot_be_kept() {
    let (mut lab, mut whole, pieces) = (Lab::new(None), Vec::new(), Array::new());
    lab.lab.export(&scenario(LINK), crate::Format::Gexf, &mut whole).unwrap();
    lab.export(LINK, "gexf", Function::new_with_args("piece", "this.push(piece)").bind0(&pieces)).unwrap();
    assert!(pieces.length() > 1);
    assert!(pieces.iter().flat_map(|piece| js_sys::Uint8Array::from(piece).to_vec()).eq(whole));
    let error = lab.export(LINK, "gexf", Function::new_no_args("throw new RangeError()")).unwrap_err();
    assert!(message_of(error).to_string().contains("error-no-room"));
}

#[test]
fn fresh_seeds_come_from_the_browser() {
    let seeds = BTreeSet::from_iter((0..20).map(|_| fresh_seed().unwrap()));
    assert!(seeds.len() > 15 && seeds.last() < Some(&1_000_000), "{seeds:?}");
}

#[wasm_bindgen(js_name = panicOnPurpose)]
pub fn panic_on_purpose() {
    super::report_panics();
    panic!("on purpose");
}

/// In an instance of its own, as a panic leaves one unfit for more work.
const WATCH_A_PANIC: &str = "
    return import(new URL('wasm-bindgen-test.js?another', location)).then((core) => {
        const [logged, { error }] = [[], console];
        core.initSync({ module });
        console.error = (value) => logged.push(value);
        try {
            core.panicOnPurpose();
        } catch (thrown) {
            return { name: thrown.name, message: thrown.message, logged: logged.map((value) => value === thrown) };
        } finally {
            console.error = error;
        }
    })";

#[test]
async fn a_panic_is_thrown_and_logged_with_its_message_and_its_place() {
    let watching = Function::new_with_args("module", WATCH_A_PANIC).call1(&JsValue::NULL, &wasm_bindgen::module());
    let seen = as_json(&Promise::from(watching.unwrap()).await.unwrap());
    assert_eq!((&seen["name"], &seen["logged"]), (&json!("Panic"), &json!([true])));
    let message = seen["message"].as_str().unwrap();
    assert!(message.contains("on purpose") && message.contains("tests.rs:"), "{message}");
}
