//! By geography to the target's city, and by occupation within it.

use crate::country::Country;
use crate::network::Slot;
use crate::route::rule::Rule;
use crate::route::scoring::MixedScorer;

pub(super) struct ByOccupation<'a> {
    country: &'a Country,
    geography: MixedScorer<'a>,
}

impl<'a> ByOccupation<'a> {
    pub fn new(country: &'a Country, geography: MixedScorer<'a>) -> Self {
        Self { country, geography }
    }
}

impl Rule for ByOccupation<'_> {
    fn choose(&mut self, holder: Slot, target: Slot) -> Option<Slot> {
        let country = self.country;
        let city = country.city(target);
        if city == 0 || country.city(holder) != city || country.occupations.is_empty() {
            return self.geography.choose(holder, target);
        }
        let unlikeness = |person: Slot| {
            let along = country.occupations[person].wrapping_sub(country.occupations[target]);
            along.min(along.wrapping_neg())
        };
        let fellow_citizens =
            country.network.contacts(holder).iter().copied().filter(|&contact| country.city(contact) == city);
        fellow_citizens
            .min_by_key(|&contact| unlikeness(contact))
            .filter(|&contact| unlikeness(contact) < unlikeness(holder))
    }
}
