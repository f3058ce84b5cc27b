//! Where a process starts.

use super::limits::check_events;
use super::parameters::{INITIAL, ORIGIN};
use super::processes::PROCESS;
use crate::Error;
use crate::country::{Country, size_of};
use crate::network::Slot;
use crate::settings::Settings;
use crate::settings::shared::FROM;

pub struct Start {
    pub origin: Slot,
    /// The origin and the people nearest to them, nearest first.
    pub initial: Vec<Slot>,
}

impl Start {
    /// An origin left to `auto` is a random resident of the senders' city.
    pub fn choose(country: &Country, settings: &Settings) -> Result<Self, Error> {
        let network = &country.network;
        let mut size = size_of(settings, &country.base)?;
        if country.base.names.is_some() {
            // Files can hold any number of ties, and each of them carries events.
            size.ties_per_person = (country.base.ties.len() as f64 / f64::from(size.people)).floor().max(1.0);
        }
        check_events(settings, &size)?;
        let origin = match settings.get(&ORIGIN) {
            Some(id) => country.find(id)?,
            None => settings.stream("origin", 0).pick(&country.residents_or_everyone(settings.get(&FROM))),
        };
        let usual = (settings.get(&PROCESS).first_cases)(network.people());
        let count = settings.get(&INITIAL).unwrap_or(usual).clamp(1, network.people()) as usize;
        let squared_distance =
            |slot| network.space.squared_distance(network.position(origin), network.position(slot)).to_bits();
        // Any `count` people set a limit on how far to look, and those around the origin in memory set a tight one.
        let first = usize::from(origin).saturating_sub(count / 2).min(network.people() as usize - count) as u32;
        let limit = Slot::range(first..first + count as u32).map(squared_distance).max().unwrap_or(0);
        let mut initial: Vec<Slot> = network.slots().filter(|&slot| squared_distance(slot) <= limit).collect();
        let rank = |slot| (squared_distance(slot), slot != origin, network.id(slot));
        crate::sorting::sort_indices(&mut initial, &|a, b| rank(a).cmp(&rank(b)));
        initial.truncate(count);
        Ok(Self { origin, initial })
    }
}
