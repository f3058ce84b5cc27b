//! Links, and the scenarios that they describe.
//!
//! Text is read once, here. From then on a scenario is typed values, which are changed, compared and
//! passed to workers as such.

mod america;
mod effect;
mod given;
#[cfg(not(host_translates))]
mod help;
mod limits;
mod link;
pub(crate) mod page;
mod read;
mod resolved;
mod serialise;
mod suggest;
mod table;
mod vary;

pub use resolved::Scenario;
#[cfg(feature = "python")]
pub(crate) use suggest::suggest_key;
pub(crate) use table::{is_of_version_1, table};
pub(crate) use vary::{SEEDS, SeedRange, VARY};

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
