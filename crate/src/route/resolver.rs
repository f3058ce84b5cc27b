//! Works out how each letter ends from the linked visits, with path compression.

use super::outcome::{Outcome, RouteResult};
use super::visits::Visit;
use crate::country::Country;
use crate::work::count_steps;
use std::hint::select_unpredictable;

/// More than any letter's hops.
const NEVER: u32 = 1 << 30;
/// The last visit of a way that loops.
const ENDLESS: u32 = u32::MAX;
const UNKNOWN: u32 = u32::MAX;

/// The way from one visit to another.
#[derive(Clone, Copy, Default)]
struct Segment {
    last: u32,
    hops: u32,
    /// At least `NEVER` if the segment stays outside the target's city.
    hops_to_city: u32,
    holders_in_city_3: u32,
}

#[derive(Default)]
pub struct Resolver {
    /// By visit. At first a segment ends at that letter's own last visit. Once followed, it runs to the very end.
    segments: Vec<Segment>,
    /// By visit, the hops until a letter comes back to someone, where that is known.
    hops_to_repeat: Vec<u32>,
    /// The visits being followed.
    stack: Vec<u32>,
}

impl Resolver {
    /// Reports on the letters that start with the first `letters` visits. O(visits).
    #[inline(never)]
    pub fn report(&mut self, visits: &[Visit], letters: usize, country: &Country, report: &mut dyn FnMut(RouteResult)) {
        let end = visits.len();
        self.segments.resize(self.segments.len().max(end + 1), Segment::default());
        self.hops_to_repeat.resize(self.hops_to_repeat.len().max(end), UNKNOWN);
        self.hops_to_repeat[..end].fill(UNKNOWN);
        // A sentinel of minus one hop follows each letter's last visit, so that the loop below needs no branch.
        let segments = &mut self.segments[..=end];
        segments[end] = Segment { last: 0, hops: u32::MAX, hops_to_city: NEVER, holders_in_city_3: 0 };
        for index in (0..end).rev() {
            let Visit { query: [holder, target], next } = visits[index];
            let city = country.city(holder);
            let rest = segments[select_unpredictable(next as usize > index, next as usize, end)];
            segments[index] = Segment {
                last: rest.last.max(index as u32),
                hops: rest.hops.wrapping_add(1),
                hops_to_city: select_unpredictable(city == country.city(target), 0, rest.hops_to_city + 1),
                holders_in_city_3: rest.holders_in_city_3 + u32::from(city == 3),
            };
        }
        for letter in 0..letters {
            let Some(way) = self.follow(visits, letter) else {
                let hops = self.hops_until_repeat(visits, letter);
                report(RouteResult { outcome: Outcome::Loop, hops, hops_to_city: None, via_city_3: false });
                continue;
            };
            let [holder, target] = visits[way.last as usize].query;
            report(RouteResult {
                outcome: select_unpredictable(holder == target, Outcome::Delivered, Outcome::Stuck),
                hops: way.hops,
                hops_to_city: (country.city(target) != 0).then_some(way.hops_to_city),
                via_city_3: way.holders_in_city_3 > 0,
            });
        }
    }

    /// The whole way from a visit, unless it loops.
    #[inline(always)]
    fn follow(&mut self, visits: &[Visit], mut visit: usize) -> Option<Segment> {
        self.stack.clear();
        let mut way = loop {
            count_steps(1);
            let segment = &mut self.segments[visit];
            let next = visits.get(segment.last as usize)?.next;
            if next == segment.last {
                break *segment;
            }
            // Until the end is found, coming here again means a loop.
            segment.last = ENDLESS;
            self.stack.push(visit as u32);
            visit = next as usize;
        };
        while let Some(visit) = self.stack.pop() {
            let segment = &mut self.segments[visit as usize];
            way.hops_to_city = segment.hops_to_city.min(segment.hops + way.hops_to_city);
            way.hops += segment.hops;
            way.holders_in_city_3 += segment.holders_in_city_3;
            *segment = way;
        }
        Some(way)
    }

    #[inline(never)]
    fn hops_until_repeat(&mut self, visits: &[Visit], start: usize) -> u32 {
        let hop = |visit: u32| u32::from(visits[visit as usize].next > visit);
        let mut visit = start as u32;
        self.stack.clear();
        while self.hops_to_repeat[visit as usize] == UNKNOWN {
            count_steps(1);
            self.hops_to_repeat[visit as usize] = 0;
            self.stack.push(visit);
            visit = visits[visit as usize].next;
        }
        // From anyone on the loop itself, a letter takes one whole round.
        if let Some(first) = self.stack.iter().rposition(|&earlier| earlier == visit) {
            let round = self.stack[first..].iter().map(|&visit| hop(visit)).sum();
            self.stack.drain(first..).for_each(|visit| self.hops_to_repeat[visit as usize] = round);
        }
        let mut hops = self.hops_to_repeat[visit as usize];
        while let Some(visit) = self.stack.pop() {
            hops += hop(visit);
            self.hops_to_repeat[visit as usize] = hops;
        }
        hops
    }
}
