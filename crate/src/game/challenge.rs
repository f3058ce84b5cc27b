//! Chooses a sender and a target between whom thought pays.

use super::player::{Player, USUAL_REGARD};
use crate::country::Country;
use crate::network::Slot;
use crate::route::draw_pair;
use crate::settings::Settings;
use crate::settings::shared::{FROM, TO};

pub const MAX_MOVES_BY_CLUES: usize = 10;
/// Always taking the nearest must take this many moves more, or never arrive.
pub const LEAST_GAIN: usize = 5;
const TRIES: usize = 5000;

/// The `nth` of the seed's endless list. If a country has no such pair, it is the one that comes closest.
pub fn challenge(country: &Country, settings: &Settings, nth: u32) -> [Slot; 2] {
    let [senders, targets] = [&FROM, &TO].map(|end| country.residents_or_everyone(settings.get(end)));
    let mut stream = settings.stream("challenge", nth.into());
    let mut best = (0, draw_pair(&mut stream, &senders, &targets));
    for _ in 0..TRIES {
        let pair = draw_pair(&mut stream, &senders, &targets);
        match gain(country, pair) {
            Some(gain) if gain >= LEAST_GAIN => return pair,
            Some(gain) if gain >= best.0 => best = (gain, pair),
            _ => {}
        }
    }
    best.1
}

/// The moves that reading the clues saves. They have to serve players who weigh them differently, so that winning
/// is not a matter of luck.
fn gain(country: &Country, [sender, target]: [Slot; 2]) -> Option<usize> {
    let (player, least_moves) = (Player { country, target }, if country.network.people() < 200 { 4 } else { 7 });
    let moves = player.by_clues(&[sender], USUAL_REGARD, MAX_MOVES_BY_CLUES)?.len();
    (moves >= least_moves).then(|| player.by_clues(&[sender], |degree| degree.sqrt().sqrt(), moves + 3))??;
    Some(player.by_top_row(&[sender]).map_or(usize::MAX, |theirs| theirs.len().saturating_sub(moves)))
}
