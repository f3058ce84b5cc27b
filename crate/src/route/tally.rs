//! An experiment's letters, counted in whole numbers so that its slices add up exactly.

use super::outcome::{Outcome, RouteResult};
use crate::measure::stats::{add_all, add_at};
use serde::{Deserialize, Serialize};

/// Counts before attrition. The lists are indexed by a delivered letter's hops.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LetterTally {
    pub letters: u64,
    pub stuck: u64,
    pub looped: u64,
    pub expired: u64,
    pub delivered: Vec<u64>,
    /// Of those delivered, the ones whose target lives in a city.
    pub to_a_city: Vec<u64>,
    pub hops_to_city: Vec<u64>,
    pub via_city_3: Vec<u64>,
}

impl LetterTally {
    pub fn count(&mut self, result: RouteResult) {
        self.letters += 1;
        match result.outcome {
            Outcome::Delivered => {
                let (hops, in_city) = (result.hops as usize, u64::from(result.hops_to_city.is_some()));
                add_at(&mut self.delivered, hops, 1);
                add_at(&mut self.to_a_city, hops, in_city);
                add_at(&mut self.hops_to_city, hops, u64::from(result.hops_to_city.unwrap_or(0)));
                add_at(&mut self.via_city_3, hops, u64::from(result.via_city_3));
            }
            Outcome::Loop => self.looped += 1,
            Outcome::Expired => self.expired += 1,
            Outcome::Stuck | Outcome::Dropped => self.stuck += 1,
        }
    }

    pub fn merge(&mut self, other: &Self) {
        self.letters += other.letters;
        self.stuck += other.stuck;
        self.looped += other.looped;
        self.expired += other.expired;
        add_all(&mut self.delivered, &other.delivered);
        add_all(&mut self.to_a_city, &other.to_a_city);
        add_all(&mut self.hops_to_city, &other.hops_to_city);
        add_all(&mut self.via_city_3, &other.via_city_3);
    }
}
