//! Whether a figure's numbers may fairly stand beside the paper's.
//!
//! The defaults are the paper's settings. A figure matches them if it asks for the same measurements as it
//! would on the defaults. So no figure has to list the settings that it depends on.

use super::{FigureContext, FigureEntry};
use crate::Scenario;
use crate::settings::shared::SEED;
use crate::settings::{Change, Parameter, Stage};
use crate::study::{Planner, ResultCache};
use sscn_messages::{Message, t};

/// Says which settings differ from the paper's, if any that matter to this figure do.
pub fn notice(entry: &FigureEntry, scenario: &Scenario) -> Option<Message> {
    let questions = |scenario: &Scenario| {
        let nothing_yet = ResultCache::new(None);
        let mut planner = Planner::new(&nothing_yet);
        planner.max_missing = 0;
        (entry.draw)(&mut FigureContext::new(scenario, &mut planner, true));
        planner.asked
    };
    // Another seed or sample size is still the paper's experiment, and so is a value that has no effect.
    let is_free = |parameter: &Parameter| {
        parameter.key == SEED.parameter.key || parameter.stage == Stage::Sample || !scenario.is_affected_by(parameter)
    };
    let own = scenario.settings().iter().filter(|(parameter, _)| parameter.decides_a_run());
    let (free, others): (Vec<Change>, Vec<Change>) =
        own.map(|(parameter, value)| (parameter, Some(value.clone()))).partition(|(parameter, _)| is_free(parameter));
    let papers = Scenario::of(&free).ok()?;
    let papers_questions = questions(&papers);
    if questions(scenario) == papers_questions {
        return None;
    }
    let matters = |change: &&Change| {
        change.1.as_ref() != Some(papers.settings().value(change.0))
            && papers.changed(std::slice::from_ref(change)).is_ok_and(|one| questions(&one) != papers_questions)
    };
    let keys: Vec<_> = others.iter().filter(matters).map(|(parameter, _)| parameter.key).collect();
    Some(if keys.is_empty() { t!("figures-other-settings") } else { t!("figures-other-keys", keys = keys.join(", ")) })
}

#[cfg(test)]
mod tests {
    use crate::figures::find;
    use crate::testing::scenario;

    fn differing(figure: &str, link: &str) -> Option<String> {
        let notice = super::notice(find(figure, &scenario(link)).unwrap(), &scenario(link))?;
        Some(notice.to_string().split_once("differ").unwrap().1.into())
    }

    #[test]
    fn every_setting_that_a_figure_depends_on_is_checked() {
        for (figure, link, keys) in [
            ("attrition", "strategy=lookahead", "strategy"),
            ("attrition", "strategy=hub&q=6&to=3", "q, strategy, to"),
            ("mixed-strategy", "eps=0.1&lambda=0.5", "eps"),
            ("shortest-paths", "colleagues=2", "colleagues"),
            ("degrees", "r=0.5&q=3", "r"),
            ("city-sizes", "grid=100", "grid"),
            ("clustering", "n0=5&n=999", "n0"),
            ("scorecard", "from=3", "from"),
        ] {
            assert_eq!(differing(figure, link), Some(format!(" in {keys}.")), "{figure}: {link}");
        }
    }

    #[test]
    fn a_setting_that_a_figure_does_not_depend_on_is_not_blamed() {
        for (figure, link) in [
            ("scorecard", "seed=9&pairs=500&alpha=1&process=sir&theme=dark&strategy=hub&lambda=0.5"),
            ("degrees", "q=3&eps=0.5&from=any"),
            ("greedy-paths", "strategy=lookahead&eps=0.3"),
        ] {
            assert_eq!(differing(figure, link), None, "{figure}: {link}");
        }
    }
}
