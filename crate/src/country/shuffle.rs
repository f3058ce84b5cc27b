//! The usual control: ties swap ends at random, and everyone keeps their degree (Maslov and Sneppen, 2002).

use crate::network::{Network, PersonId, Tie, TieKind};
use crate::random::{Stream, mix};
use std::collections::HashSet;
use std::hash::{BuildHasherDefault, Hasher};

/// Each chosen tie looks for a partner this often. In the second round it hardly matters where it began.
const ROUNDS: usize = 2;
/// A tie that finds no partner in this many tries stays as it is, as all must in a star or a complete graph.
const TRIES: usize = 10;

/// Only membership is asked, so the set's order decides nothing.
#[derive(Default)]
struct PairHasher(u64);

impl Hasher for PairHasher {
    fn write(&mut self, _: &[u8]) {
        unreachable!("a pair is hashed as one word");
    }

    fn write_u64(&mut self, pair: u64) {
        self.0 = mix(pair);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

fn pair(a: PersonId, b: PersonId) -> u64 {
    (u64::from(a.0.max(b.0)) << 32) | u64::from(a.0.min(b.0))
}

/// The network's ties, after a share of them have swapped ends among themselves. O(ties).
#[inline(never)]
pub fn shuffled_ties(network: &Network, share: f64, mut stream: Stream) -> Vec<Tie> {
    let mut ties = Vec::with_capacity(network.tie_count() as usize);
    for &slot in network.by_birth() {
        ties.extend(
            network.ties_to_older(slot).map(|(older, kind)| Tie::new(network.id(slot), network.id(older), kind)),
        );
    }
    let mut present: HashSet<u64, BuildHasherDefault<PairHasher>> =
        ties.iter().map(|tie| tie.ends()).map(|[a, b]| pair(a, b)).collect();
    let chosen = (share * ties.len() as f64).round() as usize;
    (0..chosen).for_each(|place| _ = stream.draw_into(&mut ties, place));
    for one in (0..ROUNDS).flat_map(|_| 0..chosen) {
        for _ in 0..TRIES {
            let (end, [a, b]) = (stream.below(2 * chosen as u32) as usize, ties[one].ends());
            let [c, d] = [end % 2, 1 - end % 2].map(|side| ties[end / 2].ends()[side]);
            if a != d && b != c && !present.contains(&pair(a, d)) && !present.contains(&pair(b, c)) {
                present.remove(&pair(a, b));
                present.remove(&pair(c, d));
                present.extend([pair(a, d), pair(b, c)]);
                (ties[one], ties[end / 2]) = (Tie::new(a, d, TieKind::Shuffled), Tie::new(b, c, TieKind::Shuffled));
                break;
            }
        }
    }
    ties
}
