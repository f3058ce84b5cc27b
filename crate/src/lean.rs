//! What keeps the page's lean core small. It leaves America, shuffling, spreading, the further strategies and
//! what only figures measure to the full core, and has JavaScript do the jobs that need large tables.

/// Stops the lean core, so that the compiler can leave out what follows. `Run` and `Task` say who needs the other.
#[inline(always)]
pub fn full_core_only() {
    if cfg!(all(feature = "wasm", not(feature = "wasm-full"))) {
        unreachable!("this needs the full core");
    }
}

/// `text.parse()`. Any text that is not a finite number may come back as another that is not.
pub fn parse_float(text: &str) -> Option<f64> {
    #[cfg(all(feature = "wasm", target_arch = "wasm32"))]
    return host::parse_float(text);
    #[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
    text.parse().ok()
}

pub fn lowercase(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    #[cfg(all(feature = "wasm", target_arch = "wasm32"))]
    return js_sys::JsString::from(text).to_lower_case().into();
    #[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
    text.to_lowercase()
}

/// With each accent joined to its letter (NFC).
pub fn composed(text: &str) -> String {
    #[cfg(all(feature = "wasm", target_arch = "wasm32"))]
    return js_sys::JsString::from(text).normalize("NFC").into();
    #[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
    unicode_normalization::UnicodeNormalization::nfc(text).collect()
}

#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
mod host {
    #[wasm_bindgen::prelude::wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_name = Number)]
        fn number(text: &str) -> f64;
    }

    /// Among these characters JavaScript's grammar is Rust's, and both round to the nearest.
    pub fn parse_float(text: &str) -> Option<f64> {
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
        if ["inf", "infinity", "nan"].iter().any(|word| word.eq_ignore_ascii_case(unsigned)) {
            return Some(f64::NAN);
        }
        let is_decimal = !text.is_empty() && text.bytes().all(|byte| b"0123456789+-.eE".contains(&byte));
        is_decimal.then(|| number(text)).filter(|value| !value.is_nan())
    }
}
