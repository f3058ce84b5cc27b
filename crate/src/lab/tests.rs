//! Stored v=1 links give their stored results, natively and in WebAssembly.
//!
//! Never edit an entry of `links.json` to make this pass: people's links depend on it.

use super::Lab;
use crate::testing::{in_wasm_too::test, scenario};
use serde_json::{Value, to_value};

/// Later releases may add fields, and claims after a figure's last, but may change none.
fn assert_holds(actual: &Value, stored: &Value, place: &str) {
    let fits = |actual: usize, stored: usize| actual == stored || (actual > stored && place.ends_with(".claims"));
    match (actual, stored) {
        (Value::Object(_), Value::Object(fields)) => {
            fields.iter().for_each(|(key, field)| assert_holds(&actual[key], field, &format!("{place}.{key}")));
        }
        (Value::Array(actual), Value::Array(stored)) if fits(actual.len(), stored.len()) => {
            for (index, (actual, stored)) in actual.iter().zip(stored).enumerate() {
                assert_holds(actual, stored, &format!("{place}[{index}]"));
            }
        }
        (Value::Number(actual), Value::Number(stored)) => assert_eq!(actual.as_f64(), stored.as_f64(), "{place}"),
        _ => assert_eq!(actual, stored, "{place}"),
    }
}

/// Each link that has this kind of result, and the result.
fn stored(kind: &str) -> Vec<(String, Value)> {
    crate::towns::UNITED_STATES.load(include_str!("../towns/us.tsv")).unwrap();
    let entries: Vec<Value> = serde_json::from_str(include_str!("../../tests/links.json")).unwrap();
    entries.iter().filter_map(|entry| Some((entry["link"].as_str()?.into(), entry.get(kind)?.clone()))).collect()
}

#[test]
fn stored_links_give_their_stored_reports() {
    let (mut lab, reports) = (Lab::new(), stored("report"));
    assert!(reports.len() >= 35);
    for (link, report) in reports {
        assert_holds(&to_value(lab.run(&scenario(&link)).unwrap()).unwrap(), &report, &link);
    }
}

#[test]
fn stored_links_give_their_stored_figures() {
    let (mut lab, figures) = (Lab::new(), stored("figure"));
    assert!(figures.len() >= 15);
    for (link, figure) in figures {
        let name = figure["name"].as_str().unwrap();
        let actual = to_value(lab.figure(name, &scenario(&link)).unwrap()).unwrap();
        assert_holds(&actual, &figure, &format!("{name} of {link}"));
    }
}
