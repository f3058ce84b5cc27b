//! The parameters of spreading.

use crate::network::MAX_PEOPLE;
use crate::settings::shared::PERSON_IDS;
use crate::settings::{Choice, Key, Parameter, Stage, choice_enum};

choice_enum!(Process {
    None => Choice::plain("none", "Nothing"),
    Sir => process("sir", "Epidemic with immunity (SIR)", READ_BY_EPIDEMICS),
    Sis => process("sis", "Epidemic without immunity (SIS)", READ_BY_EPIDEMICS),
    Rumour => process("rumour", "Rumour (Maki–Thompson)", READ_BY_RUMOURS),
    Voter => Choice {
        defaults: &[("mode", "spread"), ("horizon", "100")],
        ..process("voter", "Opinion (voter model)", READ_BY_VOTERS)
    },
});

/// A link that names a process opens the page on it.
const fn process(word: &'static str, name: &'static str, parameters: &'static [&'static Parameter]) -> Choice {
    Choice { parameters, defaults: &[("mode", "spread")], ..Choice::plain(word, name) }
}

const READ_BY_VOTERS: &[&Parameter] = &[&ORIGIN.parameter, &INITIAL.parameter, &HORIZON.parameter, &REPEATS.parameter];
const READ_BY_RUMOURS: &[&Parameter] =
    &[&BETA.parameter, &ORIGIN.parameter, &INITIAL.parameter, &HORIZON.parameter, &REPEATS.parameter];
const READ_BY_EPIDEMICS: &[&Parameter] = &[
    &BETA.parameter,
    &GAMMA.parameter,
    &ORIGIN.parameter,
    &INITIAL.parameter,
    &IMMUNISE.parameter,
    &COVERAGE.parameter,
    &HORIZON.parameter,
    &REPEATS.parameter,
];

choice_enum!(Immunise {
    Random => Choice::plain("random", "At random"),
    Degree => Choice::plain("degree", "Best connected"),
    Acquaintance => Choice::plain("acquaintance", "Acquaintances"),
    City => Choice::plain("city", "Largest cities"),
});

pub static PROCESS: Key<Process> = Key::choice(Stage::Spread, "process", Process::CHOICES)
    .described("What spreads", "The process that runs over the ties.");

pub static BETA: Key<f64> = Key::real(Stage::Spread, "beta", 0.0..=100.0, "0.4")
    .described("Contact rate", "How often an infection or a rumour crosses one tie, per unit of time.")
    .symbol("β")
    .sweep("0.1..0.6:0.1");

pub static GAMMA: Key<f64> = Key::real(Stage::Spread, "gamma", 0.0..=100.0, "1")
    .described("Recovery rate", "How fast the ill recover: an illness lasts 1/γ on average.")
    .symbol("γ")
    .sweep("0.5..3:0.5");

pub static ORIGIN: Key<Option<u32>> = Key::whole_or(Stage::Spread, "origin", PERSON_IDS, "auto", "auto")
    .described("Starts with", "The person around whom the process starts.");

pub static INITIAL: Key<Option<u32>> = Key::whole_or(Stage::Spread, "initial", 1..=MAX_PEOPLE, "auto", "auto")
    .described(
        "People at the start",
        "How many of the people nearest the origin start it: 10, or half the country for opinions.",
    )
    .sweep("1,2,5,10,20");

pub static IMMUNISE: Key<Immunise> = Key::choice(Stage::Spread, "immunise", Immunise::CHOICES)
    .described("Whom to immunise", "How the immunised are chosen.");

pub static COVERAGE: Key<f64> = Key::real(Stage::Spread, "coverage", 0.0..=1.0, "0")
    .described("People immunised", "The share who are immunised before an epidemic starts.")
    .sweep("0..0.3:0.05");

pub static HORIZON: Key<f64> = Key::positive(Stage::Spread, "horizon", 10_000.0, "20")
    .described("Time horizon", "When the process is stopped.")
    .sweep("2..20:3");

pub static REPEATS: Key<u32> =
    Key::whole(Stage::Spread, "repeats", 1..=1000, "20").described("Repeats", "How many times the process is run.");
