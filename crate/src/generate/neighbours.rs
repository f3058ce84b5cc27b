//! Next-door friends: everyone is tied to their q nearest people, and so is a mover on landing.

use super::best::Best;
use super::boxes::Boxes;
use super::huddle;
use super::moves::Move;
use super::nearest::Nearest;
use super::relocation::{first_index, ties_in_batches, ties_in_the_plane};
use crate::network::{Circles, Curve, Layout, Space, Tie, inverse};

/// An index of where people lived before anyone moved.
pub enum Homes {
    /// Several times quicker, but only in the plane, and only if no crowd shares a spot.
    Flat(Boxes),
    /// It also holds the landings of the first batch of moves.
    Any(Nearest),
}

impl Homes {
    pub fn index(layout: &Layout, moves: &[Move]) -> Self {
        let boxes = (layout.space == Space::Plane).then(|| Boxes::around(&layout.positions));
        boxes.filter(huddle::suits).map_or_else(|| Self::Any(first_index(layout, moves)), Self::Flat)
    }

    /// `each` is from 1 to N − 1. O(N q log N). `progress` is told the share done.
    pub fn neighbours(&self, people: u32, each: usize, progress: &dyn Fn(f64)) -> Circles {
        match self {
            Self::Flat(boxes) => {
                Circles::new(each, boxes.curve.indices.clone(), huddle::nearest_ranks(boxes, each, progress))
            }
            Self::Any(index) => one_by_one(index, people, each, progress),
        }
    }

    /// Ties each mover to the `each` people who are nearest when they land. Expected O(q log N) a move.
    /// Also hands over the curve through the homes, if the index has one.
    pub fn relocate(self, layout: &Layout, moves: &[Move], each: usize) -> (Vec<Tie>, Option<Curve>) {
        match self {
            Self::Flat(boxes) => (ties_in_the_plane(&boxes, moves, each), Some(boxes.curve)),
            Self::Any(index) => (ties_in_batches(layout, moves, index, each), None),
        }
    }
}

fn one_by_one(index: &Nearest, people: u32, each: usize, progress: &dyn Fn(f64)) -> Circles {
    let (mut ids, mut table) = (Vec::with_capacity(people as usize), Vec::with_capacity(people as usize * each));
    let mut best = Best::of(each);
    for site in 0..index.sites.len() {
        if site % 65_536 == 0 {
            progress(site as f64 / index.sites.len() as f64);
        }
        for person in index.residents(site).iter().filter(|home| home.point < people) {
            index.find(site, &|other| other != person.point && other < people, &mut best);
            ids.push(person.id);
            table.extend(best.found().iter().map(|found| found.id));
        }
    }
    let ranks = inverse(&ids);
    table.iter_mut().for_each(|neighbour| *neighbour = ranks[*neighbour as usize]);
    Circles::new(each, ids, table)
}
