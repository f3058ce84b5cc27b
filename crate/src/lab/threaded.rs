//! Spreads a lab's work over rayon's threads.

use crate::error::ErrorKind;
use crate::measurements::TaskResult;
use crate::study::{CountryCache, PlannedTask, Task, people_in};
use crate::{Error, Scenario};
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

/// Countries are built side by side only while they hold fewer people than this in all: about 3 GB.
const MAX_PEOPLE_AT_ONCE: usize = 16_000_000;

fn fits_side_by_side(people: u32) -> bool {
    people as usize * rayon::current_num_threads() <= MAX_PEOPLE_AT_ONCE
}

/// The tasks of each group share a country.
pub fn perform(
    countries: &mut CountryCache,
    groups: Vec<Vec<PlannedTask>>,
    on_task_done: &(dyn Fn() + Sync),
) -> Result<Vec<(Task, TaskResult)>, Error> {
    let perform_group = |countries: &mut CountryCache, group: Vec<PlannedTask>| {
        countries.cancellation.check()?;
        let world = countries.world(&group[0].task, &|_, _| {})?;
        let perform = |PlannedTask { task, .. }| {
            countries.cancellation.check()?;
            let result = task.perform(&world);
            on_task_done();
            Ok((task, result))
        };
        group.into_par_iter().map(perform).collect()
    };
    let results: Result<Vec<Vec<_>>, Error> =
        if groups.len() > 1 && groups.iter().all(|group| fits_side_by_side(group[0].people)) {
            groups.into_par_iter().map_init(|| countries.fork(), perform_group).collect()
        } else {
            groups.into_iter().map(|group| perform_group(countries, group)).collect()
        };
    Ok(results?.into_iter().flatten().collect())
}

/// Gives each thread a share of the items, and joins the results in order.
pub fn in_parts<T: Sync, U: Send>(items: &[T], work: impl Fn(&[T]) -> Vec<U> + Sync + Send) -> Vec<U> {
    items.par_chunks(items.len().div_ceil(rayon::current_num_threads()).max(1)).flat_map_iter(work).collect()
}

/// Works on several runs at once, and delivers their results in order.
pub fn in_order<T: Send>(
    countries: &mut CountryCache,
    runs: impl Iterator<Item = Scenario> + Clone + Send,
    work: impl Fn(&mut CountryCache, &Scenario) -> Result<T, Error> + Sync,
    deliver: impl FnMut(T) -> Result<(), Error> + Send,
) -> Result<(), Error> {
    let largest = runs.clone().take(200).map(|run| people_in(&run, countries.imported())).max().unwrap_or(0);
    let workers = if fits_side_by_side(largest) { rayon::current_num_threads() } else { 1 };
    let queue = Mutex::new(Some(runs.enumerate()));
    let outbox = Mutex::new((0, BTreeMap::new(), deliver));
    let next_run = || queue.lock().unwrap_or_else(PoisonError::into_inner).as_mut()?.next();
    let worker = |mut countries: CountryCache| {
        while let Some((index, run)) = next_run() {
            let result = work(&mut countries, &run)?;
            let (next, waiting, deliver) = &mut *outbox.lock().unwrap_or_else(PoisonError::into_inner);
            waiting.insert(index, result);
            while let Some(result) = waiting.remove(next) {
                deliver(result)?;
                *next += 1;
            }
        }
        Ok(())
    };
    // Each worker has a pool of its own. In a shared one, a worker that waits could take on another's
    // whole loop, and stall its own row.
    let run_worker = |countries: CountryCache, threads: usize| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .map_err(|error| Error::from(ErrorKind::Threads(error.to_string())));
        pool.and_then(|pool| pool.install(|| worker(countries)))
            .inspect_err(|_| *queue.lock().unwrap_or_else(PoisonError::into_inner) = None)
    };
    let threads = rayon::current_num_threads() / workers;
    std::thread::scope(|scope| {
        let handles: Vec<_> = (0..workers)
            .map(|_| countries.fork())
            .map(|countries| scope.spawn(move || run_worker(countries, threads)))
            .collect();
        handles
            .into_iter()
            .try_for_each(|handle| handle.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}
