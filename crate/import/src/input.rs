//! What an import is given, and what it reports.

use crate::error::{Error, FileProblem};
use serde::{Deserialize, Serialize};
use sscn_messages::Sentence;

/// A file's name, which messages use, and its contents. What was inside another is called `outer › inner`.
pub struct File {
    pub name: String,
    pub bytes: Vec<u8>,
}

impl File {
    /// The largest file that can be imported, and the most that an archive or a workbook may unpack to.
    pub const MOST_BYTES: u64 = 1_500_000_000;

    /// Refuses a file that is too large, so that it need not be read first.
    pub fn check_size(name: &str, bytes: u64) -> Result<(), Error> {
        let refusal = || FileProblem::TooLarge { bytes, max: Self::MOST_BYTES }.in_file(name);
        if bytes > Self::MOST_BYTES { Err(refusal()) } else { Ok(()) }
    }
}

/// Corrections to how files are understood. A column is given by its name, or by its number from 1.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct ImportOptions {
    /// Which of two tables holds the people: 0 or 1. With one table, 1 says that it holds ties.
    pub nodes_file: Option<usize>,
    /// A column, or `rows-from-0` or `rows-from-1` if the ties name people by their row.
    pub id: Option<String>,
    /// A column, or `none`.
    pub label: Option<String>,
    /// x, or longitude, or a column with both coordinates. `none` has places made up.
    pub x: Option<String>,
    /// y, or latitude.
    pub y: Option<String>,
    pub source: Option<String>,
    pub target: Option<String>,
    /// `plane`, `sphere` or `torus`.
    pub space: Option<String>,
    /// `point` or `comma`.
    pub decimal: Option<String>,
}

/// What an import took in, and what it left out.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ImportSummary {
    pub people: u32,
    pub ties: u32,
    /// `plane`, `sphere` or `torus`.
    pub space: &'static str,
    /// Whether the files gave no places, so that people are laid out from their ties and the link's seed.
    pub made_up_places: bool,
    pub notes: Vec<Sentence>,
}
