//! Choosing whom to immunise before an epidemic.

use super::parameters::{COVERAGE, IMMUNISE, Immunise};
use super::record::Recorder;
use crate::country::Country;
use crate::settings::Settings;
use crate::sorting::sort_by_bits;

/// Nominations are given up after this many tries a person, as some people have no contact to name them.
const NOMINATIONS: u32 = 20;

/// Immunises round(coverage·N) people, never the first cases. Those whom the plan ranks equally
/// are taken in a random order.
pub fn immunise(country: &Country, settings: &Settings, repeat: u32, recorder: &mut Recorder) {
    let network = &country.network;
    let mut doses = (settings.get(&COVERAGE) * f64::from(network.people())).round() as u32;
    if doses == 0 {
        return;
    }
    let mut stream = settings.stream("immunise", u64::from(repeat));
    let mut queue = network.by_birth().to_vec();
    for place in 0..queue.len() {
        stream.draw_into(&mut queue, place);
    }
    let plan = settings.get(&IMMUNISE);
    let priority = |slot| match plan {
        Immunise::Degree => !network.degree(slot),
        Immunise::City => country.city(slot).wrapping_sub(1),
        Immunise::Random | Immunise::Acquaintance => 0,
    };
    let mut order: Vec<u64> =
        queue.iter().zip(0..).map(|(&slot, place)| (u64::from(priority(slot)) << 32) | place).collect();
    sort_by_bits(&mut order, 32..64);

    let tries = if plan == Immunise::Acquaintance { NOMINATIONS * network.people() } else { 0 };
    let nominees = (0..tries).filter_map(|_| {
        let contacts = network.contacts(stream.pick(network.by_birth()));
        (!contacts.is_empty()).then(|| stream.pick(contacts))
    });
    for person in nominees.chain(order.iter().map(|&key| queue[key as u32 as usize])) {
        if recorder.state(person) == 0 {
            recorder.immunise(person);
            doses -= 1;
        }
        if doses == 0 {
            return;
        }
    }
}
