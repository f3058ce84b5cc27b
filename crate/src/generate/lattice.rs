//! Kleinberg's lattice, on a torus.

use crate::network::{Layout, PersonId, Tie, TieKind};
use crate::scenario::Scenario;
use crate::spatial::Space;

/// Ties everyone to their four lattice neighbours and, by one shortcut, to a person at distance d
/// with probability proportional to d^−α. On a torus all share one table of offsets: O(N log N).
pub fn lattice(scenario: &Scenario) -> Layout {
    let side = scenario.n.isqrt();
    let people = side * side;
    let space = Space::Torus { side: f64::from(side) };
    let positions: Vec<_> = (0..people).map(|id| [f64::from(id % side), f64::from(id / side)]).collect();
    let mut total = 0.0;
    let mut cumulative = Vec::with_capacity(positions.len());
    for &offset in &positions[1..] {
        total += libm::pow(space.squared_distance([0.0; 2], offset), -scenario.alpha / 2.0);
        cumulative.push(total);
    }

    let shifted = |id: u32, by: u32| (id + by) % side + (id / side + by / side) % side * side;
    let mut stream = scenario.seed.stream("lattice", 0);
    let mut ties = Vec::with_capacity(3 * positions.len());
    for id in (0..people).filter(|_| side > 1) {
        let drawn = stream.unit() * total;
        let offset = (cumulative.partition_point(|&sum| sum <= drawn) as u32 + 1).min(people - 1);
        ties.extend(
            [(1, TieKind::Lattice), (side, TieKind::Lattice), (offset, TieKind::Shortcut)]
                .map(|(by, kind)| Tie::new(PersonId(id), PersonId(shifted(id, by)), kind)),
        );
    }
    // Density is even, so any city would be an artefact of the grid.
    Layout { cities: Some(vec![0; positions.len()].into()), is_connected: true, ..Layout::new(space, positions, ties) }
}
