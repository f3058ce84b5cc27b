//! The limits on a country's size.

use crate::error::Limit;
use crate::models::{MODEL, Size};
use crate::network::{BaseNetwork, MAX_PEOPLE};
use crate::settings::Settings;
use crate::settings::shared::{COLLEAGUES, EPS, Q};

/// WebAssembly has 4 GiB of addresses.
const IN_WASM: bool = cfg!(target_arch = "wasm32");
const MAX_PEOPLE_HERE: u32 = if IN_WASM { 10_000_000 } else { MAX_PEOPLE };
const MAX_TIES: f64 = if IN_WASM { 7e7 } else { 2e8 };

/// The size that the model states or, for imported files, that of their base network.
pub fn size_of(settings: &Settings, base: &BaseNetwork) -> Result<Size, Limit> {
    Ok(settings.get(&MODEL).size(settings)?.unwrap_or(Size::of(base.people())))
}

/// The ties that the country would have if none were made twice.
pub fn max_ties(settings: &Settings, size: &Size) -> f64 {
    let (q, eps, colleagues) = (settings.get(&Q), settings.get(&EPS), settings.get(&COLLEAGUES));
    f64::from(size.people) * (size.ties_per_person + f64::from(q) * (1.0 + eps) + f64::from(colleagues))
}

pub fn check_size(settings: &Settings, size: &Size) -> Result<(), Limit> {
    let (people, ties) = (size.people, max_ties(settings, size));
    if people > MAX_PEOPLE_HERE {
        return Err(Limit::People { people, max: MAX_PEOPLE_HERE, max_natively: MAX_PEOPLE });
    }
    if ties > MAX_TIES {
        let (q, eps, colleagues) = (settings.get(&Q), settings.get(&EPS), settings.get(&COLLEAGUES));
        return Err(Limit::Ties { people, own: size.ties_per_person, q, eps, colleagues, ties, max: MAX_TIES });
    }
    Ok(())
}
