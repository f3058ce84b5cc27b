//! A country as plain lists.

use crate::network::TieKind;
use crate::spatial::{Point, Space};
use std::collections::BTreeMap;

/// People are numbered from 0, in order of birth.
pub type Person = usize;

#[derive(Clone, Debug, PartialEq)]
pub struct Country {
    pub space: Space,
    pub homes: Vec<Point>,
    /// Each person's contacts, the lowest number first, and how each tie came about.
    pub ties: Vec<BTreeMap<Person, TieKind>>,
}

impl Country {
    pub fn empty(space: Space) -> Self {
        Self { space, homes: Vec::new(), ties: Vec::new() }
    }

    pub fn people(&self) -> usize {
        self.homes.len()
    }

    pub fn add_person(&mut self, home: Point) {
        self.homes.push(home);
        self.ties.push(BTreeMap::new());
    }

    /// A tie is mutual, and two people share at most one. It keeps the kind that comes first in `TieKind`.
    pub fn tie(&mut self, a: Person, b: Person, kind: TieKind) {
        for (person, contact) in [(a, b), (b, a)] {
            let kept = self.ties[person].entry(contact).or_insert(kind);
            *kept = kind.min(*kept);
        }
    }

    /// The lowest number first.
    pub fn contacts(&self, person: Person) -> Vec<Person> {
        self.ties[person].keys().copied().collect()
    }

    pub fn degree(&self, person: Person) -> f64 {
        self.ties[person].len() as f64
    }

    pub fn knows(&self, a: Person, b: Person) -> bool {
        self.ties[a].contains_key(&b)
    }

    pub fn distance(&self, a: Person, b: Person) -> f64 {
        self.space.distance(self.homes[a], self.homes[b])
    }

    /// The fewest hops from one person to each other, where there is a path.
    pub fn hops_from(&self, source: Person) -> Vec<Option<usize>> {
        let mut hops = vec![None; self.people()];
        let (mut frontier, mut level) = (vec![source], 0);
        while !frontier.is_empty() {
            frontier.iter().for_each(|&person| hops[person] = Some(level));
            let is_next = |&person: &Person| {
                hops[person].is_none() && self.ties[person].keys().any(|&contact| hops[contact] == Some(level))
            };
            frontier = (0..self.people()).filter(is_next).collect();
            level += 1;
        }
        hops
    }
}
