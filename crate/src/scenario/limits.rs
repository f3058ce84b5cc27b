//! Checks the limits that involve more than one parameter, before anything is allocated.

use super::america;
use crate::error::Limit;
use crate::models::{MODEL, Size, is_america};
use crate::route::formula::formula_of;
use crate::settings::Settings;
use crate::settings::shared::{SENDER, TARGET};
use crate::{country, spread};

/// Gives the size of the network. That of imported files is unknown here, and is checked when they are used.
pub(super) fn check(settings: &Settings) -> Result<Option<Size>, Limit> {
    formula_of(settings)?;
    if is_america(settings) {
        return america::check(settings).map(|()| None);
    }
    let Some(size) = settings.get(&MODEL).size(settings)? else { return Ok(None) };
    country::check_size(settings, &size)?;
    for key in [&SENDER, &TARGET, &spread::ORIGIN] {
        if let Some(person) = settings.get(key).filter(|&person| person >= size.people) {
            return Err(Limit::Nobody { key: key.parameter.key, person, last: size.people - 1 });
        }
    }
    spread::check_events(settings, &size)?;
    Ok(Some(size))
}
