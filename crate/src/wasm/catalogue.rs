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

#[derive(Clone, Copy, Serialize, tsify::Tsify)]
pub struct FigureHeading {
    name: &'static str,
    source: &'static str,
    title: &'static str,
    caption: &'static str,
}

/// Copied at compile time, so that listing the figures does not bring their code into the lean build.
const HEADINGS: [FigureHeading; FIGURES.len()] = {
    let mut headings = [FigureHeading { name: "", source: "", title: "", caption: "" }; FIGURES.len()];
    let mut index = 0;
    while index < FIGURES.len() {
        let entry = FIGURES[index];
        headings[index] =
            FigureHeading { name: entry.name, source: entry.source, title: entry.title, caption: entry.caption };
        index += 1;
    }
    headings
};

#[derive(Serialize, tsify::Tsify)]
pub struct Catalogue {
    parameters: Vec<&'static Parameter>,
    figures: Vec<FigureHeading>,
    tie_kinds: Vec<TieKind>,
    outcomes: Vec<Outcome>,
    milgram: Milgram,
    frames: usize,
}

#[wasm_bindgen(unchecked_return_type = "Catalogue")]
pub fn catalogue() -> Js {
    let (parameters, figures) = (table().parameters.clone(), HEADINGS.to_vec());
    to_js(&Catalogue {
        parameters,
        figures,
        tie_kinds: TieKind::ALL.to_vec(),
        outcomes: Outcome::ALL.to_vec(),
        milgram: MILGRAM,
        frames: crate::spread::FRAMES,
    })
}
