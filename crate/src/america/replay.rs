//! Travers and Milgram's experiment as they ran it: 296 letters to one person, of which most are dropped.

use super::America;
use super::experiment::Group;
use super::router::Pair;
use crate::Error;
use crate::measure::stats::{add_all, add_at};
use crate::route::Outcome;
use crate::settings::Settings;
use crate::settings::shared::DROPOUT;
use crate::spatial::Space;
use crate::towns::Resident;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

pub const STARTERS: usize = 296;
/// How many times a figure runs it, each with another target.
pub const REPLAYS: u32 = 40;

/// Of the letters that arrive, in whole numbers so that slices add up exactly.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Replays {
    /// How many were handed to the target by the person who handed over the most, the second most, and so on.
    pub by_last_holder: Vec<u64>,
    /// By hops made: how many letters were still on their way, and the sum of 1,000 · ln(metres left).
    pub on_their_way: Vec<u64>,
    pub log_distances: Vec<u64>,
}

impl Replays {
    pub fn add(&mut self, other: &Self) {
        add_all(&mut self.by_last_holder, &other.by_last_holder);
        add_all(&mut self.on_their_way, &other.on_their_way);
        add_all(&mut self.log_distances, &other.log_distances);
    }

    /// The geometric mean, in kilometres.
    pub fn distance_left(&self, hops: usize) -> f64 {
        libm::exp(self.log_distances[hops] as f64 / self.on_their_way[hops] as f64 / 1000.0) / 1000.0
    }
}

impl America<'_> {
    /// Starters from the link's `from`, who all write to one target.
    pub fn starters(&self, settings: &Settings, target: Resident) -> Result<Vec<Pair>, Error> {
        let ([senders, _], target) = (self.groups(settings)?, self.towns.id(target));
        let mut stream = self.seed.stream("starters", target.into());
        Ok((0..STARTERS).map(|_| self.draw_pair(&mut stream, [senders, Group::only(target)])).collect())
    }

    pub fn kilometres(&self, one: Resident, other: Resident) -> f64 {
        Space::Sphere.distance(self.towns.home_of(one), self.towns.home_of(other))
    }

    pub fn replays(&self, settings: &Settings, slice: u32, slices: u32) -> Result<Replays, Error> {
        let (mut replays, groups) = (Replays::default(), self.groups(settings)?);
        for nth in (slice..REPLAYS).step_by(slices as usize) {
            let [_, target] = self.draw_pair(&mut self.seed.stream("replay", nth.into()), groups);
            let mut chains = self.chains(settings.get(&DROPOUT), &self.starters(settings, target)?);
            chains.retain(|(_, end)| end.outcome == Outcome::Delivered);
            let mut handed_over = BTreeMap::<u32, u64>::new();
            for holders in chains.iter().map(|(path, _)| &path[..path.len() - 1]) {
                *handed_over.entry(self.towns.id(holders[holders.len() - 1])).or_default() += 1;
                for (hops, &holder) in holders.iter().enumerate() {
                    let log_metres = libm::log(1000.0 * self.kilometres(holder, target));
                    add_at(&mut replays.on_their_way, hops, 1);
                    add_at(&mut replays.log_distances, hops, (1000.0 * log_metres + 0.5) as u64);
                }
            }
            let mut counts = Vec::from_iter(handed_over.into_values());
            counts.sort_unstable_by(|a, b| b.cmp(a));
            add_all(&mut replays.by_last_holder, &counts);
        }
        Ok(replays)
    }
}
