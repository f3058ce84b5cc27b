//! Everyone's contacts in the growing tree, in two flat lists. A `Vec` for each person would be slower and larger.

use std::hint::select_unpredictable;

/// A person's contacts: their parent, if they have one, and then their children from the eldest.
#[derive(Clone, Copy)]
struct Row {
    degree: u32,
    /// Where the contacts start in `TreeAdjacency::contacts`. Most people have only one, who is then kept here.
    start: u32,
}

/// People are named by id.
pub struct TreeAdjacency {
    rows: Vec<Row>,
    /// A row moves to a place twice as long whenever it is full.
    contacts: Vec<u32>,
}

impl TreeAdjacency {
    /// Starts with one person, and has room for `people`.
    pub fn new(people: usize) -> Self {
        let mut rows = Vec::with_capacity(people);
        rows.push(Row { degree: 0, start: 0 });
        let mut contacts = Vec::with_capacity(3 * people);
        contacts.push(0);
        Self { rows, contacts }
    }

    #[inline(always)]
    pub fn degree(&self, person: u32) -> u32 {
        self.rows[person as usize].degree
    }

    /// Counts the children from the youngest, then the parent.
    #[inline(always)]
    pub fn nth_contact(&self, person: u32, nth: u32) -> u32 {
        let Row { degree, start } = self.rows[person as usize];
        debug_assert!(nth < degree);
        let listed = self.contacts[select_unpredictable(degree == 1, 0, start + degree - 1 - nth) as usize];
        select_unpredictable(degree == 1, start, listed)
    }

    /// Adds the next person.
    #[inline(always)]
    pub fn add_child(&mut self, parent: u32) {
        let child = self.rows.len() as u32;
        self.rows.push(Row { degree: 1, start: parent });
        let row = &mut self.rows[parent as usize];
        let (degree, start, end) = (row.degree as usize, row.start as usize, self.contacts.len());
        row.degree += 1;
        match degree {
            0 => row.start = child,
            // A second contact moves the row into `contacts`, with room for four.
            1 => {
                self.contacts.extend([row.start, child, 0, 0]);
                row.start = end as u32;
            }
            // Room doubles from four, so the row is full at each power of two.
            _ if degree > 2 && degree & (degree - 1) == 0 => {
                self.contacts.extend_from_within(start..start + degree);
                self.contacts.resize(end + 2 * degree, child);
                row.start = end as u32;
            }
            _ => self.contacts[start + degree] = child,
        }
    }
}
