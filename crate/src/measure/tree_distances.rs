//! Distances in a shallow tree, where the path between two people runs through their lowest common ancestor.

use super::stats::add_at;
use crate::network::{Network, Slot};

/// Each merger takes up to the square of this, so a deeper tree is left to the search.
const MAX_DEPTH: u8 = 100;

/// How many sources and how many targets a branch holds at each depth below its top.
type Depths = Vec<[u32; 2]>;

/// What `count_distances` gives, or `None` if the network is no shallow tree. O(people) for a bushy one.
#[inline(never)]
pub fn count(network: &Network, sources: &[Slot], is_target: &[bool]) -> Option<Vec<u64>> {
    let order = breadth_first(network)?;
    let mut is_source = vec![false; is_target.len()];
    sources.iter().for_each(|&source| is_source[usize::from(source)] = true);
    let (mut branches, mut counts) = (vec![Depths::new(); is_target.len()], Vec::new());
    for &(person, parent) in order.iter().rev() {
        let own = [is_source[usize::from(person)], is_target[usize::from(person)]].map(u32::from);
        let mut branch = std::mem::take(&mut branches[usize::from(person)]);
        if own != [0, 0] {
            merge(&mut branch, &[own], 0, &mut counts);
        }
        if !branch.is_empty() && parent != person {
            merge(&mut branches[usize::from(parent)], &branch, 1, &mut counts);
        }
    }
    Some(counts)
}

/// Everyone with their parent, from the top down. The root is its own.
fn breadth_first(network: &Network) -> Option<Vec<(Slot, Slot)>> {
    let root = *network.by_birth().first().filter(|_| network.tie_count() + 1 == network.people())?;
    let (mut order, mut is_seen, mut done) = (vec![(root, root)], vec![false; network.people() as usize], 0);
    for _ in 0..=MAX_DEPTH {
        for index in std::mem::replace(&mut done, order.len())..done {
            let (person, parent) = order[index];
            if std::mem::replace(&mut is_seen[usize::from(person)], true) {
                return None;
            }
            order.extend(
                network.contacts(person).iter().filter(|&&child| child != parent).map(|&child| (child, person)),
            );
        }
    }
    (done == order.len() && done == is_seen.len()).then_some(order)
}

/// Counts the pairs with one end in each, and adds `other`, whose top lies `drop` below the branch's.
fn merge(branch: &mut Depths, other: &[[u32; 2]], drop: usize, counts: &mut Vec<u64>) {
    for (depth, &[sources, targets]) in (drop..).zip(other).filter(|(_, held)| **held != [0, 0]) {
        for (distance, held) in (depth..).zip(branch.iter()) {
            let pairs = u64::from(sources) * u64::from(held[1]) + u64::from(targets) * u64::from(held[0]);
            if pairs > 0 {
                add_at(counts, distance, pairs);
            }
        }
    }
    branch.resize(branch.len().max(other.len() + drop), [0, 0]);
    branch[drop..].iter_mut().zip(other).for_each(|(held, more)| *held = [held[0] + more[0], held[1] + more[1]]);
}
