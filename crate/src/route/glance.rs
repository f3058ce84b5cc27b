//! A quick look at a holder's contacts: four at a time, in single precision.
//!
//! It answers only when the winner leads by more than rounding could explain, and otherwise leaves
//! the choice to the exact scores. So it changes no result.

use crate::network::{Network, Point, Slot, Space};
use bytemuck::cast;
use wide::{f32x4, i32x4};

/// The table takes about 40 bytes a tie, which is worth it only while it mostly stays in cache.
const MOST_TIES: u32 = 1_200_000;
/// A contact's place in the list fits the six lowest bits of their score.
const MOST_CONTACTS: u32 = 64;
/// Scores are compared as their excess over this, where single precision has bits to spare.
const FLOOR: f32 = 0.999;
const ROUNDING: f32 = f32::EPSILON / 2.0;

/// Four contacts in one cache line: where they live relative to the holder, and their degree over the holder's.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Block {
    x: [f32; 4],
    y: [f32; 4],
    connections: [f32; 4],
    slots: [Slot; 4],
}

/// Unused places hold someone very far away, who knows nobody.
const NOBODY: Block = Block { x: [1e18; 4], y: [0.0; 4], connections: [0.0; 4], slots: [0; 4] };

/// Empty for networks that it does not suit.
#[derive(Default)]
pub(super) struct Glance {
    /// By slot: the person's home, and their first block and the one after their last.
    holders: Vec<(Point, u32, u32)>,
    blocks: Vec<Block>,
}

impl Glance {
    pub fn new(network: &Network) -> Self {
        if network.space != Space::Plane || network.tie_count() > MOST_TIES {
            return Self::default();
        }
        let people = network.people() as usize;
        let mut glance = Self {
            holders: Vec::with_capacity(people),
            blocks: Vec::with_capacity(network.tie_count() as usize / 2 + people),
        };
        for holder in 0..network.people() {
            let (home, first, degree) = (network.position(holder), glance.blocks.len() as u32, network.degree(holder));
            for group in network.contacts(holder).chunks(4).filter(|_| degree <= MOST_CONTACTS) {
                let mut block = NOBODY;
                for (lane, &contact) in group.iter().enumerate() {
                    let [x, y] = network.position(contact);
                    (block.x[lane], block.y[lane]) = ((x - home[0]) as f32, (y - home[1]) as f32);
                    (block.connections[lane], block.slots[lane]) =
                        (network.degree(contact) as f32 / degree as f32, contact);
                }
                glance.blocks.push(block);
            }
            glance.holders.push((home, first, glance.blocks.len() as u32));
        }
        glance
    }

    /// The mixed strategy's choice, or `None` if it is too close to call.
    #[inline(always)]
    pub fn choose(&self, holder: Slot, goal: Point, lambda: f64) -> Option<Option<Slot>> {
        let &(home, first, end) = self.holders.get(holder as usize)?;
        let blocks = &self.blocks[first as usize..end as usize];
        let (x, y) = ((goal[0] - home[0]) as f32, (goal[1] - home[1]) as f32);
        let separation = x * x + y * y;
        if blocks.is_empty() || lambda < 0.01 || !(1e-12..1e20).contains(&separation) {
            return None;
        }
        let (on_distance, on_degree) = (four(lambda as f32 * separation.sqrt()), four((1.0 - lambda) as f32));
        let (mut best, mut second, mut places) = (i32x4::ZERO, i32x4::ZERO, i32x4::from([0, 1, 2, 3]));
        for block in blocks {
            let (dx, dy) = (f32x4::from(block.x) - four(x), f32x4::from(block.y) - four(y));
            let score = on_distance / (dx * dx + dy * dy).sqrt() + on_degree * f32x4::from(block.connections);
            let key = (cast::<_, i32x4>(score - four(FLOOR)) & const { i32x4::new([!63; 4]) }) | places;
            second = second.max(best.min(key));
            best = best.max(key);
            places += const { i32x4::new([4; 4]) };
        }
        let winner = greatest(best);
        let runner_up = greatest(second.max(best & best.simd_lt(i32x4::new([winner, winner, winner, winner]))));
        let [winner_excess, runner_up_excess] = [f32::from_bits(winner as u32 & !63), f32::from_bits(runner_up as u32)];

        // A score S is off by at most ROUNDING·S·(2S/λ + 7), and the stolen bits cost 2^−17 of its
        // excess. The margin is half as much again as two such errors.
        let (score, one) = (1.0 + winner_excess, 1.0 - FLOOR);
        let margin = 3.0 * ROUNDING * score * (2.0 * score / lambda as f32 + 7.0) + 2.4e-5 * winner_excess;
        let lead = winner_excess - margin;
        if lead > runner_up_excess && lead > one {
            return Some(Some(blocks[(winner as usize & 63) / 4].slots[winner as usize & 3]));
        }
        (winner_excess + margin < one).then_some(None)
    }
}

#[inline(always)]
fn greatest(lanes: i32x4) -> i32 {
    let [a, b, c, d] = lanes.to_array();
    let pairs = lanes.max(i32x4::from([c, d, a, b]));
    let [a, b, ..] = pairs.to_array();
    a.max(b)
}

/// `splat`, which in a build for size becomes a loop that stalls the processor.
#[inline(always)]
fn four(value: f32) -> f32x4 {
    f32x4::new([value, value, value, value])
}
