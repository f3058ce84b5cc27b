//! Values and errors to JavaScript and back.

use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const MESSAGES: &str = sscn_messages::TYPESCRIPT;

pub type Js<T = JsValue> = Result<T, Thrown>;

/// A refusal is thrown as its message, which can cross from a worker whole. A bug is thrown as an `Error`.
#[derive(Debug)]
pub struct Thrown(JsValue);

impl Thrown {
    pub fn bug(cause: impl ToString) -> Self {
        Self(JsError::new(&cause.to_string()).into())
    }
}

impl<E: Into<crate::Error>> From<E> for Thrown {
    fn from(error: E) -> Self {
        to_js(&error.into()).map_or_else(|thrown| thrown, Self)
    }
}

impl From<Thrown> for JsValue {
    fn from(Thrown(value): Thrown) -> Self {
        value
    }
}

/// Plain objects, with `null` for what is absent, so that results look as the command's JSON does.
pub fn to_js(value: &impl Serialize) -> Js {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).map_err(Thrown::bug)
}

pub fn from_js<T: DeserializeOwned>(value: JsValue) -> Js<T> {
    serde_wasm_bindgen::from_value(value).map_err(Thrown::bug)
}

/// For what JavaScript only passes on.
pub fn to_bytes(value: &impl Serialize) -> Js<Vec<u8>> {
    postcard::to_stdvec(value).map_err(Thrown::bug)
}

pub fn from_bytes<T: DeserializeOwned>(bytes: &[u8]) -> Js<T> {
    postcard::from_bytes(bytes).map_err(Thrown::bug)
}
