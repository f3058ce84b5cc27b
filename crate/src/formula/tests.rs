use super::expression::NAMES;
use super::*;
use crate::reference::strategies::value_of;
use crate::testing::{in_wasm_too::test, seeded};
use proptest::prelude::*;

const SIGNS: [&str; 13] = ["+", "-", "*", "/", "*", "/", "^", "<", "<=", "==", "!=", ">=", ">"];

/// With brackets around every part, so that they mean the same under any precedence.
pub fn formulas() -> impl Strategy<Value = String> {
    let numbers = prop::sample::select(vec!["0", "1", "2", "0.5", "1e3", "(-1)", "(-0)"]);
    let names = prop::sample::select(NAMES.map(|name| name.0).to_vec());
    let leaves = prop_oneof![2 => numbers, 2 => names, 3 => prop::sample::select(vec!["distance", "contacts"])];
    leaves.prop_map(String::from).prop_recursive(3, 10, 2, |inner| {
        let two = || (inner.clone(), inner.clone());
        prop_oneof![
            5 => (prop::sample::select(&SIGNS[..]), two()).prop_map(|(sign, (a, b))| format!("({a} {sign} {b})")),
            1 => ("min|max", two()).prop_map(|(function, (a, b))| format!("{function}({a}, {b})")),
            2 => ("-|sqrt|log|exp|abs", inner.clone()).prop_map(|(function, x)| format!("({function}({x}))")),
        ]
    })
}

fn values() -> impl Strategy<Value = [f64; 7]> {
    let (distance, contacts) = (|| prop_oneof![Just(0.0), Just(1.0), 0.0..300.0], || (1..50).prop_map(f64::from));
    let flag = || any::<bool>().prop_map(f64::from);
    (distance(), contacts(), distance(), contacts(), flag(), flag(), 0.1..1.0).prop_map(Into::into)
}

fn worked_out(formula: &Expression, values: [f64; 7]) -> f64 {
    value_of(formula, &|name| values[name as usize])
}

#[test]
fn formulas_mean_what_they_do_at_school() {
    let (distance, contacts) = (9.0, 4.0);
    for (text, expected) in [
        ("1 + 2 * 3 - 4 / 8", 6.5),
        ("10 - 3 - 2", 5.0),
        ("12 / 3 / 2", 2.0),
        ("-2^2", -4.0),
        ("2^3^2", 512.0),
        ("2 ** -1 * 4", 2.0),
        ("--+3", 3.0),
        ("1 + 1 >= 2", 1.0),
        ("(contacts = 4) + (contacts != 4) + (distance < 9) + (distance ≤ 9)", 2.0),
        ("−Distance × λ ÷ SQRT(contacts)", -2.25),
        ("max(1, contacts, 3) - min(distance, 5) + abs(-.5e1)", 4.0),
        ("log(exp(2))", 2.0),
        ("1 / 0", f64::INFINITY),
    ] {
        assert_eq!(
            worked_out(&parse(text).unwrap(), [distance, contacts, 0.0, 0.0, 0.0, 0.0, 0.5]),
            expected,
            "{text}"
        );
    }
    for text in ["0 / 0", "log(-1)", "sqrt(-distance)", "min(1, 0/0)", "max(0/0, 1)"] {
        assert!(worked_out(&parse(text).unwrap(), [1.0; 7]).is_nan(), "{text}");
    }
}

#[test]
#[cfg(not(host_translates))]
fn an_error_says_where_it_is_and_what_was_meant() {
    let deep = format!("{}1{}", "(".repeat(21), ")".repeat(21));
    for (text, marked, words) in [
        ("-distanse", "distanse", "mean distance?"),
        ("1/distance²", "²", "distance^2."),
        ("λ * dist", "dist", "mean distance?"),
        ("degree / 2", "degree", "mean contacts?"),
        ("holder_degree", "holder_degree", "mean holder_contacts?"),
        ("ln(2)", "ln", "mean log?"),
        ("banana", "banana", "The names are distance, contacts"),
        ("2 distance", "distance", "such as + or *"),
        ("0,5 * distance", ",", "1000 and 0.5."),
        ("1 + (2 * (3)", "(", "never closed"),
        ("1)", ")", "closes nothing"),
        ("1 +", "", "missing"),
        ("", "", "missing"),
        ("sqrt 2", "sqrt", "one value"),
        ("log(2, 3)", "log", "one value"),
        ("min(2)", "min", "two or more"),
        ("1 < 2 <= 3", "<=", "chained"),
        ("1.2.3", "1.2.3", "not a number"),
        ("1e999", "1e999", "too large"),
        ("1 😀", "😀", "cannot be used"),
        (&deep, "(", "20 deep"),
        (&"1".repeat(302), "11", "300 characters"),
    ] {
        let error = parse(text).unwrap_err();
        assert_eq!(String::from_iter(text.chars().take(error.at.end).skip(error.at.start)), marked, "{text}");
        assert!(error.problem.message().to_string().contains(words), "{text}: {error:?}");
    }
    assert!(parse(&deep[1..deep.len() - 1]).is_ok() && parse(&format!("{}1", "visited+".repeat(37))).is_ok());
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn any_text_is_read_or_refused_at_a_place_within_it(text in r"(distance|min|log|[-+*/^(),.<=!e0-9 λ]|\PC){0,40}") {
        if let Err(error) = parse(&text) {
            prop_assert!(error.at.start <= error.at.end && error.at.end <= text.chars().count());
        }
    }

    #[test]
    fn precedence_puts_the_brackets_where_arithmetic_does(terms in prop::collection::vec(("[-+]", "[*/]", 1..9, 1..9, 1..4), 1..8)) {
        let text = String::from_iter(terms.iter().map(|(sign, by, a, b, power)| format!("{sign} {a} {by} {b}^{power}")));
        let term = |(sign, by, a, b, power): &(String, String, i32, i32, i32)| {
            let (a, b) = (f64::from(if sign == "-" { -a } else { *a }), f64::from(b.pow(*power as u32)));
            if by == "*" { a * b } else { a / b }
        };
        prop_assert_eq!(parse(&text).unwrap(), Expression::Number(terms.iter().map(term).sum()));
    }

    #[test]
    fn the_program_gives_the_bits_of_the_tree(text in formulas(), rows in prop::collection::vec(values(), 1..6)) {
        let formula = parse(&text).unwrap();
        let mut program = Program::new(&formula);
        for (row, values) in rows.iter().enumerate() {
            program.inputs().iter_mut().zip(values).for_each(|(column, &value)| column[row] = value);
        }
        for (&values, score) in rows.iter().zip(program.run(rows.len())) {
            let expected = worked_out(&formula, values);
            prop_assert!(score.to_bits() == expected.to_bits() || (score.is_nan() && expected.is_nan()));
        }
    }

    #[test]
    fn nobody_in_a_group_scores_above_its_bound(text in formulas(), person in values(), nearer in 0.0..=1.0, more in 0..3) {
        let formula = parse(&text).unwrap();
        let mut group = person;
        (group[0], group[1]) = (person[0] * f64::min(2.0 * nearer, 1.0), person[1] + f64::from(more));
        if let Some(bound) = upper_bound(&formula) {
            let (score, bound) = (worked_out(&formula, person), worked_out(&bound, group));
            prop_assert!(score <= bound || score.is_nan() || bound.is_nan(), "{score} > {bound}");
        }
    }
}
