//! Places for a network that has none: a layout in which people who are few ties apart stand near each other.
//!
//! It uses only arithmetic and square roots that IEEE 754 fixes, and `libm`, so it is the same on every platform.

mod components;
mod packing;
mod stress;

use crate::network::Tie;
use crate::random::Stream;
use crate::spatial::Point;

/// Each person's place, by id. Each component is drawn apart. O(pivots × (people + ties)), with at most 400 pivots.
pub fn lay_out(people: u32, ties: &[Tie], mut stream: Stream) -> Vec<Point> {
    let components = components::split(people, ties);
    let pivots = stress::pivots_for(people as usize + ties.len() / 4);
    let mut layouts: Vec<_> = components.iter().map(|part| stress::minimise(part, pivots, &mut stream)).collect();
    packing::pack(&mut layouts);
    let mut positions = vec![[0.0; 2]; people as usize];
    for (component, layout) in components.iter().zip(layouts) {
        component.ids.iter().zip(layout).for_each(|(&id, point)| positions[id as usize] = point);
    }
    positions
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
