//! Spatial social networks and Milgram's small-world experiment, after Wickramasinghe, Onyerikwu,
//! Sun and ben-Avraham (Complexity, 2018).
//!
//! A link is a run: it gives the same network and the same numbers here, in the `sscn` command
//! and in every browser.
//!
//! ```
//! let scenario: sscn::Scenario = "seed=7&n=5000&from=any&to=any&pairs=2000".parse()?;
//! let report = sscn::Lab::new().run(&scenario)?;
//! assert_eq!(report.network.people, 5000);
//! let letters = report.experiment.expect("anyone can write to anyone").forward;
//! println!("{:.0}% arrive", 100.0 * letters.success.value);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(clippy::missing_errors_doc)]

// Each module may use only those before it, as `tests/layers.rs` checks. The blank lines keep them in this order.
mod index;
mod random;
mod simd;
mod sorting;
mod work;

mod error;
mod spatial;

mod formula;
mod network;
mod towns;

mod layout;
mod measure;
mod settings;

mod models;

mod country;
mod route;
mod spread;

mod america;
#[cfg(any(test, feature = "wasm"))]
mod game;
mod measurements;
mod scenario;
mod study;

mod figures;
mod formats;
mod lab;
#[cfg(any(test, feature = "wasm"))]
mod offers;
#[cfg(feature = "wasm")]
mod scene;

#[cfg(feature = "python")]
mod python;
#[cfg(feature = "wasm")]
mod wasm;

#[cfg(test)]
#[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "only some tests run there"))]
mod reference;
#[cfg(test)]
mod testing;

pub use error::{Error, LinkError};
pub use figures::Figure;
pub use formats::{Format, ImportFile};
pub use lab::Lab;
pub use measure::stats::Estimate;
pub use measurements::network_stats::NetworkSummary;
pub use route::{Delivery, Direction, Letter, Outcome};
pub use scenario::Scenario;
pub use sscn_import::{ImportOptions, ImportSummary};
pub use study::{Experiment, Report, SpreadResults};
