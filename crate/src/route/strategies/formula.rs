//! The reader's own rule. `reference/strategies.rs` states it plainly, and `route/scoring` makes it fast.

use super::Strategy;
use crate::error::Limit;
use crate::formula::{Expression, MAX_LENGTH, parse};
use crate::route::RoutingContext;
use crate::route::rule::Rule;
use crate::route::scoring::FormulaScorer;
use crate::settings::shared::LAMBDA;
use crate::settings::{Choice, Domain, Key, Settings, Stage};

const FORMULAS: Domain = Domain::Text {
    longest: MAX_LENGTH,
    form: "form-formula",
    normalise: |text| Some(Vec::from_iter(text.split_whitespace()).join(" ")),
};

pub static SCORE: Key<String> = Key::new(Stage::Strategy, "score", FORMULAS, "-distance").featured();

pub static STRATEGY: Strategy = Strategy {
    choice: Choice { parameters: &[&LAMBDA.parameter, &SCORE.parameter], ..Choice::plain("formula") },
    cost: 4,
    rule,
};

pub fn formula_of(settings: &Settings) -> Result<Expression, Limit> {
    let text = settings.get(&SCORE);
    parse(&text).map_err(|error| Limit::Formula { text, error })
}

fn rule<'a>(context: &'a RoutingContext, settings: &Settings) -> Box<dyn Rule + 'a> {
    let formula = formula_of(settings).expect("a scenario's formula has been read once");
    Box::new(FormulaScorer::new(&context.country, context.hubs(), &formula.with_lambda(settings.get(&LAMBDA))))
}
