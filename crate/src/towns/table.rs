//! Towns, and their people on a square grid.

use crate::random::hash_text;
use crate::spatial::{EARTH_RADIUS, Point};
use libm::{cos, sin};
use std::sync::OnceLock;

/// Between neighbours on the grid, in kilometres. No letter's route depends on it.
const SPACING: f64 = 0.015;

pub struct Town {
    pub name: Box<str>,
    pub state: [u8; 2],
    pub people: u32,
    /// The id of its first resident.
    pub first: u32,
    /// Its people fill a grid of this side, row by row.
    pub side: u32,
    /// Longitude and latitude.
    pub centre: Point,
    /// The centre on the unit sphere.
    pub direction: [f64; 3],
}

/// A person, by their town's place in the table and their own in the town.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Resident {
    pub town: u32,
    pub index: u32,
}

pub struct Towns {
    /// The largest first.
    pub list: Vec<Town>,
    pub people: u32,
    pub fingerprint: u64,
    /// Each name as `names` compares it.
    pub(super) keys: Vec<OnceLock<String>>,
}

impl Town {
    /// Ranks towns as the distance along a great circle does.
    #[inline(always)]
    pub fn squared_chord(&self, [x, y, z]: [f64; 3]) -> f64 {
        let (dx, dy, dz) = (self.direction[0] - x, self.direction[1] - y, self.direction[2] - z);
        dx * dx + dy * dy + dz * dz
    }

    /// Column and row.
    #[inline(always)]
    pub fn cell_of(&self, index: u32) -> [i32; 2] {
        [(index % self.side) as i32, (index / self.side) as i32]
    }

    /// Who lives there, if anyone does.
    #[inline(always)]
    pub fn index_at(&self, [column, row]: [i32; 2]) -> Option<u32> {
        let is_inside = (column as u32) < self.side && (row as u32) < self.side;
        is_inside.then(|| row as u32 * self.side + column as u32).filter(|&index| index < self.people)
    }

    /// The longitude and latitude of a cell. Rows run from north to south.
    pub fn place_of(&self, cell: [i32; 2]) -> Point {
        let step = (SPACING / EARTH_RADIUS).to_degrees();
        let [east, south] = cell.map(|along| step * (f64::from(along) - f64::from(self.side - 1) / 2.0));
        [self.centre[0] + east / cos(self.centre[1].to_radians()), self.centre[1] - south]
    }

    /// "Omaha, NE".
    pub fn label(&self) -> String {
        format!("{}, {}", self.name, String::from_utf8_lossy(&self.state))
    }
}

impl Towns {
    /// From lines of name, state, people, longitude and latitude.
    pub fn read(text: &str) -> Option<Self> {
        let (mut list, mut first) = (Vec::new(), 0_u32);
        for line in text.lines().filter(|line| !line.starts_with('#')) {
            let mut cells = line.split('\t');
            let (name, state) = (cells.next()?.into(), cells.next()?.as_bytes().try_into().ok()?);
            let people = cells.next()?.parse::<u32>().ok().filter(|&people| people > 0)?;
            let centre: Point = [cells.next()?.parse().ok()?, cells.next()?.parse().ok()?];
            let [longitude, latitude] = centre.map(f64::to_radians);
            let direction = [cos(latitude) * cos(longitude), cos(latitude) * sin(longitude), sin(latitude)];
            list.push(Town { name, state, people, first, side: (people - 1).isqrt() + 1, centre, direction });
            first = first.checked_add(people)?;
        }
        Some(Self { keys: vec![OnceLock::new(); list.len()], list, people: first, fingerprint: hash_text(text) })
    }

    #[inline(always)]
    pub fn of(&self, resident: Resident) -> &Town {
        &self.list[resident.town as usize]
    }

    pub fn id(&self, resident: Resident) -> u32 {
        self.of(resident).first + resident.index
    }

    pub fn resident(&self, id: u32) -> Option<Resident> {
        let town = self.list.partition_point(|town| town.first <= id).checked_sub(1).filter(|_| id < self.people)?;
        Some(Resident { town: town as u32, index: id - self.list[town].first })
    }

    pub fn home_of(&self, resident: Resident) -> Point {
        let town = self.of(resident);
        town.place_of(town.cell_of(resident.index))
    }
}
