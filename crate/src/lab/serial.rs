//! Runs a lab's work on the one thread that WebAssembly has.

use crate::measurements::TaskResult;
use crate::study::{CountryCache, PlannedTask, Task};
use crate::{Error, Scenario};

pub fn perform(
    countries: &mut CountryCache,
    groups: Vec<Vec<PlannedTask>>,
    on_task_done: &(dyn Fn() + Sync),
) -> Result<Vec<(Task, TaskResult)>, Error> {
    let perform = |PlannedTask { task, .. }| {
        let result = task.perform(&countries.world(&task, &|_, _| {})?);
        on_task_done();
        Ok((task, result))
    };
    groups.into_iter().flatten().map(perform).collect()
}

pub fn in_parts<T, U>(items: &[T], work: impl Fn(&[T]) -> Vec<U>) -> Vec<U> {
    work(items)
}

pub fn in_order<T>(
    countries: &mut CountryCache,
    mut runs: impl Iterator<Item = Scenario>,
    work: impl Fn(&mut CountryCache, &Scenario) -> Result<T, Error>,
    mut deliver: impl FnMut(T) -> Result<(), Error>,
) -> Result<(), Error> {
    runs.try_for_each(|run| deliver(work(countries, &run)?))
}
