//! Where the table comes from. It is compiled in, except in the page, which fetches it when it is needed.

use super::Towns;
use crate::error::TownProblem;
use std::sync::OnceLock;

static TOWNS: OnceLock<Towns> = OnceLock::new();

#[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
pub fn towns() -> Result<&'static Towns, TownProblem> {
    Ok(TOWNS.get_or_init(|| Towns::read(include_str!("towns.tsv")).expect("a test reads the table")))
}

#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
pub fn towns() -> Result<&'static Towns, TownProblem> {
    TOWNS.get().ok_or(TownProblem::NotLoaded)
}

/// The hash of the one table that links mean.
#[cfg(any(test, feature = "wasm"))]
pub(super) const FINGERPRINT: u64 = 0xd6bd_fb87_bfaf_af2f;

#[cfg(feature = "wasm")]
pub fn supply(text: &str) -> Result<(), TownProblem> {
    if TOWNS.get().is_none() {
        let towns = Towns::read(text).filter(|towns| towns.fingerprint == FINGERPRINT);
        let _ = TOWNS.set(towns.ok_or(TownProblem::Damaged)?);
    }
    Ok(())
}
