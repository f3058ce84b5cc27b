//! The paper's strategy. `reference/routing.rs` states it plainly, and `route/scoring` makes it fast.

use super::Strategy;
use crate::settings::Choice;
use crate::settings::shared::LAMBDA;

pub static STRATEGY: Strategy = Strategy {
    choice: Choice { parameters: &[&LAMBDA.parameter], ..Choice::plain("mixed") },
    cost: 1,
    rule: |context, settings| Box::new(context.mixed_rule(settings.get(&LAMBDA))),
};
