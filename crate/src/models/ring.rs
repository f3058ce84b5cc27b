//! Watts and Strogatz's ring (1998).

use super::textbook::{DEFAULTS, DEGREE, LEADING, SMALL, even_size, ties_each};
use super::{Generator, Model, Source};
use crate::network::{BaseNetwork, PersonId, Tie, TieKind};
use crate::settings::shared::N;
use crate::settings::{Choice, Key, Settings, Stage};
use crate::spatial::Space;
use std::f64::consts::TAU;

/// Only someone who knows nearly everyone runs out of these, and keeps the tie as it was.
const TRIES: usize = 200;

pub static REWIRE: Key<f64> =
    Key::real(Stage::Network, "rewire", 0.0..=1.0, "0.1").named("rewired-ties").sweep("0,0.001,0.01,0.1,1").featured();

pub static MODEL: Model = Model {
    choice: Choice {
        parameters: &[&N.parameter, &DEGREE.parameter, &REWIRE.parameter],
        defaults: DEFAULTS,
        starts_with: SMALL,
        ..Choice::plain("ring")
    },
    has_cities: false,
    source: Source::Generated(Generator { size: even_size, space: |_| Space::Plane, generate }),
    leads_with: LEADING,
};

/// Ties are rewired in one random order, so a higher chance only adds to those of a lower. O(N · degree) on a
/// sparse ring.
fn generate(settings: &Settings, space: Space) -> BaseNetwork {
    let (n, each, chance) = (settings.get(&N), ties_each(settings), settings.get(&REWIRE));
    let on_circle = |id: u32| {
        let (sin, cos) = libm::sincos(TAU * f64::from(id) / f64::from(n));
        [sin, cos].map(|share| share * f64::from(n) / TAU)
    };
    let mut ties = Vec::with_capacity((n * each) as usize);
    for id in 0..n {
        let onward = |other: u32| PersonId(if other < n { other } else { other - n });
        ties.extend((id + 1..id + 1 + each).map(|other| Tie::new(PersonId(id), onward(other), TieKind::Lattice)));
    }
    let mut coins = settings.stream("rewiring", 0);
    let rewired = ties.iter().filter(|_| coins.unit() < chance).count();
    let (mut order, mut stream) = (Vec::from_iter(0..ties.len() as u32), settings.stream("rewiring", 1));
    for place in 0..rewired {
        let index = stream.draw_into(&mut order, place) as usize;
        let near = PersonId(index as u32 / each);
        let made =
            |by: PersonId, to| ties[(by.0 * each) as usize..][..each as usize].iter().any(|tie| tie.ends()[1] == to);
        let is_stranger = |&far: &PersonId| far != near && !made(near, far) && !made(far, near);
        if let Some(far) = (0..TRIES).map(|_| PersonId(stream.below(n))).find(is_stranger) {
            ties[index] = Tie::new(near, far, TieKind::Shortcut);
        }
    }
    BaseNetwork::new(space, (0..n).map(on_circle).collect(), ties)
}
