//! Whom a person knows: their neighbours on the grid, and acquaintances by rank-based friendship
//! (Liben-Nowell and others, 2005).

use super::ranking::TownsByX;
use crate::Error;
use crate::error::ErrorKind;
use crate::models::MODEL;
use crate::models::america::ACQUAINTANCES;
use crate::random::{Counter, Seed};
use crate::settings::Settings;
use crate::settings::shared::SEED;
use crate::towns::{Resident, TownTable, Towns};
use std::f64::consts::{PI, TAU};

/// A draw is two uniform fractions, each in units of this.
pub const FRACTION: f64 = 1.0 / (1_u64 << 32) as f64;

pub struct America<'t> {
    pub towns: &'t Towns,
    pub(super) seed: Seed,
    pub(super) acquaintances: u32,
    pub(super) log_people: f64,
    pub(super) by_x: TownsByX,
    counter: Counter,
}

/// One person's random numbers. Any of them can be had without those before it.
#[derive(Clone, Copy)]
pub struct Draws(Counter);

impl Draws {
    /// The fraction that decides the rank, and that which decides the direction or the resident.
    #[inline(always)]
    pub fn get(self, acquaintance: u32, attempt: u32) -> [u32; 2] {
        let word = self.0.word((u64::from(attempt) << 32) | u64::from(acquaintance));
        [(word >> 32) as u32, word as u32]
    }
}

impl America<'static> {
    /// `None` unless the settings' world is a table of towns.
    pub fn of(settings: &Settings) -> Result<Option<Self>, Error> {
        let towns = settings.get(&MODEL).town_table().map(TownTable::towns).transpose()?;
        Ok(towns.map(|towns| Self::new(towns, settings.get(&SEED), settings.get(&ACQUAINTANCES))))
    }
}

impl<'t> America<'t> {
    pub fn new(towns: &'t Towns, seed: Seed, acquaintances: u32) -> Self {
        let (log_people, counter) = (libm::log(f64::from(towns.people)), seed.counter("acquaintances"));
        Self { towns, seed, acquaintances, log_people, by_x: TownsByX::new(towns), counter }
    }

    /// A hash of all that decides who lives where and knows whom.
    pub fn fingerprint(&self) -> String {
        format!("{:016x}", self.counter.branch(self.towns.fingerprint).word(self.acquaintances.into()))
    }

    pub fn draws(&self, person: Resident) -> Draws {
        Draws(self.counter.branch(self.towns.id(person).into()))
    }

    pub fn find(&self, id: u32) -> Result<Resident, Error> {
        Ok(self.towns.resident(id).ok_or(ErrorKind::NoSuchPerson { id, last: self.towns.people - 1 })?)
    }

    /// North, west, east and south, where somebody lives there.
    pub fn neighbours(&self, person: Resident) -> impl Iterator<Item = Resident> {
        let town = self.towns.of(person);
        let [column, row] = town.cell_of(person.index);
        let cells = [[column, row - 1], [column - 1, row], [column + 1, row], [column, row + 1]];
        cells.into_iter().filter_map(move |cell| Some(Resident { index: town.index_at(cell)?, ..person }))
    }

    /// The `nth` acquaintance. `town_at` gives the town in which the running population passes a rank, or `None`
    /// for one that is too far away to matter.
    #[inline(never)]
    pub(super) fn acquaintance(
        &self,
        (person, draws): (Resident, Draws),
        nth: u32,
        town_at: &mut dyn FnMut(u32) -> Option<u32>,
    ) -> Option<Resident> {
        let own = self.towns.of(person);
        for attempt in 0.. {
            let [for_rank, for_place] = draws.get(nth, attempt);
            let rank = libm::exp(f64::from(for_rank) * FRACTION * self.log_people);
            if rank >= f64::from(own.people) {
                let town = town_at(rank as u32)?;
                let index = (u64::from(for_place) * u64::from(self.towns.list[town as usize].people)) >> 32;
                return Some(Resident { town, index: index as u32 });
            }
            let (steps, (south, east)) =
                ((rank / PI).sqrt().max(1.0), libm::sincos(f64::from(for_place) * FRACTION * TAU));
            let [column, row] = own.cell_of(person.index);
            let cell = [column + libm::round(steps * east) as i32, row + libm::round(steps * south) as i32];
            if let Some(index) = own.index_at(cell) {
                return Some(Resident { index, ..person });
            }
        }
        None
    }

    /// Everyone whom a person knows, in the order in which they win ties. Some come more than once.
    #[cfg(any(test, feature = "wasm"))]
    pub fn contacts(&self, person: Resident) -> Vec<Resident> {
        let (mut ranking, drawn) = (super::ranking::Ranking::default(), (person, self.draws(person)));
        ranking.around(self.towns, &self.by_x, person.town, 2.0);
        let acquaintance = |nth| self.acquaintance(drawn, nth, &mut |rank| ranking.town_at(rank));
        self.neighbours(person).chain((0..self.acquaintances).filter_map(acquaintance)).collect()
    }
}
