//! People as the page shows them: alone, among their contacts, along a letter's way, and at birth.

use super::Scene;
use crate::error::{Error, ErrorKind};
use crate::network::{MapPoint, PersonId, Slot, Tie, TieKind};
use crate::route::{Outcome, Router, RoutingContext, score_terms};
use crate::settings::Settings;
use serde::Serialize;

/// More contacts than this can be neither drawn nor read.
const MAX_CONTACTS: usize = 2000;

#[derive(Serialize, tsify::Tsify)]
pub struct Person {
    id: u32,
    /// An imported person's label or id.
    name: Option<String>,
    at: MapPoint,
    city: u32,
    degree: u32,
    moved: bool,
    /// To the target, when there is one.
    distance: Option<f64>,
}

#[derive(Serialize, tsify::Tsify)]
pub struct Contact {
    person: Person,
    kind: TieKind,
    /// The two terms of the contact's score; both 0 when there is no target.
    nearness: f64,
    connections: f64,
}

/// A person and their contacts, the best score first.
#[derive(Serialize, tsify::Tsify)]
pub struct ContactList {
    person: Person,
    contacts: Vec<Contact>,
}

#[derive(Serialize, tsify::Tsify)]
pub struct Journey {
    outcome: Outcome,
    target: Person,
    path: Vec<Person>,
    /// Empty when there is no path at all.
    shortest: Vec<Person>,
}

#[derive(Serialize, tsify::Tsify)]
pub struct Route {
    outcome: Outcome,
    points: Vec<MapPoint>,
}

#[derive(Serialize, tsify::Tsify)]
pub struct Birth {
    person: Person,
    met: u32,
    parent: u32,
    kind: TieKind,
}

impl Scene {
    pub fn person(&self, slot: Slot, target: Option<Slot>) -> Person {
        let (country, network) = (&self.country, &self.country.network);
        let name =
            country.base.names.as_ref().map(|_| {
                country.label(slot).filter(|label| !label.is_empty()).map_or(country.public_id(slot), Into::into)
            });
        Person {
            id: network.id(slot).0,
            name: name.map(Into::into),
            at: self.at(slot),
            city: country.city(slot),
            degree: network.degree(slot),
            moved: country.has_moved(slot),
            distance: target.map(|target| network.distance(slot, target)),
        }
    }

    pub fn contact_list(&self, holder: Slot, target: Option<Slot>, lambda: f64) -> ContactList {
        let network = &self.country.network;
        let terms = |contact: Slot| {
            let traits = |slot, target| (network.distance(slot, target), f64::from(network.degree(slot)));
            target.map_or([0.0; 2], |target| score_terms(lambda, traits(holder, target), traits(contact, target)))
        };
        let ties: Vec<_> = network.ties_of(holder).collect();
        let ranks: Vec<_> = ties
            .iter()
            .map(|&(contact, _)| (!terms(contact).iter().sum::<f64>().to_bits(), Some(contact) != target))
            .collect();
        let mut ranked: Vec<u32> = (0..ties.len() as u32).collect();
        crate::sorting::sort_indices(&mut ranked, &|a, b| (ranks[a as usize], a).cmp(&(ranks[b as usize], b)));
        let contact = |&index: &u32| {
            let (slot, kind) = ties[index as usize];
            let [nearness, connections] = terms(slot);
            Contact { person: self.person(slot, target), kind, nearness, connections }
        };
        ContactList {
            person: self.person(holder, target),
            contacts: ranked.iter().take(MAX_CONTACTS).map(contact).collect(),
        }
    }

    pub fn journey(&self, context: &RoutingContext, settings: &Settings) -> Result<Journey, Error> {
        let (letter, network) = (context.letter(settings)?, &self.country.network);
        let target = network.slot(PersonId(letter.target));
        let people =
            |ids: &[u32]| ids.iter().map(|&id| self.person(network.slot(PersonId(id)), Some(target))).collect();
        Ok(Journey {
            outcome: letter.outcome,
            target: self.person(target, Some(target)),
            path: people(&letter.path),
            shortest: people(&letter.shortest.unwrap_or_default()),
        })
    }

    /// The letters of about `count` people from all over the country to the link's target.
    pub fn routes(&self, context: &RoutingContext, settings: &Settings, count: usize) -> Result<Vec<Route>, Error> {
        let ([_, target], mut router) = (context.chosen_pair(settings)?, Router::new(context, settings));
        let everyone = self.country.network.by_birth();
        let route = |&sender: &Slot| {
            let (outcome, path) = router.trace(sender, target);
            Route { outcome, points: path.into_iter().map(|slot| self.at(slot)).collect() }
        };
        Ok(everyone.iter().rev().step_by(everyone.len().div_ceil(count.max(1))).map(route).collect())
    }

    /// The sender and then a player's chain, each of whom must know the next.
    pub fn chain(&self, [sender, target]: [Slot; 2], moves: &[u32]) -> Result<Vec<Slot>, Error> {
        let (mut holder, mut path) = (sender, vec![sender]);
        for &id in moves {
            let next = self.country.find(id)?;
            if holder == target || !self.country.network.knows(next, holder) {
                return Err(ErrorKind::BrokenChain { holder: self.country.network.id(holder).0, next: id }.into());
            }
            holder = next;
            path.push(holder);
        }
        Ok(path)
    }

    /// The first births of a grown country, after the founder's.
    pub fn births(&self) -> Vec<Birth> {
        let base = &self.country.base;
        let birth = |(tie, met): (&Tie, u32)| {
            let [newcomer, parent] = tie.ends().map(|id| id.0);
            Some(Birth { person: self.person(self.country.find(newcomer).ok()?, None), met, parent, kind: tie.kind() })
        };
        base.ties.iter().zip(base.first_meetings.iter().map(|met| met.0)).filter_map(birth).collect()
    }

    /// People whose id is the text, then those whose id or label holds it.
    pub fn search(&self, text: &str, max: usize) -> Vec<Person> {
        let (country, text) = (&self.country, text.trim().to_lowercase());
        let found: Vec<Slot> = if country.base.names.is_none() {
            text.replace(',', "").parse().ok().and_then(|id| country.find(id).ok()).into_iter().collect()
        } else {
            let everyone = || country.network.by_birth().iter().copied();
            let exact = |&slot: &Slot| country.public_id(slot).eq_ignore_ascii_case(&text);
            let partly = |&slot: &Slot| {
                [&*country.public_id(slot), country.label(slot).unwrap_or("")]
                    .iter()
                    .any(|name| name.to_lowercase().contains(&text))
            };
            everyone().filter(exact).chain(everyone().filter(|slot| !exact(slot) && partly(slot))).take(max).collect()
        };
        found.into_iter().map(|slot| self.person(slot, None)).collect()
    }
}
