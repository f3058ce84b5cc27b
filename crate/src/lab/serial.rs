//! Runs a lab's work on the one thread that WebAssembly has.

use super::{Findings, Group, Lab};
use crate::network::Slot;
use crate::route::{Delivery, RoutingContext};
use crate::{Error, Scenario};

pub fn perform<'a>(lab: &mut Lab, groups: &[Group<'a>]) -> Result<Findings<'a>, Error> {
    groups.iter().flatten().map(|&task| Ok((task, task.perform(&*lab.open(&task.scenario()?)?)))).collect()
}

pub fn route(context: &RoutingContext, scenario: &Scenario, pairs: &[[Slot; 2]]) -> Vec<Delivery> {
    context.route(scenario, pairs)
}

pub fn in_order<T>(
    lab: &mut Lab,
    mut runs: impl Iterator<Item = Scenario>,
    work: impl Fn(&mut Lab, &Scenario) -> Result<T, Error>,
    mut deliver: impl FnMut(T) -> Result<(), Error>,
) -> Result<(), Error> {
    runs.try_for_each(|run| deliver(work(lab, &run)?))
}
