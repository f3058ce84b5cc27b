//! Milgram's experiment at full size, with every contact stored. Only a tiny table of towns fits.

use crate::america::America;
use crate::route::Outcome;
use crate::towns::{Resident, Towns};
use std::f64::consts::{PI, TAU};

/// The towns in order of distance from one, which comes first.
pub fn towns_around(towns: &Towns, own: u32) -> Vec<u32> {
    let from_own = |town: u32| towns.list[own as usize].squared_chord(towns.list[town as usize].direction);
    let mut order = Vec::from_iter(0..towns.list.len() as u32);
    order.sort_by(|&a, &b| (a != own).cmp(&(b != own)).then(from_own(a).total_cmp(&from_own(b))));
    order
}

/// The chance of knowing someone is proportional to 1 / (the number of people who live nearer).
fn acquaintance(towns: &Towns, person: Resident, order: &[u32], mut draw: impl FnMut() -> [f64; 2]) -> Resident {
    let own = towns.of(person);
    loop {
        let [u, v] = draw();
        let rank = libm::exp(u * libm::log(f64::from(towns.people)));
        if rank < f64::from(own.people) {
            let steps = (rank / PI).sqrt().max(1.0);
            let [column, row] = own.cell_of(person.index);
            let [east, south] = [libm::cos(v * TAU), libm::sin(v * TAU)].map(|share| (steps * share).round() as i32);
            match own.index_at([column + east, row + south]) {
                Some(index) => return Resident { town: person.town, index },
                None => continue,
            }
        }
        let mut running = 0.0;
        for &town in order {
            let people = f64::from(towns.list[town as usize].people);
            running += people;
            if running > rank {
                return Resident { town, index: (v * people) as u32 };
            }
        }
    }
}

/// Up to four neighbours on the grid, and then the acquaintances. Only the random numbers come from `america`.
pub fn contacts(america: &America, person: Resident, acquaintances: u32) -> Vec<Resident> {
    let (towns, draws) = (america.towns, america.draws(person));
    let (own, order) = (towns.of(person), towns_around(towns, person.town));
    let [column, row] = own.cell_of(person.index);
    let next_door = [[0, -1], [-1, 0], [1, 0], [0, 1]].into_iter().filter_map(|[east, south]| {
        Some(Resident { town: person.town, index: own.index_at([column + east, row + south])? })
    });
    let drawn = (0..acquaintances).map(|nth| {
        let mut attempts = (0..).map(|attempt| draws.get(nth, attempt).map(|bits| f64::from(bits) / 2_f64.powi(32)));
        acquaintance(towns, person, &order, || attempts.next().unwrap())
    });
    next_door.chain(drawn).collect()
}

/// A holder passes to the contact whose town is nearest the target's, and within that town to the one who is
/// nearest on the grid. Of equals the first wins. If nobody is nearer than the holder, the letter is stuck.
pub fn send_letter(
    towns: &Towns,
    contacts_of: impl Fn(Resident) -> Vec<Resident>,
    [sender, target]: [Resident; 2],
) -> (Outcome, Vec<Resident>) {
    let goal = towns.of(target);
    let distance = |person: Resident| {
        let ([column, row], [to_column, to_row]) = (goal.cell_of(person.index), goal.cell_of(target.index));
        let on_grid = f64::from(column - to_column).powi(2) + f64::from(row - to_row).powi(2);
        (towns.of(person).squared_chord(goal.direction), if person.town == target.town { on_grid } else { f64::MAX })
    };
    let mut path = vec![sender];
    loop {
        let holder = path[path.len() - 1];
        if holder == target {
            return (Outcome::Delivered, path);
        }
        let nearer =
            |best: Resident, contact: Resident| if distance(contact) < distance(best) { contact } else { best };
        match contacts_of(holder).into_iter().fold(holder, nearer) {
            best if best == holder => return (Outcome::Stuck, path),
            best => path.push(best),
        }
    }
}
