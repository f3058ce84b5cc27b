//! Breadth-first search: one shortest path, and the connected components.

use crate::network::{BySlot, Network, Slot};
use crate::sorting::sort_numbers;

const UNSEEN: Slot = Slot(u32::MAX);

/// Spreads from `start`, noting whom each person was reached from, until `stop` holds. Returns how many it reached.
fn search(network: &Network, start: Slot, reached_from: &mut BySlot<Slot>, stop: impl Fn(Slot) -> bool) -> u32 {
    let mut queue = std::collections::VecDeque::from([start]);
    let mut reached = 1;
    reached_from[start] = start;
    while let Some(person) = queue.pop_front() {
        for &contact in network.contacts(person) {
            if reached_from[contact] == UNSEEN {
                reached_from[contact] = person;
                reached += 1;
                if stop(contact) {
                    return reached;
                }
                queue.push_back(contact);
            }
        }
    }
    reached
}

/// The people on one shortest path, both ends included. O(ties).
pub fn shortest_path(network: &Network, sender: Slot, target: Slot) -> Option<Vec<Slot>> {
    let mut toward_target = BySlot::from(vec![UNSEEN; network.people() as usize]);
    search(network, target, &mut toward_target, |person| person == sender);
    let onward = |&person: &Slot| (person != target).then(|| toward_target[person]);
    (toward_target[sender] != UNSEEN).then(|| std::iter::successors(Some(sender), onward).collect())
}

/// The size of each connected component, largest first.
pub fn component_sizes(network: &Network) -> Vec<u32> {
    let mut reached_from = BySlot::from(vec![UNSEEN; network.people() as usize]);
    let mut sizes = Vec::new();
    for person in network.slots() {
        if reached_from[person] == UNSEEN {
            sizes.push(search(network, person, &mut reached_from, |_| false));
        }
    }
    sort_numbers(&mut sizes);
    sizes.reverse();
    sizes
}
