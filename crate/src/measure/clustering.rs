//! Clustering: how many of a person's contacts know each other.

use crate::network::{Network, Slot};

/// Each person's C = 2·triangles / (k(k − 1)), by slot; 0 below degree 2.
///
/// Every tie points to its better-connected end, so no list is longer than √(2·ties) and each
/// triangle is found once: O(ties^1.5) at worst, and near linear on these networks.
pub fn local_clustering(network: &Network) -> impl Fn(Slot) -> f64 {
    let people = network.people();
    let standing = |slot: Slot| (u64::from(network.degree(slot)) << 32) | u64::from(slot);
    let mut starts = Vec::with_capacity(people as usize + 1);
    let mut upward = vec![0; network.tie_count() as usize + 1];
    let mut filled = 0;
    for person in 0..people {
        starts.push(filled as u32);
        let own = standing(person);
        for &contact in network.contacts(person) {
            upward[filled] = contact;
            filled += usize::from(standing(contact) > own);
        }
    }
    starts.push(filled as u32);
    let above = |slot: Slot| &upward[starts[slot as usize] as usize..starts[slot as usize + 1] as usize];

    let mut triangles = vec![0_u32; people as usize];
    let mut marked = vec![0_u8; people as usize];
    for lowest in 0..people {
        let contacts = above(lowest);
        contacts.iter().for_each(|&contact| marked[contact as usize] = 1);
        for &middle in contacts {
            // Adding the mark instead of branching on it avoids a misprediction for every other pair.
            let mut closed = 0;
            for &highest in above(middle) {
                let mark = u32::from(marked[highest as usize]);
                triangles[highest as usize] += mark;
                closed += mark;
            }
            triangles[middle as usize] += closed;
            triangles[lowest as usize] += closed;
        }
        contacts.iter().for_each(|&contact| marked[contact as usize] = 0);
    }
    move |slot| {
        let degree = f64::from(network.degree(slot));
        if degree < 2.0 { 0.0 } else { 2.0 * f64::from(triangles[slot as usize]) / (degree * (degree - 1.0)) }
    }
}
