//! Studies: results that are put together from many small, independent tasks.
//!
//! A study is a function that asks a [`Planner`] for measurements, and makes do with what it gets. Called on
//! an empty cache, it reveals the tasks that it needs. Called again, it gives the best answer so far, and may
//! ask what only that answer made it think of. It is finished when it asks for nothing new. The same function
//! therefore plans the work, shows partial results and writes the final one, on threads or on workers.

#[cfg(not(target_arch = "wasm32"))]
mod cancellation;
mod country_cache;
mod planner;
mod race;
mod report;
mod result_cache;
mod sweep;
mod task;

pub(crate) use country_cache::CountryCache;
pub(crate) use planner::{PlannedTask, Planner};
pub(crate) use race::{Entrant, entrants};
pub(crate) use report::report;
pub use report::{Experiment, Report, SpreadResults};
#[cfg(feature = "wasm")]
pub(crate) use result_cache::Imported;
pub(crate) use result_cache::ResultCache;
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use result_cache::people_in;
pub(crate) use sweep::{SweepColumns, sweep_runs};
pub(crate) use task::Task;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
