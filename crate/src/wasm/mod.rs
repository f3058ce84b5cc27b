//! The only code that knows JavaScript. Errors cross as exceptions; types for TypeScript are generated.

mod catalogue;
mod convert;
#[cfg(feature = "wasm-full")]
mod full;
mod lab;
mod links;
mod results;
mod scenes;

/// A panic would be a bug. Without this it would show only as "unreachable".
#[wasm_bindgen::prelude::wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}
