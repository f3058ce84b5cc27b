//! A network before neighbours and relocation: what every model and every import produces.

use super::{ById, PersonId, Tie};
use crate::spatial::{Point, Space};
use std::sync::Arc;

pub struct BaseNetwork {
    pub space: Space,
    pub positions: ById<Point>,
    /// A pair may be tied more than once.
    pub ties: Vec<Tie>,
    /// How far from their host a mover lands.
    pub landing_distance: f64,
    /// Each person's city, where it is given rather than found. 0 is the countryside.
    pub cities: Option<ById<u32>>,
    pub names: Option<Arc<Names>>,
    /// Whether files gave no places, so that `positions` mean nothing and each seed makes up its own.
    pub lacks_places: bool,
    /// Whom each newcomer met, for the first few births of a grown country.
    #[cfg_attr(not(any(test, feature = "wasm")), expect(dead_code, reason = "only the page replays births"))]
    pub first_meetings: Vec<PersonId>,
    /// Whether the ties are known to join everyone, which spares a search for components.
    pub is_connected: bool,
}

impl BaseNetwork {
    /// `positions` is by id, and not empty.
    pub fn new(space: Space, positions: Vec<Point>, ties: Vec<Tie>) -> Self {
        debug_assert!(!positions.is_empty());
        debug_assert!(ties.iter().flat_map(|tie| tie.ends()).all(|id| usize::from(id) < positions.len()));
        let positions = positions.into();
        Self {
            space,
            positions,
            ties,
            landing_distance: 1.0,
            cities: None,
            names: None,
            lacks_places: false,
            first_meetings: Vec::new(),
            is_connected: false,
        }
    }

    pub fn people(&self) -> u32 {
        self.positions.len() as u32
    }
}

/// What imported people are called in their files.
pub struct Names {
    pub ids: ById<Box<str>>,
    /// Empty when the files have no labels.
    pub labels: ById<Box<str>>,
}
