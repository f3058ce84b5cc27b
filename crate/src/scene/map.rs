//! What the map draws: a country in map coordinates, in the order in which it is drawn.

use crate::country::Country;
use crate::network::{MapPoint, Projection, Slot, TieKind};
use crate::random::mix;
use crate::spatial::{Bounds, Space};
use serde::Serialize;
use std::sync::Arc;

/// People are drawn in chunks that are compact on the map, so that a chunk out of sight is skipped.
const CHUNK: u32 = 4096;
/// Whose shortcuts stand for all, where there are too many to draw.
const SAMPLED_PEOPLE: u32 = 500;

pub(crate) struct Scene {
    pub country: Arc<Country>,
    pub(super) projection: Projection,
    /// Left, top, right and bottom of each chunk.
    pub boxes: Vec<f32>,
}

#[derive(Serialize, tsify::Tsify)]
pub struct Overview {
    fingerprint: String,
    people: u32,
    ties: u32,
    chunk: u32,
    /// Left, top, right and bottom of the part where most people live.
    frame: [f32; 4],
    /// How far each axis runs before it repeats, or 0.
    periods: [f32; 2],
    /// What distances are given in. Our own countries take the model's distance 1 for a kilometre.
    #[tsify(type = "'km' | 'units'")]
    unit: &'static str,
    /// How long that is on the map. On the globe, from south to north.
    unit_length: f32,
    /// Up to ten, the largest first.
    cities: Vec<CityMark>,
    city_count: u32,
}

#[derive(Serialize, tsify::Tsify)]
pub struct CityMark {
    rank: u32,
    size: u32,
    at: MapPoint,
    /// Most residents live within this of the centre.
    radius: f32,
}

impl Scene {
    pub fn new(country: Arc<Country>) -> Self {
        let (network, projection) = (&country.network, Projection::of(&country.base));
        let chunk_box = |first: u32| {
            let slots = Slot::range(first..network.people().min(first + CHUNK));
            let Bounds { low, high } =
                Bounds::of(slots.map(|slot| projection.project(network.position(slot)).map(f64::from)));
            [low[0], low[1], high[0], high[1]].map(|edge| edge as f32)
        };
        let boxes = (0..network.people()).step_by(CHUNK as usize).flat_map(chunk_box).collect();
        Self { country, projection, boxes }
    }

    pub(super) fn at(&self, slot: Slot) -> MapPoint {
        self.projection.project(self.country.network.position(slot))
    }

    /// Everyone, in drawing order. Within a chunk the order strides by the golden ratio, so that the
    /// first few of each chunk are an even sample of it: that is the level of detail.
    pub fn drawing_order(&self) -> impl Iterator<Item = Slot> + use<> {
        let people = self.country.network.people();
        (0..people).step_by(CHUNK as usize).flat_map(move |first| chunk_order(first, people))
    }

    pub fn drawn_at(&self, index: u32) -> Option<Slot> {
        let people = self.country.network.people();
        (index < people).then(|| chunk_order(index - index % CHUNK, people).nth((index % CHUNK) as usize))?
    }

    pub fn points(&self) -> Vec<f32> {
        let mut points = Vec::with_capacity(2 * self.country.network.people() as usize);
        self.drawing_order().for_each(|slot| points.extend(self.at(slot)));
        points
    }

    pub fn overview(&self) -> Overview {
        let (country, network) = (&self.country, &self.country.network);
        let mut residents = vec![Vec::new(); country.city_sizes.len().min(10)];
        for slot in network.slots().step_by(1 + network.people() as usize / 100_000) {
            residents
                .get_mut((country.city(slot) as usize).wrapping_sub(1))
                .into_iter()
                .for_each(|city| city.push(network.position(slot)));
        }
        let mark = |(index, homes): (usize, &Vec<_>)| {
            let at = self.projection.project(network.space.centre(homes.iter().copied()));
            let squares: f32 = homes
                .iter()
                .map(|&home| self.projection.project_near(home, at))
                .map(|[x, y]| (x - at[0]).powi(2) + (y - at[1]).powi(2))
                .sum();
            CityMark {
                rank: index as u32 + 1,
                size: country.city_sizes[index],
                at,
                radius: 1.5 * (squares / homes.len() as f32).sqrt(),
            }
        };
        Overview {
            fingerprint: network.fingerprint(),
            people: network.people(),
            ties: network.tie_count(),
            chunk: CHUNK,
            frame: self.projection.frame,
            periods: self.projection.periods(),
            unit: if network.space == Space::Sphere || country.base.names.is_none() { "km" } else { "units" },
            unit_length: self.projection.length(match network.space {
                Space::Sphere => 1.0 / Space::Sphere.distance([0.0, 0.0], [0.0, 1.0]),
                _ => 1.0,
            }),
            cities: residents.iter().enumerate().filter(|(_, homes)| !homes.is_empty()).map(mark).collect(),
            city_count: country.city_sizes.len() as u32,
        }
    }

