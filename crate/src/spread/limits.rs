//! The limit on how much one run of a process may have to do.

use super::parameters::HORIZON;
use super::processes::PROCESS;
use crate::country::max_ties;
use crate::error::Limit;
use crate::models::Size;
use crate::settings::Settings;

const MAX_EVENTS: f64 = 5e9;

pub fn check_events(settings: &Settings, size: &Size) -> Result<(), Limit> {
    let (people, horizon) = (f64::from(size.people), settings.get(&HORIZON));
    let rate = (settings.get(&PROCESS).events_each)(settings, 2.0 * max_ties(settings, size) / people);
    let events = people * horizon * rate;
    if events > MAX_EVENTS {
        return Err(Limit::Events { people: size.people, own: size.ties_per_person, horizon, events, max: MAX_EVENTS });
    }
    Ok(())
}
