//! Kleinberg's lattice, on a torus.

use super::textbook::LEADING;
use super::{Generator, Model, Size, Source};
use crate::error::Limit;
use crate::network::{BaseNetwork, PersonId, Tie, TieKind};
use crate::settings::shared::N;
use crate::settings::{Choice, Key, Settings, Stage};
use crate::spatial::Space;
use sscn_messages::t;

pub static ALPHA: Key<f64> = Key::real(Stage::Network, "alpha", 0.0..=10.0, "2")
    .named("shortcut-exponent")
    .symbol("α")
    .sweep("0..3:0.25")
    .featured();

pub static MODEL: Model = Model {
    choice: Choice {
        parameters: &[&N.parameter, &ALPHA.parameter],
        defaults: &[("q", "0"), ("eps", "0"), ("from", "any"), ("to", "any"), ("lambda", "1")],
        starts_with: &[("n", "400")],
        ..Choice::plain("lattice")
    },
    has_cities: false,
    source: Source::Generated(Generator { size, space, generate }),
    leads_with: LEADING,
};

fn size(settings: &Settings) -> Result<Size, Limit> {
    let n = settings.get(&N);
    let people = n.isqrt().pow(2);
    let notice = (people != n).then(|| t!("link-lattice-is-square", people, asked = n));
    // It makes three ties a person. Released links were admitted on a count of one, and must stay so.
    Ok(Size { people, ties_per_person: 1.0, notice })
}

fn space(settings: &Settings) -> Space {
    Space::Torus { side: settings.get(&N).isqrt().into() }
}

/// Ties everyone to their four lattice neighbours and, by one shortcut, to a person at distance d
/// with probability proportional to d^−α. On a torus all share one table of offsets: O(N log N).
fn generate(settings: &Settings, space: Space) -> BaseNetwork {
    let (side, alpha) = (settings.get(&N).isqrt(), settings.get(&ALPHA));
    let people = side * side;
    let positions: Vec<_> = (0..people).map(|id| [f64::from(id % side), f64::from(id / side)]).collect();
    let mut total = 0.0;
    let mut cumulative = Vec::with_capacity(positions.len());
    for &offset in &positions[1..] {
        total += libm::pow(space.squared_distance([0.0; 2], offset), -alpha / 2.0);
        cumulative.push(total);
    }

    let shifted = |id: u32, by: u32| PersonId((id + by) % side + (id / side + by / side) % side * side);
    let mut stream = settings.stream("lattice", 0);
    let mut ties = Vec::with_capacity(3 * positions.len());
    for id in (0..people).filter(|_| side > 1) {
        let drawn = stream.unit() * total;
        let offset = (cumulative.partition_point(|&sum| sum <= drawn) as u32 + 1).min(people - 1);
        ties.extend(
            [(1, TieKind::Lattice), (side, TieKind::Lattice), (offset, TieKind::Shortcut)]
                .map(|(by, kind)| Tie::new(PersonId(id), shifted(id, by), kind)),
        );
    }
    BaseNetwork { is_connected: true, ..BaseNetwork::new(space, positions, ties) }
}
