//! Relocation: a share ε of the people move house, which stretches their old ties across the country.

use super::neighbours::nearest;
use super::{Country, Person};
use crate::network::TieKind;
use crate::random::Stream;

pub fn relocate(country: &mut Country, eps: f64, q: usize, random: &mut Stream) {
    let n = country.people();
    let moves = if n < 2 { 0 } else { (eps * n as f64).round() as usize };
    let mut everyone: Vec<Person> = (0..n).collect();

    for turn in 0..moves {
        // The mover is anyone who has not moved yet, and their host is anyone else.
        let mover = random.draw_into(&mut everyone, turn);
        let others: Vec<Person> = (0..n).filter(|&other| other != mover).collect();
        let host = random.pick(&others);

        // They land at distance 1 from where the host lives now, keep their ties, and befriend new neighbours.
        country.homes[mover] = country.space.step(country.homes[host], 1.0, libm::sincos(random.angle()));
        for neighbour in nearest(country, mover, q) {
            country.tie(mover, neighbour, TieKind::Relocation);
        }
    }
}
