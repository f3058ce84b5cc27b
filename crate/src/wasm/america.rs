//! The lab's answers to the map of America.

use super::convert::{Js, Thrown, from_js, to_js};
use super::lab::Lab;
use super::scenes::JsSettings;
use crate::america::America;
use crate::settings::Settings;
use wasm_bindgen::prelude::*;

fn open(settings: JsSettings) -> Js<(America<'static>, Settings)> {
    let settings = from_js(settings.into())?;
    Ok((America::of(&settings)?.ok_or_else(|| Thrown::bug("This world has no towns."))?, settings))
}

#[wasm_bindgen]
impl Lab {
    #[wasm_bindgen(js_name = americanLetters, unchecked_return_type = "AmericanLetters")]
    pub fn american_letters(&self, settings: JsSettings, from_all: bool) -> Js {
        let (america, settings) = open(settings)?;
        to_js(&america.letters(&settings, from_all)?)
    }

    #[wasm_bindgen(js_name = americanContacts, unchecked_return_type = "American[]")]
    pub fn american_contacts(&self, settings: JsSettings, person: u32, target: u32) -> Js {
        to_js(&open(settings)?.0.contact_list(person, target)?)
    }

    #[wasm_bindgen(js_name = americanChain, unchecked_return_type = "American[]")]
    pub fn american_chain(&self, settings: JsSettings, moves: &[u32]) -> Js {
        let (america, settings) = open(settings)?;
        to_js(&america.played(&settings, moves)?)
    }

    #[wasm_bindgen(js_name = americanPair, unchecked_return_type = "[number, number]")]
    pub fn american_pair(&self, settings: JsSettings, nth: u32) -> Js {
        let (america, settings) = open(settings)?;
        to_js(&america.random_pair(&settings, nth)?)
    }
}
