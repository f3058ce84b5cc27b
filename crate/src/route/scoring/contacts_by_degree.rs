//! Everyone's contacts, the best connected first, in runs that can be passed over as a whole.

use crate::network::{Network, Slot};
use crate::spatial::{Bounds, Point, Space};

const RUN: usize = 16;

pub struct ContactsByDegree {
    starts: Vec<u32>,
    /// Those of equal degree are in Morton order, so that most of a hub's runs cover little ground.
    contacts: Vec<Slot>,
    /// Around each `RUN` of `contacts`, whoever's they are.
    boxes: Vec<Bounds>,
}

impl ContactsByDegree {
    pub fn new(network: &Network) -> Self {
        let (mut starts, mut contacts) = (vec![0], Vec::with_capacity(2 * network.tie_count() as usize));
        let mut keys = Vec::new();
        for slot in network.slots() {
            let key = |&contact: &Slot| (u64::from(!network.degree(contact)) << 32) | u64::from(contact.0);
            keys.clear();
            keys.extend(network.contacts(slot).iter().map(key));
            keys.sort_unstable();
            contacts.extend(keys.iter().map(|&key| Slot(key as u32)));
            starts.push(contacts.len() as u32);
        }
        let boxes = contacts.chunks(RUN).map(|run| Bounds::of(run.iter().map(|&contact| network.position(contact))));
        Self { starts, boxes: boxes.collect(), contacts }
    }

    /// A person's first few contacts, and the others.
    #[inline(always)]
    pub fn of(&self, slot: Slot) -> (&[Slot], Runs<'_>) {
        let (start, end) = (self.starts[usize::from(slot)] as usize, self.starts[usize::from(slot) + 1] as usize);
        let middle = end.min((start + RUN).next_multiple_of(RUN));
        let later = Runs { contacts: &self.contacts[middle..end], boxes: &self.boxes[middle / RUN..] };
        (&self.contacts[start..middle], later)
    }
}

pub struct Runs<'a> {
    contacts: &'a [Slot],
    boxes: &'a [Bounds],
}

impl<'a> Runs<'a> {
    /// The next run that may hold someone within this squared distance of the goal.
    #[inline(always)]
    pub fn next_within(&mut self, squared: f64, goal: Point, space: Space) -> Option<&'a [Slot]> {
        while !self.contacts.is_empty() {
            let (run, bounds);
            (run, self.contacts) = self.contacts.split_at(RUN.min(self.contacts.len()));
            (bounds, self.boxes) = self.boxes.split_first()?;
            if space.distance_to_box(goal, bounds) <= space.unsquared(squared) {
                return Some(run);
            }
        }
        None
    }
}
