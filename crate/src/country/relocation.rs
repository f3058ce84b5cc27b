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
        let mut everyone: Vec<u32> = (0..people).collect();
        let (mut homes, mut relocations) = (layout.positions.clone(), Self::default());
        for turn in 0..count as usize {
            let mover = stream.draw_into(&mut everyone, turn);
            let other = stream.below(people - 1);
            let host = PersonId(other + u32::from(other >= mover));
            let landing = layout.space.step(homes[host], layout.landing_distance, libm::sincos(stream.angle()));
            homes[PersonId(mover)] = landing;
            relocations.moves.indices.push(mover);
            relocations.moves.destinations.push(landing);
            relocations.hosts.push(host);
        }
        relocations
    }
}
