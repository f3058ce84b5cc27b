//! The tables that the page is built from.

use super::convert::{Js, to_js};
use crate::Outcome;
use crate::figures::FIGURES;
use crate::figures::milgram::{MILGRAM, Milgram};
use crate::network::TieKind;
use crate::scenario::table;
use crate::settings::Parameter;
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[derive(Serialize, tsify::Tsify)]
pub struct Declarations {
    parameters: Vec<&'static Parameter>,
    figures: Vec<&'static str>,
    tie_kinds: Vec<TieKind>,
    outcomes: Vec<Outcome>,
    milgram: Milgram,
    frames: usize,
}

#[wasm_bindgen(unchecked_return_type = "Declarations")]
pub fn declarations() -> Js {
    let (parameters, figures) = (table().parameters.clone(), FIGURES.map(|entry| entry.name).into());
    to_js(&Declarations {
        parameters,
        figures,
        tie_kinds: TieKind::ALL.to_vec(),
        outcomes: Outcome::ALL.to_vec(),
        milgram: MILGRAM,
        frames: crate::spread::FRAMES,
    })
}
