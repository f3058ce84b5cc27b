//! The only code that knows JavaScript. Errors cross as exceptions; types for TypeScript are generated.

mod america;
mod api;
mod classroom;
mod convert;
mod declarations;
mod formula;
mod lab;
mod links;
mod results;
mod scenes;
mod towns;

#[cfg(all(test, target_arch = "wasm32"))]
mod tests;

/// A panic would be a bug. Without this it would trap as "unreachable", just as running out of memory does.
/// The console gets it too, with the stack that a bug report needs and that the page does not show.
#[wasm_bindgen::prelude::wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        let error = js_sys::Error::new(&panic.to_string());
        error.set_name("Panic");
        web_sys::console::error_1(&error);
        wasm_bindgen::throw_val(error.into())
    }));
}
