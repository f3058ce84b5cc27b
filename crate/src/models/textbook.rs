//! What the textbook's models share: a mean degree, and places that have nothing to do with the ties.

use super::Size;
use crate::error::Limit;
use crate::settings::shared::{DROPOUT, LAMBDA, N, SHUFFLE};
use crate::settings::{Key, Parameter, Settings, Stage};
use crate::spatial::Point;

pub static DEGREE: Key<f64> =
    Key::real(Stage::Network, "degree", 0.0..=200.0, "10").named("contacts-each").sweep("2..20:2").featured();

/// They have no cities and no hubs by design, so letters go from anyone to anyone, by distance alone.
pub const DEFAULTS: &[(&str, &str)] = &[("q", "0"), ("eps", "0"), ("from", "any"), ("to", "any"), ("lambda", "1")];

/// A class looks at small networks first, so they open at a size at which every tie can be seen.
pub const SMALL: &[(&str, &str)] = &[("n", "60"), ("degree", "4")];

pub const LEADING: &[&Parameter] = &[&N.parameter, &SHUFFLE.parameter, &LAMBDA.parameter, &DROPOUT.parameter];

pub fn size(settings: &Settings) -> Result<Size, Limit> {
    let (n, degree) = (settings.get(&N), settings.get(&DEGREE));
    if degree > f64::from(n - 1) {
        return Err(Limit::AtMost { key: "degree", value: degree, bound: "n − 1", max: (n - 1).into() });
    }
    Ok(Size { ties_per_person: degree / 2.0, ..Size::of(n) })
}

/// For models in which each person makes a whole number of ties, and is given as many by others.
pub fn even_size(settings: &Settings) -> Result<Size, Limit> {
    let degree = settings.get(&DEGREE);
    if degree % 2.0 == 0.0 { size(settings) } else { Err(Limit::Odd { key: "degree", value: degree }) }
}

pub fn ties_each(settings: &Settings) -> u32 {
    settings.get(&DEGREE) as u32 / 2
}

/// Uniform in a square around the origin, with one person to a unit of area.
pub fn scattered(settings: &Settings) -> Vec<Point> {
    let (n, mut stream) = (settings.get(&N), settings.stream("scatter", 0));
    let side = f64::from(n).sqrt();
    (0..n).map(|_| [(stream.unit() - 0.5) * side, (stream.unit() - 0.5) * side]).collect()
}
