//! The finished network, as compressed sparse rows.

use super::csr::Rows;
use super::{Tie, TieKind};
use crate::index::invert_permutation;
use crate::scenario::mix;
use crate::spatial::{KnnGraph, MortonOrder, Point, Space};
use std::ops::Range;

/// A person's place in memory, which follows a space-filling curve. A person's *id* is their
/// order of birth. Only ids may decide a result or leave the crate; slots exist for speed.
pub type Slot = u32;

pub struct Network {
    pub space: Space,
    positions: Vec<Point>,
    ids: Vec<u32>,
    slots: Vec<Slot>,
    row_starts: Vec<u32>,
    /// Each row is ordered by the contacts' ids.
    contacts: Vec<Slot>,
    kinds: Vec<TieKind>,
}

impl Network {
    /// `homes` runs through everyone's position by id. Repeated ties are dropped, and none joins a person to themselves.
    pub fn assemble(space: Space, homes: MortonOrder, ties: &[&[Tie]], neighbours: &KnnGraph) -> Self {
        let (ids, positions) = (homes.indices.raw, homes.points.raw);
        let slots = invert_permutation(&ids);
        let Rows { starts: row_starts, contacts, kinds } = Rows::join(&ids, &slots, ties, neighbours);
        Self { space, positions, ids, slots, row_starts, contacts, kinds }
    }

    #[inline]
    pub fn people(&self) -> u32 {
        self.ids.len() as u32
    }

    pub fn tie_count(&self) -> u32 {
        self.contacts.len() as u32 / 2
    }

    pub fn mean_degree(&self) -> f64 {
        self.contacts.len() as f64 / f64::from(self.people())
    }

    #[inline]
    pub fn id(&self, slot: Slot) -> u32 {
        self.ids[slot as usize]
    }

    #[inline]
    pub fn slot(&self, id: u32) -> Slot {
        self.slots[id as usize]
    }

    /// A number that names an ordered pair whatever the order in memory.
    pub fn pair_key(&self, a: Slot, b: Slot) -> u64 {
        (u64::from(self.id(a)) << 32) | u64::from(self.id(b))
    }

    /// Everyone, in order of birth.
    pub fn by_birth(&self) -> &[Slot] {
        &self.slots
    }

    #[inline]
    pub fn position(&self, slot: Slot) -> Point {
        self.positions[slot as usize]
    }

    #[inline]
    pub fn distance(&self, a: Slot, b: Slot) -> f64 {
        self.space.distance(self.position(a), self.position(b))
    }

    #[inline]
    fn row(&self, slot: Slot) -> Range<usize> {
        self.row_starts[slot as usize] as usize..self.row_starts[slot as usize + 1] as usize
    }

    #[inline]
    pub fn contacts(&self, slot: Slot) -> &[Slot] {
        &self.contacts[self.row(slot)]
    }

    #[inline]
    pub fn degree(&self, slot: Slot) -> u32 {
        self.row_starts[slot as usize + 1] - self.row_starts[slot as usize]
    }

    /// Whether two people are contacts. O(log of the second's degree).
    #[inline]
    pub fn knows(&self, a: Slot, b: Slot) -> bool {
        match self.contacts(b) {
            few if few.len() <= 32 => few.contains(&a),
            many => many.binary_search_by_key(&self.id(a), |&contact| self.id(contact)).is_ok(),
        }
    }

    pub fn ties_of(&self, slot: Slot) -> impl Iterator<Item = (Slot, TieKind)> {
        self.contacts(slot).iter().copied().zip(self.kinds[self.row(slot)].iter().copied())
    }

    /// A person's ties to those born before them, so that every tie is listed once.
    pub fn ties_to_elders(&self, slot: Slot) -> impl Iterator<Item = (Slot, TieKind)> {
        self.ties_of(slot).take_while(move |&(contact, _)| self.id(contact) < self.id(slot))
    }

    /// A 64-bit hash of each person's id, position bits and ties to those born before them.
    pub fn fingerprint(&self) -> String {
        let of_person = |slot| {
            let [x, y] = self.position(slot).map(f64::to_bits);
            let place = mix(mix(mix(u64::from(self.id(slot))) ^ x) ^ y);
            self.ties_to_elders(slot).fold(place, |hash, (elder, _)| mix(hash ^ u64::from(self.id(elder))))
        };
        // A sum, so that the order in memory plays no part.
        format!("{:016x}", (0..self.people()).map(of_person).fold(0, u64::wrapping_add))
    }
}
