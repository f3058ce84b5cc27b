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

/// The way from a visit to the last one of the same letter.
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
    /// By visit.
    legs: Vec<Leg>,
    /// By visit, the latest walk that came there.
    walked_by: Vec<u64>,
    walks: u64,
}

impl Fates {
    /// Reports on the letters that start with the first `letters` visits.
    #[inline(never)]
    pub fn report(&mut self, visits: &[Visit], letters: usize, country: &Country, report: &mut dyn FnMut(Fate)) {
        let end = visits.len();
        if self.legs.len() <= end {
            self.legs.resize(end + 1, Leg::default());
            self.walked_by.resize(end, 0);
        }
        // Last visits go on to this leg of minus one hop, so that no branch tells them from the others.
        let legs = &mut self.legs[..=end];
        legs[end] = Leg { last: 0, hops: u32::MAX, hops_to_city: NEVER, holders_in_city_3: 0 };
        for index in (0..end).rev() {
            let Visit { errand: [holder, target], sequel } = visits[index];
            let (city, rest) =
                (country.city(holder), legs[select_unpredictable(sequel as usize > index, sequel as usize, end)]);
            legs[index] = Leg {
                last: rest.last.max(index as u32),
                hops: rest.hops.wrapping_add(1),
                hops_to_city: select_unpredictable(city == country.city(target), 0, rest.hops_to_city + 1),
                holders_in_city_3: rest.holders_in_city_3 + u32::from(city == 3),
            };
        }
        for letter in 0..letters {
            report(self.follow(visits, letter, country));
        }
    }

    #[inline(always)]
    fn follow(&mut self, visits: &[Visit], letter: usize, country: &Country) -> Fate {
        self.walks += 1;
        let (mut visit, mut hops, mut hops_to_city, mut via_city_3) = (letter, 0, NEVER, false);
        let outcome = loop {
            let leg = self.legs[visit];
            hops_to_city = hops_to_city.min(hops + leg.hops_to_city);
            hops += leg.hops;
            via_city_3 |= leg.holders_in_city_3 > 0;
            let Visit { errand: [holder, target], sequel } = visits[leg.last as usize];
            if sequel == leg.last {
                break select_unpredictable(holder == target, Outcome::Delivered, Outcome::Stuck);
            }
            if std::mem::replace(&mut self.walked_by[leg.last as usize], self.walks) == self.walks {
                hops = self.hops_until_back(visits, letter);
                break Outcome::Loop;
            }
            visit = sequel as usize;
        };
        let is_in_a_city = country.city(visits[letter].errand[1]) != 0;
        Fate { outcome, hops, hops_to_city: is_in_a_city.then_some(hops_to_city), via_city_3 }
    }

    fn hops_until_back(&mut self, visits: &[Visit], mut visit: usize) -> u32 {
        self.walks += 1;
        let mut hops = 0;
        while std::mem::replace(&mut self.walked_by[visit], self.walks) != self.walks {
            let sequel = visits[visit].sequel as usize;
            hops += u32::from(sequel > visit);
            visit = sequel;
        }
        hops
    }
}
