//! A network's connected components, each numbered afresh.

use crate::network::Tie;

/// Its members are numbered in breadth-first order, so that those who are tied lie close in memory.
pub struct Component {
    /// Each member's id in the whole network.
    pub ids: Vec<u32>,
    adjacency: Adjacency,
}

/// Compressed sparse rows.
struct Adjacency {
    starts: Vec<u32>,
    contacts: Vec<u32>,
}

impl Adjacency {
    fn new(people: u32, ties: &[Tie]) -> Self {
        let ends = || ties.iter().map(|tie| tie.ends().map(|id| id.0)).flat_map(|[a, b]| [[a, b], [b, a]]);
        let mut starts = vec![0; people as usize + 1];
        ends().for_each(|[near, _]| starts[near as usize] += 1);
        (1..starts.len()).for_each(|person| starts[person] += starts[person - 1]);
        let mut contacts = vec![0; 2 * ties.len()];
        for [near, far] in ends() {
            starts[near as usize] -= 1;
            contacts[starts[near as usize] as usize] = far;
        }
        Self { starts, contacts }
    }

    fn of(&self, person: u32) -> &[u32] {
        &self.contacts[self.starts[person as usize] as usize..self.starts[person as usize + 1] as usize]
    }
}

impl Component {
    pub fn len(&self) -> usize {
        self.ids.len()
    }

    pub fn contacts(&self, member: u32) -> &[u32] {
        self.adjacency.of(member)
    }

    /// The length of the shortest path to each member.
    pub fn hops_from(&self, source: u32) -> Vec<u32> {
        let (mut hops, mut queue, mut next) = (vec![u32::MAX; self.len()], vec![source], 0);
        hops[source as usize] = 0;
        while let Some(&member) = queue.get(next) {
            for &contact in self.contacts(member) {
                if hops[contact as usize] == u32::MAX {
                    hops[contact as usize] = hops[member as usize] + 1;
                    queue.push(contact);
                }
            }
            next += 1;
        }
        hops
    }
}

pub fn split(people: u32, ties: &[Tie]) -> Vec<Component> {
    let whole = Adjacency::new(people, ties);
    let (mut number, mut components) = (vec![u32::MAX; people as usize], Vec::new());
    for first in 0..people {
        if number[first as usize] != u32::MAX {
            continue;
        }
        number[first as usize] = 0;
        let (mut ids, mut adjacency) = (vec![first], Adjacency { starts: vec![0], contacts: Vec::new() });
        while let Some(&id) = ids.get(adjacency.starts.len() - 1) {
            for &contact in whole.of(id) {
                if number[contact as usize] == u32::MAX {
                    number[contact as usize] = ids.len() as u32;
                    ids.push(contact);
                }
                adjacency.contacts.push(number[contact as usize]);
            }
            adjacency.starts.push(adjacency.contacts.len() as u32);
        }
        components.push(Component { ids, adjacency });
    }
    components
}
