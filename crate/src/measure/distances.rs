//! Shortest paths between all pairs of two groups, by bit-parallel breadth-first search
//! (Then and others, "The More the Merrier", 2014).

use super::contact_rows::ContactRows;
use super::stats::add_at;
use super::tree_distances;
use crate::network::{Network, Slot};
use wide::{u64x2, u64x4};

/// One bit for each source.
type Bits = u64x4;
pub const SOURCES_AT_ONCE: usize = 256;

fn bit_of(source: usize) -> Bits {
    let mut words = [0; 4];
    words[source / 64] = 1 << (source % 64);
    words.into()
}

#[inline(always)]
fn any(bits: Bits) -> bool {
    let [low, high]: [u64x2; 2] = bytemuck::cast(bits);
    !(low | high).simd_eq(u64x2::ZERO).all()
}

#[inline(always)]
fn count(bits: Bits) -> u64 {
    let [a, b, c, d] = bits.to_array();
    u64::from(a.count_ones() + b.count_ones() + c.count_ones() + d.count_ones())
}

/// How many (source, target) pairs lie at each distance. A person is not paired with themselves,
/// and pairs without a path are not counted. O(⌈sources / 256⌉ · levels · ties).
pub fn count_distances(network: &Network, sources: &[Slot], is_target: impl Fn(Slot) -> bool) -> Vec<u64> {
    let people = network.people() as usize;
    let is_target: Vec<bool> = network.slots().map(is_target).collect();
    if let Some(counts) = tree_distances::count(network, sources, &is_target) {
        return counts;
    }
    let targets = is_target.iter().filter(|&&is| is).count() as u64;
    let (mut unseen, mut next, mut active, mut reached) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let (mut rows, mut counts) = (None, Vec::new());
    for batch in sources.chunks(SOURCES_AT_ONCE) {
        let everyone = (0..batch.len()).fold(Bits::ZERO, |all, bit| all | bit_of(bit));
        for list in [&mut unseen, &mut next] {
            list.clear();
            list.resize(people, everyone);
        }
        let mut pairs_left = targets * batch.len() as u64;
        for (bit, &source) in batch.iter().enumerate() {
            unseen[usize::from(source)] ^= bit_of(bit);
            pairs_left -= u64::from(is_target[usize::from(source)]);
        }
        active.clear();
        active.extend_from_slice(batch);
        let mut distance = 0;
        while !active.is_empty() && pairs_left > 0 {
            distance += 1;
            let level = Level { network, is_target: &is_target, unseen: &unseen };
            // A small frontier pushes outwards. A large one is cheaper to pull from, in memory order.
            let pairs = if active.len() < people / 8 {
                level.push(&active, &mut next, &mut reached)
            } else {
                level.pull(rows.get_or_insert_with(|| ContactRows::new(network)), &mut next, &mut reached)
            };
            if pairs > 0 {
                add_at(&mut counts, distance, pairs);
            }
            pairs_left -= pairs;
            std::mem::swap(&mut unseen, &mut next);
            std::mem::swap(&mut active, &mut reached);
        }
    }
    counts
}

/// One step of the search. Either way of taking it leaves in `next` who is unseen after it, lists
/// the people for whom that changed, and gives the number of new pairs. Until then `next` is a step behind,
/// and so has all the bits of `unseen`, and more only for the active.
struct Level<'a> {
    network: &'a Network,
    is_target: &'a [bool],
    /// By slot, the sources that have not got there yet.
    unseen: &'a [Bits],
}

impl Level<'_> {
    #[inline(never)]
    fn push(&self, active: &[Slot], next: &mut [Bits], reached: &mut Vec<Slot>) -> u64 {
        reached.clear();
        active.iter().for_each(|&person| next[usize::from(person)] = self.unseen[usize::from(person)]);
        for &person in active {
            let own = self.unseen[usize::from(person)];
            for &contact in self.network.contacts(person) {
                let so_far = &mut next[usize::from(contact)];
                if any(*so_far & !own) {
                    if !any(*so_far ^ self.unseen[usize::from(contact)]) {
                        reached.push(contact);
                    }
                    *so_far &= own;
                }
            }
        }
        let targets = reached.iter().map(|&person| usize::from(person)).filter(|&person| self.is_target[person]);
        targets.map(|target| count(self.unseen[target] ^ next[target])).sum()
    }

    #[inline(always)]
    fn pull(&self, rows: &ContactRows, next: &mut [Bits], reached: &mut Vec<Slot>) -> u64 {
        self.pull_later_rows(rows, next);
        self.pull_first_rows(rows, next, reached)
    }

    #[inline(never)]
    fn pull_later_rows(&self, rows: &ContactRows, next: &mut [Bits]) {
        let (unseen, next) = (self.unseen, &mut next[..self.unseen.len()]);
        for &(person, [a, b, c, d]) in &rows.later {
            if any(of(unseen, person)) {
                next[usize::from(person)] &= of(unseen, a) & of(unseen, b) & of(unseen, c) & of(unseen, d);
            }
        }
    }

    #[inline(never)]
    fn pull_first_rows(&self, rows: &ContactRows, next: &mut [Bits], reached: &mut Vec<Slot>) -> u64 {
        let (unseen, people) = (self.unseen, self.unseen.len());
        reached.resize(people, Slot(0));
        let (rows, is_target) = (&rows.first[..people], &self.is_target[..people]);
        let (next, list) = (&mut next[..people], &mut reached[..]);
        let (mut listed, mut pairs) = (0, 0);
        for person in 0..people {
            let mut left = unseen[person];
            if any(left) {
                let [a, b, c, d, e, f, g] = rows[person];
                left &= next[person] & of(unseen, a) & of(unseen, b) & of(unseen, c);
                left &= of(unseen, d) & of(unseen, e) & of(unseen, f) & of(unseen, g);
                let arrivals = left ^ unseen[person];
                list[listed] = person.into();
                listed += usize::from(any(arrivals));
                if is_target[person] {
                    pairs += count(arrivals);
                }
            }
            next[person] = left;
        }
        reached.truncate(listed);
        pairs
    }
}

#[inline(always)]
fn of(unseen: &[Bits], person: Slot) -> Bits {
    unseen[usize::from(person)]
}
