//! How letters end, worked out from the visits that they share.

use super::Outcome;
use super::visits::Visit;
use crate::country::Country;
use crate::network::Slot;
use std::hint::select_unpredictable;

/// How a letter ends, before attrition.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fate {
    pub outcome: Outcome,
    pub hops: u32,
    /// Hops until a holder is in the target's city, if the target has one. Meaningful for delivered letters.
    pub hops_to_city: Option<u32>,
    /// Whether a holder lives in City 3. Meaningful for delivered letters.
    pub via_city_3: bool,
}

impl Fate {
    /// Of a letter that these people held.
    pub fn along(path: &[Slot], outcome: Outcome, country: &Country, target: Slot) -> Self {
        let mut cities = path.iter().map(|&holder| country.city(holder));
        Self {
            outcome,
            hops: path.len() as u32 - 1,
            hops_to_city: (country.city(target) != 0)
                .then(|| cities.clone().take_while(|&city| city != country.city(target)).count() as u32),
            via_city_3: cities.any(|city| city == 3),
        }
    }
}

/// More than any letter's hops.
const NEVER: u32 = 1 << 30;
/// The last visit of a way that loops.
const ENDLESS: u32 = u32::MAX;
const UNKNOWN: u32 = u32::MAX;

/// The way from one visit to another.
#[derive(Clone, Copy, Default)]
struct Leg {
    last: u32,
    hops: u32,
    /// At least `NEVER` if the leg stays outside the target's city.
    hops_to_city: u32,
    holders_in_city_3: u32,
}

#[derive(Default)]
pub struct Fates {
    /// By visit: at first to the same letter's last visit, and all the way once a letter has followed it.
    legs: Vec<Leg>,
    /// By visit, the hops until a letter comes back to someone, where that is known.
    rounds: Vec<u32>,
    /// The visits being followed.
    trail: Vec<u32>,
}

impl Fates {
    /// Reports on the letters that start with the first `letters` visits. O(visits).
    #[inline(never)]
    pub fn report(&mut self, visits: &[Visit], letters: usize, country: &Country, report: &mut dyn FnMut(Fate)) {
        let end = visits.len();
        self.legs.resize(self.legs.len().max(end + 1), Leg::default());
        self.rounds.resize(self.rounds.len().max(end), UNKNOWN);
        self.rounds[..end].fill(UNKNOWN);
        // Last visits go on to this leg of minus one hop, so that no branch tells them from the others.
        let legs = &mut self.legs[..=end];
        legs[end] = Leg { last: 0, hops: u32::MAX, hops_to_city: NEVER, holders_in_city_3: 0 };
        for index in (0..end).rev() {
            let Visit { errand: [holder, target], sequel } = visits[index];
            let city = country.city(holder);
            let rest = legs[select_unpredictable(sequel as usize > index, sequel as usize, end)];
            legs[index] = Leg {
                last: rest.last.max(index as u32),
                hops: rest.hops.wrapping_add(1),
                hops_to_city: select_unpredictable(city == country.city(target), 0, rest.hops_to_city + 1),
                holders_in_city_3: rest.holders_in_city_3 + u32::from(city == 3),
            };
        }
        for letter in 0..letters {
            let Some(way) = self.follow(visits, letter) else {
                let hops = self.hops_until_back(visits, letter);
                report(Fate { outcome: Outcome::Loop, hops, hops_to_city: None, via_city_3: false });
                continue;
            };
            let [holder, target] = visits[way.last as usize].errand;
            report(Fate {
                outcome: select_unpredictable(holder == target, Outcome::Delivered, Outcome::Stuck),
                hops: way.hops,
                hops_to_city: (country.city(target) != 0).then_some(way.hops_to_city),
                via_city_3: way.holders_in_city_3 > 0,
            });
        }
    }

    /// The whole way from a visit, unless it loops.
    #[inline(always)]
    fn follow(&mut self, visits: &[Visit], mut visit: usize) -> Option<Leg> {
        self.trail.clear();
        let mut way = loop {
            let leg = &mut self.legs[visit];
            let sequel = visits.get(leg.last as usize)?.sequel;
            if sequel == leg.last {
                break *leg;
            }
            // Until the end is found, coming here again means a loop.
            leg.last = ENDLESS;
            self.trail.push(visit as u32);
            visit = sequel as usize;
        };
        while let Some(visit) = self.trail.pop() {
            let leg = &mut self.legs[visit as usize];
            way.hops_to_city = leg.hops_to_city.min(leg.hops + way.hops_to_city);
            way.hops += leg.hops;
            way.holders_in_city_3 += leg.holders_in_city_3;
            *leg = way;
        }
        Some(way)
    }

    #[inline(never)]
    fn hops_until_back(&mut self, visits: &[Visit], start: usize) -> u32 {
        let hop = |visit: u32| u32::from(visits[visit as usize].sequel > visit);
        let mut visit = start as u32;
        self.trail.clear();
        while self.rounds[visit as usize] == UNKNOWN {
            self.rounds[visit as usize] = 0;
            self.trail.push(visit);
            visit = visits[visit as usize].sequel;
        }
        // From anyone on the loop itself, a letter takes one whole round.
        if let Some(first) = self.trail.iter().rposition(|&earlier| earlier == visit) {
            let round = self.trail[first..].iter().map(|&visit| hop(visit)).sum();
            self.trail.drain(first..).for_each(|visit| self.rounds[visit as usize] = round);
        }
        let mut hops = self.rounds[visit as usize];
        while let Some(visit) = self.trail.pop() {
            hops += hop(visit);
            self.rounds[visit as usize] = hops;
        }
        hops
    }
}
