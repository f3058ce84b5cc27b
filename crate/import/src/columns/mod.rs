//! Which column is which: by the user's word, else by name, else by what it holds.

mod choice;
mod ends;
mod header;
mod people;
mod places;
mod words;

pub use choice::is_none;
pub use ends::{Ends, find_ends};
pub use header::Header;
pub use people::NodeColumns;
pub use places::{Hemisphere, Order, PlaceColumns};
