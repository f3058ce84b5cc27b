//! The finished network: where everyone lives, and whom they know.

use super::csr::Csr;
use super::{ById, BySlot, PersonId, Slot, Tie, TieKind};
use crate::index::invert_permutation;
use crate::random::mix;
use crate::spatial::{KnnGraph, MortonOrder, Point, Space};
use bytemuck::cast_vec;
use std::ops::Range;

pub struct Network {
    pub space: Space,
    positions: BySlot<Point>,
    ids: BySlot<PersonId>,
    slots: ById<Slot>,
    csr: Csr,
}

impl Network {
    /// In `homes` and `neighbours`, a point's index is a person's id. Its rank in `homes` becomes their slot.
    pub fn new(space: Space, homes: MortonOrder, ties: &[&[Tie]], neighbours: &KnnGraph) -> Self {
        let slots = cast_vec(invert_permutation(&homes.indices.raw)).into();
        let ids = cast_vec(homes.indices.raw).into();
        let csr = Csr::new(&ids, &slots, ties, neighbours);
        Self { space, positions: homes.points.raw.into(), ids, slots, csr }
    }

    pub fn replace_ties(&mut self, ties: &[Tie]) {
        self.csr = Csr::new(&self.ids, &self.slots, &[ties], &KnnGraph::default());
    }

    #[inline]
    pub fn people(&self) -> u32 {
        self.ids.len() as u32
    }

    pub fn tie_count(&self) -> u32 {
        self.csr.contacts.len() as u32 / 2
    }

    pub fn mean_degree(&self) -> f64 {
        self.csr.contacts.len() as f64 / f64::from(self.people())
    }

    #[inline]
    pub fn id(&self, slot: Slot) -> PersonId {
        self.ids[slot]
    }

    #[inline]
    pub fn slot(&self, id: PersonId) -> Slot {
        self.slots[id]
    }

    /// A number that names an ordered pair whatever the order in memory.
    pub fn pair_key(&self, a: Slot, b: Slot) -> u64 {
        (u64::from(self.id(a).0) << 32) | u64::from(self.id(b).0)
    }

    /// Everyone, in the order that is quickest to visit. No result may depend on it.
    #[inline]
    pub fn slots(&self) -> impl DoubleEndedIterator<Item = Slot> + ExactSizeIterator + Clone + use<> {
        Slot::range(0..self.people())
    }

    /// Everyone, in order of birth.
    pub fn by_birth(&self) -> &[Slot] {
        &self.slots.raw
    }

    #[inline]
    pub fn position(&self, slot: Slot) -> Point {
        self.positions[slot]
    }

    #[inline]
    pub fn distance(&self, a: Slot, b: Slot) -> f64 {
        self.space.distance(self.position(a), self.position(b))
    }

    #[inline]
    fn row(&self, slot: Slot) -> Range<usize> {
        self.csr.starts[slot] as usize..self.csr.starts[Slot(slot.0 + 1)] as usize
    }

    /// In order of id.
    #[inline]
    pub fn contacts(&self, slot: Slot) -> &[Slot] {
        &self.csr.contacts[self.row(slot)]
    }

    #[inline]
    pub fn degree(&self, slot: Slot) -> u32 {
        self.csr.starts[Slot(slot.0 + 1)] - self.csr.starts[slot]
    }

    /// Whether two people are contacts. O(log of the second's degree).
    #[inline]
    pub fn knows(&self, a: Slot, b: Slot) -> bool {
        self.contacts(b).binary_search_by_key(&self.id(a), |&contact| self.id(contact)).is_ok()
    }

    pub fn ties_of(&self, slot: Slot) -> impl Iterator<Item = (Slot, TieKind)> {
        self.contacts(slot).iter().copied().zip(self.csr.kinds[self.row(slot)].iter().copied())
    }

    /// A person's ties to those born before them, so that every tie is listed once.
    pub fn ties_to_older(&self, slot: Slot) -> impl Iterator<Item = (Slot, TieKind)> {
        self.ties_of(slot).take_while(move |&(contact, _)| self.id(contact) < self.id(slot))
    }

    /// A 64-bit hash of each person's id, position bits and ties to those born before them.
    pub fn fingerprint(&self) -> String {
        let of_person = |slot| {
            let [x, y] = self.position(slot).map(f64::to_bits);
            let place = mix(mix(mix(u64::from(self.id(slot).0)) ^ x) ^ y);
            self.ties_to_older(slot).fold(place, |hash, (older, _)| mix(hash ^ u64::from(self.id(older).0)))
        };
        // A sum, so that the order in memory plays no part.
        format!("{:016x}", self.slots().map(of_person).fold(0, u64::wrapping_add))
    }
}
