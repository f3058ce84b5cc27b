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
    /// Who was chosen, and by whom, wherever the choice was not returned.
    pub one_sided: Vec<[u32; 2]>,
}

impl Circles {
    /// `each` is at least 1.
    pub fn new(each: usize, ids: Vec<u32>, table: Vec<u32>) -> Self {
        let (mut one_sided, mut count) = (Vec::new(), 0);
        for (chooser, circle) in table.chunks_exact(each).enumerate() {
            if one_sided.len() < count + each {
                one_sided.resize(count + each + 4096, [0; 2]);
            }
            for &chosen in circle {
                one_sided[count] = [chosen, chooser as u32];
                count += usize::from(!includes(&table[chosen as usize * each..][..each], chooser as u32));
            }
        }
        one_sided.truncate(count);
        one_sided.shrink_to_fit();
        Self { each, ids, table, one_sided }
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
