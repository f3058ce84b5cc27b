//! The binding for the page.

use crate::File;
use js_sys::{Function, Uint8Array};
use wasm_bindgen::prelude::*;

/// Calls `take` with each plain file.
#[wasm_bindgen]
pub fn unpack(
    name: String,
    bytes: Vec<u8>,
    max_bytes: u32,
    #[wasm_bindgen(unchecked_param_type = "(name: string, bytes: Uint8Array<ArrayBuffer>) => void")] take: Function,
) -> Result<(), JsValue> {
    for File { name, bytes } in crate::unpack(File { name, bytes }, max_bytes.into()).map_err(JsError::from)? {
        take.call2(&JsValue::NULL, &name.into(), &Uint8Array::from(&bytes[..]))?;
    }
    Ok(())
}
