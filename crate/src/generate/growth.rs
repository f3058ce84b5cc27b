//! Growth with redirection: the tree on which both of the paper's models rest.

use crate::network::{Layout, Space, Tie, TieKind};
use crate::scenario::{Model, Scenario};

const NOBODY: u32 = u32::MAX;

/// A person's ties in the growing tree. Children form a linked list, youngest first.
#[derive(Clone, Copy)]
struct Family {
    parent: u32,
    youngest_child: u32,
    older_sibling: u32,
    degree: u32,
}

/// Grows the tree. Person i meets a uniform j. With probability r·(1 − e^(−i/N₀)) they are redirected
/// to a uniform contact of j and settle at distance 1; otherwise they settle at distance s_max^u from j.
///
/// `on_birth` is told whom each newcomer met. Expected O(N): j is uniform, so its list averages two entries.
pub fn grow(scenario: &Scenario, mut on_birth: impl FnMut(u32)) -> Layout {
    let people = scenario.n;
    let side = f64::from(people).sqrt();
    let (space, farthest, pioneers, founders) = match scenario.model {
        Model::Baseline => (Space::Torus { side }, (2.0 * f64::from(people)).sqrt(), 0.0, scenario.founders),
        _ => (Space::Plane, side, scenario.n0, 1),
    };
    let log_farthest = libm::log(farthest);
    let mut stream = scenario.seed.stream("growth", 0);
    let mut positions = Vec::with_capacity(people as usize);
    let mut ties = Vec::with_capacity(people as usize);
    let mut families = Vec::with_capacity(people as usize);
    positions.push([0.0, 0.0]);
    families.push(Family { parent: NOBODY, youngest_child: NOBODY, older_sibling: NOBODY, degree: 0 });

    for newcomer in 1..people {
        let (met, parent, kind, position) = if newcomer < founders {
            (newcomer - 1, newcomer - 1, TieKind::Direct, [stream.unit() * side, stream.unit() * side])
        } else {
            let met = stream.below(newcomer);
            let degree = families[met as usize].degree;
            let (parent, kind, length) = if stream.unit() < scenario.r * ramp(newcomer, pioneers) && degree > 0 {
                (nth_contact(&families, met, stream.below(degree)), TieKind::Redirected, 1.0)
            } else {
                (met, TieKind::Direct, libm::exp(stream.unit() * log_farthest))
            };
            (met, parent, kind, space.step(positions[parent as usize], length, stream.angle()))
        };
        on_birth(met);
        let family = &mut families[parent as usize];
        let older_sibling = std::mem::replace(&mut family.youngest_child, newcomer);
        family.degree += 1;
        families.push(Family { parent, youngest_child: NOBODY, older_sibling, degree: 1 });
        positions.push(position);
        ties.push(Tie::new(newcomer, parent, kind));
    }
    Layout::new(space, positions, ties)
}

/// 1 − e^(−i/N₀), which is exactly 1 in f64 from i = 40·N₀ on.
fn ramp(newcomer: u32, pioneers: f64) -> f64 {
    let born = f64::from(newcomer);
    if born >= 40.0 * pioneers { 1.0 } else { 1.0 - libm::exp(-born / pioneers) }
}

/// Counts the children from the youngest, then the parent.
fn nth_contact(families: &[Family], person: u32, nth: u32) -> u32 {
    let family = families[person as usize];
    if nth + 1 == family.degree && family.parent != NOBODY {
        return family.parent;
    }
    (0..nth).fold(family.youngest_child, |child, _| families[child as usize].older_sibling)
}
