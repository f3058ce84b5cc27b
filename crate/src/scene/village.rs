//! A handful of people whom the reader arranges. Their letters go by the same code as a country's.

use crate::Error;
use crate::country::Builder;
use crate::network::{BaseNetwork, PersonId, Slot, Tie, TieKind};
use crate::route::{Letter, Outcome, RoutingContext};
use crate::settings::Settings;
use crate::spatial::{KnnIndex, Moves, Point, Space};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// A mover befriends this many of their new neighbours.
const NEW_FRIENDS: usize = 2;

/// The page makes these from a lesson's data: ids are places in `homes`, and nobody moves twice.
#[derive(Deserialize, tsify::Tsify)]
pub struct Village {
    homes: Vec<[f64; 2]>,
    ties: Vec<[u32; 2]>,
    /// Who moves, and where to, one after another.
    moves: Vec<(u32, [f64; 2])>,
}

#[derive(Serialize, tsify::Tsify)]
pub struct VillageLetters {
    /// The ties that movers have made.
    new_ties: Vec<[u32; 2]>,
    /// The one that the settings name.
    letter: Letter,
    /// Of the letters from everyone to everyone else.
    sent: u32,
    delivered: u32,
}

impl Village {
    pub fn letters(self, settings: &Settings) -> Result<VillageLetters, Error> {
        let Self { mut homes, ties, moves } = self;
        let (indices, destinations): (Vec<u32>, Vec<Point>) = moves.iter().copied().unzip();
        let new_ties =
            KnnIndex::new(Space::Plane, &homes, &Moves { indices, destinations }).nearest_on_arrival(NEW_FRIENDS).0;
        moves.into_iter().for_each(|(person, to)| homes[person as usize] = to);
        let all = ties.iter().chain(&new_ties).map(|&[a, b]| Tie::new(PersonId(a), PersonId(b), TieKind::Direct));
        let mut builder = Builder::with_imported(Some(Arc::new(BaseNetwork::new(Space::Plane, homes, all.collect()))));
        let context = RoutingContext::new(Arc::new(builder.build(settings, &|_, _| {})?));

        let everyone = || context.country.network.slots();
        let pairs: Vec<[Slot; 2]> =
            everyone().flat_map(|a| everyone().filter(move |&b| a != b).map(move |b| [a, b])).collect();
        let delivered =
            context.route(settings, &pairs).iter().filter(|letter| letter.outcome == Outcome::Delivered).count();
        Ok(VillageLetters {
            new_ties,
            letter: context.letter(settings)?,
            sent: pairs.len() as u32,
            delivered: delivered as u32,
        })
    }
}
