//! Relocation: each mover keeps their ties, and befriends those who live nearest when they land.

use super::best::Best;
use super::boxes::Boxes;
use super::moves::Move;
use super::nearest::Nearest;
use super::tenants::Tenants;
use crate::network::{Layout, Point, Space, Tie, TieKind};
use std::borrow::Cow;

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
    Nearest::new(space, homes, &|home| {
        home.checked_sub(positions.len() as u32).map_or(home, |turn| moves[turn as usize].mover)
    })
}

/// The index for the first batch of moves. It also serves the search for everyone's neighbours.
pub fn first_index(layout: &Layout, moves: &[Move]) -> Nearest {
    index_homes(layout.space, &layout.positions, batches(layout, moves).next().unwrap_or_default())
}

/// No move depends on a tie, so all landings are known beforehand. One static tree can then serve a
/// whole batch, if each search passes over the homes that are empty at the time. Those are at most
/// one in nine, which is why there are batches.
pub fn ties_in_batches(layout: &Layout, moves: &[Move], first_index: Nearest, each: usize) -> Vec<Tie> {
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

fn befriend(homes: &Nearest, people: u32, moves: &[Move], each: usize, ties: &mut Vec<Tie>) {
    let leaves_at = turns_by_mover(moves, people as usize);
    let mut best = Best::of(each);
    for site in 0..homes.sites.len() {
        for landing in homes.residents(site).iter().filter(|home| home.point >= people) {
            let turn = landing.point - people;
            let occupied =
                |home: u32| if home < people { leaves_at[home as usize] > turn } else { home < landing.point };
            homes.find(site, &occupied, &mut best);
            tie_to(&best, landing.id, ties);
        }
    }
}

/// Boxes can tell when they are empty, so here one search of the homes and one of the landings serve each move.
pub fn ties_in_the_plane(homes: &Boxes, moves: &[Move], each: usize) -> Vec<Tie> {
    if moves.is_empty() {
        return Vec::new();
    }
    let landings = &Boxes::around(&moves.iter().map(|step| step.landing).collect::<Vec<_>>());
    let (ids, turns) = (&homes.curve.indices, &landings.curve.indices);
    let movers: Vec<u32> = turns.iter().map(|&turn| moves[turn as usize].mover).collect();
    let leaves_at = turns_by_mover(moves, ids.len());
    let mut stayers = Tenants::new(homes, ids, ids.iter().map(|&id| leaves_at[id as usize]).collect());
    // With time running backwards, those who land are tenants who leave.
    let mut landed = Tenants::new(landings, &movers, turns.iter().map(|&turn| !turn).collect());
    let (mut ties, mut best) = (Vec::with_capacity(moves.len() * each), Best::of(each));
    for ((&at, &turn), &mover) in landings.curve.points.iter().zip(turns).zip(&movers) {
        best.start_within(f64::INFINITY);
        // Asking the larger group first leaves little to look for in the other.
        if (turn as usize) < ids.len() / 2 {
            stayers.offer(at, turn, &mut best);
            landed.offer(at, !turn, &mut best);
        } else {
            landed.offer(at, !turn, &mut best);
            stayers.offer(at, turn, &mut best);
        }
        tie_to(&best, mover, &mut ties);
    }
    ties
}

/// By id, with `u32::MAX` for those who stay.
fn turns_by_mover(moves: &[Move], people: usize) -> Vec<u32> {
    let mut turns = vec![u32::MAX; people];
    for (turn, step) in moves.iter().enumerate() {
        turns[step.mover as usize] = turn as u32;
    }
    turns
}

fn tie_to(best: &Best, mover: u32, ties: &mut Vec<Tie>) {
    ties.extend(best.found().iter().map(|found| Tie::new(mover, found.id, TieKind::Relocation)));
}
