//! The strategies.

mod hub;
mod lookahead;
mod occupation;
mod random;

use super::RoutingContext;
use super::rule::Rule;
use crate::scenario::{Scenario, StrategyName};

pub(super) fn rule_of<'a>(context: &'a RoutingContext, scenario: &'a Scenario) -> Box<dyn Rule + 'a> {
    let network = &context.country.network;
    match scenario.strategy {
        StrategyName::Mixed => Box::new(context.mixed_rule(scenario.lambda)),
        StrategyName::Lookahead => Box::new(lookahead::Lookahead::new(network, context.mixed_rule(1.0))),
        StrategyName::Occupation => {
            Box::new(occupation::ByOccupation::new(&context.country, context.mixed_rule(scenario.lambda)))
        }
        StrategyName::Random => Box::new(random::RandomWalk::new(network, &scenario.seed)),
        StrategyName::Hub => Box::new(hub::BestConnected::new(network)),
    }
}
