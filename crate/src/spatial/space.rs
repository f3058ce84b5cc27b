//! The plane, the torus and the sphere.

use super::bounds::{Bounds, Point, larger};
use libm::{asin, atan2, cos, sin, sincos};

/// The Earth's mean radius in kilometres.
pub const EARTH_RADIUS: f64 = 6371.0088;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Space {
    Plane,
    /// Coordinates lie in `[0, side)`.
    Torus {
        side: f64,
    },
    Sphere,
}

impl Space {
    /// Itself. Saying that it is the plane lets the compiler drop the others from a hot loop.
    #[inline(always)]
    pub(crate) fn known<const PLANE: bool>(self) -> Self {
        debug_assert!(!PLANE || self == Self::Plane);
        if PLANE { Self::Plane } else { self }
    }

    /// What neighbours are ranked by: dx² + dy², or the squared chord of the unit sphere.
    #[inline(always)]
    pub fn squared_distance(self, a: Point, b: Point) -> f64 {
        let (dx, dy) = (a[0] - b[0], a[1] - b[1]);
        match self {
            Self::Plane => dx * dx + dy * dy,
            Self::Torus { side } => {
                let (dx, dy) = (wrapped_difference(dx.abs(), side), wrapped_difference(dy.abs(), side));
                dx * dx + dy * dy
            }
            Self::Sphere => squared_chord(a, b),
        }
    }

    /// Straight-line distance, or great-circle distance in kilometres.
    #[inline(always)]
    pub fn distance(self, a: Point, b: Point) -> f64 {
        self.unsquared(self.squared_distance(a, b))
    }

    /// The distance that goes with a `squared_distance`.
    #[inline(always)]
    pub fn unsquared(self, squared: f64) -> f64 {
        let length = squared.sqrt();
        if self == Self::Sphere { arc(length) } else { length }
    }

    /// A lower bound, rounding included, on the distance from `point` to anything in `bounds`.
    #[inline(always)]
    pub fn distance_to_box(self, point: Point, bounds: &Bounds) -> f64 {
        let (dx, dy) = (self.distance_along(0, point, bounds), self.distance_along(1, point, bounds));
        if self == Self::Sphere { dy.to_radians() * EARTH_RADIUS * (1.0 - 1e-6) } else { (dx * dx + dy * dy).sqrt() }
    }

    #[inline(always)]
    fn distance_along(self, axis: usize, point: Point, bounds: &Bounds) -> f64 {
        let (below, above) = (bounds.low[axis] - point[axis], point[axis] - bounds.high[axis]);
        // At most one of the two is positive, and as integers negative numbers are negative too.
        let direct = f64::from_bits((below.to_bits() as i64).max(above.to_bits() as i64).max(0) as u64);
        match self {
            Self::Torus { side } => direct.min(side - larger(below.abs(), above.abs())),
            _ => direct,
        }
    }

    /// Where one lands after going `length` from `start`, at the angle that has this sine and cosine.
    #[inline(always)]
    pub fn step(self, start: Point, length: f64, (sine, cosine): (f64, f64)) -> Point {
        let end = [start[0] + length * cosine, start[1] + length * sine];
        match self {
            Self::Plane => end,
            Self::Torus { side } => wrapped(end, side),
            Self::Sphere => along_great_circle(start, length, (sine, cosine)),
        }
    }

    /// How far each axis runs before it repeats.
    pub fn periods(self) -> [Option<f64>; 2] {
        match self {
            Self::Plane => [None, None],
            Self::Torus { side } => [Some(side); 2],
            Self::Sphere => [Some(360.0), None],
        }
    }

    /// The mean position. An axis that wraps takes the circular mean.
    pub fn centre(self, points: impl Iterator<Item = Point> + Clone) -> Point {
        [0, 1].map(|axis| {
            let values = points.clone().map(|point| point[axis]);
            let Some(period) = self.periods()[axis] else {
                let (sum, count) = values.fold((0.0, 0.0_f64), |(sum, count), x| (sum + x, count + 1.0));
                return sum / count.max(1.0);
            };
            let turn = std::f64::consts::TAU / period;
            let (sines, cosines) =
                values.map(|x| sincos(x * turn)).fold((0.0, 0.0), |sum, (s, c)| (sum.0 + s, sum.1 + c));
            let mean = atan2(sines, cosines) / turn;
            if self == Self::Sphere { mean } else { mean.rem_euclid(period) }
        })
    }
}

#[inline(always)]
fn wrapped_difference(difference: f64, side: f64) -> f64 {
    if side - difference < difference { side - difference } else { difference }
}

#[inline(never)]
fn wrapped(point: Point, side: f64) -> Point {
    // A tiny negative coordinate wraps to `side` itself by rounding.
    point.map(|x| x.rem_euclid(side)).map(|x| if x < side { x } else { 0.0 })
}

#[inline(never)]
fn along_great_circle(start: Point, length: f64, (sine, cosine): (f64, f64)) -> Point {
    let (sin_arc, cos_arc) = sincos(length / EARTH_RADIUS);
    let (sin_start, cos_start) = sincos(start[1].to_radians());
    let sin_end = (sin_start * cos_arc + cos_start * sin_arc * sine).clamp(-1.0, 1.0);
    let east = atan2(cosine * sin_arc * cos_start, cos_arc - sin_start * sin_end).to_degrees();
    [(start[0] + east + 180.0).rem_euclid(360.0) - 180.0, asin(sin_end).to_degrees()]
}

/// The haversine formula, which stays accurate for near points.
#[inline(never)]
fn squared_chord(a: Point, b: Point) -> f64 {
    let half_sine = |degrees: f64| sin(degrees.to_radians() / 2.0);
    let (north, east) = (half_sine(a[1] - b[1]), half_sine(wrapped_difference((a[0] - b[0]).abs(), 360.0)));
    4.0 * (north * north + cos(a[1].to_radians()) * cos(b[1].to_radians()) * east * east)
}

#[inline(never)]
fn arc(chord: f64) -> f64 {
    2.0 * EARTH_RADIUS * asin((chord / 2.0).min(1.0))
}
