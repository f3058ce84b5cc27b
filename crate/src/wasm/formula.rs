//! What the formula's editor asks at every key press.

use super::convert::{Js, to_js};
use crate::error::{FormulaError, FormulaProblem};
use serde::Serialize;
use sscn_messages::Message;
use wasm_bindgen::prelude::*;

#[derive(Serialize, tsify::Tsify)]
pub struct FormulaFault {
    /// In characters, and not in UTF-16 units.
    start: usize,
    end: usize,
    message: Message,
    /// What to put in their place.
    meant: Option<&'static str>,
}

#[wasm_bindgen(js_name = checkFormula, unchecked_return_type = "FormulaFault | null")]
pub fn check_formula(text: &str) -> Js {
    to_js(&crate::formula::parse(text).err().map(|FormulaError { at, problem }| FormulaFault {
        start: at.start,
        end: at.end,
        message: problem.message(),
        meant: if let FormulaProblem::Misspelt { meant, .. } = problem { Some(meant) } else { None },
    }))
}
