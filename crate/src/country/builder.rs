//! Builds countries, keeping each step so that only what changed is recomputed.

use super::Country;
use super::cities::CityGrid;
use super::colleagues::{colleague_ties, draw_occupations};
use super::limits::{check_size, size_of};
use super::relocation::Relocations;
use super::shuffle::shuffled_ties;
use crate::error::{Error, ErrorKind};
use crate::index::invert_permutation;
use crate::models::MODEL;
use crate::models::imported::make_up_places;
use crate::network::{BaseNetwork, ById, BySlot, Network, PersonId, Slot, Tie, TieKind};
use crate::settings::Settings;
use crate::settings::shared::{COLLEAGUES, EPS, GRID, Q, SHUFFLE};
use crate::spatial::{KnnGraph, KnnIndex, MortonOrder};
use std::sync::Arc;

/// Is told what is being done, and the share of the whole that is finished.
pub(crate) type Progress<'a> = &'a dyn Fn(&str, f64);

/// The latest result of one step, and what it was made from.
struct Cached<K, T>(Option<(K, Arc<T>)>);

impl<K, T> Default for Cached<K, T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq, T> Cached<K, T> {
    /// Frees a result that no longer fits. Doing so before building keeps peak memory to one country.
    fn keep_if(&mut self, key: &K) {
        self.0.take_if(|(held, _)| held != key);
    }

    fn get_or(&mut self, key: K, make: impl FnOnce() -> T) -> Arc<T> {
        debug_assert!(self.0.as_ref().is_none_or(|(held, _)| *held == key));
        self.0.get_or_insert_with(|| (key, Arc::new(make()))).1.clone()
    }
}

#[derive(Default)]
pub(crate) struct Builder {
    imported: Option<Arc<BaseNetwork>>,
    /// By the model's word and its own settings. The other steps hold only for this base network.
    base: Option<((&'static str, Settings), Arc<BaseNetwork>)>,
    /// By `grid`.
    grid: Cached<Option<u32>, CityGrid>,
    /// By `q`.
    neighbours: Cached<u32, KnnGraph>,
}

impl Builder {
    pub fn with_imported(imported: Option<Arc<BaseNetwork>>) -> Self {
        Self { imported, ..Self::default() }
    }

    pub fn imported(&self) -> Option<Arc<BaseNetwork>> {
        self.imported.clone()
    }

    /// `settings` has the parameters of the network.
    pub fn build(&mut self, settings: &Settings, progress: Progress) -> Result<Country, Error> {
        let (q, cells_across) = (settings.get(&Q), settings.get(&GRID));
        self.grid.keep_if(&cells_across);
        self.neighbours.keep_if(&q);
        progress("building-growth", 0.0);
        let base = self.base_network(settings)?;
        check_size(settings, &size_of(settings, &base)?)?;
        // Cities that come with imported files give way to a grid that the link asks for.
        let finds_cities = settings.get(&MODEL).has_cities && (base.cities.is_none() || cells_across.is_some());
        let grid = finds_cities.then(|| self.grid.get_or(cells_across, || CityGrid::find(&base, cells_across)));

        let k = q.min(base.people() - 1) as usize;
        let relocations = Relocations::draw(&base, settings.get(&EPS), settings.stream("relocation", 0));
        progress("building-neighbours", 0.1);
        let (new_index, mut index) = (|| KnnIndex::new(base.space, &base.positions.raw, &relocations.moves), None);
        let neighbours = self.neighbours.get_or(q, || match k {
            0 => KnnGraph::default(),
            _ => index.insert(new_index()).graph(k, &|done| progress("building-neighbours", 0.3 + 0.35 * done)),
        });

        progress("building-moves", 0.65);
        let (pairs, homes) = match index.or_else(|| (k > 0 && !relocations.moves.is_empty()).then(new_index)) {
            Some(index) => index.nearest_on_arrival(k),
            None => (Vec::new(), MortonOrder::of(&base.positions.raw)),
        };
        let tie = |[mover, neighbour]: [u32; 2]| Tie::new(PersonId(mover), PersonId(neighbour), TieKind::Relocation);
        let movers_ties: Vec<Tie> = pairs.into_iter().map(tie).collect();

        progress("building-ties", 0.72);
        let homes = homes.after(&relocations.moves);
        let (city_of, cities) = assign_cities(&base, grid.as_deref(), &relocations, &homes);
        let (occupations, colleagues) = add_colleagues(settings, &city_of, &homes);
        let mut network = Network::new(base.space, homes, &[&base.ties, &colleagues, &movers_ties], &neighbours);
        let shuffle = settings.get(&SHUFFLE);
        if shuffle > 0.0 {
            progress("building-shuffle", 0.8);
            network.replace_ties(&shuffled_ties(&network, shuffle, settings.stream("shuffle", 0)));
        }
        progress("building-ties", 1.0);
        let is_connected = base.is_connected && shuffle == 0.0;
        Ok(Country::new(network, base, grid, (city_of, cities), occupations, is_connected))
    }

    pub fn base_network(&mut self, settings: &Settings) -> Result<Arc<BaseNetwork>, Error> {
        let model = settings.get(&MODEL);
        let key = (model.choice.word, settings.read_by(&model.choice));
        if let Some((_, base)) = self.base.as_ref().filter(|(held, _)| *held == key) {
            return Ok(base.clone());
        }
        *self = Self::with_imported(self.imported());
        let base = model.generate(settings).map(Arc::new).or(self.imported()).ok_or(ErrorKind::FilesNotGiven)?;
        let base = if base.lacks_places { Arc::new(make_up_places(&base, settings.stream("places", 0))) } else { base };
        Ok(self.base.insert((key, base)).1.clone())
    }
}

/// Each person's city after the moves, and the number of cities. Where cities are given, a mover joins their host's.
#[inline(never)]
fn assign_cities(
    base: &BaseNetwork,
    grid: Option<&CityGrid>,
    relocations: &Relocations,
    homes: &MortonOrder,
) -> (BySlot<u32>, u32) {
    if let Some(grid) = grid {
        return (homes.points.iter().map(|&home| grid.city_at(home)).collect(), grid.city_count());
    }
    let mut given = base.cities.clone().unwrap_or_default();
    let cities = given.iter().copied().max().unwrap_or(0);
    for (&mover, &host) in relocations.moves.indices.iter().zip(&relocations.hosts) {
        given[PersonId(mover)] = given[host];
    }
    (by_slot(&given, homes), cities)
}

/// Each person's occupation, and the ties between colleagues. Both are empty if the link asks for none.
fn add_colleagues(settings: &Settings, city_of: &BySlot<u32>, homes: &MortonOrder) -> (BySlot<u32>, Vec<Tie>) {
    let colleagues = settings.get(&COLLEAGUES);
    if colleagues == 0 {
        return Default::default();
    }
    let city_of: ById<u32> = invert_permutation(&homes.indices.raw).iter().map(|&slot| city_of[Slot(slot)]).collect();
    let occupations = draw_occupations(city_of.len(), settings.stream("occupations", 0));
    let ties = colleague_ties(colleagues, &occupations, &city_of, settings.stream("colleagues", 0));
    (by_slot(&occupations, homes), ties)
}

fn by_slot(by_id: &ById<u32>, homes: &MortonOrder) -> BySlot<u32> {
    homes.indices.iter().map(|&id| by_id[PersonId(id)]).collect()
}
