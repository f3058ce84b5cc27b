//! The public API, and the running of its work: on threads natively, and on one thread in WebAssembly.

mod api;
mod run_study;
#[cfg(target_arch = "wasm32")]
#[path = "serial.rs"]
mod runner;
#[cfg(not(target_arch = "wasm32"))]
#[path = "threaded.rs"]
mod runner;

pub use api::Lab;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub(crate) use run_study::run_study;

#[cfg(test)]
mod tests;
