//! Studies: results that are put together from many small, independent tasks.
//!
//! A study is a function that asks an [`Inquiry`] for measurements. Called with no evidence, it
//! reveals the tasks that it needs; called again, it gives the best answer so far. The same function
//! therefore plans the work, shows partial results and writes the final one, on threads or on workers.

mod evidence;
mod report;
mod shape;
mod sweep;
mod task;
mod workshop;

pub(crate) use evidence::{Evidence, Inquiry};
pub(crate) use report::report;
pub use report::{Experiment, Report, SpreadResults};
pub use shape::NetworkSummary;
pub(crate) use shape::{Places, Shape};
pub(crate) use sweep::{sweep_header, sweep_row, sweep_runs};
pub(crate) use task::{Finding, Task};
pub(crate) use workshop::Workshop;
