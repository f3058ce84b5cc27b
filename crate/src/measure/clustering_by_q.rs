//! Clustering at several values of q, from the one network that has the most neighbours.
//!
//! That network holds each of the others. So every tie is marked with the first step of q at which it is there, and
//! every triangle is found once, and counts from the step of its last tie.

use super::clustering::{ByDegree, by_degree, coefficient};
use crate::network::{BySlot, Network, Slot, TieKind};

pub const STEPS_OF_Q: [u32; STEPS] = [1, 2, 3, 5, 7, 10];
pub const LARGEST_Q: u32 = STEPS_OF_Q[STEPS - 1];
const STEPS: usize = 6;
const NEVER: u8 = STEPS as u8;

/// A count for each step, and one for `NEVER`, which spares a branch.
type ByStep = [u32; STEPS + 1];
/// The bits of a squared distance, and an id to settle ties.
type Nearness = (u64, u32);

/// For each of `STEPS_OF_Q`. The network must have `LARGEST_Q`, more people than that, and no movers.
pub fn clustering_by_q(network: &Network) -> Vec<ByDegree> {
    let ties = UpwardTies::new(network);
    let (degrees, triangles) = (ties.degrees(), ties.triangles());
    let mut people: Vec<_> = network.by_birth().iter().map(|&slot| [degrees[slot], triangles[slot]]).collect();
    let at = |step: usize| {
        let table = by_degree(people.iter().map(|[k, closed]| (k[step], coefficient(k[step], closed[step]))));
        people.as_flattened_mut().iter_mut().for_each(|counts| counts[step + 1] += counts[step]);
        table
    };
    (0..STEPS).map(at).collect()
}

#[inline(always)]
fn is_nearer(a: Nearness, b: Nearness) -> bool {
    a.0 < b.0 + u64::from(a.1 < b.1)
}

#[inline(always)]
fn nearness(network: &Network, person: Slot, contact: Slot) -> Nearness {
    let squared = network.space.squared_distance(network.position(person), network.position(contact));
    (squared.to_bits(), network.id(contact).0)
}

/// Each person's last neighbour at each step. Their nearest contacts are their nearest neighbours.
#[inline(never)]
fn last_neighbours(network: &Network) -> BySlot<[Nearness; STEPS]> {
    let mut contacts = Vec::new();
    let of = |person| {
        contacts.clear();
        contacts.extend(network.contacts(person).iter().map(|&contact| nearness(network, person, contact)));
        if contacts.len() > 4 * LARGEST_Q as usize {
            contacts.select_nth_unstable(LARGEST_Q as usize);
            contacts.truncate(LARGEST_Q as usize);
        }
        // A rank sort, as it has no branch that depends on a distance.
        let mut nearest = [(0, 0); LARGEST_Q as usize + 1];
        for &contact in &contacts {
            let mut rank = 0;
            for &other in &contacts {
                rank += u32::from(is_nearer(other, contact));
            }
            nearest[rank.min(LARGEST_Q) as usize] = contact;
        }
        STEPS_OF_Q.map(|q| nearest[q as usize - 1])
    };
    network.slots().map(of).collect()
}

/// Each tie, from its less connected end, with its step.
struct UpwardTies {
    starts: Vec<u32>,
    ties: Vec<(Slot, u8)>,
}

impl UpwardTies {
    #[inline(never)]
    fn new(network: &Network) -> Self {
        let last = last_neighbours(network);
        let step_for = |person: Slot, contact: Nearness| -> u8 {
            // No tie is later than the last step for both of its ends.
            let [a, b, c, d, e, _] = &last[person];
            let past = |last: &Nearness| u8::from(is_nearer(*last, contact));
            past(a) + past(b) + past(c) + past(d) + past(e)
        };
        let importance = |slot: Slot| (u64::from(network.degree(slot)) << 32) | u64::from(slot.0);
        let (mut starts, mut ties) = (vec![0], Vec::with_capacity(network.tie_count() as usize));
        for person in network.slots() {
            let own = importance(person);
            for (contact, kind) in network.ties_of(person).filter(|&(contact, _)| importance(contact) > own) {
                let there = nearness(network, person, contact);
                let step = step_for(person, there).min(step_for(contact, (there.0, network.id(person).0)));
                ties.push((contact, if kind == TieKind::Neighbour { step } else { 0 }));
            }
            starts.push(ties.len() as u32);
        }
        Self { starts, ties }
    }

    fn people(&self) -> impl ExactSizeIterator<Item = Slot> {
        Slot::range(0..self.starts.len() as u32 - 1)
    }

    #[inline(always)]
    fn of(&self, person: Slot) -> &[(Slot, u8)] {
        &self.ties[self.starts[usize::from(person)] as usize..self.starts[usize::from(person) + 1] as usize]
    }

    /// The ties that each step gives each person.
    fn degrees(&self) -> BySlot<ByStep> {
        let mut degrees = BySlot::from(vec![ByStep::default(); self.people().len()]);
        for person in self.people() {
            for &(contact, step) in self.of(person) {
                degrees[person][usize::from(step)] += 1;
                degrees[contact][usize::from(step)] += 1;
            }
        }
        degrees
    }

    /// The triangles that each step closes around each person.
    #[inline(never)]
    fn triangles(&self) -> BySlot<ByStep> {
        let mut triangles = BySlot::from(vec![ByStep::default(); self.people().len()]);
        let mut step_to = BySlot::from(vec![NEVER; self.people().len()]);
        for lowest in self.people() {
            self.of(lowest).iter().for_each(|&(contact, step)| step_to[contact] = step);
            for &(middle, first) in self.of(lowest) {
                for &(highest, second) in self.of(middle) {
                    let step = usize::from(first.max(second).max(step_to[highest]));
                    triangles[lowest][step] += 1;
                    triangles[middle][step] += 1;
                    triangles[highest][step] += 1;
                }
            }
            self.of(lowest).iter().for_each(|&(contact, _)| step_to[contact] = NEVER);
        }
        triangles
    }
}
