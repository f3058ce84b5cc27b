//! The lab's answers to the map.

use super::convert::{Js, from_js, to_js};
use super::lab::Lab;
use crate::Scenario;
use crate::route::RoutingContext;
use crate::scene::{Layer, Painter, Scene, Village};
use crate::settings::shared::LAMBDA;
use crate::settings::{Settings, Stage};
use crate::spread::Start;
use std::sync::Arc;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Settings")]
    pub type JsSettings;
}

/// All that an answer is made from.
pub(super) struct Opened<'a> {
    pub settings: Settings,
    pub context: Arc<RoutingContext>,
    pub scene: &'a Scene,
    painter: &'a mut Painter,
}

impl Lab {
    pub(super) fn open_scene(&mut self, settings: JsSettings) -> Js<Opened<'_>> {
        let settings: Settings = from_js(settings.into())?;
        let context = self.open(&settings)?;
        let (_, scene, painter) = self.drawn.get_or_insert_with(|| {
            (settings.of_stages(&[Stage::Network]), Scene::new(context.country.clone()), Painter::default())
        });
        Ok(Opened { settings, context, scene, painter })
    }
}

#[wasm_bindgen]
impl Lab {
    #[wasm_bindgen(unchecked_return_type = "Overview")]
    pub fn overview(&mut self, settings: JsSettings) -> Js {
        to_js(&self.open_scene(settings)?.scene.overview())
    }

    pub fn points(&mut self, settings: JsSettings) -> Js<Vec<f32>> {
        Ok(self.open_scene(settings)?.scene.points())
    }

    pub fn boxes(&mut self, settings: JsSettings) -> Js<Vec<f32>> {
        Ok(self.open_scene(settings)?.scene.boxes.clone())
    }

    pub fn paint(
        &mut self,
        settings: JsSettings,
        #[wasm_bindgen(unchecked_param_type = "Layer")] layer: JsValue,
    ) -> Js<Vec<u8>> {
        let Opened { settings, context, scene, painter } = self.open_scene(settings)?;
        Ok(painter.paint(scene, &context, &settings, &from_js::<Layer>(layer)?)?)
    }

    pub fn ties(
        &mut self,
        settings: JsSettings,
        left: f32,
        top: f32,
        right: f32,
        bottom: f32,
        max: usize,
    ) -> Js<Vec<f32>> {
        Ok(self.open_scene(settings)?.scene.ties_in([left, top, right, bottom], max))
    }

    pub fn moves(&mut self, settings: JsSettings, max: usize) -> Js<Vec<f32>> {
        Ok(self.open_scene(settings)?.scene.moves(max))
    }

    pub fn cells(&mut self, settings: JsSettings) -> Js<Vec<f32>> {
        Ok(self.open_scene(settings)?.scene.cells())
    }

    /// The id of the person drawn at this index.
    #[wasm_bindgen(js_name = drawnAt)]
    pub fn drawn_at(&mut self, settings: JsSettings, index: u32) -> Js<Option<u32>> {
        let Opened { scene, .. } = self.open_scene(settings)?;
        Ok(scene.drawn_at(index).map(|slot| scene.country.network.id(slot).0))
    }

    #[wasm_bindgen(js_name = contactList, unchecked_return_type = "ContactList")]
    pub fn contact_list(&mut self, settings: JsSettings, person: u32, target: Option<u32>) -> Js {
        let Opened { settings, scene, .. } = self.open_scene(settings)?;
        let target = target.map(|target| scene.country.find(target)).transpose()?;
        to_js(&scene.contact_list(scene.country.find(person)?, target, settings.get(&LAMBDA)))
    }

    #[wasm_bindgen(unchecked_return_type = "Journey")]
    pub fn journey(&mut self, settings: JsSettings) -> Js {
        let Opened { settings, context, scene, .. } = self.open_scene(settings)?;
        to_js(&scene.journey(&context, &settings)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Route[]")]
    pub fn routes(&mut self, settings: JsSettings, count: usize) -> Js {
        let Opened { settings, context, scene, .. } = self.open_scene(settings)?;
        to_js(&scene.routes(&context, &settings, count)?)
    }

    /// `moves` are the ids of those to whom a player has passed the letter.
    #[wasm_bindgen(unchecked_return_type = "Person[]")]
    pub fn chain(&mut self, settings: JsSettings, moves: &[u32]) -> Js {
        let Opened { settings, context, scene, .. } = self.open_scene(settings)?;
        let pair = context.chosen_pair(&settings)?;
        to_js(&Vec::from_iter(scene.chain(pair, moves)?.into_iter().map(|slot| scene.person(slot, Some(pair[1])))))
    }

    #[wasm_bindgen(js_name = randomPair, unchecked_return_type = "[number, number]")]
    pub fn random_pair(&mut self, settings: JsSettings, nth: u32) -> Js {
        let Opened { settings, context, .. } = self.open_scene(settings)?;
        to_js(&context.random_pair(&settings, nth).map(|slot| context.country.network.id(slot).0))
    }

    /// Where the link's process starts.
    #[wasm_bindgen(unchecked_return_type = "Person")]
    pub fn origin(&mut self, settings: JsSettings) -> Js {
        let Opened { settings, scene, .. } = self.open_scene(settings)?;
        to_js(&scene.person(Start::choose(&scene.country, &settings)?.origin, None))
    }

    #[wasm_bindgen(unchecked_return_type = "Birth[]")]
    pub fn births(&mut self, settings: JsSettings) -> Js {
        to_js(&self.open_scene(settings)?.scene.births())
    }

    #[wasm_bindgen(unchecked_return_type = "Person[]")]
    pub fn search(&mut self, settings: JsSettings, text: &str, max: usize) -> Js {
        to_js(&self.open_scene(settings)?.scene.search(text, max))
    }
}

/// It takes well under a millisecond, so the page runs it on its own thread.
#[wasm_bindgen(js_name = villageLetters, unchecked_return_type = "VillageLetters")]
pub fn village_letters(link: &str, #[wasm_bindgen(unchecked_param_type = "Village")] village: JsValue) -> Js {
    to_js(&from_js::<Village>(village)?.letters(Scenario::for_imported(link)?.settings())?)
}
