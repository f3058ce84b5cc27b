//! What the page offers for a run. It is all derived from what worlds, strategies, processes and figures declare.

mod controls;
mod sweeps;

pub(crate) use controls::Offers;
pub(crate) use sweeps::on_choosing;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
