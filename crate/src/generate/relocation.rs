//! Relocation: people move one after another, keep their ties and befriend their new neighbours.

use super::nearest::Nearest;
use crate::network::{Layout, Point, Space, Tie, TieKind};
use crate::scenario::Scenario;
use std::borrow::Cow;

pub struct Move {
    pub mover: u32,
    /// The person next to whom the mover lands.
    pub host: u32,
    pub landing: Point,
}

/// Moves are served in this many batches at most, each by one tree.
const BATCHES: usize = 8;

fn batches<'a>(layout: &Layout, moves: &'a [Move]) -> std::slice::Chunks<'a, Move> {
    moves.chunks(layout.positions.len().div_ceil(BATCHES))
}

/// An index of each person's home, by id, followed by each move's landing.
fn index_homes(space: Space, positions: &[Point], moves: &[Move]) -> Nearest {
    let mut homes = Vec::with_capacity(positions.len() + moves.len());
    homes.extend_from_slice(positions);
    homes.extend(moves.iter().map(|step| step.landing));
    Nearest::new(space, homes, &|home| owner(home, positions.len() as u32, moves))
}

/// The index for the first batch of moves. It also serves the search for everyone's neighbours.
pub fn first_index(layout: &Layout, moves: &[Move]) -> Nearest {
    index_homes(layout.space, &layout.positions, batches(layout, moves).next().unwrap_or_default())
}

/// Ties each mover to the `each` people who are nearest when they land. Expected O(q log N) a move.
///
/// No move depends on a tie, so all landings are known beforehand. One static tree can then serve a
/// whole batch, if each search passes over the homes that are empty at the time. Those are at most
/// one in nine, which is why there are batches.
pub fn relocation_ties(layout: &Layout, moves: &[Move], first_index: Nearest, each: usize) -> Vec<Tie> {
    let (mut ties, mut first_index) = (Vec::with_capacity(moves.len() * each), Some(first_index));
    let (mut positions, mut done) = (Cow::from(&layout.positions), &moves[..0]);
    for batch in batches(layout, moves) {
        done.iter().for_each(|step| positions.to_mut()[step.mover as usize] = step.landing);
        let homes = first_index.take().unwrap_or_else(|| index_homes(layout.space, &positions, batch));
        befriend(&homes, positions.len() as u32, batch, each, &mut ties);
        done = batch;
    }
    ties
}

fn owner(home: u32, people: u32, moves: &[Move]) -> u32 {
    if home < people { home } else { moves[(home - people) as usize].mover }
}

fn befriend(homes: &Nearest, people: u32, moves: &[Move], each: usize, ties: &mut Vec<Tie>) {
    let mut leaves_at = vec![u32::MAX; people as usize];
    for (turn, step) in moves.iter().enumerate() {
        leaves_at[step.mover as usize] = turn as u32;
    }
    let mut found = Vec::with_capacity(each);
    for site in 0..homes.sites.len() {
        for &landing in homes.points_on(site).iter().filter(|&&home| home >= people) {
            let turn = landing - people;
            let occupied = |home: u32| if home < people { leaves_at[home as usize] > turn } else { home < landing };
            homes.find(site, each, &|home| occupied(home).then(|| owner(home, people, moves)), &mut found);
            ties.extend(found.iter().map(|&(_, id)| Tie::new(moves[turn as usize].mover, id, TieKind::Relocation)));
        }
    }
}

/// Draws round(εN) moves. Each takes the same draws whatever ε is, so a smaller ε gives a prefix of a larger one.
pub fn draw_moves(layout: &Layout, scenario: &Scenario) -> Vec<Move> {
    let people = layout.positions.len() as u32;
    let count = (scenario.eps * f64::from(people)).round() as usize;
    if count == 0 || people < 2 {
        return Vec::new();
    }
    let mut stream = scenario.seed.stream("relocation", 0);
    let mut queue: Vec<u32> = (0..people).collect();
    let mut move_of = vec![u32::MAX; people as usize];
    let mut moves: Vec<Move> = Vec::with_capacity(count);
    for turn in 0..count {
        let mover = stream.draw_into(&mut queue, turn);
        let other = stream.below(people - 1);
        let host = other + u32::from(other >= mover);
        let host_home =
            moves.get(move_of[host as usize] as usize).map_or(layout.positions[host as usize], |step| step.landing);
        move_of[mover as usize] = turn as u32;
        moves.push(Move { mover, host, landing: layout.space.step(host_home, layout.doorstep, stream.angle()) });
    }
    moves
}
