//! What the game, the race and the view of a class ask of the core.

use super::convert::{Js, to_js};
use super::lab::Lab;
use super::results::ResultCache;
use super::scenes::{JsSettings, Opened};
use crate::Scenario;
use crate::settings::shared::DROPOUT;
use crate::study::{Entrant, entrants};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Lab {
    #[wasm_bindgen(unchecked_return_type = "Turn")]
    pub fn turn(&mut self, settings: JsSettings, moves: &[u32]) -> Js {
        let Opened { settings, context, scene, .. } = self.open_scene(settings)?;
        let pair = context.chosen_pair(&settings)?;
        to_js(&scene.turn(&scene.chain(pair, moves)?, pair[1]))
    }

    #[wasm_bindgen(unchecked_return_type = "[number, number]")]
    pub fn challenge(&mut self, settings: JsSettings, nth: u32) -> Js {
        let Opened { settings, scene, .. } = self.open_scene(settings)?;
        to_js(&crate::game::challenge(&scene.country, &settings, nth).map(|slot| scene.country.network.id(slot).0))
    }
}

/// Each one's key, name and link. Any that would pass a limit is left out.
#[wasm_bindgen(js_name = raceEntrants, unchecked_return_type = "[key: string, name: Message, link: string][]")]
pub fn race_entrants(link: &str) -> Js {
    let scenario: Scenario = link.parse()?;
    let described = |Entrant { key, name, changes, .. }| Some((key, name, scenario.changed(&changes).ok()?.link()));
    to_js(&entrants(&scenario).filter_map(described).collect::<Vec<_>>())
}

#[wasm_bindgen]
impl ResultCache {
    /// The link's letters, in one direction only.
    #[wasm_bindgen(unchecked_return_type = "Draft<Direction | null>")]
    pub fn letters(&self, link: &str, with_tasks: bool) -> Js {
        let scenario: Scenario = link.parse()?;
        self.draft(with_tasks, |planner| planner.letters(&scenario, false)?.results(scenario.get(&DROPOUT)))
    }
}

/// Rows of equal length, in which users' text stays text.
#[wasm_bindgen(js_name = csvOf)]
pub fn csv_of(#[wasm_bindgen(unchecked_param_type = "string[][]")] rows: JsValue) -> Js<String> {
    Ok(crate::formats::csv_text(super::convert::from_js::<Vec<Vec<String>>>(rows)?))
}
