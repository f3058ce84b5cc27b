//! From a network's coordinates to the map's, which are centred, about 1,000 wide, and have y downwards.

use super::BaseNetwork;
use crate::spatial::{Bounds, Point, Space};

#[cfg_attr(feature = "wasm", tsify::declare)]
pub type MapPoint = [f32; 2];

pub struct Projection {
    space: Space,
    centre: Point,
    scale: [f64; 2],
    pub frame: [f32; 4],
}

impl Projection {
    /// Made from the base network before relocation, so that the map holds still when q or ε changes.
    pub fn of(base: &BaseNetwork) -> Self {
        let space = base.space;
        let sample = || base.positions.iter().copied().step_by(1 + base.positions.len() / 20_000);
        let mut projection = Self { space, centre: space.centre(sample()), scale: [1.0; 2], frame: [0.0; 4] };
        let extent = Bounds::of(sample().map(|point| projection.offset(point, [0.0; 2])));
        let fit = 1000.0 / if extent.side() > 1e-300 { extent.side() } else { 1.0 };
        projection.scale = [fit, -fit];
        match space {
            // The world keeps its usual middle. A region keeps its shape, and may straddle the date line.
            Space::Sphere if extent.side() > 200.0 => projection.centre[0] = 10.0,
            Space::Sphere => projection.scale[0] *= libm::cos(projection.centre[1].to_radians()).max(0.2),
            Space::Torus { side } if base.cities.is_some() => projection.centre = [side / 2.0 - 0.25; 2],
            _ => {}
        }

        // A grown country has far-flung hamlets that would leave its cities tiny.
        let left_out = match (space, &base.names) {
            _ if base.positions.len() < 1000 => 0.0,
            (Space::Plane, None) if base.cities.is_some() => 0.0,
            (Space::Plane, None) => 0.02,
            (Space::Torus { .. }, _) => 0.0,
            _ => 0.002,
        };
        let [[left, right], [top, bottom]] = [0, 1].map(|axis| {
            let values = crate::sorting::sorted_reals(sample().map(|point| f64::from(projection.project(point)[axis])));
            let skipped = (left_out * values.len() as f64) as usize;
            [values[skipped] as f32, values[values.len() - 1 - skipped] as f32]
        });
        projection.frame = [left, top, right, bottom];
        projection
    }

    /// The point's offset from the centre. Where space wraps, the one nearest to the offset `near`.
    #[inline]
    fn offset(&self, point: Point, near: Point) -> Point {
        [0, 1].map(|axis| {
            let offset = point[axis] - self.centre[axis];
            self.space.periods()[axis]
                .map_or(offset, |period| offset - period * ((offset - near[axis]) / period).round_ties_even())
        })
    }

    #[inline]
    pub fn project(&self, point: Point) -> MapPoint {
        self.project_near(point, [0.0; 2])
    }

    /// Where space wraps, the image of the point that is nearest to `near`.
    #[inline]
    pub fn project_near(&self, point: Point, near: MapPoint) -> MapPoint {
        let offset = self.offset(point, [0, 1].map(|axis| f64::from(near[axis]) / self.scale[axis]));
        [0, 1].map(|axis| (offset[axis] * self.scale[axis]) as f32)
    }

    #[cfg(feature = "wasm")]
    pub fn length(&self, length: f64) -> f32 {
        (length * self.scale[1].abs()) as f32
    }

    #[cfg(feature = "wasm")]
    pub fn periods(&self) -> [f32; 2] {
        [0, 1].map(|axis| self.space.periods()[axis].map_or(0.0, |period| (period * self.scale[axis].abs()) as f32))
    }
}
