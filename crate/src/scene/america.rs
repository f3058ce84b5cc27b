//! Americans as the page shows them: along a letter's way, and among their contacts.

use crate::america::America;
use crate::error::{Error, ErrorKind};
use crate::route::Outcome;
use crate::settings::Settings;
use crate::settings::shared::DROPOUT;
use crate::spatial::Point;
use crate::towns::Resident;
use serde::Serialize;

#[derive(Serialize, tsify::Tsify)]
pub struct American {
    id: u32,
    /// Their town's place in the table.
    town: u32,
    /// Longitude and latitude.
    home: Point,
    /// To the target, in kilometres.
    distance: f64,
}

#[derive(Serialize, tsify::Tsify)]
pub struct AmericanChain {
    outcome: Outcome,
    /// Everyone who would hold the letter if nobody gave up.
    path: Vec<American>,
    /// How many hops it really makes.
    hops: u32,
}

#[derive(Serialize, tsify::Tsify)]
pub struct AmericanLetters {
    target: American,
    chains: Vec<AmericanChain>,
}

impl America<'_> {
    fn shown(&self, people: &[Resident], target: Resident) -> Vec<American> {
        let shown = |&person: &Resident| American {
            id: self.towns.id(person),
            town: person.town,
            home: self.towns.home_of(person),
            distance: self.kilometres(person, target),
        };
        people.iter().map(shown).collect()
    }

    /// The link's own letter, or those of all 296 starters to its target.
    pub fn letters(&self, settings: &Settings, from_all: bool) -> Result<AmericanLetters, Error> {
        let pair @ [_, target] = self.chosen_pair(settings)?;
        let pairs = if from_all { self.starters(settings, target)? } else { vec![pair] };
        let chains = self.chains(settings.get(&DROPOUT), &pairs).into_iter();
        let chains = chains.map(|(path, end)| AmericanChain {
            outcome: end.outcome,
            path: self.shown(&path, target),
            hops: end.hops,
        });
        Ok(AmericanLetters { target: self.shown(&[target], target).swap_remove(0), chains: chains.collect() })
    }

    /// A person's neighbours and then their acquaintances. Some come more than once.
    pub fn contact_list(&self, person: u32, target: u32) -> Result<Vec<American>, Error> {
        Ok(self.shown(&self.contacts(self.find(person)?), self.find(target)?))
    }

    /// The sender and then a player's chain, each of whom must know the next.
    pub fn played(&self, settings: &Settings, moves: &[u32]) -> Result<Vec<American>, Error> {
        let [sender, target] = self.chosen_pair(settings)?;
        let mut path = vec![sender];
        for &id in moves {
            let (holder, next) = (path[path.len() - 1], self.find(id)?);
            if holder == target || !self.contacts(holder).contains(&next) {
                return Err(ErrorKind::BrokenChain { holder: self.towns.id(holder), next: id }.into());
            }
            path.push(next);
        }
        Ok(self.shown(&path, target))
    }

    /// The `nth` of an endless list of random pairs.
    pub fn random_pair(&self, settings: &Settings, nth: u32) -> Result<[u32; 2], Error> {
        let pair = self.draw_pair(&mut settings.stream("letter", nth.into()), self.groups(settings)?);
        Ok(pair.map(|person| self.towns.id(person)))
    }
}
