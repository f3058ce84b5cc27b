//! The binding for the page.

use crate::{Error, File};
use js_sys::{Array, Function, Uint8Array};
use wasm_bindgen::prelude::*;

/// Calls `take` with each plain file, and the encoding that it was found to have.
/// A refusal is thrown as its code, its file and its detail.
#[wasm_bindgen]
pub fn unpack(
    name: String,
    bytes: Vec<u8>,
    max_bytes: u32,
    #[wasm_bindgen(unchecked_param_type = "(name: string, bytes: Uint8Array<ArrayBuffer>, encoding?: string) => void")]
    take: Function,
) -> Result<(), JsValue> {
    let thrown = |Error { code, file, detail }| Array::of3(&code.into(), &file.into(), &detail.into());
    for File { name, mut bytes } in crate::unpack(File { name, bytes }, max_bytes.into()).map_err(thrown)? {
        let encoding = crate::transcode(&mut bytes);
        take.call3(&JsValue::NULL, &name.into(), &Uint8Array::from(&bytes[..]), &encoding.into())?;
    }
    Ok(())
}
