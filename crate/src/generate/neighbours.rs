//! Next-door friends: everyone is tied to their q nearest people.

use super::nearest::Nearest;
use crate::network::{Layout, Tie, TieKind};

/// Each person's nearest people, as one flat table.
#[derive(Default)]
pub struct Neighbours {
    each: usize,
    owners: Vec<u32>,
    table: Vec<u32>,
}

impl Neighbours {
    /// O(N q log N). `progress` is told the share done.
    pub fn find(layout: &Layout, q: u32, progress: &dyn Fn(f64)) -> Self {
        let people = layout.positions.len();
        let each = (q as usize).min(people - 1);
        if each == 0 {
            return Self::default();
        }
        let index = Nearest::new(layout.space, &layout.positions, |id| id);
        let mut table = Vec::with_capacity(people * each);
        let mut found = Vec::with_capacity(each);
        for (site, (at, residents)) in index.sites().enumerate() {
            if site % 65_536 == 0 {
                progress(site as f64 / people as f64);
            }
            for &person in residents {
                index.find(at, each, |other| (other != person).then_some(other), &mut found);
                table.extend(found.iter().map(|&(_, id)| id));
            }
        }
        Self { each, owners: index.into_order(), table }
    }

    /// Mutual neighbours appear twice.
    pub fn ties(&self) -> impl Iterator<Item = Tie> + Clone {
        let rows = self.owners.iter().zip(self.table.chunks_exact(self.each.max(1)));
        rows.flat_map(|(&owner, row)| row.iter().map(move |&neighbour| Tie::new(owner, neighbour, TieKind::Neighbour)))
    }
}
