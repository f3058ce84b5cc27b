//! What a player sees of a holder's contacts, and ways of playing that use nothing else.

use crate::country::Country;
use crate::network::Slot;

pub const HANDFUL: usize = 6;
/// A way of playing has failed if it takes more moves than this.
const MAX_MOVES: usize = 40;

/// Why a player who reads the clues chooses someone.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Reason {
    Nearest,
    Hub,
    Mover,
}

/// How much a player makes of being well connected: they divide a distance by this function of the degree.
pub type Regard = fn(f64) -> f64;
pub const USUAL_REGARD: Regard = f64::sqrt;

pub struct Player<'a> {
    pub country: &'a Country,
    pub target: Slot,
}

impl Player<'_> {
    fn distance(&self, person: Slot) -> f64 {
        if person == self.target { -1.0 } else { self.country.network.distance(person, self.target) }
    }

    /// How far from the target a mover used to live.
    pub fn old_distance(&self, person: Slot) -> Option<f64> {
        let network = &self.country.network;
        Some(network.space.distance(self.country.old_home(person)?, network.position(self.target)))
    }

    /// The handful of the last holder's contacts that are shown, the nearest first: the best connected, the mover
    /// who used to live nearest the target, and those who live nearest now. Earlier holders are a last resort.
    pub fn offered(&self, path: &[Slot]) -> Vec<Slot> {
        let network = &self.country.network;
        let contacts = network.contacts(path[path.len() - 1]);
        let mut left = Vec::from_iter(contacts.iter().copied().filter(|contact| !path.contains(contact)));
        if left.is_empty() {
            left = contacts.to_vec();
        }
        let mut shown = Vec::from_iter(take_least(&mut left, &|person| -f64::from(network.degree(person))));
        shown.extend(take_least(&mut left, &|person| self.old_distance(person).unwrap_or(f64::INFINITY)));
        let nearest = |people: &mut Vec<Slot>| take_least(people, &|person| self.distance(person));
        shown.extend(std::iter::from_fn(|| nearest(&mut left)).take(HANDFUL - shown.len()));
        std::iter::from_fn(|| nearest(&mut shown)).collect()
    }

    /// The moves of someone who always takes the first who is shown, if they arrive.
    pub fn by_top_row(&self, path: &[Slot]) -> Option<Vec<(Slot, Reason)>> {
        self.play(path, MAX_MOVES, &|offered| Some((*offered.first()?, Reason::Nearest)))
    }

    /// The moves of someone who reads the clues. A mover's old home counts as twice as far, as it is one more hop away.
    pub fn by_clues(&self, path: &[Slot], regard: Regard, max_moves: usize) -> Option<Vec<(Slot, Reason)>> {
        let via_old_home =
            |person| self.old_distance(person).map(|old| 2.0 * old).filter(|&old| old < self.distance(person));
        let promise = |person| {
            via_old_home(person).unwrap_or(self.distance(person)) / regard(self.country.network.degree(person).into())
        };
        self.play(path, max_moves, &|mut offered| {
            let nearest = *offered.first()?;
            let chosen = take_least(&mut offered, &promise)?;
            let reason = match via_old_home(chosen) {
                _ if chosen == nearest => Reason::Nearest,
                Some(_) => Reason::Mover,
                None => Reason::Hub,
            };
            Some((chosen, reason))
        })
    }

    /// The last hop of a player's path from which the clues lead there soonest, and the moves from there. There is
    /// none if the player did as well.
    pub fn missed_route(&self, path: &[Slot]) -> Option<(usize, Vec<(Slot, Reason)>)> {
        let own_hops = if path.last() == Some(&self.target) { path.len() - 1 } else { usize::MAX };
        let from = |hop: usize| Some((hop, self.by_clues(&path[..=hop], USUAL_REGARD, MAX_MOVES)?));
        let best = (0..path.len().min(MAX_MOVES)).rev().filter_map(from).min_by_key(|(hop, moves)| hop + moves.len());
        best.filter(|(hop, moves)| hop + moves.len() < own_hops)
    }

    fn play(
        &self,
        path: &[Slot],
        max_moves: usize,
        choose: &dyn Fn(Vec<Slot>) -> Option<(Slot, Reason)>,
    ) -> Option<Vec<(Slot, Reason)>> {
        let (mut path, mut moves) = (path.to_vec(), Vec::new());
        while path.last() != Some(&self.target) {
            let next = choose(self.offered(&path)).filter(|_| moves.len() < max_moves)?;
            path.push(next.0);
            moves.push(next);
        }
        Some(moves)
    }
}

/// Removes the first of those with the least measure, unless that is infinite.
fn take_least(people: &mut Vec<Slot>, measure: &dyn Fn(Slot) -> f64) -> Option<Slot> {
    let (mut least, mut place) = (f64::INFINITY, None);
    for (index, &person) in people.iter().enumerate() {
        let own = measure(person);
        if own < least {
            (least, place) = (own, Some(index));
        }
    }
    place.map(|place| people.remove(place))
}
