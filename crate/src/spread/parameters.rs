//! The parameters of spreading.

use crate::network::MAX_PEOPLE;
use crate::settings::shared::PERSON_IDS;
use crate::settings::{Choice, Feature, Key, Parameter, Stage, choice_enum};

/// A link that names a process opens the page on it.
pub const fn process_choice(word: &'static str, parameters: &'static [&'static Parameter]) -> Choice {
    Choice { parameters, defaults: &[("mode", "spread")], ..Choice::plain(word) }
}

choice_enum!(Immunise {
    Random => Choice::plain("random"),
    Degree => Choice::plain("degree"),
    Acquaintance => Choice::plain("acquaintance"),
    City => Choice { needs: Some(Feature::Cities), ..Choice::plain("city") },
});

pub static BETA: Key<f64> = Key::real(Stage::Spread, "beta", 0.0..=100.0, "0.4")
    .named("contact-rate")
    .symbol("β")
    .sweep("0.1..0.6:0.1")
    .featured();

pub static GAMMA: Key<f64> = Key::real(Stage::Spread, "gamma", 0.0..=100.0, "1")
    .named("recovery-rate")
    .symbol("γ")
    .sweep("0.5..3:0.5")
    .featured();

pub static ORIGIN: Key<Option<u32>> =
    Key::whole_or(Stage::Spread, "origin", PERSON_IDS, "auto", "auto").named("starts-with");

pub static INITIAL: Key<Option<u32>> = Key::whole_or(Stage::Spread, "initial", 1..=MAX_PEOPLE, "auto", "auto")
    .named("people-at-the-start")
    .sweep("1,2,5,10,20");

pub static IMMUNISE: Key<Immunise> =
    Key::choice(Stage::Spread, "immunise", Immunise::CHOICES).named("whom-to-immunise").featured();

pub static COVERAGE: Key<f64> =
    Key::real(Stage::Spread, "coverage", 0.0..=1.0, "0").named("people-immunised").sweep("0..0.3:0.05").featured();

pub static HORIZON: Key<f64> =
    Key::positive(Stage::Spread, "horizon", 10_000.0, "20").named("time-horizon").sweep("2..20:3");

pub static REPEATS: Key<u32> = Key::whole(Stage::Spread, "repeats", 1..=1000, "20");
