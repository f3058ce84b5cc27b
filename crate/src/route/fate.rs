//! How letters end, worked out from the visits that they share.

use super::Outcome;
use crate::country::Country;
use crate::network::Slot;
use std::hint::select_unpredictable;

/// How a letter ends, before attrition.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fate {
    pub outcome: Outcome,
    pub hops: u32,
    /// Hops until a holder is in the target's city. Meaningful for delivered letters.
    pub hops_to_city: u32,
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
            hops_to_city: cities.clone().take_while(|&city| city != country.city(target)).count() as u32,
            via_city_3: cities.any(|city| city == 3),
        }
    }
}

/// One letter's stay with one holder.
#[derive(Clone, Copy)]
pub struct Visit {
    pub holder: Slot,
    /// A later visit if the letter is passed on, and this one if it ends here. An earlier one is
    /// to the same holder, and this letter goes the same way as that did.
    pub sequel: u32,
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
    pub fn report(
        &mut self,
        visits: &[Visit],
        letters: usize,
        country: &Country,
        target: Slot,
        report: &mut dyn FnMut(Fate),
    ) {
        if self.legs.len() < visits.len() {
            self.legs.resize(visits.len(), Leg::default());
            self.walked_by.resize(visits.len(), 0);
        }
        let (legs, destination) = (&mut self.legs[..visits.len()], country.city(target));
        for (index, &Visit { holder, sequel }) in visits.iter().enumerate().rev() {
            let (city, passes) = (country.city(holder), sequel as usize > index);
            // A last visit goes on to itself, less one hop, so that no branch tells the two apart.
            legs[index] = Leg { last: index as u32, hops: u32::MAX, hops_to_city: NEVER, holders_in_city_3: 0 };
            let rest = legs[select_unpredictable(passes, sequel as usize, index)];
            legs[index] = Leg {
                last: rest.last,
                hops: rest.hops.wrapping_add(1),
                hops_to_city: select_unpredictable(city == destination, 0, rest.hops_to_city + 1),
                holders_in_city_3: rest.holders_in_city_3 + u32::from(city == 3),
            };
        }
        for letter in 0..letters {
            report(self.follow(visits, letter, target));
        }
    }

    #[inline(always)]
    fn follow(&mut self, visits: &[Visit], letter: usize, target: Slot) -> Fate {
        self.walks += 1;
        let (mut visit, mut fate) =
            (letter, Fate { outcome: Outcome::Stuck, hops: 0, hops_to_city: NEVER, via_city_3: false });
        loop {
            let leg = self.legs[visit];
            fate.hops_to_city = fate.hops_to_city.min(fate.hops + leg.hops_to_city);
            fate.hops += leg.hops;
            fate.via_city_3 |= leg.holders_in_city_3 > 0;
            let Visit { holder, sequel } = visits[leg.last as usize];
            if sequel == leg.last {
                return Fate {
                    outcome: select_unpredictable(holder == target, Outcome::Delivered, Outcome::Stuck),
                    ..fate
                };
            }
            if std::mem::replace(&mut self.walked_by[leg.last as usize], self.walks) == self.walks {
                return Fate { outcome: Outcome::Loop, hops: self.hops_until_back(visits, letter), ..fate };
            }
            visit = sequel as usize;
        }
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
