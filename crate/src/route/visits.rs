//! The record of who has held a letter for whom.

use crate::network::Slot;
use bytemuck::cast;

/// A holder, and the target of the letter that they hold.
pub type Errand = [Slot; 2];

/// One letter's stay with one holder.
#[derive(Clone, Copy, Default)]
pub struct Visit {
    pub errand: Errand,
    /// A later visit if the letter is passed on, and this one if it ends here. If it is an earlier
    /// visit, that one had the same errand, and this letter goes the same way.
    pub sequel: u32,
}

/// Its highest bits are the best mixed.
#[inline(always)]
pub fn hash([holder, target]: Errand) -> u32 {
    holder.0.wrapping_add(target.0.wrapping_mul(0x85eb_ca6b)).wrapping_mul(0x9e37_79b9)
}

/// A hash table of the first visit with each errand. It holds only their numbers, so it stays in cache.
#[derive(Default)]
pub struct FirstVisits(Vec<u32>);

const FREE: u32 = u32::MAX;

impl FirstVisits {
    /// Forgets all visits, and makes room for about this many.
    pub fn restart(&mut self, room: usize) {
        self.0.resize((8 * room.max(1)).next_power_of_two(), FREE);
        self.0.fill(FREE);
    }

    /// Sets the sequel of each visit from `start` on to the first with the same errand, which may be itself.
    /// The visits before it are noted already.
    #[inline(never)]
    pub fn note(&mut self, visits: &mut [Visit], start: usize) {
        if 3 * visits.len() > self.0.len() {
            self.restart(visits.len());
            (0..start).for_each(|visit| _ = first_like(&mut self.0, visits, visit));
        }
        let places = &mut self.0[..];
        for visit in start..visits.len() {
            visits[visit].sequel = first_like(places, visits, visit);
        }
    }
}

#[inline(always)]
fn first_like(places: &mut [u32], visits: &[Visit], visit: usize) -> u32 {
    let errand = visits[visit].errand;
    let mut place = ((u64::from(hash(errand)) * places.len() as u64) >> 32) as usize;
    loop {
        // A free place stands for this visit, so only a collision takes a branch.
        let first = places[place].min(visit as u32);
        if cast::<_, u64>(visits[first as usize].errand) == cast::<_, u64>(errand) {
            places[place] = first;
            return first;
        }
        place = (place + 1) & (places.len() - 1);
    }
}
