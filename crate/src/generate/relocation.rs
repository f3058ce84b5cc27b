//! Relocation: people move one after another, keep their ties and befriend their new neighbours.

use super::best::Best;
use super::boxes::Boxes;
use super::nearest::Nearest;
use super::stayers::Stayers;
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
pub fn ties_in_batches(layout: &Layout, moves: &[Move], first_index: &Nearest, each: usize) -> Vec<Tie> {
    let mut ties = Vec::with_capacity(moves.len() * each);
    let (mut positions, mut done) = (Cow::from(&layout.positions), &moves[..0]);
    for batch in batches(layout, moves) {
        done.iter().for_each(|step| positions.to_mut()[step.mover as usize] = step.landing);
        let later_index = (!done.is_empty()).then(|| index_homes(layout.space, &positions, batch));
        befriend(later_index.as_ref().unwrap_or(first_index), positions.len() as u32, batch, each, &mut ties);
        done = batch;
    }
    ties
}

fn befriend(homes: &Nearest, people: u32, moves: &[Move], each: usize, ties: &mut Vec<Tie>) {
    let mut leaves_at = vec![u32::MAX; people as usize];
    for (turn, step) in moves.iter().enumerate() {
        leaves_at[step.mover as usize] = turn as u32;
    }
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

/// Here the boxes serve for those who have not moved yet, so a k-d tree needs only the landings.
/// Each tree holds a third as many as the next, so that no search passes over many that are still to come.
pub fn ties_in_the_plane(boxes: &Boxes, mut moves: &[Move], each: usize) -> Vec<Tie> {
    let mut stayers = Stayers::new(boxes, moves);
    let (mut ties, mut best) = (Vec::with_capacity(moves.len() * each), Best::of(each));
    while !moves.is_empty() {
        let (mover, earlier) = (|turn: u32| moves[turn as usize].mover, moves.len() / 3);
        let landings = Nearest::new(Space::Plane, moves.iter().map(|step| step.landing).collect(), &mover);
        for (site, &at) in landings.sites.iter().enumerate() {
            for landing in landings.residents(site).iter().filter(|landing| landing.point as usize >= earlier) {
                let has_landed = |other: u32| other < landing.point;
                landings.bound(site, has_landed, &mut best);
                stayers.offer(at, landing.point, &mut best);
                landings.offer_all(at, has_landed, &mut best);
                tie_to(&best, landing.id, &mut ties);
            }
        }
        moves = &moves[..earlier];
    }
    ties
}

fn tie_to(best: &Best, mover: u32, ties: &mut Vec<Tie>) {
    ties.extend(best.found().iter().map(|found| Tie::new(mover, found.id, TieKind::Relocation)));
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
        moves.push(Move {
            mover,
            host,
            landing: layout.space.step(host_home, layout.doorstep, libm::sincos(stream.angle())),
        });
    }
    moves
}
