//! Who moves house, one after another, and where to. `reference/relocation.rs` states the rule plainly.

use crate::network::{Layout, PersonId};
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
    pub fn draw(layout: &Layout, eps: f64, mut stream: Stream) -> Self {
        let people = layout.people();
        let count = (eps * f64::from(people)).round() as u32;
        if count == 0 || people < 2 {
            return Self::default();
        }
        // As one loop, these three would wait for memory at every step in a large country.
        let draw =
            |turn: u32| (turn + stream.below(people - turn), stream.below(people - 1), libm::sincos(stream.angle()));
        let mut draws: Vec<(u32, u32, (f64, f64))> = (0..count).map(draw).collect();
        // A Fisher–Yates shuffle turns places in the queue into movers.
        let mut queue: Vec<u32> = (0..people).collect();
        for (turn, (place, ..)) in draws.iter_mut().enumerate() {
            queue.swap(turn, *place as usize);
            *place = queue[turn];
        }
        let mut homes = layout.positions.clone();
        let mut relocations = Self::default();
        for (mover, other, heading) in draws {
            let host = PersonId(other + u32::from(other >= mover));
            let landing = layout.space.step(homes[host], layout.landing_distance, heading);
            homes[PersonId(mover)] = landing;
            relocations.moves.indices.push(mover);
            relocations.moves.destinations.push(landing);
            relocations.hosts.push(host);
        }
        relocations
    }
}
