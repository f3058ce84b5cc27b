//! Ties to a fixed number of near people each, which are most of a country's ties.

use crate::lanes::{four_whole, load};

/// People are named by their rank along a curve through their homes, so that most look-ups stay in cache.
#[derive(Default)]
pub struct Circles {
    pub each: usize,
    /// By rank.
    pub ids: Vec<u32>,
    /// `each` ranks for each rank.
    table: Vec<u32>,
}

impl Circles {
    /// `each` is at least 1.
    pub fn new(each: usize, ids: Vec<u32>, table: Vec<u32>) -> Self {
        Self { each, ids, table }
    }

    /// Who was chosen, and by whom, wherever the choice was not returned. In order of the chooser.
    #[inline(never)]
    pub fn one_sided(&self) -> Vec<[u32; 2]> {
        // In a grown country, that is about three choices in ten.
        let (mut pairs, mut count) = (Vec::with_capacity(self.table.len() / 3), 0);
        for chooser in 0..self.ids.len() {
            if pairs.len() < count + self.each {
                pairs.resize(count + self.each + 256, [0; 2]);
            }
            for &chosen in self.of(chooser) {
                pairs[count] = [chosen, chooser as u32];
                count += usize::from(!includes(self.of(chosen as usize), chooser as u32));
            }
        }
        pairs.truncate(count);
        pairs
    }

    #[inline(always)]
    pub fn of(&self, rank: usize) -> &[u32] {
        &self.table[rank * self.each..][..self.each]
    }
}

/// Unlike `contains`, it has no branch that depends on the answer.
#[inline(always)]
fn includes(circle: &[u32], person: u32) -> bool {
    let Some(last) = circle.len().checked_sub(4) else {
        return circle.iter().fold(false, |found, &other| found | (other == person));
    };
    let person = four_whole(person as i32);
    let (mut found, mut next) = (load(circle).simd_eq(person) | load(&circle[last..]).simd_eq(person), 4);
    while next < last {
        found |= load(&circle[next..]).simd_eq(person);
        next += 4;
    }
    found.any()
}
