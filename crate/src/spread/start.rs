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
        let rank = |slot| {
            (
                network.space.separation(network.position(origin), network.position(slot)).to_bits(),
                slot != origin,
                network.id(slot),
            )
        };
        let mut ranked: Vec<_> = (0..network.people()).map(rank).collect();
        ranked.select_nth_unstable(count - 1);
        ranked[..count].sort_unstable();
        Ok(Self { origin, initial: ranked[..count].iter().map(|&(_, _, id)| network.slot(id)).collect() })
    }
}
