//! Checks the limits that involve more than one parameter, before anything is allocated.

use super::given::Given;
use super::world;
use crate::error::Limit;
use crate::models::{MODEL, Size};
use crate::route::formula::formula_of;
use crate::settings::shared::{SENDER, TARGET};
use crate::settings::{Key, Settings};
use crate::{country, spread};

/// Gives the size of the network. That of imported files is unknown here, and is checked when they are used.
pub(super) fn check(settings: &Settings, given: &Given) -> Result<Option<Size>, Limit> {
    formula_of(settings)?;
    world::check_choices(settings, given)?;
    let check_people = |keys: &[&Key<Option<u32>>], people: u32| {
        let nobody = |key: &&Key<_>| {
            Some((key.parameter.key, settings.get::<Option<u32>>(key).filter(|&person| person >= people)?))
        };
        keys.iter()
            .find_map(nobody)
            .map_or(Ok(()), |(key, person)| Err(Limit::Nobody { key, person, last: people - 1 }))
    };
    let model = settings.get(&MODEL);
    model.town_table().map_or(Ok(()), |table| check_people(&[&SENDER, &TARGET], table.people))?;
    let Some(size) = model.size(settings)? else { return Ok(None) };
    country::check_size(settings, &size)?;
    check_people(&[&SENDER, &TARGET, &spread::ORIGIN], size.people)?;
    spread::check_events(settings, &size)?;
    Ok(Some(size))
}
