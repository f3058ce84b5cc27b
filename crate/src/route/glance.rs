//! A quick look at holders' contacts: four at a time, in single precision.
//!
//! It answers only when the winner leads by more than rounding could explain, and otherwise leaves
//! the choice to the exact scores. So it changes no result.
//!
//! Each step runs for a whole turn of holders before the next begins, and none is inlined: a browser's
//! compiler makes good code of a short loop, and much worse of one that does everything.

use super::strategy::{NOBODY, TURN};
use super::visits::Errand;
use crate::network::{BySlot, Network, Slot};
use crate::simd::{load, splat_f32, splat_i32};
use crate::spatial::{Point, Space};
use bytemuck::cast;
use wide::{f32x4, i32x4};

/// The table takes about 40 bytes a tie, which is worth it only while it mostly stays in cache.
const MAX_TIES: u32 = 1_200_000;
/// A *key* is a score's excess over `FLOOR`, with the contact's place in the list in these bits.
const PLACE: i32 = 255;
/// Just above this, single precision has bits to spare.
const FLOOR: f32 = 0.999;
const ROUNDING: f32 = f32::EPSILON / 2.0;
/// Too close to call.
pub const UNSURE: Slot = Slot(NOBODY.0 - 1);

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
const VACANT: Block = Block { x: [1e18; 4], y: [0.0; 4], connections: [0.0; 4], slots: [Slot(0); 4] };
/// The first block, which holds the two answers that are not a contact. It also stands in for a list that is
/// empty or too long for `PLACE`: everyone in it is the holder's double and scores 1, which is too close to call.
const OPEN: Block = Block { x: [0.0; 4], y: [0.0; 4], connections: [1.0; 4], slots: [UNSURE, NOBODY, UNSURE, UNSURE] };

/// Everyone's contacts. Empty for networks that it does not suit.
#[derive(Default)]
pub(super) struct AddressBook {
    /// The person's home, and their first block and the one after their last.
    holders: BySlot<(Point, u32, u32)>,
    blocks: Vec<Block>,
}

impl AddressBook {
    pub fn new(network: &Network) -> Self {
        if network.space != Space::Plane || network.tie_count() > MAX_TIES {
            return Self::default();
        }
        let people = network.people() as usize;
        let mut holders = BySlot::with_capacity(people);
        let mut blocks = Vec::with_capacity(network.tie_count() as usize / 2 + people);
        blocks.push(OPEN);
        for holder in network.slots() {
            let (home, first, degree) = (network.position(holder), blocks.len() as u32, network.degree(holder));
            if degree == 0 || degree > PLACE as u32 {
                holders.push((home, 0, 1));
                continue;
            }
            for group in network.contacts(holder).chunks(4) {
                let mut block = VACANT;
                for (lane, &contact) in group.iter().enumerate() {
                    let [x, y] = network.position(contact);
                    (block.x[lane], block.y[lane]) = ((x - home[0]) as f32, (y - home[1]) as f32);
                    (block.connections[lane], block.slots[lane]) =
                        (network.degree(contact) as f32 / degree as f32, contact);
                }
                blocks.push(block);
            }
            holders.push((home, first, blocks.len() as u32));
        }
        Self { holders, blocks }
    }
}

pub(super) struct Glance<'a> {
    book: &'a AddressBook,
    on_distance: f32,
    on_degree: f32x4,
    /// A score S is off by at most ROUNDING·S·(2S/λ + 7), and the stolen bits cost 2⁻¹⁵ of its excess. The
    /// margin is half as much again as two such errors. These are its factors for S², S and the excess.
    margin: [f32x4; 3],
    /// The rest is by holder in the turn. Where the target lives relative to them, and λ times how far that is:
    x: [f32; TURN],
    y: [f32; TURN],
    own: [f32; TURN],
    first_block: [u32; TURN],
    end_block: [u32; TURN],
    /// The best and the second-best key in each lane.
    leaders: [[i32x4; 2]; TURN],
    /// Where the answer stands among all blocks' slots.
    answers: [i32x4; TURN / 4],
}

impl<'a> Glance<'a> {
    /// `None` where it cannot help.
    pub fn at(book: &'a AddressBook, lambda: f64) -> Option<Self> {
        (!book.holders.is_empty() && lambda >= 0.01).then(|| Self {
            book,
            on_distance: lambda as f32,
            on_degree: splat_f32((1.0 - lambda) as f32),
            margin: [splat_f32(6.0 * ROUNDING / lambda as f32), splat_f32(21.0 * ROUNDING), splat_f32(9.6e-5)],
            x: [0.0; TURN],
            y: [0.0; TURN],
            own: [0.0; TURN],
            first_block: [0; TURN],
            end_block: [0; TURN],
            leaders: [[i32x4::ZERO; 2]; TURN],
            answers: [i32x4::ZERO; TURN / 4],
        })
    }

