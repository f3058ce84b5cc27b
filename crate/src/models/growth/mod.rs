//! Growth with redirection, made fast: the tree on which both of the paper's models rest.
//! `reference/growth.rs` states the rule plainly.

mod tree_adjacency;

use crate::network::{Layout, PersonId, Tie, TieKind};
use crate::random::Stream;
use crate::settings::{Key, Stage};
use crate::spatial::{Point, Space};
use std::f64::consts::TAU;
use std::hint::{black_box, select_unpredictable};
use std::ops::Range;
use tree_adjacency::Families;

const COHORT: usize = 128;
/// The families of this many people fit a processor's own cache.
const CACHED: u32 = 100_000;

/// The page can replay this many births.
const RECORDED_BIRTHS: usize = 100;

pub static R: Key<f64> = Key::real(Stage::Network, "r", 0.0..=1.0, "0.8")
    .described(
        "Chance of an introduction",
        "How often a newcomer is passed on to a contact of the person they met, and settles next door.",
    )
    .symbol("r")
    .sweep("0.1..0.9:0.2");

/// The paper's symbols.
pub struct Growth {
    pub space: Space,
    pub n: u32,
    pub r: f64,
    pub n0: f64,
    pub s_max: f64,
    pub founders: u32,
}

impl Growth {
    /// O(N).
    #[inline(never)]
    pub fn run(self, mut stream: Stream) -> Layout {
        let Self { space, n: people, r, n0: pioneers, s_max: farthest, founders } = self;
        let side = f64::from(people).sqrt();
        let mut first_meetings = Vec::new();
        let mut on_birth =
            |met| first_meetings.extend((first_meetings.len() < RECORDED_BIRTHS).then_some(PersonId(met)));
        let log_farthest = libm::log(farthest);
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
                rehearse(stream.clone(), cohort.clone(), r, &families, &positions);
            }
            for (place, newcomer) in cohort.clone().enumerate() {
                let met = stream.below(newcomer);
                let degree = families.degree(met);
                let (parent, kind, length) = if stream.unit() < r * ramp(newcomer, pioneers) && degree > 0 {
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
        Layout { first_meetings, is_connected: true, ..Layout::new(space, positions, ties) }
    }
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
