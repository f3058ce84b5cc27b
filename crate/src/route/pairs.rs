//! The random pairs of people who exchange letters in an experiment.

use super::rule::Query;
use crate::country::Country;
use crate::error::{Error, ErrorKind};
use crate::network::Slot;
use crate::random::Stream;
use crate::settings::shared::{FROM, PAIRS, TO};
use crate::settings::{Settings, Stage};
use crate::sorting::{bits_below, sort_by_bits};
use std::sync::{Arc, Mutex, PoisonError};

/// Two different people, unless there is only one to choose.
pub fn draw_pair(stream: &mut Stream, senders: &[Slot], targets: &[Slot]) -> [Slot; 2] {
    loop {
        let pair = [stream.pick(senders), stream.pick(targets)];
        if pair[0] != pair[1] || senders.len() + targets.len() == 2 {
            return pair;
        }
    }
}

/// Independent uniform pairs, grouped by target.
pub struct PairSample {
    /// The target's slot above the sender's.
    pairs: Vec<u64>,
    /// Where each target's pairs start, and where the last end.
    starts: Vec<u32>,
}

impl PairSample {
    /// `back` draws the same pairs, with sender and target swapped.
    fn draw(country: &Country, settings: &Settings, back: bool) -> Result<Self, Error> {
        if country.network.people() < 2 {
            return Err(ErrorKind::OnlyOnePerson.into());
        }
        let (senders, targets) = (country.residents(settings.get(&FROM))?, country.residents(settings.get(&TO))?);
        let mut stream = settings.stream("pairs", 0);
        let draw = |_| {
            let pair = draw_pair(&mut stream, &senders, &targets).map(|slot| u64::from(slot.0));
            (pair[usize::from(!back)] << 32) | pair[usize::from(back)]
        };
        let mut pairs: Vec<u64> = (0..settings.get(&PAIRS)).map(draw).collect();
        sort_by_bits(&mut pairs, 32..32 + bits_below(country.network.people() as usize));
        let mut starts = vec![0];
        for group in pairs.chunk_by(|a, b| a >> 32 == b >> 32) {
            starts.push(starts[starts.len() - 1] + group.len() as u32);
        }
        Ok(Self { pairs, starts })
    }

    /// One of `slices` parts. Each takes targets from all over the city, so a partial result is a fair one.
    pub fn slice(&self, slice: u32, slices: u32) -> impl Iterator<Item = Query> {
        let groups = self.starts.windows(2).skip(slice as usize).step_by(slices as usize);
        let pairs = groups.flat_map(|group| &self.pairs[group[0] as usize..group[1] as usize]);
        pairs.map(|&pair| [Slot(pair as u32), Slot((pair >> 32) as u32)])
    }
}

type Latest = Option<(Settings, Arc<PairSample>)>;

/// The latest sample in each direction, on one country.
#[derive(Default)]
pub struct PairCache([Mutex<Latest>; 2]);

impl PairCache {
    pub fn get(&self, country: &Country, settings: &Settings, back: bool) -> Result<Arc<PairSample>, Error> {
        let key = settings.of_stages(&[Stage::Endpoints, Stage::Sample]);
        let mut latest = self.0[usize::from(back)].lock().unwrap_or_else(PoisonError::into_inner);
        match &*latest {
            Some((held, sample)) if *held == key => Ok(sample.clone()),
            _ => Ok(latest.insert((key, Arc::new(PairSample::draw(country, settings, back)?))).1.clone()),
        }
    }
}
