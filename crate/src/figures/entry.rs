//! What a figure has to state.

use super::{Chart, Claim, FigureContext};

pub(crate) struct FigureEntry {
    pub name: &'static str,
    /// Where the paper has it; empty for an extension.
    pub source: &'static str,
    pub title: &'static str,
    pub caption: &'static str,
    /// It is called again and again, and must cope with measurements that are not in yet.
    pub(super) draw: fn(&mut FigureContext) -> FigureData,
}

#[derive(Default)]
pub struct FigureData {
    pub charts: Vec<Chart>,
    pub claims: Vec<Claim>,
}
