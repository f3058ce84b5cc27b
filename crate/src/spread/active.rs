//! The set of active people, from which a person or one of their ties is drawn in O(1).

use crate::network::Slot;
use crate::random::Stream;

/// People are kept in classes whose degrees differ by at most a factor of two, so a tie is found by
/// rejection in under two tries on average (Slepoy, Thompson and Plimpton, 2008).
#[derive(Default)]
pub struct Active {
    classes: [Class; 27],
    pub people: u32,
    /// The sum of the members' degrees.
    pub ties: u32,
}

#[derive(Default)]
struct Class {
    members: Vec<(Slot, u32)>,
    ties: u32,
}

/// Where a member is kept. It holds until the next removal.
#[derive(Clone, Copy)]
pub struct Place(usize, usize);

impl Active {
    pub fn insert(&mut self, person: Slot, degree: u32) {
        let class = &mut self.classes[degree.next_power_of_two().ilog2() as usize];
        class.members.push((person, degree));
        class.ties += degree;
        self.people += 1;
        self.ties += degree;
    }

    pub fn remove(&mut self, Place(class, index): Place) -> Slot {
        let (person, degree) = self.classes[class].members.swap_remove(index);
        self.classes[class].ties -= degree;
        self.people -= 1;
        self.ties -= degree;
        person
    }

    /// The class in which a running total of `size` passes `mark`, and what is left of the mark.
    fn class_at(&self, mut mark: u32, size: impl Fn(&Class) -> u32) -> (usize, u32) {
        let mut class = 0;
        while mark >= size(&self.classes[class]) {
            mark -= size(&self.classes[class]);
            class += 1;
        }
        (class, mark)
    }

    /// A uniform member. There must be one.
    pub fn draw_person(&self, stream: &mut Stream) -> Place {
        let (class, index) = self.class_at(stream.below(self.people), |class| class.members.len() as u32);
        Place(class, index as usize)
    }

    /// A uniform tie of a member, as the member and an index into their contacts. There must be one.
    pub fn draw_tie(&self, stream: &mut Stream) -> (Place, Slot, usize) {
        let (class, _) = self.class_at(stream.below(self.ties), |class| class.ties);
        let members = &self.classes[class].members;
        loop {
            // Degrees in a class exceed half of 2^class, so this bound is under twice the number of ties.
            let drawn = stream.below((members.len() as u32) << class);
            let (index, nth) = ((drawn >> class) as usize, drawn & ((1 << class) - 1));
            let (person, degree) = members[index];
            if nth < degree {
                return (Place(class, index), person, nth as usize);
            }
        }
    }
}
