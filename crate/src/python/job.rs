//! Runs the core's work on threads of its own, so that Python's can show progress and notice Ctrl-C.

use crate::network::BaseNetwork;
use crate::study::CountryCache;
use crate::{Error, ImportFile, ImportOptions, Lab, Scenario, formats};
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, Mutex};
use std::time::Duration;

const POLL: Duration = Duration::from_millis(50);

/// The latest call's lab and files, so that the next call need not build the same country again.
static IDLE_LAB: Mutex<Option<(Lab, Option<Arc<BaseNetwork>>)>> = Mutex::new(None);

/// Files that have been read as a network.
#[pyclass(frozen)]
pub struct Imported {
    base: Arc<BaseNetwork>,
    #[pyo3(get)]
    notes: Vec<String>,
}

#[pymethods]
impl Imported {
    /// `options` are those of the page's import, as JSON.
    #[new]
    fn new(py: Python, files: Vec<(String, Vec<u8>)>, options: &str) -> PyResult<Self> {
        let options: ImportOptions =
            serde_json::from_str(options).map_err(|error| PyValueError::new_err(error.to_string()))?;
        let files = files.into_iter().map(|(name, bytes)| ImportFile { name, bytes }).collect();
        let (base, summary) = in_background(py, || Ok(()), move || formats::import(files, &options))??;
        Ok(Self { base: base.into(), notes: summary.notes })
    }
}

/// What every piece of work is given: a link, its files, and a function to tell the steps done and known of.
#[derive(FromPyObject)]
pub struct Job<'py>(String, Option<Bound<'py, Imported>>, Bound<'py, PyAny>);

#[derive(Default)]
pub struct Progress([AtomicUsize; 2]);

impl Progress {
    pub fn set(&self, done: usize, total: usize) {
        self.0[0].store(done, Relaxed);
        self.0[1].store(total, Relaxed);
    }
}

impl Job<'_> {
    pub fn run<T: Send + 'static>(
        self,
        work: impl FnOnce(&mut Lab, &Scenario, &Progress) -> Result<T, Error> + Send + 'static,
    ) -> PyResult<T> {
        let Self(link, files, show) = self;
        let (scenario, base) = (link.parse::<Scenario>()?, files.map(|files| files.get().base.clone()));
        let (mut lab, progress) = (lab_for(&base), Arc::new(Progress::default()));
        let (of_lab, of_work, cancellation) = (progress.clone(), progress.clone(), lab.countries.cancellation.clone());
        lab.on_progress(move |done, total| of_lab.set(done, total));
        let on_poll = || show.call1((progress.0[0].load(Relaxed), progress.0[1].load(Relaxed))).map(drop);
        let (result, lab) = in_background(show.py(), on_poll, move || (work(&mut lab, &scenario, &of_work), lab))
            .inspect_err(|_| cancellation.cancel())?;
        if let Ok(mut idle) = IDLE_LAB.try_lock() {
            *idle = Some((lab, base));
        }
        Ok(result?)
    }
}

fn lab_for(base: &Option<Arc<BaseNetwork>>) -> Lab {
    let idle = IDLE_LAB.try_lock().ok().and_then(|mut idle| idle.take());
    let is_the_same = |held: &Option<_>| held.as_ref().map(Arc::as_ptr) == base.as_ref().map(Arc::as_ptr);
    idle.filter(|(_, held)| is_the_same(held)).map(|(lab, _)| lab).unwrap_or_else(|| {
        let mut lab = Lab::new();
        lab.countries = CountryCache::with_imported(base.clone());
        lab
    })
}

/// Waits without the GIL. If a signal's handler or `on_poll` raises, it returns at once and leaves the work behind.
fn in_background<T: Send + 'static>(
    py: Python,
    on_poll: impl Fn() -> PyResult<()>,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    // A pool for each call, as the threads of a lasting one would be missing after a fork.
    let pool = rayon::ThreadPoolBuilder::new().panic_handler(drop).build();
    let pool = pool.map_err(|error| PyRuntimeError::new_err(error.to_string()))?;
    let (sender, mut receiver) = channel();
    pool.spawn(move || drop(sender.send(work())));
    loop {
        let waiting = &mut receiver;
        match py.detach(move || waiting.recv_timeout(POLL)) {
            Ok(result) => return Ok(result),
            Err(RecvTimeoutError::Timeout) => py.check_signals().and_then(|()| on_poll())?,
            Err(RecvTimeoutError::Disconnected) => {
                return Err(PyRuntimeError::new_err("This is a bug in SSCN. Please report it, with the link."));
            }
        }
    }
}
