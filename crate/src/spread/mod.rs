//! Processes that spread over the ties in continuous time: epidemics, rumours and opinions.

mod active;
mod contagion;
mod immunise;
mod limits;
mod parameters;
mod record;
mod simulate;
mod start;
mod voter;

pub(crate) use limits::check_events;
pub(crate) use parameters::{
    BETA, COVERAGE, GAMMA, HORIZON, IMMUNISE, INITIAL, Immunise, ORIGIN, PROCESS, Process, REPEATS,
};
#[cfg(any(test, feature = "wasm"))]
pub(crate) use record::Snapshots;
pub(crate) use record::{FRAMES, Outbreak, distance_of_band};
pub(crate) use simulate::simulate;
pub(crate) use start::Start;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
