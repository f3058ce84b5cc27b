//! Reading a network from files as people really save them.
//!
//! `readers` turn every format into *sheets*, of people or of ties, and `roles` says which is which. From there
//! on, finding the columns, reading them and reporting what was left out is the same for all. The evidence in
//! the files decides. Where it does not, the import is refused with a question.

mod columns;
mod coordinates;
mod decode;
mod directory;
mod ids;
mod input;
mod network;
mod notes;
mod numbers;
mod other_formats;
mod pairs;
mod people;
mod readers;
mod roles;
mod sheet;
mod sheet_preview;
mod space;
mod ties;

pub use input::{ImportFile, ImportOptions, ImportSummary};
pub(crate) use network::import;
pub(crate) use pairs::read_pairs;
#[cfg(feature = "python")]
pub(crate) use space::is_geographic;
#[cfg(feature = "wasm")]
pub(crate) use {network::preview, sheet_preview::SheetPreview};

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
