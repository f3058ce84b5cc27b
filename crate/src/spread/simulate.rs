//! One run of a process, from its first cases to the horizon.

use super::parameters::{HORIZON, IMMUNISE};
use super::process::Run;
use super::processes::PROCESS;
use super::record::{Outbreak, Recorder, Snapshots};
use super::{Start, immunise};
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
    let process = settings.get(&PROCESS);
    let mut recorder = Recorder::new(country, process.states, start.origin, settings.get(&HORIZON), snapshots);
    start.initial.iter().for_each(|&person| recorder.set(0.0, person, 1));
    if process.choice.reads(&IMMUNISE.parameter) {
        immunise::immunise(country, settings, repeat, &mut recorder);
    }
    (process.run)(Run {
        network: &country.network,
        settings: &settings.read_by(&process.choice),
        first_cases: &start.initial,
        stream: &mut settings.stream(process.choice.word, u64::from(repeat)),
        recorder: &mut recorder,
    });
    recorder.finish(repeat)
}
