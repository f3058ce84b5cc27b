//! The voter model: each person, at rate 1, copies the opinion of a uniform contact.

use super::record::Recorder;
use crate::network::Network;
use crate::random::Stream;

pub fn run(network: &Network, horizon: f64, stream: &mut Stream, recorder: &mut Recorder) {
    let people = network.people();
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
