//! Processes that spread over the ties in continuous time: epidemics, rumours and opinions.

mod active;
mod contagion;
mod immunise;
mod limits;
mod parameters;
mod process;
pub(crate) mod processes;
mod record;
mod simulate;
mod start;
mod state;

pub(crate) use limits::check_events;
pub(crate) use parameters::{
    BETA, COVERAGE, GAMMA, HORIZON, IMMUNISE, INITIAL, Immunise, ORIGIN, REPEATS, process_choice,
};
pub(crate) use process::{Process, Results, Run};
pub(crate) use processes::PROCESS;
#[cfg(any(test, feature = "wasm"))]
pub(crate) use record::Snapshots;
pub(crate) use record::{FRAMES, Outbreak, distance_of_band};
pub(crate) use simulate::simulate;
pub(crate) use start::Start;
pub(crate) use state::State;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
