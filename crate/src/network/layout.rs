//! A network before neighbours and relocation: what growth, the lattice and an import all produce.

use crate::spatial::{Point, Space};
use serde::Serialize;

/// How a tie came about. When two rules make the same tie, the kind listed first is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum TieKind {
    Direct,
    Redirected,
    Lattice,
    Shortcut,
    Imported,
    Neighbour,
    Relocation,
    Colleague,
}

impl TieKind {
    pub const ALL: [Self; 8] = [
        Self::Direct,
        Self::Redirected,
        Self::Lattice,
        Self::Shortcut,
        Self::Imported,
        Self::Neighbour,
        Self::Relocation,
        Self::Colleague,
    ];

    pub fn word(self) -> &'static str {
        ["direct", "redirected", "lattice", "shortcut", "imported", "neighbour", "relocation", "colleague"]
            [self as usize]
    }
}

/// A tie between two people, by id, packed into eight bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tie {
    first: u32,
    second_and_kind: u32,
}

impl Tie {
    #[inline]
    pub fn new(first: u32, second: u32, kind: TieKind) -> Self {
        Self { first, second_and_kind: (second << 3) | kind as u32 }
    }

    #[inline]
    pub fn ends(self) -> [u32; 2] {
        [self.first, self.second_and_kind >> 3]
    }

    #[inline]
    pub fn kind(self) -> TieKind {
        TieKind::ALL[(self.second_and_kind & 7) as usize]
    }
}

pub struct Layout {
    pub space: Space,
    /// By id. Never empty.
    pub positions: Vec<Point>,
    pub ties: Vec<Tie>,
    /// How far from their host a mover lands.
    pub doorstep: f64,
    /// Each person's city, where it is given rather than found.
    pub cities: Option<Vec<u32>>,
    pub roster: Option<Roster>,
}

impl Layout {
    pub fn new(space: Space, positions: Vec<Point>, ties: Vec<Tie>) -> Self {
        Self { space, positions, ties, doorstep: 1.0, cities: None, roster: None }
    }
}

/// What imported people are called in their files.
pub struct Roster {
    pub ids: Vec<Box<str>>,
    /// Empty when the files have no labels.
    pub labels: Vec<Box<str>>,
}
