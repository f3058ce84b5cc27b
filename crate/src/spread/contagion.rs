//! SIR, SIS and Maki–Thompson, event by event (Gillespie's method).

use super::active::Active;
use super::parameters::{BETA, COVERAGE, GAMMA, HORIZON, IMMUNISE, INITIAL, ORIGIN, REPEATS};
use super::process::Run;
use crate::settings::{Parameter, Settings};

const UNTOUCHED: u8 = 0;
const ACTIVE: u8 = 1;

pub const READ_BY_EPIDEMICS: &[&Parameter] = &[
    &BETA.parameter,
    &GAMMA.parameter,
    &ORIGIN.parameter,
    &INITIAL.parameter,
    &COVERAGE.parameter,
    &IMMUNISE.parameter,
    &HORIZON.parameter,
    &REPEATS.parameter,
];

/// How someone stops being active.
#[derive(PartialEq)]
pub enum Ending {
    /// At rate γ.
    Recovery,
    /// On calling someone who already knows.
    OldNews,
}

pub fn events_each(settings: &Settings, contacts: f64) -> f64 {
    settings.get(&GAMMA) + contacts * settings.get(&BETA)
}

/// Each tie of an active person fires at rate β and activates an untouched contact. Those who stop being active go
/// to the state `afterwards`. O(1) an event, and no memory but the active set.
pub fn run(Run { network, settings, first_cases, stream, recorder }: Run, ending: Ending, afterwards: u8) {
    let (beta, horizon, is_rumour) = (settings.get(&BETA), settings.get(&HORIZON), ending == Ending::OldNews);
    let gamma = if is_rumour { 0.0 } else { settings.get(&GAMMA) };
    let mut active = Active::default();
    first_cases.iter().for_each(|&person| active.insert(person, network.degree(person)));
    let mut time = 0.0;
    loop {
        let (recoveries, calls) = (gamma * f64::from(active.people), beta * f64::from(active.ties));
        if recoveries + calls == 0.0 {
            return;
        }
        time += stream.wait(recoveries + calls);
        if time > horizon {
            return;
        }
        if stream.unit() * (recoveries + calls) < recoveries || calls == 0.0 {
            recorder.set(time, active.remove(active.draw_person(stream)), afterwards);
            continue;
        }
        let (place, caller, nth) = active.draw_tie(stream);
        let contact = network.contacts(caller)[nth];
        if recorder.state(contact) == UNTOUCHED {
            recorder.set(time, contact, ACTIVE);
            active.insert(contact, network.degree(contact));
        } else if is_rumour {
            recorder.set(time, active.remove(place), afterwards);
        }
    }
}
