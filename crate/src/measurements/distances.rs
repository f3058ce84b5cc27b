//! How many pairs of the link's two cities lie at each distance.

use super::{Measure, Number, Slice, World};
use crate::Error;
use crate::measure::stats::{add_all, mean_index};
use crate::measure::{SOURCES_AT_ONCE, Unit, count_distances};
use crate::settings::shared::{FROM, TO};
use crate::settings::{Settings, Stage};

pub struct Distances;

impl Measure for Distances {
    type Output = Vec<u64>;

    const STAGES: &[Stage] = &[Stage::Network, Stage::Endpoints];

    const NUMBERS: &[Number<Vec<u64>>] = &[
        Number::new("shortest", "chart-mean-shortest-path", Unit::Hops, |counts| mean_index(counts)),
        Number::new("longest_shortest", "chart-longest-shortest-path", Unit::Count, |counts| {
            counts.len().checked_sub(1).map(|hops| hops as f64)
        }),
    ];

    fn slices(settings: &Settings, people: u32) -> u32 {
        let whole_country = settings.get(&FROM).is_none() && settings.get(&TO).is_none();
        (people / if whole_country { 2048 } else { 25_600 }).min(2048)
    }

    fn run(world: &World, settings: &Settings, slice: Slice) -> Result<Vec<u64>, Error> {
        let (country, from, to) = (world.country()?, settings.get(&FROM), settings.get(&TO));
        let (senders, targets) = (country.residents(from)?, country.residents(to)?);
        // Distance is symmetric, so the search starts from the smaller group.
        let (sources, far_city) = if senders.len() <= targets.len() { (senders, to) } else { (targets, from) };
        // Sources who live near each other reach most people at the same step, and so share more of the search.
        let mut sources = sources.into_owned();
        sources.sort_unstable_by_key(|slot| slot.0);
        let batches = sources.chunks(sources.len().div_ceil(sources.len().div_ceil(SOURCES_AT_ONCE)));
        let own = Vec::from_iter(slice.of(batches).flatten().copied());
        Ok(count_distances(&country.network, &own, |person| country.lives_in(person, far_city)))
    }

    fn merge(counts: &mut Vec<u64>, more: Vec<u64>) {
        add_all(counts, &more);
    }
}
