//! Spreads a lab's work over rayon's threads.

use super::{Findings, Group, Lab};
use crate::error::ErrorKind;
use crate::network::Slot;
use crate::route::{Delivery, RoutingContext};
use crate::study::Workshop;
use crate::{Error, Scenario};
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

/// Countries are built side by side only while they hold fewer people than this in all: about 3 GB.
const MAX_PEOPLE_AT_ONCE: usize = 16_000_000;

fn fits_side_by_side(people: u32) -> bool {
    people as usize * rayon::current_num_threads() <= MAX_PEOPLE_AT_ONCE
}

/// A lab on the same imported files, which reports no progress.
fn branch(lab: &Lab) -> Lab {
    Lab { workshop: Workshop::with_imported(lab.workshop.imported()), on_progress: None }
}

pub fn perform<'a>(lab: &mut Lab, groups: &[Group<'a>]) -> Result<Findings<'a>, Error> {
    let (total, done, on_progress) = (groups.iter().map(Vec::len).sum(), AtomicUsize::new(0), lab.on_progress.clone());
    let advance =
        |steps| on_progress.iter().for_each(|report| report(done.fetch_add(steps, Ordering::Relaxed) + steps, total));
    advance(0);
    let perform_group = |lab: &mut Lab, group: &Group<'a>| {
        let context = lab.open(&group[0].scenario()?)?;
        Ok(group.par_iter().map(|&task| (task, task.perform(&context))).inspect(|_| advance(1)).collect())
    };
    let findings: Result<Vec<Findings>, Error> =
        if groups.len() > 1 && groups.iter().all(|group| fits_side_by_side(group[0].people)) {
            groups.par_iter().map_init(|| branch(lab), perform_group).collect()
        } else {
            groups.iter().map(|group| perform_group(lab, group)).collect()
        };
    Ok(findings?.into_iter().flatten().collect())
}

pub fn route(context: &RoutingContext, scenario: &Scenario, pairs: &[[Slot; 2]]) -> Vec<Delivery> {
    let share = pairs.len().div_ceil(rayon::current_num_threads()).max(1);
    pairs.par_chunks(share).flat_map_iter(|pairs| context.route(scenario, pairs)).collect()
}

/// Works on several runs at once, and delivers their results in order.
pub fn in_order<T: Send>(
    lab: &mut Lab,
    runs: impl Iterator<Item = Scenario> + Clone + Send,
    work: impl Fn(&mut Lab, &Scenario) -> Result<T, Error> + Sync,
    deliver: impl FnMut(T) -> Result<(), Error> + Send,
) -> Result<(), Error> {
    let imported_people = lab.workshop.imported().map_or(0, |layout| layout.people());
    let largest = runs.clone().take(200).map(|run| run.people().unwrap_or(imported_people)).max().unwrap_or(0);
    let lanes = if fits_side_by_side(largest) { rayon::current_num_threads() } else { 1 };
    let queue = Mutex::new(Some(runs.enumerate()));
    let outbox = Mutex::new((0, BTreeMap::new(), deliver));
    let next_run = || queue.lock().unwrap_or_else(PoisonError::into_inner).as_mut()?.next();
    let lane = |mut lab: Lab| {
        while let Some((index, run)) = next_run() {
            let result = work(&mut lab, &run)?;
            let (next, waiting, deliver) = &mut *outbox.lock().unwrap_or_else(PoisonError::into_inner);
            waiting.insert(index, result);
            while let Some(result) = waiting.remove(next) {
                deliver(result)?;
                *next += 1;
            }
        }
        Ok(())
    };
    // Each lane has a pool of its own. In a shared one, a lane that waits could steal another lane whole and stall its own row.
    let run_lane = |lab: Lab, threads: usize| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .map_err(|error| Error::from(ErrorKind::Threads(error.to_string())));
        pool.and_then(|pool| pool.install(|| lane(lab)))
            .inspect_err(|_| *queue.lock().unwrap_or_else(PoisonError::into_inner) = None)
    };
    let threads = rayon::current_num_threads() / lanes;
    std::thread::scope(|scope| {
        let handles: Vec<_> =
            (0..lanes).map(|_| branch(lab)).map(|lab| scope.spawn(move || run_lane(lab, threads))).collect();
        handles
            .into_iter()
            .try_for_each(|handle| handle.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}
