//! The public way to run scenarios.

use super::run_study::run_study;
use super::runner;
use crate::error::ErrorKind;
use crate::figures::{self, Figure};
use crate::formats::{self, Format, ImportFile, ImportOptions, ImportSummary, csv_text};
use crate::route::{Delivery, RoutingContext};
use crate::study::{CountryCache, Planner, Report, report, sweep_header, sweep_row, sweep_runs};
use crate::{Error, Scenario};
use std::io::Write;
use std::sync::Arc;

type OnProgress = Box<dyn Fn(usize, usize) + Send + Sync>;

/// Runs scenarios. It keeps the latest country, so that only what changes between calls is rebuilt.
///
/// Natively it works on rayon's current thread pool. No result depends on the number of threads.
#[derive(Default)]
pub struct Lab {
    pub(crate) countries: CountryCache,
    on_progress: Option<OnProgress>,
}

impl Lab {
    pub fn new() -> Self {
        Self::default()
    }

    /// Has `report` called with the steps done and the steps in all, as long work goes on.
    pub fn on_progress(&mut self, report: impl Fn(usize, usize) + Send + Sync + 'static) {
        self.on_progress = Some(Box::new(report));
    }

    /// Reads one GraphML or GEXF file, or two tables, as the network of `model=imported`.
    /// A failed import changes nothing.
    pub fn import(&mut self, files: Vec<ImportFile>, options: &ImportOptions) -> Result<ImportSummary, Error> {
        let (layout, summary) = formats::import(files, options)?;
        self.countries = CountryCache::with_imported(Some(Arc::new(layout)));
        Ok(summary)
    }

    /// Builds the network, measures it, and runs the experiment and any process.
    pub fn run(&mut self, scenario: &Scenario) -> Result<Report, Error> {
        self.study(|planner| report(scenario, planner))
    }

    /// Computes one of [`Lab::figure_names`].
    pub fn figure(&mut self, name: &str, scenario: &Scenario) -> Result<Figure, Error> {
        let entry = figures::find(name, scenario)?;
        self.study(|planner| entry.figure(scenario, planner))
    }

    pub fn figure_names() -> impl Iterator<Item = &'static str> {
        figures::FIGURES.iter().map(|entry| entry.name)
    }

    /// Sends one letter for each `[source, target]`, and answers in the same order. People are
    /// numbered from 0, in order of birth or of their file.
    pub fn route(&mut self, scenario: &Scenario, pairs: &[[u32; 2]]) -> Result<Vec<Delivery>, Error> {
        let context = self.open(scenario)?;
        let mut slots = Vec::with_capacity(pairs.len());
        for &[source, target] in pairs {
            slots.push([context.country.find(source)?, context.country.find(target)?]);
        }
        Ok(runner::route(&context, scenario.settings(), &slots))
    }

    /// [`Lab::route`] from a table of `source,target` to CSV of `source,target,outcome,hops`. Here people
    /// are named by their ids as exports give them.
    pub fn route_table(&mut self, scenario: &Scenario, file: ImportFile) -> Result<String, Error> {
        let context = self.open(scenario)?;
        let pairs = formats::read_pairs(&context.country, file)?;
        let deliveries = runner::route(&context, scenario.settings(), &pairs);
        let rows = pairs.iter().zip(deliveries).map(|(pair, Delivery { outcome, hops })| {
            let [source, target] = pair.map(|slot| context.country.public_id(slot).into_owned());
            [source, target, outcome.to_string(), hops.to_string()]
        });
        Ok(csv_text(std::iter::once(["source", "target", "outcome", "hops"].map(String::from)).chain(rows)))
    }

    /// Writes the network. Coordinates are written so that they read back exactly.
    pub fn export(&mut self, scenario: &Scenario, format: Format, out: &mut dyn Write) -> Result<(), Error> {
        let context = self.open(scenario)?;
        formats::export(&context.country, &scenario.link(), format, out).map_err(write_error)
    }

    /// Runs every value of the link's `vary` on every one of its `seeds`, and writes CSV: a header if
    /// asked, then one row a run, by seed and then by value, each as soon as it and those before it are done.
    pub fn sweep(&mut self, scenario: &Scenario, header: bool, out: &mut (dyn Write + Send)) -> Result<(), Error> {
        let runs = sweep_runs(scenario)?;
        let total = runs.len();
        let mut write = |row: Vec<String>| {
            out.write_all(csv_text([row]).as_bytes()).and_then(|()| out.flush()).map_err(write_error)
        };
        if header {
            write(sweep_header(scenario))?;
        }
        let (on_progress, mut done) = (&self.on_progress, 0);
        runner::in_order(
            &mut self.countries,
            runs,
            |countries, run| Ok(sweep_row(run, &run_study(countries, &|_, _| {}, |planner| report(run, planner))?)),
            |row| {
                done += 1;
                on_progress.iter().for_each(|report| report(done, total));
                write(row)
            },
        )
    }

    fn open(&mut self, scenario: &Scenario) -> Result<Arc<RoutingContext>, Error> {
        self.countries.open(scenario.settings(), &|_, _| {})
    }

    fn study<T>(&mut self, study: impl Fn(&mut Planner) -> T) -> Result<T, Error> {
        run_study(
            &mut self.countries,
            &|done, total| self.on_progress.iter().for_each(|report| report(done, total)),
            study,
        )
    }
}

fn write_error(error: std::io::Error) -> Error {
    ErrorKind::Write(error.to_string()).into()
}
