//! The voter model: each person, at rate 1, copies the opinion of a uniform contact.

use crate::settings::Choice;
use crate::spread::{HORIZON, INITIAL, ORIGIN, Process, REPEATS, Results, Run, State, process_choice};

pub static PROCESS: Process = Process {
    choice: Choice {
        defaults: &[("mode", "spread"), ("horizon", "100")],
        ..process_choice("voter", &[&ORIGIN.parameter, &INITIAL.parameter, &HORIZON.parameter, &REPEATS.parameter])
    },
    states: &[State::passive("old-opinion", 1), State::active("new-opinion", 4)],
    results: Results::ActiveAtTheEnd("results-opinion"),
    words: "chart-voter",
    first_cases: |people| people / 2,
    events_each: |_, _| 1.0,
    run,
    ..Process::USUAL
};

fn run(Run { network, settings, stream, recorder, .. }: Run) {
    let (people, horizon) = (network.people(), settings.get(&HORIZON));
    let mut time = stream.wait(f64::from(people));
    while time <= horizon && (1..people).contains(&recorder.active()) {
        let voter = stream.pick(network.by_birth());
        let contacts = network.contacts(voter);
        if !contacts.is_empty() {
            let heard = recorder.state(stream.pick(contacts));
            if heard != recorder.state(voter) {
                recorder.set(time, voter, heard);
            }
        }
        time += stream.wait(f64::from(people));
    }
}
