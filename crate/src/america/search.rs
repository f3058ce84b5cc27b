//! Finds a holder's best contact without working out most of the others.
//!
//! By the triangle inequality, whoever is nearer the target than the best so far is about as far from the holder as
//! the target is. That is a range of ranks, and so a range of the random numbers that decide ranks. Only draws
//! in that _window_ are worked out, and it narrows with each better contact.

use super::America;
use super::contacts::{Draws, FRACTION};
use super::ranking::Ranking;
use crate::towns::Resident;
use crate::work::count_steps;
use std::f64::consts::{PI, TAU};

/// More than the error in any chord.
pub const CHORD_MARGIN: f64 = 1e-9;
/// More than rounding moves a point on the grid.
const GRID_MARGIN: f64 = 0.75;

/// How far someone is from the target: by their town's squared chord, and then by squared steps within the target's.
type Distance = (u64, u64);

/// A range of fractions, which may wrap around.
#[derive(Clone, Copy)]
struct Span {
    start: u32,
    length: u32,
}

impl Span {
    const ALL: Self = Self { start: 0, length: u32::MAX };

    #[inline(always)]
    fn contains(self, fraction: u32) -> bool {
        fraction.wrapping_sub(self.start) <= self.length
    }
}

/// The draws that could give a better contact.
#[derive(Clone, Copy)]
struct Window {
    ranks: Span,
    directions: Span,
}

impl Window {
    #[inline(always)]
    fn contains(self, [for_rank, for_place]: [u32; 2]) -> bool {
        self.ranks.contains(for_rank) & self.directions.contains(for_place)
    }
}

pub struct Search<'a> {
    america: &'a America<'a>,
    /// Must be around the holder's town, and reach twice as far as the target's, unless the two are one.
    pub ranking: Ranking,
    /// The acquaintances that a first look could not rule out.
    shortlist: Vec<u32>,
}

impl<'a> Search<'a> {
    pub fn new(america: &'a America) -> Self {
        Self { america, ranking: Ranking::default(), shortlist: vec![0; america.acquaintances as usize + 1] }
    }

    /// The contact who is nearest the target, if that is nearer than the holder.
    #[inline(never)]
    pub fn choose(&mut self, holder: Resident, target: Resident) -> Option<Resident> {
        let america = self.america;
        let (mut best, mut chosen) = (self.distance(holder, target), None);
        for neighbour in america.neighbours(holder).filter(|_| holder.town == target.town) {
            let distance = self.distance(neighbour, target);
            if distance < best {
                (best, chosen) = (distance, Some(neighbour));
            }
        }
        let (draws, redrawn) = (america.draws(holder), self.may_be_redrawn(holder));
        let mut window = self.window(holder, target, best);
        for place in 0..self.first_look(draws, window, redrawn) {
            let nth = self.shortlist[place];
            if best == (0, 0) {
                break;
            } else if !could_be_in(window, redrawn, draws, nth) {
                continue;
            }
            count_steps(1);
            let mut town_at = |rank| if holder.town == target.town { None } else { self.ranking.town_at(rank) };
            let Some(contact) = america.acquaintance((holder, draws), nth, &mut town_at) else { continue };
            let distance = self.distance(contact, target);
            if distance < best {
                (best, chosen, window) = (distance, Some(contact), self.window(holder, target, distance));
            }
        }
        chosen
    }

    /// Fills the shortlist without a branch, and gives its length.
    #[inline(never)]
    fn first_look(&mut self, draws: Draws, window: Window, redrawn: Span) -> usize {
        let mut listed = 0;
        for nth in 0..self.america.acquaintances {
            let draw = draws.get(nth, 0);
            self.shortlist[listed] = nth;
            listed += usize::from(window.contains(draw) | redrawn.contains(draw[0]));
        }
        listed
    }

    #[inline(always)]
    fn distance(&self, person: Resident, target: Resident) -> Distance {
        let towns = self.america.towns;
        if person.town != target.town {
            return (towns.of(person).squared_chord(towns.of(target).direction).to_bits(), u64::MAX);
        }
        let [east, south] = self.offset(person, target).map(i64::from);
        (0, (east * east + south * south) as u64)
    }

    #[inline(always)]
    fn offset(&self, from: Resident, to: Resident) -> [i32; 2] {
        let [from, to] = [from, to].map(|person| self.america.towns.of(to).cell_of(person.index));
        [to[0] - from[0], to[1] - from[1]]
    }

    /// The fractions that give ranks between these, and a few more.
    fn ranks(&self, low: f64, high: f64) -> Span {
        let fraction = |rank: f64| (libm::log(rank.max(1.0)) / self.america.log_people / FRACTION) as u32;
        let start = fraction(low).saturating_sub(2);
        Span { start, length: fraction(high.max(low)).saturating_add(2) - start }
    }

    /// The draws that could fall outside the holder's town, after which the next attempt counts.
    fn may_be_redrawn(&self, holder: Resident) -> Span {
        let town = self.america.towns.of(holder);
        let ([column, row], full_rows) = (town.cell_of(holder.index), (town.people / town.side) as i32);
        let room = f64::from(column.min(row).min(town.side as i32 - 1 - column).min(full_rows - 1 - row).max(0));
        self.ranks(PI * room * room, f64::from(town.people))
    }

    #[inline(never)]
    fn window(&self, holder: Resident, target: Resident, best: Distance) -> Window {
        if holder.town != target.town {
            let apart = f64::from_bits(self.distance(holder, target).0).sqrt();
            let slack = f64::from_bits(best.0).sqrt() + CHORD_MARGIN;
            let [low, high] = self.ranking.ranks_between((apart - slack).max(0.0), apart + slack).map(f64::from);
            return Window { ranks: self.ranks(low, high), directions: Span::ALL };
        }
        let [east, south] = self.offset(holder, target).map(f64::from);
        let (apart, slack) = ((east * east + south * south).sqrt(), (best.1 as f64).sqrt() + GRID_MARGIN);
        // Every rank under π goes one step.
        let rank_at = |steps: f64| if steps > 1.0 { PI * steps * steps } else { 1.0 };
        let ranks = self.ranks(rank_at(apart - slack), rank_at(apart + slack));
        if slack >= apart {
            return Window { ranks, directions: Span::ALL };
        }
        // In turns, an arcsine is at most a quarter of its argument.
        let (bearing, spread) = (libm::atan2(south, east) / TAU, slack / apart / 4.0);
        let start = ((bearing - spread) / FRACTION) as i64 as u32;
        Window { ranks, directions: Span { start, length: (2.0 * spread / FRACTION) as u32 + 2 } }
    }
}

/// Whether the attempt that counts could lie in the window.
#[inline(always)]
fn could_be_in(window: Window, redrawn: Span, draws: Draws, nth: u32) -> bool {
    let mut attempt = 0;
    loop {
        let draw = draws.get(nth, attempt);
        if window.contains(draw) || !redrawn.contains(draw[0]) {
            return window.contains(draw);
        }
        attempt += 1;
    }
}
