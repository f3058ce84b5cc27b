//! Reading a network from files as people really save them. It is a crate of its own so that the page can load it as
//! a separate wasm module, only when there are files to read.
//!
//! `unpack` turns archives, workbooks and older encodings into plain text.
//! `readers` turn every format into *sheets*, of people or of ties, and `roles` says which is which. From there
//! on, finding the columns, reading them and reporting what was left out is the same for all. The evidence in
//! the files decides. Where it does not, the import is refused with a question.

pub mod apostrophes;
mod columns;
mod coordinates;
mod decode;
mod directory;
mod error;
mod ids;
mod input;
mod network;
mod notes;
mod numbers;
mod other_formats;
mod pairs;
mod people;
mod people_and_ties;
mod readers;
mod roles;
mod sheet;
mod sheet_preview;
mod space;
mod ties;
pub mod unpack;
#[cfg(feature = "wasm")]
mod wasm;

pub use error::Error;
pub use input::{File, ImportOptions, ImportSummary};
pub use network::read;
pub use pairs::read_pairs;
pub use people::MAX_PEOPLE;
pub use people_and_ties::{PeopleAndTies, Point, Space, Tie, TieKinds};
pub use space::is_geographic;
