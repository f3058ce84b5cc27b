//! SIR, SIS and Maki–Thompson, event by event (Gillespie's method).

use super::active::Active;
use super::parameters::{BETA, GAMMA, HORIZON, PROCESS, Process};
use super::record::{Recorder, State};
use crate::network::{Network, Slot};
use crate::random::Stream;
use crate::settings::Settings;

/// Each tie of an active person fires at rate β and activates an untouched contact. In an epidemic
/// the ill recover at rate γ. In a rumour, a spreader who calls someone who already knows gives up.
/// O(1) an event, and no memory but the active set.
pub fn run(network: &Network, settings: &Settings, initial: &[Slot], stream: &mut Stream, recorder: &mut Recorder) {
    let (process, beta, horizon) = (settings.get(&PROCESS), settings.get(&BETA), settings.get(&HORIZON));
    let is_rumour = process == Process::Rumour;
    let gamma = if is_rumour { 0.0 } else { settings.get(&GAMMA) };
    let afterwards = if process == Process::Sis { State::Untouched } else { State::Spent };
    let mut active = Active::default();
    initial.iter().for_each(|&person| active.insert(person, network.degree(person)));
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
        if recorder.state(contact) == State::Untouched {
            recorder.set(time, contact, State::Active);
            active.insert(contact, network.degree(contact));
        } else if is_rumour {
            recorder.set(time, active.remove(place), afterwards);
        }
    }
}
