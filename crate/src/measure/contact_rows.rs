//! Everyone's contacts in rows of fixed width (the ELLPACK format), so that reading them takes no branch that depends
//! on a degree. A row is padded with its owner.

use crate::network::{Network, Slot};

/// Enough for most people in the paper's country.
const FIRST_WIDTH: usize = 7;
const LATER_WIDTH: usize = 4;

pub struct ContactRows {
    /// By slot.
    pub first: Vec<[Slot; FIRST_WIDTH]>,
    /// With their owners.
    pub later: Vec<(Slot, [Slot; LATER_WIDTH])>,
}

impl ContactRows {
    #[inline(never)]
    pub fn new(network: &Network) -> Self {
        let later_rows = |person| network.contacts(person).len().saturating_sub(FIRST_WIDTH).div_ceil(LATER_WIDTH);
        let mut first = Vec::with_capacity(network.people() as usize);
        let mut later = Vec::with_capacity(network.slots().map(later_rows).sum());
        for person in network.slots() {
            let contacts = network.contacts(person);
            first.push(padded(contacts, person));
            for row in contacts.get(FIRST_WIDTH..).unwrap_or_default().chunks(LATER_WIDTH) {
                later.push((person, padded(row, person)));
            }
        }
        Self { first, later }
    }
}

#[inline(always)]
fn padded<const WIDTH: usize>(contacts: &[Slot], owner: Slot) -> [Slot; WIDTH] {
    let mut row = [owner; WIDTH];
    row.iter_mut().zip(contacts).for_each(|(place, &contact)| *place = contact);
    row
}
