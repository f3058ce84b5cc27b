//! Who moves house, one after another, and where to.

use crate::network::{Layout, Point};
use crate::scenario::Scenario;

pub struct Move {
    pub mover: u32,
    /// The person next to whom the mover lands.
    pub host: u32,
    pub landing: Point,
}

/// Draws round(εN) moves. Each takes the same draws whatever ε is, so a smaller ε gives a prefix of a larger one.
#[inline(never)]
pub fn draw_moves(layout: &Layout, scenario: &Scenario) -> Vec<Move> {
    let people = layout.positions.len() as u32;
    let count = (scenario.eps * f64::from(people)).round() as u32;
    if count == 0 || people < 2 {
        return Vec::new();
    }
    // As one loop, these three would wait for memory at every step in a large country.
    let mut stream = scenario.seed.stream("relocation", 0);
    let draw = |turn: u32| (turn + stream.below(people - turn), stream.below(people - 1), libm::sincos(stream.angle()));
    let mut draws: Vec<(u32, u32, (f64, f64))> = (0..count).map(draw).collect();
    // A Fisher–Yates shuffle turns places in the queue into movers.
    let mut queue: Vec<u32> = (0..people).collect();
    for (turn, (place, ..)) in draws.iter_mut().enumerate() {
        queue.swap(turn, *place as usize);
        *place = queue[turn];
    }
    let mut homes = layout.positions.clone();
    let land = |(mover, other, heading): (u32, u32, _)| {
        let host = other + u32::from(other >= mover);
        let landing = layout.space.step(homes[host as usize], layout.doorstep, heading);
        homes[mover as usize] = landing;
        Move { mover, host, landing }
    };
    draws.into_iter().map(land).collect()
}
