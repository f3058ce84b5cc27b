//! Where a process starts.

use crate::Error;
use crate::country::Country;
use crate::network::Slot;
use crate::scenario::{Process, Scenario};

pub struct Start {
    pub origin: Slot,
    /// The origin and the people nearest to them, nearest first.
    pub initial: Vec<Slot>,
}

impl Start {
    /// An origin left to `auto` is a random resident of the senders' city.
    pub fn choose(country: &Country, scenario: &Scenario) -> Result<Self, Error> {
        let network = &country.network;
        scenario.check_size(network.people()).map_err(|excess| Error::new(excess.message))?;
        let origin = match scenario.origin {
            Some(id) => country.find(id)?,
            None => scenario.seed.stream("origin", 0).pick(&country.residents_or_everyone(scenario.from)),
        };
        let usual = if scenario.process == Process::Voter { network.people() / 2 } else { 10 };
        let count = scenario.initial.unwrap_or(usual).clamp(1, network.people()) as usize;
        let separation =
            |slot| network.space.squared_distance(network.position(origin), network.position(slot)).to_bits();
        // Any `count` people set a limit on how far to look, and those around the origin in memory set a tight one.
        let first = (origin as usize).saturating_sub(count / 2).min(network.people() as usize - count) as Slot;
        let limit = (first..first + count as Slot).map(separation).max().unwrap_or(0);
        let mut initial: Vec<Slot> = (0..network.people()).filter(|&slot| separation(slot) <= limit).collect();
        let rank = |slot| (separation(slot), slot != origin, network.id(slot));
        crate::sorting::sort_indices(&mut initial, &|a, b| rank(a).cmp(&rank(b)));
        initial.truncate(count);
        Ok(Self { origin, initial })
    }
}
