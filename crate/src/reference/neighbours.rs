//! Next-door friends: once all are born, everyone befriends their q nearest neighbours.

use super::{Country, Person};
use crate::network::TieKind;

pub fn befriend_neighbours(country: &mut Country, q: usize) {
    for person in 0..country.people() {
        for neighbour in nearest(country, person, q) {
            country.tie(person, neighbour, TieKind::Neighbour);
        }
    }
}

/// The q people who now live nearest. Of two who are exactly as near, the one born first is taken.
pub fn nearest(country: &Country, person: Person, q: usize) -> Vec<Person> {
    let squared_distance = |other: Person| country.space.squared_distance(country.homes[person], country.homes[other]);
    let mut others: Vec<_> =
        (0..country.people()).filter(|&other| other != person).map(|other| (squared_distance(other), other)).collect();
    others.sort_by(|a, b| a.partial_cmp(b).unwrap());
    others.into_iter().take(q).map(|(_, other)| other).collect()
}
