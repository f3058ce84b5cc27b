//! An epidemic that can be caught again.

use crate::spread::contagion::{self, Ending, READ_BY_EPIDEMICS};
use crate::spread::{Process, Results, State, process_choice};

pub static PROCESS: Process = Process {
    choice: process_choice("sis", READ_BY_EPIDEMICS),
    states: &[State::dim("can-catch-it"), State::active("ill", 4)],
    results: Results::ActiveAndReached,
    words: "chart-epidemic",
    events_each: contagion::events_each,
    run: |run| contagion::run(run, Ending::Recovery, 0),
    ..Process::USUAL
};
