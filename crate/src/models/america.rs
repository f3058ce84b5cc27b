//! Milgram's experiment at full size. It stores no network: `crate::america` works contacts out on demand.

use super::Model;
use crate::settings::{Choice, Key, Stage};

/// In the table of towns.
pub const PEOPLE: u32 = 246_469_822;

pub static ACQUAINTANCES: Key<u32> =
    Key::whole(Stage::Network, "acquaintances", 1..=2000, "290").symbol("k").sweep("8,20,50,150,290,500").featured();

pub static MODEL: Model = Model {
    choice: Choice {
        word: "america",
        parameters: &[&ACQUAINTANCES.parameter],
        defaults: &[("dropout", "0.25"), ("from", "Omaha,NE"), ("to", "Boston,MA"), ("pairs", "10000")],
    },
    has_cities: false,
    generator: None,
};
