//! The strategies that are not in the paper. Each says whom the holder passes the letter to, if anyone.

use super::routing::mixed_strategy;
use super::{Country, Person};
use crate::formula::{Expression, Name};
use crate::random::Stream;

/// The person with the least measure. Of equals, the one born first.
fn least<T: PartialOrd>(people: impl Iterator<Item = Person>, measure: impl Fn(Person) -> T) -> Option<Person> {
    people.min_by(|&a, &b| (measure(a), a).partial_cmp(&(measure(b), b)).unwrap())
}

/// The contact who lives, or knows someone who lives, nearest the target, if that is nearer than the holder.
/// Knowing the target beats all, and of equal prospects the nearer contact wins.
pub fn lookahead(country: &Country, holder: Person, target: Person) -> Option<Person> {
    let distance = |person| country.distance(person, target);
    let prospect = |contact| match country.knows(contact, target) {
        true => f64::NEG_INFINITY,
        false => distance(mixed_strategy(country, 1.0, contact, target).unwrap_or(contact)),
    };
    let promising = country.contacts(holder).into_iter().filter(|&contact| prospect(contact) < distance(holder));
    least(promising, |contact| (prospect(contact), distance(contact)))
}

/// Outside the target's city, the mixed strategy. Inside it, the contact in that city whose occupation is
/// most like the target's, if it is more alike than the holder's. Occupations lie on a circle of 2³² steps.
pub fn by_occupation(
    country: &Country,
    cities: &[u32],
    occupations: &[u32],
    lambda: f64,
    holder: Person,
    target: Person,
) -> Option<Person> {
    let is_in_targets_city = |person: Person| cities[target] != 0 && cities[person] == cities[target];
    if !is_in_targets_city(holder) || occupations.is_empty() {
        return mixed_strategy(country, lambda, holder, target);
    }
    let difference = |person: Person| {
        let one_way = u64::from(occupations[person].abs_diff(occupations[target]));
        one_way.min((1 << 32) - one_way)
    };
    let is_better = |&contact: &Person| is_in_targets_city(contact) && difference(contact) < difference(holder);
    least(country.contacts(holder).into_iter().filter(is_better), difference)
}

/// Any contact.
pub fn random_walk(country: &Country, holder: Person, random: &mut Stream) -> Option<Person> {
    let contacts = country.contacts(holder);
    (!contacts.is_empty()).then(|| random.pick(&contacts))
}

/// The contact with the most contacts, of those who have not held the letter. The holder is the last of `path`.
pub fn best_connected(country: &Country, path: &[Person]) -> Option<Person> {
    let new = country.contacts(*path.last()?).into_iter().filter(|contact| !path.contains(contact));
    least(new, |contact| -country.degree(contact))
}

/// The contact with the highest score, if that is higher than the holder's own. The holder is the last of `path`.
pub fn by_formula(
    country: &Country,
    cities: &[u32],
    formula: &Expression,
    lambda: f64,
    path: &[Person],
    target: Person,
) -> Option<Person> {
    let holder = *path.last()?;
    let score = |person: Person| {
        let score = value_of(formula, &|name| match name {
            Name::Distance => country.distance(person, target),
            Name::Contacts => country.degree(person),
            Name::HolderDistance => country.distance(holder, target),
            Name::HolderContacts => country.degree(holder),
            Name::InTargetCity => f64::from(cities[target] != 0 && cities[person] == cities[target]),
            Name::Visited => f64::from(path.contains(&person)),
            Name::Lambda => lambda,
        });
        if score.is_nan() { f64::NEG_INFINITY } else { score }
    };
    least(country.contacts(holder).into_iter(), |contact| -score(contact)).filter(|&best| score(best) > score(holder))
}

pub fn value_of(formula: &Expression, value_of_name: &dyn Fn(Name) -> f64) -> f64 {
    match formula {
        Expression::Number(number) => *number,
        Expression::Name(name) => value_of_name(*name),
        Expression::Unary(operation, x) => operation.apply(value_of(x, value_of_name)),
        Expression::Binary(operation, a, b) => operation.apply(value_of(a, value_of_name), value_of(b, value_of_name)),
    }
}
