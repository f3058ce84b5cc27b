//! Scores contacts four at a time, in single precision.
//!
//! It answers only when the winner leads by more than rounding could explain, and otherwise leaves
//! the choice to the exact scorer. So it changes no result.
//!
//! Each step runs for all queries before the next begins, and none is inlined: a browser's
//! compiler makes good code of a short loop, and much worse of one that does everything.

use super::packed_adjacency::{MAX_DEGREE, PackedAdjacency};
use crate::network::Slot;
use crate::route::rule::{MAX_QUERIES, Query};
use crate::simd::{load, splat_f32, splat_i32};
use bytemuck::cast;
use wide::{f32x4, i32x4};

/// A *key* is a score's excess over `FLOOR`, with the contact's place in their list in these bits.
const PLACE_MASK: i32 = MAX_DEGREE as i32;
/// Scores that matter are just above this. Less it, they leave single precision bits to spare.
const FLOOR: f32 = 0.999;
const ROUNDING: f32 = f32::EPSILON / 2.0;

pub struct SimdScorer<'a> {
    packed: &'a PackedAdjacency,
    on_distance: f32,
    on_degree: f32x4,
    /// A score S is off by at most ROUNDING·S·(2S/λ + 7), and the place's bits cost 2⁻¹⁵ of its excess. The
    /// margin is half as much again as two such errors. These are its factors for S², S and the excess.
    margin: [f32x4; 3],
    /// The rest is by query. Where the target lives relative to them, and λ times how far that is:
    x: [f32; MAX_QUERIES],
    y: [f32; MAX_QUERIES],
    own: [f32; MAX_QUERIES],
    first_block: [u32; MAX_QUERIES],
    end_block: [u32; MAX_QUERIES],
    /// The best and the second-best key in each lane.
    leaders: [[i32x4; 2]; MAX_QUERIES],
    /// Where the answer stands among all blocks' slots.
    answers: [i32x4; MAX_QUERIES / 4],
}

impl<'a> SimdScorer<'a> {
    /// `None` at a λ so low that rounding would leave most choices uncertain.
    pub fn new(packed: &'a PackedAdjacency, lambda: f64) -> Option<Self> {
        (lambda >= 0.01).then(|| Self {
            packed,
            on_distance: lambda as f32,
            on_degree: splat_f32((1.0 - lambda) as f32),
            margin: [splat_f32(6.0 * ROUNDING / lambda as f32), splat_f32(21.0 * ROUNDING), splat_f32(9.6e-5)],
            x: [0.0; MAX_QUERIES],
            y: [0.0; MAX_QUERIES],
            own: [0.0; MAX_QUERIES],
            first_block: [0; MAX_QUERIES],
            end_block: [0; MAX_QUERIES],
            leaders: [[i32x4::ZERO; 2]; MAX_QUERIES],
            answers: [i32x4::ZERO; MAX_QUERIES / 4],
        })
    }

    /// Answers each query: a contact, `NOBODY` or `UNCERTAIN`.
    #[inline(always)]
    pub fn choose(&mut self, queries: &[Query]) -> impl Iterator<Item = Slot> {
        self.gather(queries);
        self.score(queries.len());
        self.pick_winners(queries.len());
        let blocks = &self.packed.blocks[..];
        let answers = &bytemuck::cast_ref::<_, [u32; MAX_QUERIES]>(&self.answers)[..queries.len()];
        answers.iter().map(move |&answer| blocks[answer as usize / 4].slots[answer as usize % 4])
    }

    #[inline(never)]
    fn gather(&mut self, queries: &[Query]) {
        let (known, on_distance) = (self.packed.holders.as_slice(), self.on_distance);
        for (index, &[holder, target]) in queries[..queries.len().min(MAX_QUERIES)].iter().enumerate() {
            let ((home, first, end), goal) = (known[holder], known[target].0);
            let (x, y) = ((goal[0] - home[0]) as f32, (goal[1] - home[1]) as f32);
            (self.x[index], self.y[index], self.own[index]) = (x, y, on_distance * (x * x + y * y).sqrt());
            (self.first_block[index], self.end_block[index]) = (first, end);
        }
    }

    #[inline(never)]
    fn score(&mut self, count: usize) {
        let (blocks, on_degree) = (&self.packed.blocks[..], self.on_degree);
        for index in 0..count.min(MAX_QUERIES) {
            let (x, y, own) = (splat_f32(self.x[index]), splat_f32(self.y[index]), splat_f32(self.own[index]));
            let (mut best, mut second, mut places) = (i32x4::ZERO, i32x4::ZERO, i32x4::from([0, 1, 2, 3]));
            for block in &blocks[self.first_block[index] as usize..self.end_block[index] as usize] {
                let (dx, dy) = (f32x4::from(block.x) - x, f32x4::from(block.y) - y);
                let score = own / (dx * dx + dy * dy).sqrt() + on_degree * f32x4::from(block.degree_ratios);
                let key = (cast::<_, i32x4>(score - splat_f32(FLOOR)) & splat_i32(!PLACE_MASK)) | places;
                second = second.max(best.min(key));
                best = best.max(key);
                places += splat_i32(4);
            }
            self.leaders[index] = [best, second];
        }
    }

    /// Here each lane stands for one holder.
    #[inline(never)]
    fn pick_winners(&mut self, count: usize) {
        for packet in 0..count.min(MAX_QUERIES).div_ceil(4) {
            let (leaders, own) = (&self.leaders[4 * packet..][..4], &self.own[4 * packet..][..4]);
            let [winner, runner_up] =
                merge_lanes(merge_lanes(leaders[0], leaders[1]), merge_lanes(leaders[2], leaders[3]));
            let excess: f32x4 = cast(winner & splat_i32(!PLACE_MASK));
            let (score, one) = (excess + splat_f32(1.0), splat_f32(1.0 - FLOOR));
            let margin = score * (score * self.margin[0] + self.margin[1]) + excess * self.margin[2];
            let own = f32x4::from([own[0], own[1], own[2], own[3]]);
            let is_in_range = own.simd_gt(splat_f32(1e-6)) & own.simd_lt(splat_f32(1e8));
            let passes: i32x4 = cast(is_in_range & (excess - margin).simd_gt(one.fast_max(cast(runner_up))));
            let is_stuck: i32x4 = cast(is_in_range & (excess + margin).simd_lt(one));
            let contact = (load(&self.first_block[4 * packet..]) << 2) + (winner & splat_i32(PLACE_MASK));
            // A comparison that holds gives −1.
            self.answers[packet] = (passes & contact) - is_stuck;
        }
    }
}

/// Joins neighbouring lanes' leaders: those of `a` end up in the first two lanes, and those of `b` in the last two.
#[inline(always)]
fn merge_lanes(a: [i32x4; 2], b: [i32x4; 2]) -> [i32x4; 2] {
    #[inline(always)]
    fn deinterleave(a: i32x4, b: i32x4) -> (i32x4, i32x4) {
        let (a, b) = (a.to_array(), b.to_array());
        (i32x4::from([a[0], a[2], b[0], b[2]]), i32x4::from([a[1], a[3], b[1], b[3]]))
    }
    let (best, second) = (deinterleave(a[0], b[0]), deinterleave(a[1], b[1]));
    [best.0.max(best.1), best.0.min(best.1).max(second.0.max(second.1))]
}
