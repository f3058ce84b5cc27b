//! Milgram's experiment at full size. It stores no network: `crate::america` works contacts out on demand.

use super::{Model, Source};
use crate::settings::shared::{DROPOUT, FROM, TO};
use crate::settings::{Choice, Key, Stage};
use crate::towns::UNITED_STATES;

pub static ACQUAINTANCES: Key<u32> =
    Key::whole(Stage::Network, "acquaintances", 1..=2000, "290").symbol("k").sweep("8,20,50,150,290,500").featured();

pub static MODEL: Model = Model {
    choice: Choice {
        parameters: &[&ACQUAINTANCES.parameter],
        defaults: &[("dropout", "0.25"), ("from", "Omaha,NE"), ("to", "Boston,MA"), ("pairs", "10000")],
        ..Choice::plain("america")
    },
    has_cities: false,
    source: Source::Towns(&UNITED_STATES),
    leads_with: &[&DROPOUT.parameter, &FROM.parameter, &TO.parameter],
};
