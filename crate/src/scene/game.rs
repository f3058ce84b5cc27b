//! The game as the page shows it.

use super::Scene;
use super::people::Person;
use crate::game::{Player, Reason};
use crate::network::{MapPoint, Slot};
use serde::Serialize;

#[derive(Serialize, tsify::Tsify)]
pub struct Candidate {
    person: Person,
    /// A mover's, and how far that is from the target.
    old_home: Option<(MapPoint, f64)>,
    /// Why they are chosen, on a route.
    reason: Option<Reason>,
}

#[derive(Serialize, tsify::Tsify)]
pub struct Turn {
    /// The last holder's handful.
    offered: Vec<Candidate>,
    /// The moves from the start of a player who reads the clues. Empty if those lead nowhere.
    by_clues: Vec<Candidate>,
    /// The hop at which a better route leaves the player's, and its moves.
    missed: Option<(usize, Vec<Candidate>)>,
}

impl Scene {
    pub fn turn(&self, path: &[Slot], target: Slot) -> Turn {
        let (country, player) = (&*self.country, Player { country: &self.country, target });
        let candidate = |slot, reason| Candidate {
            person: self.person(slot, Some(target)),
            old_home: country.old_home(slot).map(|home| self.projection.project(home)).zip(player.old_distance(slot)),
            reason,
        };
        let route = |(hop, moves): (usize, Vec<(Slot, Reason)>)| {
            (hop, moves.into_iter().map(|(slot, reason)| candidate(slot, Some(reason))).collect())
        };
        Turn {
            offered: player.offered(path).into_iter().map(|slot| candidate(slot, None)).collect(),
            by_clues: player.missed_route(&path[..1]).map(route).unwrap_or_default().1,
            missed: player.missed_route(path).map(route),
        }
    }
}
