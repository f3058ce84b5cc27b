//! The binding for the page.

use crate::{Error, File};
use js_sys::{Array, Function, Uint8Array};
use wasm_bindgen::prelude::*;

/// Calls `take` with each plain file, and the encoding that it was found to have.
/// A refusal is thrown as its code, its file and its detail.
#[wasm_bindgen]
pub fn unpack(
    names: Vec<String>,
    contents: Vec<Uint8Array>,
    max_bytes: u32,
    #[wasm_bindgen(unchecked_param_type = "(name: string, bytes: Uint8Array<ArrayBuffer>, encoding?: string) => void")]
    take: Function,
) -> Result<(), JsValue> {
    let thrown = |Error { code, file, detail }| Array::of3(&code.into(), &file.into(), &detail.into());
    let mut files = Vec::new();
    for (name, bytes) in names.into_iter().zip(contents) {
        files.extend(crate::unpack(File { name, bytes: bytes.to_vec() }, max_bytes.into()).map_err(thrown)?);
    }
    let encodings = crate::transcode(&mut files);
    for (File { name, bytes }, encoding) in files.into_iter().zip(encodings) {
        take.call3(&JsValue::NULL, &name.into(), &Uint8Array::from(&bytes[..]), &encoding.into())?;
    }
    Ok(())
}
