//! Growth with redirection: people are born one at a time, and each makes one tie.

use super::Country;
use crate::network::TieKind;
use crate::random::Stream;
use crate::spatial::Space;
use libm::{exp, log, sincos};

/// What differs between the paper's two models.
pub struct Growth {
    space: Space,
    n: usize,
    r: f64,
    n0: f64,
    /// The farthest that a newcomer settles from the person whom they met.
    s_max: f64,
    founders: usize,
}

impl Growth {
    /// On a torus of side √N, with redirection at full strength from the start.
    pub fn baseline(n: usize, r: f64, founders: usize) -> Self {
        let area = n as f64;
        Self { space: Space::Torus { side: area.sqrt() }, n, r, n0: 0.0, s_max: (2.0 * area).sqrt(), founders }
    }

    /// On the unbounded plane, with redirection setting in over about the first N₀ births.
    pub fn revised(n: usize, r: f64, n0: f64) -> Self {
        Self { space: Space::Plane, n, r, n0, s_max: (n as f64).sqrt(), founders: 1 }
    }
}

pub fn grow(Growth { space, n, r, n0, s_max, founders }: Growth, random: &mut Stream) -> Country {
    let mut country = Country::empty(space);

    // The first person stands at the origin. Further founders stand anywhere, each tied to the one before.
    country.add_person([0.0, 0.0]);
    for i in 1..founders {
        let side = (n as f64).sqrt();
        country.add_person([random.unit() * side, random.unit() * side]);
        country.tie(i, i - 1, TieKind::Direct);
    }

    for i in founders..n {
        // Newcomer i meets j, who is anyone born before.
        let j = random.below(i as u32) as usize;
        // With N₀ = 0 the exponent is −∞, and the chance is simply r.
        let chance_of_redirection = r * (1.0 - exp(-(i as f64) / n0));

        let (parent, distance, kind) = if random.unit() < chance_of_redirection && country.degree(j) > 0.0 {
            // j introduces them to any one contact, and they settle next door to that person.
            // Any order would be as fair. Stored links depend on this one.
            let youngest_first: Vec<_> = country.contacts(j).into_iter().rev().collect();
            (random.pick(&youngest_first), 1.0, TieKind::Redirected)
        } else {
            // They tie to j, and settle at distance s = s_max^u, so that P(s) is proportional to 1/s.
            (j, exp(random.unit() * log(s_max)), TieKind::Direct)
        };

        country.add_person(space.step(country.homes[parent], distance, sincos(random.angle())));
        country.tie(i, parent, kind);
    }
    country
}
