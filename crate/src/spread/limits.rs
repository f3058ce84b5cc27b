//! The limit on how much one run of a process may have to do.

use super::parameters::{BETA, GAMMA, HORIZON, PROCESS, Process};
use crate::country::max_ties;
use crate::error::Limit;
use crate::models::Size;
use crate::settings::Settings;

const MAX_EVENTS: f64 = 5e9;

pub fn check_events(settings: &Settings, size: &Size) -> Result<(), Limit> {
    let (people, horizon) = (f64::from(size.people), settings.get(&HORIZON));
    let rate = match settings.get(&PROCESS) {
        Process::None => 0.0,
        Process::Voter => 1.0,
        Process::Sir | Process::Sis | Process::Rumour => {
            settings.get(&GAMMA) + 2.0 * max_ties(settings, size) / people * settings.get(&BETA)
        }
    };
    let events = people * horizon * rate;
    if events > MAX_EVENTS {
        return Err(Limit::Events { people: size.people, own: size.ties_per_person, horizon, events, max: MAX_EVENTS });
    }
    Ok(())
}
