//! The paper's figures and our extensions, as data. Nothing here is precomputed: the only
//! constants are the numbers that the paper and Milgram quote.

mod america;
mod asymmetry;
mod attrition;
mod baseline;
mod chart;
mod cities;
mod claim;
mod clustering;
mod context;
mod degrees;
mod ensemble;
mod entry;
mod figure;
mod gyration;
mod kleinberg;
mod list;
mod measures;
pub(crate) mod milgram;
mod mixed;
mod of_the_paper;
mod paper_settings;
mod presets;
mod race;
mod scorecard;
mod spread;
mod sweep;
mod watts_strogatz;
mod worlds;

use chart::Chart;
use claim::Claim;
use context::{FigureContext, direction_label};
use entry::{FigureData, FigureEntry};
pub use figure::Figure;
pub(crate) use list::{FIGURES, find};
