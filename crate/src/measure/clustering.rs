//! Clustering: how many of a person's contacts know each other.

use crate::network::{BySlot, Network, Slot};

/// Each person's C = 2·triangles / (k(k − 1)), by slot; 0 below degree 2.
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
    move |slot| {
        let degree = f64::from(network.degree(slot));
        if degree < 2.0 { 0.0 } else { 2.0 * f64::from(triangles[slot]) / (degree * (degree - 1.0)) }
    }
}
