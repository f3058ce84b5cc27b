//! Files out and files in: CSV, GraphML, GEXF and PNG.

mod csv_rows;
mod export;
mod figure_csv;
mod import;

pub(crate) use csv_rows::csv_text;
pub use export::Format;
pub(crate) use export::export;
#[cfg(feature = "python")]
pub(crate) use export::ties;
pub use import::ImportFile;
pub(crate) use import::{import, read_pairs};
