//! Links, and the scenarios that they describe.
//!
//! Text is read once, here. From then on a scenario is typed values, which are changed, compared and
//! passed to workers as such.

#[cfg(any(test, feature = "wasm"))]
mod choosing;
mod given;
#[cfg(not(host_translates))]
mod help;
#[cfg(any(test, feature = "wasm"))]
mod level;
mod limits;
mod link;
pub(crate) mod page;
mod read;
mod resolved;
mod serialise;
mod suggest;
mod table;
mod vary;
mod world;

pub use resolved::Scenario;
#[cfg(feature = "python")]
pub(crate) use suggest::suggest_key;
pub(crate) use table::{is_of_version_1, table};
pub(crate) use vary::{SEEDS, SeedRange, VARY};
#[cfg(any(test, feature = "wasm"))]
pub(crate) use {choosing::Changes, world::is_refused};

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
