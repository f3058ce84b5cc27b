//! The only code that knows JavaScript. Errors cross as exceptions; types for TypeScript are generated.

#[cfg(feature = "wasm-full")]
mod full;
mod lab;
mod links;
mod notebook;
mod scenes;

use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

type Js<T = JsValue> = Result<T, JsError>;

/// Plain objects, with `null` for what is absent, so that results look as the command's JSON does.
fn to_js(value: &impl Serialize) -> Js {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

fn from_js<T: DeserializeOwned>(value: JsValue) -> Js<T> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

/// A panic would be a bug. Without this it would show only as "unreachable".
#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}
