//! The figures that the paper has. The scorecard gathers their claims.

use super::{FigureEntry, asymmetry, attrition, baseline, cities, clustering, degrees, gyration, mixed, presets};

pub const OF_THE_PAPER: &[&FigureEntry] = &[
    &cities::SIZES,
    &cities::MAP,
    &degrees::FIGURE,
    &gyration::FIGURE,
    &clustering::FIGURE,
    &presets::SHORTEST,
    &presets::GREEDY,
    &mixed::FIGURE,
    &attrition::FIGURE,
    &asymmetry::FIGURE,
    &baseline::FIGURE,
];
