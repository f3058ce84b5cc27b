//! Barabási and Albert's preferential attachment (1999).

use super::textbook::{DEFAULTS, DEGREE, LEADING, SMALL, even_size, scattered, ties_each};
use super::{Generator, Model, Source};
use crate::network::{BaseNetwork, PersonId, Tie, TieKind};
use crate::settings::shared::N;
use crate::settings::{Choice, Settings};
use crate::spatial::Space;

pub static MODEL: Model = Model {
    choice: Choice {
        parameters: &[&N.parameter, &DEGREE.parameter],
        defaults: DEFAULTS,
        starts_with: SMALL,
        ..Choice::plain("preferential")
    },
    has_cities: false,
    source: Source::Generated(Generator { size: even_size, space: |_| Space::Plane, generate }),
    leads_with: LEADING,
};

/// It starts from a star of m + 1 people, and each newcomer picks m different ones. A uniform end of a uniform tie
/// is someone in proportion to their degree.
fn generate(settings: &Settings, space: Space) -> BaseNetwork {
    let (n, m, mut stream) = (settings.get(&N), ties_each(settings), settings.stream("attachment", 0));
    let mut ties = Vec::with_capacity((n * m) as usize);
    ties.extend((1..=m).map(|id| Tie::new(PersonId(id), PersonId(0), TieKind::Direct)));
    for newcomer in (m + 1..n).map(PersonId) {
        let before = ties.len();
        while ties.len() < before + m as usize {
            let end = stream.below(2 * before as u32) as usize;
            let chosen = ties[end / 2].ends()[end % 2];
            if ties[before..].iter().all(|tie| tie.ends()[1] != chosen) {
                ties.push(Tie::new(newcomer, chosen, TieKind::Direct));
            }
        }
    }
    BaseNetwork { is_connected: m > 0, ..BaseNetwork::new(space, scattered(settings), ties) }
}
