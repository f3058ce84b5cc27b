//! Points, and axis-aligned boxes around them.

use wide::f64x2;

/// `[x, y]`, or `[longitude, latitude]` in degrees on the sphere.
#[cfg_attr(feature = "wasm", tsify::declare)]
pub type Point = [f64; 2];

#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub low: Point,
    pub high: Point,
}

impl Bounds {
    pub const EMPTY: Self = Self { low: [f64::INFINITY; 2], high: [f64::NEG_INFINITY; 2] };

    #[inline(always)]
    pub fn at(point: Point) -> Self {
        Self { low: point, high: point }
    }

    #[inline]
    pub fn of(points: impl IntoIterator<Item = Point>) -> Self {
        let mut bounds = Self::EMPTY;
        for point in points {
            bounds = bounds.union(&Self::at(point));
        }
        bounds
    }

    #[inline(always)]
    pub fn union(&self, other: &Self) -> Self {
        Self {
            low: f64x2::from(self.low).fast_min(f64x2::from(other.low)).to_array(),
            high: f64x2::from(self.high).fast_max(f64x2::from(other.high)).to_array(),
        }
    }

    /// A lower bound, rounding included, on the squared distance in the plane between points of the two boxes.
    #[inline(always)]
    pub fn squared_distance(&self, other: &Self) -> f64 {
        let before = f64x2::from(self.low) - f64x2::from(other.high);
        let gap = before.fast_max(f64x2::from(other.low) - f64x2::from(self.high)).fast_max(f64x2::ZERO);
        let [x, y] = (gap * gap).to_array();
        x + y
    }

    /// The side of the bounding square.
    pub fn side(&self) -> f64 {
        larger(self.high[0] - self.low[0], self.high[1] - self.low[1])
    }
}

/// Unlike `f64::max`, one instruction in WebAssembly. No caller has NaN.
#[inline(always)]
pub fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// The lesser of two numbers from +0 up. It compares their bits, as a browser compiles a choice of reals to a branch.
#[inline(always)]
pub fn smaller(a: f64, b: f64) -> f64 {
    debug_assert!(a.is_sign_positive() && b.is_sign_positive());
    f64::from_bits(a.to_bits().min(b.to_bits()))
}
