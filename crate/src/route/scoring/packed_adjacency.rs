//! Everyone's contacts with all that scoring needs, four to a cache line and ready for SIMD.

use crate::network::{BySlot, Network, Slot};
use crate::route::rule::NOBODY;
use crate::spatial::{Point, Space};

/// The table takes about 40 bytes a tie, which is worth it only while it mostly stays in cache.
pub const MAX_TIES: u32 = 1_200_000;
/// A contact's place in their list must fit a byte.
pub const MAX_DEGREE: u32 = 255;
/// The answer where single precision is too close to call.
pub const UNCERTAIN: Slot = Slot(NOBODY.0 - 1);

/// Four contacts: where they live relative to the holder, and their degree over the holder's.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Block {
    pub x: [f32; 4],
    pub y: [f32; 4],
    pub degree_ratios: [f32; 4],
    pub slots: [Slot; 4],
}

/// Unused places hold someone very far away, who knows nobody.
const PADDING: Block = Block { x: [1e18; 4], y: [0.0; 4], degree_ratios: [0.0; 4], slots: [Slot(0); 4] };
/// The first block, which holds the two answers that are not a contact. It also stands in for a list that is
/// empty or too long: everyone in it scores exactly 1, as the holder would, which is too close to call.
const SENTINEL: Block =
    Block { x: [0.0; 4], y: [0.0; 4], degree_ratios: [1.0; 4], slots: [UNCERTAIN, NOBODY, UNCERTAIN, UNCERTAIN] };

pub struct PackedAdjacency {
    /// Each person's home, their first block, and the one after their last.
    pub holders: BySlot<(Point, u32, u32)>,
    pub blocks: Vec<Block>,
}

impl PackedAdjacency {
    /// `None` for a network that it does not suit.
    pub fn new(network: &Network) -> Option<Self> {
        if network.space != Space::Plane || network.tie_count() > MAX_TIES {
            return None;
        }
        let people = network.people() as usize;
        let mut holders = BySlot::with_capacity(people);
        let mut blocks = Vec::with_capacity(network.tie_count() as usize / 2 + people);
        blocks.push(SENTINEL);
        for holder in network.slots() {
            let (home, first, degree) = (network.position(holder), blocks.len() as u32, network.degree(holder));
            if degree == 0 || degree > MAX_DEGREE {
                holders.push((home, 0, 1));
                continue;
            }
            for group in network.contacts(holder).chunks(4) {
                let mut block = PADDING;
                for (lane, &contact) in group.iter().enumerate() {
                    let [x, y] = network.position(contact);
                    (block.x[lane], block.y[lane]) = ((x - home[0]) as f32, (y - home[1]) as f32);
                    block.degree_ratios[lane] = network.degree(contact) as f32 / degree as f32;
                    block.slots[lane] = contact;
                }
                blocks.push(block);
            }
            holders.push((home, first, blocks.len() as u32));
        }
        Some(Self { holders, blocks })
    }
}
