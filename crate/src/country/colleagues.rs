//! Occupations, and ties between people of similar occupation in one city.

use crate::network::{ById, PersonId, Tie, TieKind};
use crate::random::Stream;
use crate::sorting::sort_indices;

/// Each person's occupation: a uniform point on a circle of 2³² steps, where near means alike.
pub fn draw_occupations(people: usize, mut stream: Stream) -> ById<u32> {
    (0..people).map(|_| stream.below(u32::MAX)).collect()
}

/// Seats each city's residents round the circle. A person's first tie goes to the next seat; each
/// further one goes d seats on, with probability about proportional to 1/d.
pub fn colleague_ties(per_person: u32, occupations: &ById<u32>, city_of: &ById<u32>, mut stream: Stream) -> Vec<Tie> {
    let mut seats: Vec<PersonId> = city_of.keys().filter(|&id| city_of[id] != 0).collect();
    let seat = |id: PersonId| (city_of[id], occupations[id], id);
    sort_indices(&mut seats, &|a, b| seat(a).cmp(&seat(b)));
    let mut ties = Vec::with_capacity(seats.len() * per_person as usize);
    for nth in 0..per_person {
        for circle in seats.chunk_by(|&a, &b| city_of[a] == city_of[b]).filter(|circle| circle.len() > 1) {
            let half = circle.len() / 2;
            let log_limit = libm::log(half as f64 + 1.0);
            for (seat, &person) in circle.iter().enumerate() {
                let along = if nth == 0 { 1 } else { (libm::exp(stream.unit() * log_limit) as usize).min(half) };
                ties.push(Tie::new(person, circle[(seat + along) % circle.len()], TieKind::Colleague));
            }
        }
    }
    ties
}
