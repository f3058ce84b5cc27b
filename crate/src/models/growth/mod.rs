//! Growth with redirection, made fast: the tree on which both of the paper's models rest.
//! `reference/growth.rs` states the rule plainly.

mod prefetch;
mod tree_adjacency;

use crate::network::{BaseNetwork, PersonId, Tie, TieKind};
use crate::random::Stream;
use crate::settings::{Key, Stage};
use crate::spatial::Space;
use tree_adjacency::TreeAdjacency;

/// The page can replay this many births.
const RECORDED_BIRTHS: u32 = 100;

pub static R: Key<f64> = Key::real(Stage::Network, "r", 0.0..=1.0, "0.8")
    .named("chance-of-an-introduction")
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
    pub fn run(self, mut stream: Stream) -> BaseNetwork {
        let Self { space, n, r, n0, s_max, founders } = self;
        let (side, log_s_max) = (f64::from(n).sqrt(), libm::log(s_max));
        let (mut tree, mut first_meetings) = (TreeAdjacency::new(n as usize), Vec::new());
        let (mut positions, mut ties) = (Vec::with_capacity(n as usize), Vec::with_capacity(n as usize));
        positions.push([0.0, 0.0]);
        for newcomer in 1..n {
            if prefetch::is_due(newcomer) {
                prefetch::prefetch(stream.clone(), newcomer, r, &tree, &positions);
            }
            let (met, parent, kind, position) = if newcomer < founders {
                (newcomer - 1, newcomer - 1, TieKind::Direct, [stream.unit() * side, stream.unit() * side])
            } else {
                let met = stream.below(newcomer);
                let degree = tree.degree(met);
                let (parent, kind, distance) = if stream.unit() < r * ramp(newcomer, n0) && degree > 0 {
                    (tree.nth_contact(met, stream.below(degree)), TieKind::Redirected, 1.0)
                } else {
                    (met, TieKind::Direct, libm::exp(stream.unit() * log_s_max))
                };
                (met, parent, kind, space.step(positions[parent as usize], distance, libm::sincos(stream.angle())))
            };
            positions.push(position);
            tree.add_child(parent);
            ties.push(Tie::new(PersonId(newcomer), PersonId(parent), kind));
            if newcomer <= RECORDED_BIRTHS {
                first_meetings.push(PersonId(met));
            }
        }
        BaseNetwork { first_meetings, is_connected: true, ..BaseNetwork::new(space, positions, ties) }
    }
}

/// 1 − e^(−i/N₀), which is exactly 1 in double precision from i = 40·N₀ on.
#[inline(always)]
fn ramp(newcomer: u32, n0: f64) -> f64 {
    let i = f64::from(newcomer);
    if i >= 40.0 * n0 { 1.0 } else { 1.0 - libm::exp(-i / n0) }
}
