//! Reading a network from files as people really save them.
//!
//! Every format becomes two *sheets*, one of people and one of ties. From there on, finding the
//! columns, reading them and reporting what was left out is the same for all.

mod columns;
mod decode;
mod delimited;
mod directory;
mod input;
mod network;
mod notes;
mod numbers;
mod pairs;
mod people;
mod sheet;
mod sheet_preview;
mod ties;
mod xml;

pub use input::{ImportFile, ImportOptions, ImportSummary};
pub(crate) use network::import;
pub(crate) use pairs::read_pairs;
#[cfg(feature = "wasm-full")]
pub(crate) use {network::preview, sheet_preview::SheetPreview};

#[cfg(test)]
mod tests;
