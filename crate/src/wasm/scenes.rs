//! The lab's answers to the map.

use super::lab::Lab;
use super::{Js, from_js, to_js};
use crate::Scenario;
use crate::route::RoutingContext;
use crate::scene::{Layer, Painting, Scene};
use crate::spread::Start;
use wasm_bindgen::prelude::*;

struct Set<'a> {
    scenario: Scenario,
    context: std::sync::Arc<RoutingContext>,
    scene: &'a Scene,
    painting: &'a mut Painting,
}

impl Lab {
    fn set(&mut self, link: &str) -> Js<Set<'_>> {
        let (scenario, context) = self.open(link)?;
        let (_, scene) =
            self.scene.get_or_insert_with(|| (scenario.network_key(), Scene::new(context.country.clone())));
        Ok(Set { scenario, context, scene, painting: &mut self.painting })
    }
}

#[wasm_bindgen]
impl Lab {
    #[wasm_bindgen(unchecked_return_type = "Overview")]
    pub fn overview(&mut self, link: &str) -> Js {
        to_js(&self.set(link)?.scene.overview())
    }

    pub fn points(&mut self, link: &str) -> Js<Vec<f32>> {
        Ok(self.set(link)?.scene.points())
    }

    pub fn boxes(&mut self, link: &str) -> Js<Vec<f32>> {
        Ok(self.set(link)?.scene.boxes.clone())
    }

    pub fn paint(&mut self, link: &str, #[wasm_bindgen(unchecked_param_type = "Layer")] layer: JsValue) -> Js<Vec<u8>> {
        let Set { scenario, context, scene, painting } = self.set(link)?;
        Ok(painting.paint(scene, &context, &scenario, &from_js::<Layer>(layer)?)?)
    }

    pub fn ties(&mut self, link: &str, left: f32, top: f32, right: f32, bottom: f32, most: usize) -> Js<Vec<f32>> {
        Ok(self.set(link)?.scene.ties_in([left, top, right, bottom], most))
    }

    pub fn cells(&mut self, link: &str) -> Js<Vec<f32>> {
        Ok(self.set(link)?.scene.cells())
    }

    /// The id of the person drawn at this index.
    #[wasm_bindgen(js_name = drawnAt)]
    pub fn drawn_at(&mut self, link: &str, index: u32) -> Js<Option<u32>> {
        let Set { scene, .. } = self.set(link)?;
        Ok(scene.drawn_at(index).map(|slot| scene.country.network.id(slot).0))
    }

    #[wasm_bindgen(unchecked_return_type = "Circle")]
    pub fn circle(&mut self, link: &str, person: u32, target: Option<u32>) -> Js {
        let Set { scenario, scene, .. } = self.set(link)?;
        let target = target.map(|target| scene.country.find(target)).transpose()?;
        to_js(&scene.circle(scene.country.find(person)?, target, scenario.lambda))
    }

    #[wasm_bindgen(unchecked_return_type = "Journey")]
    pub fn journey(&mut self, link: &str) -> Js {
        let Set { scenario, context, scene, .. } = self.set(link)?;
        to_js(&scene.journey(&context, &scenario)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Person[]")]
    pub fn chain(&mut self, link: &str) -> Js {
        let Set { scenario, context, scene, .. } = self.set(link)?;
        to_js(&scene.chain(&context, &scenario)?)
    }

    #[wasm_bindgen(js_name = randomPair, unchecked_return_type = "[number, number]")]
    pub fn random_pair(&mut self, link: &str, nth: u32) -> Js {
        let (scenario, context) = self.open(link)?;
        to_js(&context.random_pair(&scenario, nth).map(|slot| context.country.network.id(slot).0))
    }

    /// Where the link's process starts.
    #[wasm_bindgen(unchecked_return_type = "Person")]
    pub fn origin(&mut self, link: &str) -> Js {
        let Set { scenario, scene, .. } = self.set(link)?;
        to_js(&scene.person(Start::choose(&scene.country, &scenario)?.origin, None))
    }

    #[wasm_bindgen(unchecked_return_type = "Birth[]")]
    pub fn births(&mut self, link: &str) -> Js {
        let Set { scenario, scene, .. } = self.set(link)?;
        to_js(&scene.births(&scenario))
    }

    #[wasm_bindgen(unchecked_return_type = "Person[]")]
    pub fn search(&mut self, link: &str, text: &str, most: usize) -> Js {
        to_js(&self.set(link)?.scene.search(text, most))
    }
}
