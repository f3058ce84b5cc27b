//! Runs a study to its end.

use super::runner;
use crate::Error;
use crate::settings::Stage;
use crate::study::{CountryCache, PlannedTask, Planner, ResultCache};
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Does what the study asks for, and asks again, until it wants nothing more. `progress` is told the tasks
/// that are done, and those that are known of.
pub(crate) fn run_study<T>(
    countries: &mut CountryCache,
    progress: &(dyn Fn(usize, usize) + Sync),
    study: impl Fn(&mut Planner) -> T,
) -> Result<T, Error> {
    let (mut results, done) = (ResultCache::new(countries.imported()), AtomicUsize::new(0));
    loop {
        let mut planner = Planner::new(&results);
        let answer = study(&mut planner);
        if planner.missing.is_empty() {
            return Ok(answer);
        }
        let total = done.load(Ordering::Relaxed) + planner.missing.len();
        let advance = |tasks| progress(done.fetch_add(tasks, Ordering::Relaxed) + tasks, total);
        advance(0);
        for (task, result) in runner::perform(countries, by_country(planner.missing), &|| advance(1))? {
            results.record(task, result);
        }
    }
}

/// Tasks that share a country, in the order in which their countries were first asked for.
fn by_country(tasks: Vec<PlannedTask>) -> Vec<Vec<PlannedTask>> {
    let (mut groups, mut index_of) = (Vec::new(), BTreeMap::new());
    for planned in tasks {
        let world = (planned.task.settings.of_stages(&[Stage::Network]), planned.task.measurement.needs_only_homes());
        let index = *index_of.entry(world).or_insert(groups.len());
        groups.resize_with(groups.len().max(index + 1), Vec::new);
        groups[index].push(planned);
    }
    groups
}
