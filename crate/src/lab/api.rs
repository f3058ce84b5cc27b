//! The public way to run scenarios.

use super::run_study::run_study;
use super::runner;
use crate::america::America;
use crate::error::ErrorKind;
use crate::figures::{self, Figure};
use crate::formats::{self, Format, ImportFile, csv_text};
use crate::models::MODEL;
use crate::network::PersonId;
use crate::route::{Delivery, RoutingContext};
use crate::study::{CountryCache, Planner, Report, SweepColumns, report, sweep_runs};
use crate::{Error, Scenario};
use sscn_import::{ImportOptions, ImportSummary};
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
    /// A lab that holds no country yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Has `report` called with the steps done and the steps that are known of, as long work goes on.
    ///
    /// ```
    /// let (sender, receiver) = std::sync::mpsc::channel();
    /// let mut lab = sscn::Lab::new();
    /// lab.on_progress(move |done, total| sender.send(done == total).unwrap());
    /// lab.run(&"n=2000".parse()?)?;
    /// assert!(receiver.try_iter().any(|finished| finished));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn on_progress(&mut self, report: impl Fn(usize, usize) + Send + Sync + 'static) {
        self.on_progress = Some(Box::new(report));
    }

    /// Reads one file with a whole network, or one of people and one of ties, as the network of `model=imported`.
    /// Formats are told from the contents. If the files give no places, each seed makes up its own. A failed import changes nothing.
    ///
    /// ```
    /// use sscn::{ImportFile, ImportOptions, Lab, Scenario};
    ///
    /// let file = |name: &str, text: &str| ImportFile { name: name.into(), bytes: text.into() };
    /// let people = file("people.csv", "id,x,y\nAda,0,0\nBo,1,0\nCy,2,0");
    /// let ties = file("ties.csv", "source,target\nAda,Bo\nBo,Cy");
    /// let mut lab = Lab::new();
    /// assert_eq!(lab.import(vec![people, ties], &ImportOptions::default())?.ties, 2);
    /// assert_eq!(lab.route(&Scenario::for_imported("")?, &[[0, 2]])?[0].hops, 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If a file is damaged, too large or of another format, or if its columns cannot be told apart. The message
    /// names the file, the row and the cause.
    pub fn import(&mut self, files: Vec<ImportFile>, options: &ImportOptions) -> Result<ImportSummary, Error> {
        let (base, summary) = formats::import(files, options)?;
        self.countries = CountryCache::with_imported(Some(Arc::new(base)));
        Ok(summary)
    }

    /// Builds the network, measures it, and runs the experiment and any process. What cannot be measured, such
    /// as letters to a city that does not exist, is left out and explained in [`Report::notices`].
    ///
    /// ```
    /// let report = sscn::Lab::new().run(&"n=1000&q=0&eps=0".parse()?)?;
    /// assert_eq!(report.network.ties, 999); // Without neighbours, the country is a tree.
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the link is for imported files and none were given, or those pass a limit with its settings.
    pub fn run(&mut self, scenario: &Scenario) -> Result<Report, Error> {
        self.study(|planner| report(scenario, planner))
    }

    /// Computes one of [`Lab::figure_names`].
    ///
    /// ```
    /// let figure = sscn::Lab::new().figure("city-sizes", &"n=5000".parse()?)?;
    /// assert!(figure.to_csv().contains("zipf_slope"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there is no such figure, if the link names more than 200 seeds, and as for [`Lab::run`].
    pub fn figure(&mut self, name: &str, scenario: &Scenario) -> Result<Figure, Error> {
        let entry = figures::find(name, scenario)?;
        self.study(|planner| entry.figure(scenario, planner))
    }

    /// The names that [`Lab::figure`] takes, in the order in which the page lists them.
    pub fn figure_names() -> impl Iterator<Item = &'static str> {
        figures::FIGURES.iter().map(|entry| entry.name)
    }

    /// Sends one letter for each `[source, target]`, and answers in the same order. People are
    /// numbered from 0, in order of birth or of their file.
    ///
    /// ```
    /// let letters = sscn::Lab::new().route(&"n=1000".parse()?, &[[1, 0], [500, 900]])?;
    /// // Person 1 was born knowing person 0.
    /// assert_eq!((letters[0].outcome, letters[0].hops), (sscn::Outcome::Delivered, 1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If a number is nobody's, and as for [`Lab::run`].
    pub fn route(&mut self, scenario: &Scenario, pairs: &[[u32; 2]]) -> Result<Vec<Delivery>, Error> {
        if let Some(towns) = America::of(scenario.settings())? {
            let parts = runner::in_parts(pairs, |pairs| vec![towns.route(scenario.settings(), pairs)]);
            return Ok(parts.into_iter().collect::<Result<Vec<_>, _>>()?.concat());
        }
        let context = self.open(scenario)?;
        let mut slots = Vec::with_capacity(pairs.len());
        for &[source, target] in pairs {
            slots.push([context.country.find(source)?, context.country.find(target)?]);
        }
        Ok(runner::in_parts(&slots, |pairs| context.route(scenario.settings(), pairs)))
    }

    /// [`Lab::route`] from a table of `source,target` to CSV of `source,target,outcome,hops`. Here people
    /// are named by their ids as exports give them.
    ///
    /// ```
    /// let pairs = sscn::ImportFile { name: "pairs.csv".into(), bytes: "source,target\n1,0".into() };
    /// let table = sscn::Lab::new().route_table(&"n=1000".parse()?, pairs)?;
    /// assert_eq!(table, "source,target,outcome,hops\n1,0,delivered,1\n");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the table cannot be read or names someone unknown, and as for [`Lab::run`].
    pub fn route_table(&mut self, scenario: &Scenario, file: ImportFile) -> Result<String, Error> {
        let (people, names) = match scenario.get(&MODEL).town_table() {
            Some(table) => (table.people, None),
            None => self.open(scenario).map(|open| (open.country.network.people(), open.country.base.names.clone()))?,
        };
        let names = names.as_deref();
        let pairs = formats::read_pairs(people, names, file)?;
        let rows = pairs.iter().zip(self.route(scenario, &pairs)?).map(|(pair, Delivery { outcome, hops })| {
            let [source, target] =
                pair.map(|id| names.map_or_else(|| id.to_string(), |names| names.ids[PersonId(id)].to_string()));
            [source, target, outcome.to_string(), hops.to_string()]
        });
        Ok(csv_text(std::iter::once(["source", "target", "outcome", "hops"].map(String::from)).chain(rows)))
    }

    /// Writes the network. Coordinates are written so that they read back exactly.
    ///
    /// ```
    /// let mut csv = Vec::new();
    /// sscn::Lab::new().export(&"n=100".parse()?, sscn::Format::Edges, &mut csv)?;
    /// assert!(csv.starts_with(b"source,target,kind\n0,1,"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `out` fails or the model stores no network, and as for [`Lab::run`].
    pub fn export(&mut self, scenario: &Scenario, format: Format, out: &mut dyn Write) -> Result<(), Error> {
        let context = self.open(scenario)?;
        formats::export(&context.country, &scenario.link(), format, out).map_err(write_error)
    }

    /// Runs every value of the link's `vary` on every one of its `seeds`, and writes CSV: a header if
    /// asked, then one row a run, by seed and then by value, each as soon as it and those before it are done.
    ///
    /// ```
    /// let mut csv = Vec::new();
    /// sscn::Lab::new().sweep(&"n=1000&pairs=100&vary=q=1..3&seeds=1..2".parse()?, true, &mut csv)?;
    /// assert_eq!(String::from_utf8(csv)?.lines().count(), 1 + 3 * 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `out` fails or threads cannot be started, and as for [`Lab::run`]. Rows that were written stay.
    pub fn sweep(&mut self, scenario: &Scenario, header: bool, out: &mut (dyn Write + Send)) -> Result<(), Error> {
        self.sweep_rows(scenario, header, &mut |row| {
            out.write_all(csv_text([row]).as_bytes()).and_then(|()| out.flush()).map_err(write_error)
        })
    }

    pub(crate) fn sweep_rows(
        &mut self,
        scenario: &Scenario,
        header: bool,
        write: &mut (dyn FnMut(Vec<String>) -> Result<(), Error> + Send),
    ) -> Result<(), Error> {
        let runs = sweep_runs(scenario)?;
        let (total, columns) = (runs.len(), SweepColumns::of(scenario));
        if header {
            write(columns.header(scenario))?;
        }
        let (on_progress, mut done) = (&self.on_progress, 0);
        runner::in_order(
            &mut self.countries,
            runs,
            |countries, run| Ok(columns.row(run, &run_study(countries, &|_, _| {}, |planner| report(run, planner))?)),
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
