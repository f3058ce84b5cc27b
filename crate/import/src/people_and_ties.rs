//! What an import gives.

use serde::{Deserialize, Serialize};

/// `[x, y]`, or `[longitude, latitude]` in degrees on the sphere.
pub type Point = [f64; 2];

/// People are numbered from 0, in the order of their file. There is at least one.
#[derive(Serialize, Deserialize)]
pub struct PeopleAndTies {
    pub ids: Vec<Box<str>>,
    /// Empty when the files have no labels.
    pub labels: Vec<Box<str>>,
    pub places: Option<(Space, Vec<Point>)>,
    /// Each person's city, where the files say. 0 is the countryside.
    pub cities: Option<Vec<u32>>,
    /// Each pair once.
    pub ties: Vec<Tie>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Space {
    Plane,
    /// Coordinates lie in `[0, side)`.
    Torus {
        side: f64,
    },
    Sphere,
}

/// The words by which a file can say how a tie came about. Of a tie that is listed twice, the earlier kind is kept.
/// One of them is `imported`, which is for all other ties.
pub type TieKinds<'a> = &'a [&'a str];

/// In eight bytes that sort by its ends, then by its direction, then by its kind.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Tie(u64);

impl Tie {
    /// Ids take 27 bits each, above one for the direction and a whole byte for the kind.
    pub(crate) const ID_BITS: u32 = 27;

    pub(crate) fn new(source: u32, target: u32, kind: usize) -> Self {
        let ends = (u64::from(source.min(target)) << Self::ID_BITS) | u64::from(source.max(target));
        Self((ends << 9) | (u64::from(source > target) << 8) | u64::from(kind as u8))
    }

    /// The lower number first.
    pub fn ends(self) -> [u32; 2] {
        [self.0 >> (9 + Self::ID_BITS), (self.0 >> 9) % (1 << Self::ID_BITS)].map(|id| id as u32)
    }

    pub(crate) fn is_reversed(self) -> bool {
        (self.0 >> 8) & 1 == 1
    }

    /// Its place among the `TieKinds`.
    pub fn kind(self) -> usize {
        usize::from(self.0 as u8)
    }
}
