//! Relocation: people move one after another, keep their ties and befriend their new neighbours.

use super::nearest::Nearest;
use crate::network::{Layout, Point, Tie, TieKind};
use crate::scenario::Scenario;

pub struct Move {
    pub mover: u32,
    /// The person next to whom the mover lands.
    pub host: u32,
    pub landing: Point,
}

/// Moves round(εN) people, and returns the moves and the ties that they add.
///
/// No move depends on a tie, so all landings are drawn first. One static tree then holds every old
/// and new home, and each search passes over the homes that are empty at that moment. That takes
/// expected O(q log N) a move, with no rebalancing.
pub fn relocate(layout: &Layout, scenario: &Scenario, progress: &dyn Fn(f64)) -> (Vec<Move>, Vec<Tie>) {
    let people = layout.positions.len() as u32;
    let moves = draw_moves(layout, scenario);
    let each = scenario.q.min(people - 1) as usize;
    if moves.is_empty() || each == 0 {
        return (moves, Vec::new());
    }
    let owner = |home: u32| if home < people { home } else { moves[(home - people) as usize].mover };
    let index = {
        let mut homes = Vec::with_capacity(layout.positions.len() + moves.len());
        homes.extend_from_slice(&layout.positions);
        homes.extend(moves.iter().map(|step| step.landing));
        Nearest::new(layout.space, &homes, owner)
    };
    let mut leaves_at = vec![u32::MAX; people as usize];
    for (turn, step) in moves.iter().enumerate() {
        leaves_at[step.mover as usize] = turn as u32;
    }

    let mut ties = Vec::with_capacity(moves.len() * each);
    let mut found = Vec::with_capacity(each);
    for (site, (at, homes)) in index.sites().enumerate() {
        if site % 65_536 == 0 {
            progress(site as f64 / (people as usize + moves.len()) as f64);
        }
        for &landing in homes.iter().filter(|&&home| home >= people) {
            let turn = landing - people;
            let occupied = |home: u32| if home < people { leaves_at[home as usize] > turn } else { home < landing };
            index.find(at, each, |home| occupied(home).then(|| owner(home)), &mut found);
            ties.extend(found.iter().map(|&(_, id)| Tie::new(owner(landing), id, TieKind::Relocation)));
        }
    }
    (moves, ties)
}

/// Each move takes the same draws whatever ε is, so a smaller ε gives a prefix of a larger one.
fn draw_moves(layout: &Layout, scenario: &Scenario) -> Vec<Move> {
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
