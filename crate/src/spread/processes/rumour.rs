//! Maki and Thompson's rumour, of which people tire when they tell it to someone who knows.

use crate::spread::contagion::{self, Ending};
use crate::spread::{BETA, HORIZON, INITIAL, ORIGIN, Process, REPEATS, Results, State, process_choice};

pub static PROCESS: Process = Process {
    choice: process_choice(
        "rumour",
        &[&BETA.parameter, &ORIGIN.parameter, &INITIAL.parameter, &HORIZON.parameter, &REPEATS.parameter],
    ),
    states: &[State::dim("has-not-heard"), State::active("spreading-it", 4), State::passive("tired-of-it", 3)],
    results: Results::ActiveAndReached,
    words: "chart-rumour",
    events_each: contagion::events_each,
    dies_out: true,
    run: |run| contagion::run(run, Ending::OldNews, 2),
    ..Process::USUAL
};
