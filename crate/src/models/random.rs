//! Erdős and Rényi's random graph, G(n, m).

use super::textbook::{DEFAULTS, DEGREE, LEADING, SMALL, scattered, size};
use super::{Generator, Model, Source};
use crate::network::{BaseNetwork, PersonId, Tie, TieKind};
use crate::random::Stream;
use crate::settings::shared::N;
use crate::settings::{Choice, Settings};
use crate::sorting::{bits_below, sort_by_bits};
use crate::spatial::Space;

pub static MODEL: Model = Model {
    choice: Choice {
        parameters: &[&N.parameter, &DEGREE.parameter],
        defaults: DEFAULTS,
        starts_with: SMALL,
        ..Choice::plain("random")
    },
    has_cities: false,
    source: Source::Generated(Generator { size, space: |_| Space::Plane, generate }),
    leads_with: LEADING,
};

fn generate(settings: &Settings, space: Space) -> BaseNetwork {
    let (n, stream) = (settings.get(&N), &mut settings.stream("random ties", 0));
    let wanted = (f64::from(n) * settings.get(&DEGREE) / 2.0).round() as usize;
    // A pair is a number, with the higher id above the lower.
    let bits = bits_below(n as usize);
    let is_dense = u64::from(n) * u64::from(n - 1) / 2 <= 4 * wanted as u64;
    let pairs = if is_dense { among_all(n, bits, wanted, stream) } else { by_rejection(n, bits, wanted, stream) };
    let tie =
        |pair: u64| Tie::new(PersonId((pair >> bits) as u32), PersonId((pair % (1 << bits)) as u32), TieKind::Direct);
    BaseNetwork::new(space, scattered(settings), pairs.into_iter().map(tie).collect())
}

fn among_all(n: u32, bits: u32, wanted: usize, stream: &mut Stream) -> Vec<u64> {
    let mut all = Vec::from_iter((0..u64::from(n)).flat_map(|high| (0..high).map(move |low| (high << bits) | low)));
    (0..wanted).map(|place| stream.draw_into(&mut all, place)).collect()
}

/// Draws pairs, and then as many again as were repeats. Each round leaves under a quarter of the last.
fn by_rejection(n: u32, bits: u32, wanted: usize, stream: &mut Stream) -> Vec<u64> {
    let (mut rounds, mut missing) = (Vec::<Vec<u64>>::new(), wanted);
    while missing > 0 {
        let draw = |_| {
            let (one, other) = (stream.below(n), stream.below(n - 1));
            let (high, low) = if other < one { (one, other) } else { (other + 1, one) };
            (u64::from(high) << bits) | u64::from(low)
        };
        let mut pairs = Vec::from_iter((0..missing).map(draw));
        sort_by_bits(&mut pairs, 0..2 * bits);
        pairs.dedup();
        pairs.retain(|pair| rounds.iter().all(|earlier| earlier.binary_search(pair).is_err()));
        missing -= pairs.len();
        rounds.push(pairs);
    }
    rounds
        .into_iter()
        .reduce(|mut all, more| {
            all.extend(more);
            all
        })
        .unwrap_or_default()
}
