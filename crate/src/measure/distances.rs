//! Shortest paths between all pairs of two groups, by bit-parallel breadth-first search
//! (Then and others, "The More the Merrier", 2014).

use super::stats::add_at;
use crate::network::{Network, Slot};
use wide::u64x4;

/// One bit for each source.
type Bits = u64x4;
const NONE: Bits = u64x4::ZERO;
pub const SOURCES_AT_ONCE: usize = 256;

fn only(source: usize) -> Bits {
    let mut words = [0; 4];
    words[source / 64] = 1 << (source % 64);
    words.into()
}

#[inline(always)]
fn any(bits: Bits) -> bool {
    let [a, b, c, d] = bits.to_array();
    a | b | c | d != 0
}

#[inline(always)]
fn count(bits: Bits) -> u32 {
    let [a, b, c, d] = bits.to_array();
    a.count_ones() + b.count_ones() + c.count_ones() + d.count_ones()
}

/// How many (source, target) pairs lie at each distance. A person is not paired with themselves,
/// and pairs without a path are not counted. O(⌈sources / 256⌉ · levels · ties).
pub fn count_distances(network: &Network, sources: &[Slot], is_target: impl Fn(Slot) -> bool) -> Vec<u64> {
    let people = network.people() as usize;
    let mut counts = Vec::new();
    let (mut unseen, mut frontier, mut next) = (vec![NONE; people], vec![NONE; people], vec![NONE; people]);
    let (mut active, mut reached) = (Vec::new(), Vec::new());
    for batch in sources.chunks(SOURCES_AT_ONCE) {
        let mut everyone = NONE;
        for (bit, &source) in batch.iter().enumerate() {
            frontier[source as usize] = only(bit);
            everyone |= only(bit);
        }
        unseen.iter_mut().zip(&frontier).for_each(|(unseen, &own)| *unseen = everyone ^ own);
        active.extend_from_slice(batch);
        let mut distance = 0;
        while !active.is_empty() {
            distance += 1;
            // A small frontier pushes outwards. A large one is cheaper to pull from, in memory order.
            if active.len() < people / 8 {
                push(network, &active, &frontier, &unseen, &mut next, &mut reached);
            } else {
                pull(network, &frontier, &unseen, &mut next, &mut reached);
            }
            let mut pairs = 0;
            for &person in &reached {
                let arrivals = next[person as usize];
                unseen[person as usize] ^= arrivals;
                if is_target(person) {
                    pairs += u64::from(count(arrivals));
                }
            }
            if pairs > 0 {
                add_at(&mut counts, distance, pairs);
            }
            active.drain(..).for_each(|person| frontier[person as usize] = NONE);
            std::mem::swap(&mut frontier, &mut next);
            std::mem::swap(&mut active, &mut reached);
        }
    }
    counts
}

fn push(
    network: &Network,
    active: &[Slot],
    frontier: &[Bits],
    unseen: &[Bits],
    next: &mut [Bits],
    reached: &mut Vec<Slot>,
) {
    for &person in active {
        for &contact in network.contacts(person) {
            let arrivals = frontier[person as usize] & unseen[contact as usize];
            if any(arrivals) {
                let so_far = &mut next[contact as usize];
                if !any(*so_far) {
                    reached.push(contact);
                }
                *so_far |= arrivals;
            }
        }
    }
}

fn pull(network: &Network, frontier: &[Bits], unseen: &[Bits], next: &mut [Bits], reached: &mut Vec<Slot>) {
    for (person, &wanted) in (0..).zip(unseen).filter(|&(_, &wanted)| any(wanted)) {
        let offered = network.contacts(person).iter().fold(NONE, |all, &contact| all | frontier[contact as usize]);
        let arrivals = offered & wanted;
        if any(arrivals) {
            next[person as usize] = arrivals;
            reached.push(person);
        }
    }
}
