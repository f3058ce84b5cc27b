//! What the page shows of a country: its map, its colourings and its people.

mod america;
mod game;
mod map;
mod paint;
mod people;
mod village;

pub(crate) use map::Scene;
pub(crate) use paint::{Layer, Painter};
pub(crate) use village::Village;
