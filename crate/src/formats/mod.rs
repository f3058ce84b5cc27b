//! Files out and files in: CSV, GraphML, GEXF and PNG.

mod export;
mod gexf;
mod graphml;
mod import;
#[cfg(not(target_arch = "wasm32"))]
mod picture;
mod tables;

pub use export::Format;
pub(crate) use export::export;
pub use import::{ImportFile, ImportOptions, ImportSummary};
#[cfg(feature = "wasm-full")]
pub(crate) use import::{SheetPreview, preview};
pub(crate) use import::{import, read_pairs};
pub(crate) use tables::csv_text;
