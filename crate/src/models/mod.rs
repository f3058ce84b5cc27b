//! The models: each says where people live and what their first ties are. `country` does the rest.
//!
//! To add one, copy `lattice.rs` and add its name to the end of the list below. See CONTRIBUTING.md.

mod growth;
mod model;
pub(crate) mod textbook;

pub(crate) use growth::R;
pub(crate) use model::{Generator, Model, Size, Source};

use crate::settings::{Key, Stage, register};

register! {
    /// The first is the default.
    MODELS: Model = MODEL of [
        revised,
        baseline,
        lattice,
        imported,
        america,
        ring,
        random,
        preferential,
    ]
}

pub(crate) static MODEL: Key<&Model> =
    Key::choice(Stage::Network, "model", CHOICES).resets(&["sender", "target", "origin", "founders"]);

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod textbook_tests;
