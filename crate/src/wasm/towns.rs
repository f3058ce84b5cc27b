//! Tables of towns, which the page fetches and gives to each instance of the core that needs them.

use super::convert::{Js, Thrown, to_js};
use super::scenes::JsSettings;
use crate::america::town_at;
use crate::models::{MODEL, MODELS};
use crate::settings::Settings;
use crate::settings::shared::{FROM, TO};
use crate::spatial::Point;
use crate::towns::{TownTable, Towns};
use serde::Serialize;
use wasm_bindgen::prelude::*;

fn table(name: &str) -> Js<&'static TownTable> {
    let found = MODELS.iter().filter_map(|model| model.town_table()).find(|table| table.name == name);
    found.ok_or_else(|| Thrown::bug("There is no such table of towns."))
}

#[wasm_bindgen(js_name = supplyTowns)]
pub fn supply_towns(name: &str, text: &str) -> Js<()> {
    table(name)?.load(text)?;
    Ok(())
}

#[derive(Serialize, tsify::Tsify)]
pub struct TownInfo {
    /// Its place in the table.
    index: u32,
    label: String,
    /// What `from` and `to` call it.
    word: String,
    people: u32,
    /// Its people stand on a grid of this side. `corners` has the longitude and latitude of its first cell, and of
    /// the cells that would follow its first row and its first column.
    side: u32,
    corners: [Point; 3],
}

fn info(towns: &Towns, index: u32) -> Js<TownInfo> {
    let town = towns.list.get(index as usize).ok_or_else(|| Thrown::bug("There is no such town."))?;
    let (side, people) = (town.side, town.people);
    let corners = [[0, 0], [side as i32, 0], [0, side as i32]].map(|cell| town.place_of(cell));
    Ok(TownInfo { index, label: town.label(), word: towns.word_for(index), people, side, corners })
}

#[wasm_bindgen(js_name = townInfo, unchecked_return_type = "TownInfo")]
pub fn town_info(name: &str, index: u32) -> Js {
    to_js(&info(table(name)?.towns()?, index)?)
}

/// The towns of `from` and `to`, where `null` is anywhere.
#[wasm_bindgen(js_name = townsOfEnds, unchecked_return_type = "[TownInfo | null, TownInfo | null]")]
pub fn towns_of_ends(settings: JsSettings) -> Js {
    let settings: Settings = super::convert::from_js(settings.into())?;
    let towns = table(settings.get(&MODEL).town_table().map_or("", |table| table.name))?.towns()?;
    let town = |end| town_at(towns, &settings, end)?.map(|town| info(towns, town)).transpose();
    to_js(&[town(&FROM)?, town(&TO)?])
}

/// The labels of towns that could be meant by what has been typed so far.
#[wasm_bindgen(js_name = townsLike, unchecked_return_type = "string[]")]
pub fn towns_like(name: &str, text: &str, max: usize) -> Js {
    let towns = table(name)?.towns()?;
    to_js(&Vec::from_iter(towns.like(text, max).into_iter().map(|town| towns.list[town as usize].label())))
}
