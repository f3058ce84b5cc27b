//! One run of a process, from its first cases to the horizon.

use super::parameters::{HORIZON, PROCESS, Process};
use super::record::{Outbreak, Recorder, Snapshots, State};
use super::{Start, contagion, immunise, voter};
use crate::country::Country;
use crate::settings::Settings;

/// Runs the process once. Each repeat has a stream of its own, so repeats can run anywhere in any order.
pub(crate) fn simulate(
    country: &Country,
    settings: &Settings,
    start: &Start,
    repeat: u32,
    snapshots: Option<&mut Snapshots>,
) -> Outbreak {
    let mut recorder = Recorder::new(country, start.origin, settings.get(&HORIZON), snapshots);
    start.initial.iter().for_each(|&person| recorder.set(0.0, person, State::Active));
    let mut stream = settings.stream(settings.get(&PROCESS).choice().word, u64::from(repeat));
    if matches!(settings.get(&PROCESS), Process::Sir | Process::Sis) {
        immunise::immunise(country, settings, repeat, &mut recorder);
    }
    match settings.get(&PROCESS) {
        Process::Voter => voter::run(&country.network, settings.get(&HORIZON), &mut stream, &mut recorder),
        _ => contagion::run(&country.network, settings, &start.initial, &mut stream, &mut recorder),
    }
    recorder.finish(repeat)
}
