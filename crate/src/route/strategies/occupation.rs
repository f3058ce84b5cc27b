//! By geography to the target's city, and by occupation within it.

use super::Strategy;
use crate::network::Slot;
use crate::route::RoutingContext;
use crate::route::rule::Rule;
use crate::settings::shared::LAMBDA;
use crate::settings::{Choice, Feature, Settings};

pub static STRATEGY: Strategy = Strategy {
    choice: Choice {
        parameters: &[&LAMBDA.parameter],
        defaults: &[("colleagues", "5")],
        needs: Some(Feature::Cities),
        ..Choice::plain("occupation")
    },
    cost: 4,
    rule,
};

fn rule<'a>(context: &'a RoutingContext, settings: &Settings) -> Box<dyn Rule + 'a> {
    let (country, mut by_geography) = (&*context.country, context.mixed_rule(settings.get(&LAMBDA)));
    Box::new(move |holder: Slot, target: Slot| {
        let city = country.city(target);
        if city == 0 || country.city(holder) != city || country.occupations.is_empty() {
            return by_geography.choose(holder, target);
        }
        // Occupations lie on a circle, so the shorter way round counts.
        let difference = |person: Slot| {
            let one_way = country.occupations[person].wrapping_sub(country.occupations[target]);
            one_way.min(one_way.wrapping_neg())
        };
        let contacts = country.network.contacts(holder).iter().copied();
        let most_alike =
            contacts.filter(|&contact| country.city(contact) == city).min_by_key(|&contact| difference(contact));
        most_alike.filter(|&contact| difference(contact) < difference(holder))
    })
}
