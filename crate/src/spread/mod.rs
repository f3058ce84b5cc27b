//! Processes that spread over the ties in continuous time: epidemics, rumours and opinions.

mod active;
mod contagion;
mod immunise;
mod record;
mod start;
mod voter;

pub(crate) use record::{FRAMES, Film, Outbreak, distance_of_band};
pub(crate) use start::Start;

use crate::country::Country;
use crate::scenario::{Process, Scenario};
use record::Recorder;

/// What a person is at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum State {
    /// Susceptible, unaware of the rumour, or of the old opinion.
    Untouched,
    /// Ill, spreading the rumour, or of the new opinion.
    Active,
    /// Recovered for good, or tired of the rumour.
    Spent,
    Immunised,
}

/// Runs the process once. Each repeat has a stream of its own, so repeats can run anywhere in any order.
pub(crate) fn simulate(
    country: &Country,
    scenario: &Scenario,
    start: &Start,
    repeat: u32,
    film: Option<&mut Film>,
) -> Outbreak {
    let mut recorder = Recorder::new(country, start.origin, scenario.horizon, film);
    start.initial.iter().for_each(|&person| recorder.set(0.0, person, State::Active));
    let mut stream = scenario.seed.stream(scenario.process.choice().word, u64::from(repeat));
    if matches!(scenario.process, Process::Sir | Process::Sis) {
        immunise::immunise(country, scenario, repeat, &mut recorder);
    }
    match scenario.process {
        Process::Voter => voter::run(&country.network, scenario.horizon, &mut stream, &mut recorder),
        _ => contagion::run(&country.network, scenario, &start.initial, &mut stream, &mut recorder),
    }
    recorder.finish(repeat)
}

#[cfg(test)]
mod tests;
