//! Builds countries, keeping each stage so that only what changed is recomputed.

use super::Country;
use crate::error::{Error, ErrorKind};
use crate::generate::{Relocations, colleague_ties, draw_moves, grow, lattice, occupations};
use crate::index::invert_permutation;
use crate::measure::CityGrid;
use crate::network::{ById, BySlot, Layout, Network, PersonId, Slot, Tie, TieKind};
use crate::scenario::{Group, Model, Scenario};
use crate::spatial::{KnnGraph, KnnIndex, MortonOrder};
use std::sync::Arc;

/// Is told what is being done, and the share of the whole that is finished.
pub(crate) type Progress<'a> = &'a dyn Fn(&str, f64);

/// The latest result of one stage, and the parameters that it was made from.
struct Stage<T>(Option<(String, Arc<T>)>);

impl<T> Default for Stage<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T> Stage<T> {
    /// Frees a result that no longer fits. Doing so before building keeps peak memory to one country.
    fn keep_if(&mut self, key: &str) {
        self.0.take_if(|(held, _)| held != key);
    }

    fn get_or(&mut self, key: String, make: impl FnOnce() -> T) -> Arc<T> {
        self.0.get_or_insert_with(|| (key, Arc::new(make()))).1.clone()
    }
}

#[derive(Default)]
pub(crate) struct Builder {
    imported: Option<Arc<Layout>>,
    layout: Stage<Layout>,
    grid: Stage<CityGrid>,
    neighbours: Stage<KnnGraph>,
    country: Stage<Country>,
}

impl Builder {
    pub fn with_imported(imported: Option<Arc<Layout>>) -> Self {
        Self { imported, ..Self::default() }
    }

    pub fn imported(&self) -> Option<Arc<Layout>> {
        self.imported.clone()
    }

    pub fn build(&mut self, scenario: &Scenario, progress: Progress) -> Result<Arc<Country>, Error> {
        let key = |except: &[&str]| scenario.link_of(|p| p.group == Group::Network && !except.contains(&p.key));
        let country_key = scenario.network_key();
        self.country.keep_if(&country_key);
        if let Some((_, country)) = &self.country.0 {
            return Ok(country.clone());
        }
        let layout_key = key(&["q", "eps", "colleagues", "grid"]);
        let (grid_key, neighbours_key) = (key(&["q", "eps", "colleagues"]), key(&["eps", "colleagues", "grid"]));
        self.layout.keep_if(&layout_key);
        self.grid.keep_if(&grid_key);
        self.neighbours.keep_if(&neighbours_key);

        progress("Growing the country", 0.0);
        let layout = match scenario.model {
            Model::Revised | Model::Baseline => self.layout.get_or(layout_key, || grow(scenario, |_| {})),
            Model::Lattice => self.layout.get_or(layout_key, || lattice(scenario)),
            Model::Imported => self.imported().ok_or(ErrorKind::FilesNotGiven)?,
        };
        scenario.check_size(layout.people())?;
        let finds_cities = layout.cities.is_none() || (scenario.model == Model::Imported && scenario.grid.is_some());
        let grid = finds_cities.then(|| self.grid.get_or(grid_key, || CityGrid::find(&layout, scenario.grid)));
        let people = layout.people();
        let (k, relocations) = (scenario.q.min(people - 1) as usize, draw_moves(&layout, scenario));
        progress("Meeting the neighbours", 0.1);
        let (new_index, mut index) = (|| KnnIndex::new(layout.space, &layout.positions.raw, &relocations.moves), None);
        let neighbours = self.neighbours.get_or(neighbours_key, || match k {
            0 => KnnGraph::default(),
            _ => index.insert(new_index()).graph(k, &|done| progress("Meeting the neighbours", 0.3 + 0.35 * done)),
        });
        progress("Moving house", 0.65);
        let (pairs, homes) = match index.or_else(|| (k > 0 && !relocations.moves.is_empty()).then(new_index)) {
            Some(index) => index.nearest_on_arrival(k),
            None => (Vec::new(), MortonOrder::of(&layout.positions.raw)),
        };
        let new_ties: Vec<_> = pairs
            .into_iter()
            .map(|[mover, near]| Tie::new(PersonId(mover), PersonId(near), TieKind::Relocation))
            .collect();
        progress("Tying it all together", 0.72);
        let homes = homes.after(&relocations.moves);
        Ok(self
            .country
            .get_or(country_key, || settle(scenario, layout, grid, &relocations, homes, &new_ties, &neighbours)))
    }
}

/// The last stage: people get their cities and colleagues, and all ties are joined into one network.
#[inline(never)]
fn settle(
    scenario: &Scenario,
    layout: Arc<Layout>,
    grid: Option<Arc<CityGrid>>,
    relocations: &Relocations,
    homes: MortonOrder,
    new_ties: &[Tie],
    neighbours: &KnnGraph,
) -> Country {
    let by_slot = |by_id: &ById<u32>| homes.indices.iter().take(by_id.len()).map(|&id| by_id[PersonId(id)]).collect();
    let (city_of, cities): (BySlot<u32>, _) = match &grid {
        Some(grid) => (homes.points.iter().map(|&home| grid.city_at(home)).collect(), grid.city_count()),
        None => {
            let mut given = layout.cities.clone().unwrap_or_default();
            let cities = given.iter().copied().max().unwrap_or(0);
            for (&mover, &host) in relocations.moves.indices.iter().zip(&relocations.hosts) {
                given[PersonId(mover)] = given[host];
            }
            (by_slot(&given), cities)
        }
    };
    let mut city_sizes = vec![0; cities as usize + 1];
    city_of.iter().for_each(|&city| city_sizes[city as usize] += 1);
    city_sizes.remove(0);

    let (mut jobs, mut colleagues) = (ById::new(), Vec::new());
    if scenario.colleagues > 0 {
        let by_id: ById<u32> = invert_permutation(&homes.indices.raw).iter().map(|&slot| city_of[Slot(slot)]).collect();
        jobs = occupations(scenario, by_id.len() as u32);
        colleagues = colleague_ties(scenario, &jobs, &by_id);
    }
    let occupations = by_slot(&jobs);
    let network = Network::new(layout.space, homes, &[&layout.ties, &colleagues, new_ties], neighbours);
    Country { city_of, occupations, city_sizes, network, layout, grid }
}
