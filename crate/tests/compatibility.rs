//! Stored v=1 links give their stored results. `tests/engines.spec.ts` and `tests/packages.spec.ts`
//! hold the WebAssembly to the same.
//!
//! Never edit an entry of `links.json` to make this pass: people's links depend on it.

use serde_json::Value;

/// Later releases may add fields, but may change none.
fn assert_holds(actual: &Value, stored: &Value, place: &str) {
    match stored {
        Value::Object(fields) => {
            fields.iter().for_each(|(key, field)| assert_holds(&actual[key], field, &format!("{place}.{key}")))
        }
        _ => assert_eq!(actual, stored, "{place}"),
    }
}

#[test]
fn stored_links_give_their_stored_results() {
    let stored: Vec<Value> = serde_json::from_str(include_str!("links.json")).unwrap();
    assert!(stored.len() >= 20);
    let mut lab = sscn::Lab::new();
    for entry in stored {
        let link = entry["link"].as_str().unwrap();
        let report = lab.run(&link.parse().unwrap()).unwrap();
        assert_holds(&serde_json::to_value(report).unwrap(), &entry["report"], link);
    }
}
