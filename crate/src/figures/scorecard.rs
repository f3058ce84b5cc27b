//! Every number that the paper states, in one table.

use super::of_the_paper::OF_THE_PAPER;
use super::{FigureContext, FigureData, FigureEntry};
use crate::route::{STRATEGY, mixed};
use crate::scenario::SeedRange;
use crate::settings::shared::{DROPOUT, LAMBDA};

pub const FIGURE: FigureEntry = FigureEntry::of_the_paper("scorecard", draw);

pub const USUAL_SEEDS: SeedRange = SeedRange(1, 20);

fn draw(context: &mut FigureContext) -> FigureData {
    let Some(scenario) = context.variant(&[STRATEGY.set(&mixed::STRATEGY), LAMBDA.set(0.998), DROPOUT.set(0.0)]) else {
        return FigureData::default();
    };
    let mut context =
        FigureContext { for_scorecard: true, ..FigureContext::new(&scenario, context.planner, context.in_ensemble) };
    let claims = OF_THE_PAPER.iter().flat_map(|entry| (entry.draw)(&mut context).claims);
    FigureData {
        charts: Vec::new(),
        claims: claims.filter(|claim| claim.paper.is_some() || !claim.note.is_empty()).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::OF_THE_PAPER;
    use crate::Lab;
    use crate::testing::scenario;

    #[test]
    fn leaving_work_out_changes_none_of_the_figures_own_claims() {
        let (mut lab, scenario) = (Lab::new(), scenario("seed=7&n=3000&pairs=2000&seeds=2..2"));
        let mut claims = |name: &str| lab.figure(name, &scenario).unwrap().claims;
        let mut in_full: Vec<_> = OF_THE_PAPER.iter().flat_map(|entry| claims(entry.name)).collect();
        in_full.retain(|claim| claim.paper.is_some() || !claim.note.is_empty());
        assert_eq!(claims("scorecard"), in_full);
    }
}
