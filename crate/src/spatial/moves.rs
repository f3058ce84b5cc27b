//! Points that move, one after another.

use super::Point;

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

    pub fn is_empty(&self) -> bool {
        self.indices.is_empty()
    }
}
