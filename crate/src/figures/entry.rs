//! What a figure has to state.

use super::{Chart, Claim, FigureContext};

pub(crate) struct FigureEntry {
    /// Its title, its `.caption` and its `.source` in the paper are the message `figure-NAME`.
    pub name: &'static str,
    pub is_in_paper: bool,
    /// It is called again and again, and must cope with measurements that are not in yet.
    pub(super) draw: fn(&mut FigureContext) -> FigureData,
}

#[derive(Default)]
pub struct FigureData {
    pub charts: Vec<Chart>,
    pub claims: Vec<Claim>,
}
