//! Who takes part in a race.

use crate::Scenario;
use crate::route::{STRATEGIES, STRATEGY, Strategy, formula, mixed};
use crate::settings::Change;
use crate::settings::shared::{COLLEAGUES, LAMBDA};
use sscn_messages::{Message, t};

pub(crate) struct Entrant {
    pub key: &'static str,
    pub name: Message,
    #[cfg_attr(not(any(test, feature = "wasm")), expect(dead_code, reason = "only the page offers controls"))]
    pub strategy: &'static Strategy,
    /// What turns the link into this entrant's.
    pub changes: [Change; 3],
}

fn needs_colleagues(strategy: &Strategy) -> bool {
    strategy.choice.defaults.iter().any(|&(key, _)| key == COLLEAGUES.parameter.key)
}

/// Greedy, and then every strategy. A formula runs only if the link chooses it.
pub(crate) fn entrants(scenario: &Scenario) -> impl Iterator<Item = Entrant> + use<> {
    let (own_strategy, own_lambda) = (scenario.get(&STRATEGY), scenario.get(&LAMBDA));
    // Only routing by occupation has colleagues, unless the link sets them for a strategy that does not need them.
    let (plain, with_colleagues) = match scenario.get(&COLLEAGUES) {
        0 => (0, 5),
        own if needs_colleagues(own_strategy) => (0, own),
        own => (own, own),
    };
    let entrant = move |key, name, strategy, lambda| {
        let colleagues = if needs_colleagues(strategy) { with_colleagues } else { plain };
        Entrant {
            key,
            name,
            strategy,
            changes: [STRATEGY.set(strategy), LAMBDA.set(lambda), COLLEAGUES.set(colleagues)],
        }
    };
    let others = STRATEGIES.iter().filter_map(move |&strategy| {
        let is_formula = strategy == &formula::STRATEGY;
        let lambda = if is_formula || own_lambda < 1.0 { own_lambda } else { 0.998 };
        (!is_formula || strategy == own_strategy).then(|| {
            entrant(strategy.choice.word, STRATEGY.parameter.option_name(strategy.choice.word), strategy, lambda)
        })
    });
    std::iter::once(entrant("greedy", t!("greedy"), &mixed::STRATEGY, 1.0)).chain(others)
}
