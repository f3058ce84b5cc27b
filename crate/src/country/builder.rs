//! Builds countries, keeping each stage so that only what changed is recomputed.

use super::Country;
use crate::Error;
use crate::generate::{
    Move, Neighbours, colleague_ties, draw_moves, first_index, grow, lattice, occupations, relocation_ties,
};
use crate::measure::CityGrid;
use crate::network::{Layout, Network, Tie};
use crate::scenario::{Group, Model, Scenario};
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
    neighbours: Stage<Neighbours>,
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
            Model::Imported => self.imported().ok_or_else(|| Error::new("This link is for an imported network, and a link cannot hold the files. Give the same files again."))?,
        };
        scenario.check_size(layout.positions.len() as u32).map_err(|excess| Error::new(excess.message))?;
        let finds_cities = layout.cities.is_none() || (scenario.model == Model::Imported && scenario.grid.is_some());
        let grid = finds_cities.then(|| self.grid.get_or(grid_key, || CityGrid::find(&layout, scenario.grid)));
        let people = layout.positions.len() as u32;
        let (each, moves) = (scenario.q.min(people - 1) as usize, draw_moves(&layout, scenario));
        progress("Meeting the neighbours", 0.1);
        let mut index = None;
        let neighbours = self.neighbours.get_or(neighbours_key, || match each {
            0 => Neighbours::default(),
            _ => Neighbours::find(index.insert(first_index(&layout, &moves)), people, each, &|done| {
                progress("Meeting the neighbours", 0.3 + 0.35 * done)
            }),
        });
        progress("Moving house", 0.65);
        let index = (each > 0 && !moves.is_empty()).then(|| index.unwrap_or_else(|| first_index(&layout, &moves)));
        let new_ties = index.map_or_else(Vec::new, |index| relocation_ties(&layout, &moves, index, each));
        progress("Tying it all together", 0.72);
        let ties = new_ties.iter().copied().chain(neighbours.ties());
        Ok(self.country.get_or(country_key, || settle(scenario, layout, grid, moves, ties)))
    }
}

/// The last stage: people move, meet their colleagues, and all ties are joined into one network.
fn settle(
    scenario: &Scenario,
    layout: Arc<Layout>,
    grid: Option<Arc<CityGrid>>,
    moves: Vec<Move>,
    local_ties: impl Iterator<Item = Tie> + Clone,
) -> Country {
    let mut positions = layout.positions.clone();
    let mut city_of = match &grid {
        Some(grid) => positions.iter().map(|&home| grid.city_at(home)).collect(),
        None => layout.cities.clone().unwrap_or_default(),
    };
    let mut city_sizes = vec![0; city_of.iter().copied().max().unwrap_or(0) as usize];
    for Move { mover, host, landing } in moves {
        positions[mover as usize] = landing;
        city_of[mover as usize] = grid.as_ref().map_or(city_of[host as usize], |grid| grid.city_at(landing));
    }
    city_of.iter().filter(|&&city| city != 0).for_each(|&city| city_sizes[city as usize - 1] += 1);

    let occupations = if scenario.colleagues > 0 { occupations(scenario, positions.len() as u32) } else { Vec::new() };
    let colleague_ties =
        if occupations.is_empty() { Vec::new() } else { colleague_ties(scenario, &occupations, &city_of) };
    let ties = layout.ties.iter().chain(&colleague_ties).copied().chain(local_ties);
    let network = Network::assemble(layout.space, &positions, ties);
    drop(positions);
    let by_slot = |by_id: &[u32]| (0..by_id.len() as u32).map(|slot| by_id[network.id(slot) as usize]).collect();
    Country { city_of: by_slot(&city_of), occupations: by_slot(&occupations), city_sizes, network, layout, grid }
}
