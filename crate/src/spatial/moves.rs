//! Points that move, one after another.

use super::Point;
use std::borrow::Cow;

/// Move number t, which happens at *time* t, takes point `indices[t]` to `destinations[t]`. No point moves twice.
#[derive(Default)]
pub struct Moves {
    pub indices: Vec<u32>,
    pub destinations: Vec<Point>,
}

impl Moves {
    pub fn len(&self) -> usize {
        debug_assert_eq!(self.indices.len(), self.destinations.len());
        self.indices.len()
    }

    /// Where the points are once all have moved.
    pub fn apply_to<'a>(&self, points: &'a [Point]) -> Cow<'a, [Point]> {
        let mut points = Cow::from(points);
        for (&index, &destination) in self.indices.iter().zip(&self.destinations) {
            points.to_mut()[index as usize] = destination;
        }
        points
    }

    pub fn is_empty(&self) -> bool {
        self.indices.is_empty()
    }
}
