//! The bindings for the page, which loads this crate as a module of its own. A refusal is thrown as its message.

use crate::notes::Notes;
use crate::sheet_preview::SheetPreview;
use crate::{File, ImportOptions, ImportSummary, decode, network};
use js_sys::{Function, Uint8Array};
use serde::Serialize;
use sscn_messages::Message;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const MESSAGES: &str = sscn_messages::TYPESCRIPT;

/// How files were understood, and what came of importing them.
#[derive(Serialize, tsify::Tsify)]
pub struct ImportAttempt {
    sheets: Vec<SheetPreview>,
    summary: Option<ImportSummary>,
    error: Option<Message>,
}

/// As the core does, so that a bug is not taken for a lack of memory.
#[wasm_bindgen(start)]
fn throw_panics() {
    std::panic::set_hook(Box::new(|panic| {
        let error = js_sys::Error::new(&panic.to_string());
        error.set_name("Panic");
        wasm_bindgen::throw_val(error.into())
    }));
}

fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or_else(Into::into)
}

fn files_of(names: Vec<String>, contents: Vec<Uint8Array>) -> Vec<File> {
    names.into_iter().zip(contents).map(|(name, bytes)| File { name, bytes: bytes.to_vec() }).collect()
}

/// Calls `take` with each plain file, and gives the notes on how they were made so.
#[wasm_bindgen(unchecked_return_type = "Message[]")]
pub fn unpack(
    names: Vec<String>,
    contents: Vec<Uint8Array>,
    #[wasm_bindgen(unchecked_param_type = "(name: string, bytes: Uint8Array<ArrayBuffer>) => void")] take: Function,
) -> Result<JsValue, JsValue> {
    let mut notes = Notes::default();
    for File { name, bytes } in decode::unpack(files_of(names, contents), &mut notes).map_err(|error| to_js(&error))? {
        take.call2(&JsValue::NULL, &name.into(), &Uint8Array::from(&bytes[..]))?;
    }
    Ok(to_js(&notes.into_lines()))
}

/// Reads plain files. If it can, it calls `take` with their people and ties, in the form that the core's `adopt` takes.
#[wasm_bindgen(unchecked_return_type = "ImportAttempt")]
pub fn read(
    names: Vec<String>,
    contents: Vec<Uint8Array>,
    #[wasm_bindgen(unchecked_param_type = "ImportOptions")] options: JsValue,
    tie_kinds: Vec<String>,
    #[wasm_bindgen(unchecked_param_type = "(network: Uint8Array<ArrayBuffer>) => void")] take: Function,
) -> Result<JsValue, JsValue> {
    let options: ImportOptions = serde_wasm_bindgen::from_value(options)?;
    let kinds = Vec::from_iter(tie_kinds.iter().map(String::as_str));
    let (sheets, result) = network::preview(files_of(names, contents), &options, &kinds, Notes::default());
    let (summary, error) = match result {
        Ok((network, summary)) => {
            let bytes = postcard::to_stdvec(&network).map_err(JsError::from)?;
            take.call1(&JsValue::NULL, &Uint8Array::from(&bytes[..]))?;
            (Some(summary), None)
        }
        Err(error) => (None, Some(error)),
    };
    Ok(to_js(&ImportAttempt { sheets, summary, error }))
}
