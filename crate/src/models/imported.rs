//! The user's own network, which `formats/import` reads.

use super::Model;
use crate::settings::Choice;

pub static MODEL: Model = Model {
    choice: Choice {
        word: "imported",
        name: "Your own network",
        help: "The people and ties come from your files.",
        parameters: &[],
        defaults: &[("q", "0"), ("eps", "0"), ("from", "any"), ("to", "any")],
    },
    has_cities: true,
    generator: None,
};