    /// The mixed strategy's choices for up to `TURN` holders: a contact, `NOBODY` or `UNSURE`.
    #[inline(always)]
    pub fn choose(&mut self, errands: &[Errand]) -> impl Iterator<Item = Slot> {
        self.locate(errands);
        self.score(errands.len());
        self.judge(errands.len());
        let blocks = &self.book.blocks[..];
        let answers = &bytemuck::cast_ref::<_, [u32; TURN]>(&self.answers)[..errands.len()];
        answers.iter().map(move |&answer| blocks[answer as usize / 4].slots[answer as usize % 4])
    }

    #[inline(never)]
    fn locate(&mut self, errands: &[Errand]) {
        let (known, on_distance) = (self.book.holders.as_slice(), self.on_distance);
        for (index, &[holder, target]) in errands[..errands.len().min(TURN)].iter().enumerate() {
            let ((home, first, end), goal) = (known[holder], known[target].0);
            let (x, y) = ((goal[0] - home[0]) as f32, (goal[1] - home[1]) as f32);
            (self.x[index], self.y[index], self.own[index]) = (x, y, on_distance * (x * x + y * y).sqrt());
            (self.first_block[index], self.end_block[index]) = (first, end);
        }
    }

    #[inline(never)]
    fn score(&mut self, count: usize) {
        let (blocks, on_degree) = (&self.book.blocks[..], self.on_degree);
        for index in 0..count.min(TURN) {
            let (x, y, own) = (splat_f32(self.x[index]), splat_f32(self.y[index]), splat_f32(self.own[index]));
            let (mut best, mut second, mut places) = (i32x4::ZERO, i32x4::ZERO, i32x4::new([0, 1, 2, 3]));
            for block in &blocks[self.first_block[index] as usize..self.end_block[index] as usize] {
                let (dx, dy) = (f32x4::new(block.x) - x, f32x4::new(block.y) - y);
                let score = own / (dx * dx + dy * dy).sqrt() + on_degree * f32x4::new(block.connections);
                let key = (cast::<_, i32x4>(score - splat_f32(FLOOR)) & splat_i32(!PLACE)) | places;
                second = second.max(best.min(key));
                best = best.max(key);
                places += splat_i32(4);
            }
            self.leaders[index] = [best, second];
        }
    }

    /// Here each lane stands for one holder.
    #[inline(never)]
    fn judge(&mut self, count: usize) {
        for quartet in 0..count.min(TURN).div_ceil(4) {
            let (leaders, own) = (&self.leaders[4 * quartet..][..4], &self.own[4 * quartet..][..4]);
            let [winner, runner_up] = halve(halve(leaders[0], leaders[1]), halve(leaders[2], leaders[3]));
            let excess: f32x4 = cast(winner & splat_i32(!PLACE));
            let (score, one) = (excess + splat_f32(1.0), splat_f32(1.0 - FLOOR));
            let margin = score * (score * self.margin[0] + self.margin[1]) + excess * self.margin[2];
            let own = f32x4::new([own[0], own[1], own[2], own[3]]);
            let is_in_range = own.simd_gt(splat_f32(1e-6)) & own.simd_lt(splat_f32(1e8));
            let passes: i32x4 = cast(is_in_range & (excess - margin).simd_gt(one.fast_max(cast(runner_up))));
            let is_stuck: i32x4 = cast(is_in_range & (excess + margin).simd_lt(one));
            let contact = (load(&self.first_block[4 * quartet..]) << 2) + (winner & splat_i32(PLACE));
            // A comparison that holds gives −1.
            self.answers[quartet] = (passes & contact) - is_stuck;
        }
    }
}

/// Joins neighbouring lanes' leaders: those of `a` end up in the first two lanes, and those of `b` in the last two.
#[inline(always)]
fn halve(a: [i32x4; 2], b: [i32x4; 2]) -> [i32x4; 2] {
    #[inline(always)]
    fn deal(a: i32x4, b: i32x4) -> (i32x4, i32x4) {
        let (a, b) = (a.to_array(), b.to_array());
        (i32x4::new([a[0], a[2], b[0], b[2]]), i32x4::new([a[1], a[3], b[1], b[3]]))
    }
    let (best, second) = (deal(a[0], b[0]), deal(a[1], b[1]));
    [best.0.max(best.1), best.0.min(best.1).max(second.0.max(second.1))]
}