    /// The ties of the people in a view, as x₁, y₁, x₂, y₂ and kind. If there are more than `max`, only a sample of
    /// the shortcuts.
    pub fn ties_in(&self, [left, top, right, bottom]: [f32; 4], max: usize) -> Vec<f32> {
        let network = &self.country.network;
        let in_view = |[x, y]: MapPoint| (left..=right).contains(&x) && (top..=bottom).contains(&y);
        let chunks = (0..)
            .zip(self.boxes.as_chunks().0)
            .filter(|(_, [l, t, r, b])| *l <= right && *r >= left && *t <= bottom && *b >= top);
        let mut ties = Vec::new();
        for slot in chunks
            .flat_map(|(chunk, _)| Slot::range(chunk * CHUNK..network.people().min((chunk + 1) * CHUNK)))
            .filter(|&slot| in_view(self.at(slot)))
        {
            let from = self.at(slot);
            for (contact, kind) in network.ties_of(slot) {
                let to = self.projection.project_near(network.position(contact), from);
                if contact < slot || !in_view(to) || to != self.at(contact) {
                    ties.extend([from[0], from[1], to[0], to[1], f32::from(kind as u8)]);
                }
            }
            if ties.len() > 5 * max {
                return self.some_shortcuts();
            }
        }
        ties
    }

    fn some_shortcuts(&self) -> Vec<f32> {
        let (network, mut ties) = (&self.country.network, Vec::new());
        let sample = (0..SAMPLED_PEOPLE.min(network.people())).map(|nth| mix(nth.into()) % u64::from(network.people()));
        for slot in sample.map(|id| network.by_birth()[id as usize]) {
            for (contact, kind) in network.ties_to_older(slot).filter(|tie| tie.1 == TieKind::Shortcut).take(1) {
                // From both ends, as it may leave by one edge of the map and come in by the other.
                for (near, far) in [(slot, contact), (contact, slot)] {
                    let from = self.at(near);
                    let to = self.projection.project_near(network.position(far), from);
                    ties.extend([from[0], from[1], to[0], to[1], f32::from(kind as u8)]);
                }
            }
        }
        ties
    }

    /// The old and the new home of up to `max` movers, as x₁, y₁, x₂, y₂.
    pub fn moves(&self, max: usize) -> Vec<f32> {
        let (country, mut moves) = (&self.country, Vec::new());
        // From the youngest, as the first born are hubs.
        for &slot in country.network.by_birth().iter().rev().filter(|&&slot| country.has_moved(slot)).take(max) {
            moves.extend(self.projection.project(country.base.positions[country.network.id(slot)]));
            moves.extend(self.at(slot));
        }
        moves
    }

    /// The side of a cell, then x, y and city of each populated cell.
    pub fn cells(&self) -> Vec<f32> {
        let Some(grid) = &self.country.grid else { return Vec::new() };
        let cells = grid.populated_cells().flat_map(|(centre, city)| {
            let [x, y] = self.projection.project(centre);
            [x, y, city as f32]
        });
        std::iter::once(self.projection.length(grid.cell_side())).chain(cells).collect()
    }
}

fn chunk_order(first: u32, people: u32) -> impl Iterator<Item = Slot> {
    let length = CHUNK.min(people - first);
    let shares_a_factor =
        |stride: &u32| (2..=*stride).any(|factor| stride.is_multiple_of(factor) && length.is_multiple_of(factor));
    let golden = (f64::from(length) * 0.618) as u32;
    let stride = if length == CHUNK {
        golden | 1
    } else {
        (golden.max(1)..).find(|stride| !shares_a_factor(stride)).unwrap_or(1)
    };
    (0..length).map(move |index| Slot(first + index * stride % length))
}
