//! Many letters between random pairs, tallied in whole numbers so that slices add up exactly.

use super::fate::Fate;
use super::router::Router;
use super::{Outcome, Post};
use crate::Error;
use crate::measure::stats::{add_all, add_at};
use crate::network::Slot;
use crate::scenario::{Scenario, Stream};
use crate::sorting::{bits_below, sort_by_bits};
use serde::{Deserialize, Serialize};
use std::sync::{Arc, PoisonError};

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
    fn count(&mut self, fate: Fate) {
        self.letters += 1;
        match fate.outcome {
            Outcome::Delivered => {
                let (hops, in_city) = (fate.hops as usize, u64::from(fate.hops_to_city.is_some()));
                add_at(&mut self.delivered, hops, 1);
                add_at(&mut self.to_a_city, hops, in_city);
                add_at(&mut self.hops_to_city, hops, u64::from(fate.hops_to_city.unwrap_or(0)));
                add_at(&mut self.via_city_3, hops, u64::from(fate.via_city_3));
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

/// Independent uniform pairs, grouped by target.
pub(super) struct Sample {
    drawn_for: (Option<u32>, Option<u32>, u32),
    /// Target above sender.
    pairs: Vec<u64>,
    /// Where each target's pairs start, and where the last end.
    starts: Vec<u32>,
}

/// Two different people, unless there is only one to choose.
pub(super) fn draw_pair(stream: &mut Stream, senders: &[Slot], targets: &[Slot]) -> [Slot; 2] {
    loop {
        let pair = [stream.pick(senders), stream.pick(targets)];
        if pair[0] != pair[1] || senders.len() + targets.len() == 2 {
            return pair;
        }
    }
}

impl Post {
    /// Sends one of `slices` parts of the experiment. `back` sends the same pairs' letters the other way.
    pub fn experiment(&self, scenario: &Scenario, back: bool, slice: u32, slices: u32) -> Result<LetterTally, Error> {
        let sample = self.sample(scenario, back)?;
        let mut router = Router::new(self, scenario);
        let mut tally = LetterTally::default();
        // Every slice takes targets from all over the city, so a partial result is a fair one.
        let groups = sample.starts.windows(2).skip(slice as usize).step_by(slices as usize);
        let pairs = groups.flat_map(|group| &sample.pairs[group[0] as usize..group[1] as usize]);
        router.send(&mut pairs.map(|&pair| [Slot(pair as u32), Slot((pair >> 32) as u32)]), &mut |fate| {
            tally.count(fate)
        });
        Ok(tally)
    }

    fn sample(&self, scenario: &Scenario, back: bool) -> Result<Arc<Sample>, Error> {
        let drawn_for = (scenario.from, scenario.to, scenario.pairs);
        let mut latest = self.samples[usize::from(back)].lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(sample) = latest.as_ref().filter(|sample| sample.drawn_for == drawn_for) {
            return Ok(sample.clone());
        }
        if self.country.network.people() < 2 {
            return Err(Error::new("One person has nobody to write to. An experiment needs at least two people."));
        }
        let (senders, targets) = (self.country.residents(scenario.from)?, self.country.residents(scenario.to)?);
        let mut stream = scenario.seed.stream("pairs", 0);
        let draw = |_| {
            let pair = draw_pair(&mut stream, &senders, &targets).map(|slot| u64::from(slot.0));
            (pair[usize::from(!back)] << 32) | pair[usize::from(back)]
        };
        let mut pairs: Vec<u64> = (0..scenario.pairs).map(draw).collect();
        sort_by_bits(&mut pairs, 32..32 + bits_below(self.country.network.people() as usize));
        let mut starts = vec![0];
        for group in pairs.chunk_by(|a, b| a >> 32 == b >> 32) {
            starts.push(starts[starts.len() - 1] + group.len() as u32);
        }
        Ok(latest.insert(Arc::new(Sample { drawn_for, pairs, starts })).clone())
    }
}
