//! Carries many letters at once, town by town, so that those in one town share its ranking.

use super::America;
use super::search::{CHORD_MARGIN, Search};
use crate::route::{Outcome, RouteResult};
use crate::towns::Resident;
use std::collections::{BTreeMap, BinaryHeap};

/// A sender and a target.
pub type Pair = [Resident; 2];
/// The third largest, as reports count the letters that pass through City 3.
const CITY_3: u32 = 2;

impl America<'_> {
    /// How each letter ends, before attrition. `on_hop` is told of each letter's holders in order, after the sender.
    #[inline(never)]
    pub fn send(&self, pairs: &[Pair], on_hop: &mut dyn FnMut(usize, Resident)) -> Vec<RouteResult> {
        let start = |&[sender, _]: &Pair| RouteResult {
            outcome: Outcome::Stuck,
            hops: 0,
            hops_to_city: None,
            via_city_3: sender.town == CITY_3,
        };
        let (mut results, mut search) = (Vec::from_iter(pairs.iter().map(start)), Search::new(self));
        let mut pass_on = |search: &mut Search, letter: usize, holder: Resident, result: &mut RouteResult| {
            let next = search.choose(holder, pairs[letter][1])?;
            (result.hops, result.via_city_3) = (result.hops + 1, result.via_city_3 || next.town == CITY_3);
            on_hop(letter, next);
            Some(next)
        };
        let mut queue = Queue::default();
        let mut moved = Vec::from_iter(pairs.iter().map(|pair| pair[0]).enumerate());
        loop {
            for (letter, mut holder) in moved.drain(..) {
                let (target, result) = (pairs[letter][1], &mut results[letter]);
                if holder.town != target.town {
                    let apart = self.towns.of(holder).squared_chord(self.towns.of(target).direction);
                    queue.push(letter, holder, apart);
                    continue;
                }
                result.hops_to_city = Some(result.hops);
                while holder != target
                    && let Some(next) = pass_on(&mut search, letter, holder, result)
                {
                    holder = next;
                }
                result.outcome = if holder == target { Outcome::Delivered } else { Outcome::Stuck };
            }
            let Some((town, apart, waiting)) = queue.pop() else { return results };
            search.ranking.around(self.towns, &self.by_x, town, 2.0 * (apart.sqrt() + CHORD_MARGIN));
            for (letter, holder) in waiting {
                moved.extend(pass_on(&mut search, letter, holder, &mut results[letter]).map(|next| (letter, next)));
            }
        }
    }

    /// Everyone who holds each letter, the sender first, and how it ends.
    pub fn trace(&self, pairs: &[Pair]) -> Vec<(Outcome, Vec<Resident>)> {
        let mut paths = Vec::from_iter(pairs.iter().map(|&[sender, _]| vec![sender]));
        let results = self.send(pairs, &mut |letter, holder| paths[letter].push(holder));
        results.iter().map(|result| result.outcome).zip(paths).collect()
    }
}

type Waiting = Vec<(usize, Resident)>;

/// Letters only get nearer. So if the town that is furthest from its letters' target goes first, and all have one
/// target town, no town comes up twice.
#[derive(Default)]
struct Queue {
    furthest: BinaryHeap<(u64, u32)>,
    by_town: BTreeMap<u32, (f64, Waiting)>,
}

impl Queue {
    fn push(&mut self, letter: usize, holder: Resident, squared_chord: f64) {
        let (apart, waiting) = self.by_town.entry(holder.town).or_default();
        if waiting.is_empty() || squared_chord > *apart {
            *apart = squared_chord;
            self.furthest.push((squared_chord.to_bits(), holder.town));
        }
        waiting.push((letter, holder));
    }

    /// A town, the squared chord to its furthest target, and its letters.
    fn pop(&mut self) -> Option<(u32, f64, Waiting)> {
        loop {
            let (_, town) = self.furthest.pop()?;
            if let Some((apart, waiting)) = self.by_town.remove(&town) {
                return Some((town, apart, waiting));
            }
        }
    }
}
