//! Who moves house, one after another, and where to. `reference/relocation.rs` states the rule plainly.

use crate::network::{BaseNetwork, PersonId};
use crate::random::Stream;
use crate::spatial::Moves;

#[derive(Default)]
pub struct Relocations {
    /// The movers, by id, and where they land.
    pub moves: Moves,
    /// The person next to whom each mover lands.
    pub hosts: Vec<PersonId>,
}

impl Relocations {
    /// Draws round(εN) moves. Each takes the same draws whatever ε is, so a smaller ε gives the first few of them.
    #[inline(never)]
    pub fn draw(base: &BaseNetwork, eps: f64, mut stream: Stream) -> Self {
        let people = base.people();
        let count = (eps * f64::from(people)).round() as u32;
        if count == 0 || people < 2 {
            return Self::default();
        }
        // As one loop, these three would wait for memory at every step in a large country.
        let draws: Vec<_> = (0..count).map(|turn| Draws::next(&mut stream, people, turn)).collect();
        // A Fisher–Yates shuffle turns places in the queue into movers.
        let mut movers: Vec<u32> = (0..people).collect();
        draws.iter().enumerate().for_each(|(turn, draws)| movers.swap(turn, draws.place as usize));
        movers.truncate(draws.len());
        movers.shrink_to_fit();
        let (mut homes, mut hosts) = (base.positions.clone(), Vec::with_capacity(draws.len()));
        let land = |(draws, &mover): (Draws, &u32)| {
            let host = PersonId(draws.other + u32::from(draws.other >= mover));
            homes[PersonId(mover)] = base.space.step(homes[host], base.landing_distance, draws.heading);
            hosts.push(host);
            homes[PersonId(mover)]
        };
        let mut destinations: Vec<_> = draws.into_iter().zip(&movers).map(land).collect();
        destinations.shrink_to_fit();
        Self { moves: Moves { indices: movers, destinations }, hosts }
    }
}

/// The random numbers of one move.
struct Draws {
    /// Of the mover, in the queue of those who have not moved.
    place: u32,
    /// The host, counted among everyone but the mover.
    other: u32,
    /// The sine and cosine of the direction from the host.
    heading: (f64, f64),
}

impl Draws {
    fn next(stream: &mut Stream, people: u32, turn: u32) -> Self {
        let (place, other) = (turn + stream.below(people - turn), stream.below(people - 1));
        Self { place, other, heading: libm::sincos(stream.angle()) }
    }
}
