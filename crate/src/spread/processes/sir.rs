//! An epidemic from which people recover for good.

use crate::spread::contagion::{self, Ending, READ_BY_EPIDEMICS};
use crate::spread::{Process, Results, State, process_choice};

pub static PROCESS: Process = Process {
    choice: process_choice("sir", READ_BY_EPIDEMICS),
    states: &[State::dim("can-catch-it"), State::active("ill", 4), State::passive("recovered", 1)],
    results: Results::ActiveAndReached,
    words: "chart-epidemic",
    events_each: contagion::events_each,
    dies_out: true,
    run: |run| contagion::run(run, Ending::Recovery, 2),
    ..Process::USUAL
};
