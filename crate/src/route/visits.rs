//! The record of who has held a letter for whom, which lets letters share the rest of their way.

use super::rule::Query;
use bytemuck::cast;

/// One letter's stay with one holder.
#[derive(Clone, Copy, Default)]
pub struct Visit {
    pub query: Query,
    /// A later visit if the letter is passed on, and this one if it ends here. If it is an earlier
    /// visit, that one had the same query, and this letter goes the same way.
    pub next: u32,
}

/// Its highest bits are the best mixed.
#[inline(always)]
pub fn hash([holder, target]: Query) -> u32 {
    holder.0.wrapping_add(target.0.wrapping_mul(0x85eb_ca6b)).wrapping_mul(0x9e37_79b9)
}

/// An open-addressing hash table of the first visit with each query. It holds only their numbers, to stay in cache.
#[derive(Default)]
pub struct FirstVisits(Vec<u32>);

const FREE: u32 = u32::MAX;

impl FirstVisits {
    /// Forgets all visits, and makes room for about this many.
    pub fn reset(&mut self, capacity: usize) {
        self.0.resize((8 * capacity.max(1)).next_power_of_two(), FREE);
        self.0.fill(FREE);
    }

    /// Points each visit from `start` on to the first with the same query, which may be itself.
    /// The visits before `start` are in the table already.
    #[inline(never)]
    pub fn link(&mut self, visits: &mut [Visit], start: usize) {
        if 3 * visits.len() > self.0.len() {
            self.reset(visits.len());
            (0..start).for_each(|visit| _ = find_or_insert(&mut self.0, visits, visit));
        }
        let table = &mut self.0[..];
        for visit in start..visits.len() {
            visits[visit].next = find_or_insert(table, visits, visit);
        }
    }
}

#[inline(always)]
fn find_or_insert(table: &mut [u32], visits: &[Visit], visit: usize) -> u32 {
    let query = visits[visit].query;
    let mut bucket = ((u64::from(hash(query)) * table.len() as u64) >> 32) as usize;
    loop {
        // A free bucket stands for this visit, so only a collision takes a branch.
        let first = table[bucket].min(visit as u32);
        if cast::<_, u64>(visits[first as usize].query) == cast::<_, u64>(query) {
            table[bucket] = first;
            return first;
        }
        bucket = (bucket + 1) & (table.len() - 1);
    }
}
