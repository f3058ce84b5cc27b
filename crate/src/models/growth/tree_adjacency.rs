//! Everyone's contacts in the growing tree, any of which can be looked up in O(1).

use std::hint::select_unpredictable;

/// A person's contacts: their parent, if they have one, and then their children from the eldest.
#[derive(Clone, Copy)]
struct Family {
    degree: u32,
    /// Where the contacts start in `Families::lists`. Most people have only one, who is then kept here.
    list: u32,
}

pub struct Families {
    families: Vec<Family>,
    /// A list moves to a place twice as long whenever it is full.
    lists: Vec<u32>,
}

impl Families {
    /// Starts with one person, and has room for `people`.
    pub fn new(people: usize) -> Self {
        let mut families = Vec::with_capacity(people);
        families.push(Family { degree: 0, list: 0 });
        let mut lists = Vec::with_capacity(3 * people);
        lists.push(0);
        Self { families, lists }
    }

    #[inline(always)]
    pub fn degree(&self, person: u32) -> u32 {
        self.families[person as usize].degree
    }

    /// Counts the children from the youngest, then the parent.
    #[inline(always)]
    pub fn nth_contact(&self, person: u32, nth: u32) -> u32 {
        let Family { degree, list } = self.families[person as usize];
        let listed = self.lists[select_unpredictable(degree == 1, 0, list + degree - 1 - nth) as usize];
        select_unpredictable(degree == 1, list, listed)
    }

    /// Adds the next person.
    #[inline(always)]
    pub fn add_child(&mut self, parent: u32) {
        let child = self.families.len() as u32;
        self.families.push(Family { degree: 1, list: parent });
        let family = &mut self.families[parent as usize];
        let (degree, start, end) = (family.degree as usize, family.list as usize, self.lists.len());
        family.degree += 1;
        match degree {
            0 => family.list = child,
            1 => {
                self.lists.extend([family.list, child, 0, 0]);
                family.list = end as u32;
            }
            _ if degree > 2 && degree & (degree - 1) == 0 => {
                self.lists.extend_from_within(start..start + degree);
                self.lists.resize(end + 2 * degree, child);
                family.list = end as u32;
            }
            _ => self.lists[start + degree] = child,
        }
    }
}
