//! Growth with redirection: the tree on which both of the paper's models rest.

use super::family::Families;
use crate::network::{Layout, PersonId, Tie, TieKind};
use crate::scenario::{Model, Scenario, Stream};
use crate::spatial::{Point, Space};
use std::f64::consts::TAU;
use std::hint::{black_box, select_unpredictable};
use std::ops::Range;

const COHORT: usize = 128;
/// The families of this many people fit a processor's own cache.
const CACHED: u32 = 100_000;

/// Grows the tree. Person i meets a uniform j. With probability r·(1 − e^(−i/N₀)) they are redirected
/// to a uniform contact of j and settle at distance 1; otherwise they settle at distance s_max^u from j.
///
/// `on_birth` is told whom each newcomer met. O(N).
#[inline(never)]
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
    let (mut families, mut ties) = (Families::new(people as usize), Vec::with_capacity(people as usize));
    positions.push([0.0, 0.0]);
    for founder in 1..founders {
        on_birth(founder - 1);
        families.add_child(founder - 1);
        ties.push(Tie::new(PersonId(founder), PersonId(founder - 1), TieKind::Direct));
        positions.push([stream.unit() * side, stream.unit() * side]);
    }

    // Nobody's tie depends on a position, so a cohort is tied first and placed afterwards.
    let (mut lengths, mut angles) = ([0.0; COHORT], [0.0; COHORT]);
    for first in (founders..people).step_by(COHORT) {
        let cohort = first..people.min(first + COHORT as u32);
        if first > CACHED {
            rehearse(stream.clone(), cohort.clone(), scenario.r, &families, &positions);
        }
        for (place, newcomer) in cohort.clone().enumerate() {
            let met = stream.below(newcomer);
            let degree = families.degree(met);
            let (parent, kind, length) = if stream.unit() < scenario.r * ramp(newcomer, pioneers) && degree > 0 {
                (families.nth_contact(met, stream.below(degree)), TieKind::Redirected, 1.0)
            } else {
                (met, TieKind::Direct, libm::exp(stream.unit() * log_farthest))
            };
            (lengths[place], angles[place]) = (length, stream.angle());
            on_birth(met);
            families.add_child(parent);
            ties.push(Tie::new(PersonId(newcomer), PersonId(parent), kind));
        }
        let headings = sines_and_cosines(&angles[..cohort.len()]);
        for (place, tie) in ties[first as usize - 1..].iter().enumerate() {
            positions.push(space.step(positions[usize::from(tie.ends()[1])], lengths[place], headings[place]));
        }
    }
    Layout { is_connected: true, ..Layout::new(space, positions, ties) }
}

/// Takes like angles one after another, as `sincos` branches on the angle and would be mispredicted.
#[inline(never)]
fn sines_and_cosines(angles: &[f64]) -> [(f64, f64); COHORT] {
    let (mut sectors, mut sizes) = ([[0_u16; COHORT]; 8], [0; 8]);
    for (place, angle) in angles.iter().enumerate() {
        let sector = (angle * (8.0 / TAU)) as usize % 8;
        sectors[sector][sizes[sector]] = place as u16;
        sizes[sector] += 1;
    }
    let mut headings = [(0.0, 0.0); COHORT];
    for (sector, size) in sectors.iter().zip(sizes) {
        for &place in &sector[..size] {
            headings[place as usize] = libm::sincos(angles[place as usize]);
        }
    }
    headings
}

/// 1 − e^(−i/N₀), which is exactly 1 in f64 from i = 40·N₀ on.
fn ramp(newcomer: u32, pioneers: f64) -> f64 {
    let born = f64::from(newcomer);
    if born >= 40.0 * pioneers { 1.0 } else { 1.0 - libm::exp(-born / pioneers) }
}

/// Reads what a cohort will probably need, by drawing from a copy of the stream. Read in short loops,
/// it comes from memory in a fraction of the time. A wrong guess costs only that gain.
#[inline(never)]
fn rehearse(mut stream: Stream, cohort: Range<u32>, r: f64, families: &Families, positions: &[Point]) {
    // How far down their list a redirection goes, with `SHARES` itself for no redirection.
    const SHARES: u32 = 1 << 16;
    let (mut parents, mut shares) = ([0; COHORT], [0; COHORT]);
    for (place, newcomer) in cohort.clone().enumerate() {
        parents[place] = stream.below(newcomer).min(cohort.start - 1);
        shares[place] = if stream.unit() < r {
            stream.below(SHARES)
        } else {
            stream.unit();
            SHARES
        };
        stream.angle();
    }
    black_box(parents.iter().fold(0, |all, &met| all ^ families.degree(met)));
    for (parent, &share) in parents.iter_mut().zip(&shares) {
        let nth = u64::from(share % SHARES) * u64::from(families.degree(*parent)) / u64::from(SHARES);
        *parent = select_unpredictable(share < SHARES, families.nth_contact(*parent, nth as u32), *parent);
    }
    black_box(parents.iter().fold(0, |all, &parent| all ^ families.degree(parent)));
    black_box(parents.iter().fold(0, |all, &parent| all ^ positions[parent as usize][0].to_bits()));
    black_box(parents.iter().fold(0, |all, &parent| all ^ families.nth_contact(parent, 0)));
}
