//! A finished network with its cities.

use super::cities::CityGrid;
use crate::error::{Error, ErrorKind};
use crate::network::{BaseNetwork, BySlot, Network, PersonId, Slot};
use crate::spatial::Point;
use std::borrow::Cow;
use std::sync::Arc;

pub(crate) struct Country {
    pub network: Network,
    /// Where people lived before anyone moved.
    pub base: Arc<BaseNetwork>,
    /// Absent where the base network brings its own cities.
    pub grid: Option<Arc<CityGrid>>,
    /// 0 outside cities.
    city_of: BySlot<u32>,
    /// Present populations: City 1 comes first.
    pub city_sizes: Vec<u32>,
    /// Empty when nobody has colleagues.
    pub occupations: BySlot<u32>,
    /// Whether the ties are known to join everyone.
    pub is_connected: bool,
}

impl Country {
    pub(super) fn new(
        network: Network,
        base: Arc<BaseNetwork>,
        grid: Option<Arc<CityGrid>>,
        (city_of, cities): (BySlot<u32>, u32),
        occupations: BySlot<u32>,
        is_connected: bool,
    ) -> Self {
        let mut city_sizes = vec![0; cities as usize + 1];
        city_of.iter().for_each(|&city| city_sizes[city as usize] += 1);
        city_sizes.remove(0);
        Self { network, base, grid, city_of, city_sizes, occupations, is_connected }
    }

    #[inline]
    pub fn city(&self, slot: Slot) -> u32 {
        self.city_of[slot]
    }

    /// Whether a person lives in the city; everyone lives in `None`.
    #[inline]
    pub fn lives_in(&self, slot: Slot, city: Option<u32>) -> bool {
        city.is_none_or(|city| self.city(slot) == city)
    }

    /// The residents of a city, or everyone, in order of birth. Never empty.
    pub fn residents(&self, city: Option<u32>) -> Result<Cow<'_, [Slot]>, Error> {
        let Some(rank) = city else { return Ok(self.network.by_birth().into()) };
        match self.city_sizes.get(rank as usize - 1) {
            Some(0) => Err(ErrorKind::EmptyCity { rank }.into()),
            Some(_) => Ok(self.network.by_birth().iter().copied().filter(|&slot| self.city(slot) == rank).collect()),
            None => Err(ErrorKind::NoSuchCity { rank, cities: self.city_sizes.len() }.into()),
        }
    }

    pub fn residents_or_everyone(&self, city: Option<u32>) -> Cow<'_, [Slot]> {
        self.residents(city).unwrap_or(self.network.by_birth().into())
    }

    #[cfg(feature = "wasm")]
    pub fn has_moved(&self, slot: Slot) -> bool {
        self.old_home(slot).is_some()
    }

    /// Where a mover used to live.
    #[cfg(any(test, feature = "wasm"))]
    pub fn old_home(&self, slot: Slot) -> Option<Point> {
        Some(self.base.positions[self.network.id(slot)]).filter(|&home| home != self.network.position(slot))
    }

    pub fn city_centre(&self, rank: u32) -> Option<Point> {
        let residents = self.residents(Some(rank)).ok()?;
        Some(self.network.space.centre(residents.iter().map(|&slot| self.network.position(slot))))
    }

    /// The slot of the person with this id, which comes from outside and may be nobody's.
    pub fn find(&self, id: u32) -> Result<Slot, Error> {
        let last = self.network.people() - 1;
        (id <= last).then(|| self.network.slot(PersonId(id))).ok_or_else(|| ErrorKind::NoSuchPerson { id, last }.into())
    }

    /// A person's id as outputs give it: as in their file if they were imported.
    pub fn public_id(&self, slot: Slot) -> Cow<'_, str> {
        let id = self.network.id(slot);
        self.base.names.as_ref().map_or_else(|| id.0.to_string().into(), |names| Cow::from(&*names.ids[id]))
    }

    pub fn label(&self, slot: Slot) -> Option<&str> {
        self.base.names.as_ref()?.labels.get(self.network.id(slot)).map(|label| &**label)
    }
}
