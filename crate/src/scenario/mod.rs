//! Every parameter of a run, and the links that carry them.

mod choices;
mod limits;
mod link;
mod number;
mod parameters;
mod seed;
mod table;
mod value;
mod vary;

pub(crate) use choices::{Immunise, Model, Process, StrategyName};
pub(crate) use parameters::PARAMETERS;
pub use parameters::Scenario;
pub(crate) use seed::{Seed, SeedRange, Stream, mix};
pub(crate) use table::Group;
#[cfg(feature = "wasm")]
pub(crate) use table::Parameter;

#[cfg(test)]
mod tests;
