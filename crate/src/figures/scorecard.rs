//! Every number that the paper states, in one table.

use super::{Drawing, FIGURES, FigureEntry, Sitting};
use crate::scenario::SeedRange;

pub const FIGURE: FigureEntry = FigureEntry {
    name: "scorecard",
    source: "Whole paper",
    title: "Scorecard",
    caption: "Each number that the paper states stands beside ours on this seed, and beside the range that 90% of seeds fall in. The paper reports one network, so we agree when its number could have been one of ours.",
    draw,
};

pub(super) fn usual_seeds() -> SeedRange {
    SeedRange::first(20)
}

fn draw(sitting: &mut Sitting) -> Drawing {
    let Some(scenario) = sitting.variant(&[("strategy", &"mixed"), ("lambda", &0.998), ("dropout", &0)]) else {
        return Drawing::default();
    };
    let mut sitting = Sitting { scenario: &scenario, inquiry: sitting.inquiry, in_ensemble: sitting.in_ensemble };
    let from_the_paper = FIGURES.iter().take_while(|entry| entry.name != FIGURE.name);
    let claims = from_the_paper.flat_map(|entry| (entry.draw)(&mut sitting).claims);
    Drawing {
        charts: Vec::new(),
        claims: claims.filter(|claim| claim.paper.is_some() || !claim.note.is_empty()).collect(),
    }
}
