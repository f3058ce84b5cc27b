//! Clustering: how many of a person's contacts know each other.

use crate::network::{BySlot, Network, Slot};

/// For each degree that occurs: the degree, how many have it, and the sum of their clustering.
pub type ByDegree = Vec<[f64; 3]>;

/// C = 2·triangles / (k(k − 1)), or 0 below degree 2.
pub(super) fn coefficient(degree: u32, triangles: u32) -> f64 {
    let degree = f64::from(degree);
    if degree < 2.0 { 0.0 } else { 2.0 * f64::from(triangles) / (degree * (degree - 1.0)) }
}

/// From each person's degree and clustering, in order of birth.
pub fn by_degree(people: impl Iterator<Item = (u32, f64)>) -> ByDegree {
    let mut table = ByDegree::new();
    for (degree, clustering) in people {
        while table.len() <= degree as usize {
            table.push([table.len() as f64, 0.0, 0.0]);
        }
        table[degree as usize][1] += 1.0;
        table[degree as usize][2] += clustering;
    }
    table.retain(|row| row[1] > 0.0);
    table
}

pub fn mean_clustering(table: &ByDegree) -> f64 {
    table.iter().map(|row| row[2]).sum::<f64>() / table.iter().map(|row| row[1]).sum::<f64>()
}

/// Each person's coefficient, by slot.
///
/// Every tie points to its better-connected end, so no list is longer than √(2·ties) and each
/// triangle is found once: O(ties^1.5) at worst, and near linear on these networks.
pub fn local_clustering(network: &Network) -> impl Fn(Slot) -> f64 {
    let people = network.people();
    let importance = |slot: Slot| (u64::from(network.degree(slot)) << 32) | u64::from(slot.0);
    let mut starts = BySlot::with_capacity(people as usize + 1);
    let mut upward: Vec<Slot> = bytemuck::zeroed_vec(network.tie_count() as usize + 1);
    let mut filled = 0;
    for person in network.slots() {
        starts.push(filled as u32);
        let own = importance(person);
        for &contact in network.contacts(person) {
            upward[filled] = contact;
            filled += usize::from(importance(contact) > own);
        }
    }
    starts.push(filled as u32);
    let above = |slot: Slot| &upward[starts[slot] as usize..starts[Slot(slot.0 + 1)] as usize];

    let mut triangles = BySlot::from(vec![0_u32; people as usize]);
    let mut marked = BySlot::from(vec![0_u8; people as usize]);
    for lowest in network.slots() {
        let contacts = above(lowest);
        contacts.iter().for_each(|&contact| marked[contact] = 1);
        for &middle in contacts {
            // Adding the mark instead of branching on it avoids a misprediction for every other pair.
            let mut closed = 0;
            for &highest in above(middle) {
                let mark = u32::from(marked[highest]);
                triangles[highest] += mark;
                closed += mark;
            }
            triangles[middle] += closed;
            triangles[lowest] += closed;
        }
        contacts.iter().for_each(|&contact| marked[contact] = 0);
    }
    move |slot| coefficient(network.degree(slot), triangles[slot])
}
