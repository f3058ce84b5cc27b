//! Sweeps: one run for each seed and value, and one self-contained table row for each run.

use super::Report;
use crate::Error;
use crate::measure::stats::Estimate;
use crate::route::Direction;
use crate::scenario::{SEEDS, Scenario, is_of_version_1};
use crate::settings::Parameter;
use crate::settings::shared::SEED;

/// The runs, by seed and then by value, so that disjoint ranges of seeds join into one table.
pub(crate) fn sweep_runs(
    scenario: &Scenario,
) -> Result<impl ExactSizeIterator<Item = Scenario> + Clone + use<>, Error> {
    let mut variants = scenario.sweep_variants().expect("they were checked when the scenario was read");
    if variants.is_empty() {
        variants.push(scenario.changed(&[SEEDS.unset()])?);
    }
    let seeds: Vec<_> = scenario.get(&SEEDS).map_or_else(|| vec![scenario.get(&SEED)], |range| range.iter().collect());
    let values = variants.len();
    Ok((0..seeds.len() * values).map(move |run| variants[run % values].with_seed(seeds[run / values].clone())))
}

/// The parameters that have a column. One that is newer than the first release has it only in a table that
/// uses it, so that the table of an older link stays as it was.
pub(crate) struct SweepColumns(Vec<&'static Parameter>);

impl SweepColumns {
    pub fn of(scenario: &Scenario) -> Self {
        let mut runs = scenario.sweep_variants().unwrap_or_default();
        runs.push(scenario.clone());
        let is_used = |parameter: &Parameter| {
            let is_set = |run: &Scenario| parameter.domain.write(run.settings().value(parameter)) != parameter.default;
            runs.iter().any(|run| is_set(run) || run.settings().chosen().any(|option| option.reads(parameter)))
        };
        let all = scenario.settings().iter().map(|(parameter, _)| parameter);
        Self(
            all.filter(|parameter| parameter.decides_a_run() && (is_of_version_1(parameter) || is_used(parameter)))
                .collect(),
        )
    }

    pub fn header(&self, scenario: &Scenario) -> Vec<String> {
        cells(&self.0, scenario, None).into_iter().map(|(name, _)| name).collect()
    }

    pub fn row(&self, run: &Scenario, report: &Report) -> Vec<String> {
        cells(&self.0, run, Some(report)).into_iter().map(|(_, text)| text).collect()
    }
}

/// A row's named cells: the parameters, the results, and the run's link.
fn cells(parameters: &[&'static Parameter], scenario: &Scenario, report: Option<&Report>) -> Vec<(String, String)> {
    let parameters = parameters.iter().map(|&parameter| (parameter, scenario.settings().value(parameter)));
    let mut cells: Vec<_> =
        parameters.map(|(parameter, value)| (parameter.key.into(), parameter.domain.write(value))).collect();
    let mut number =
        |name: &str, value: Option<f64>| cells.push((name.into(), value.map(|x| x.to_string()).unwrap_or_default()));

    let network = report.map(|report| &report.network);
    number("people", network.map(|network| f64::from(network.people)));
    number("ties", network.and_then(|network| network.if_stored(f64::from(network.ties))));
    number("mean_degree", network.and_then(|network| network.if_stored(network.mean_degree)));
    number("clustering", network.and_then(|network| network.if_stored(network.clustering)));
    number("cities", network.map(|network| f64::from(network.cities)));
    for rank in 1..=3 {
        number(
            &format!("city_{rank}"),
            network.and_then(|network| network.city_sizes.get(rank - 1)).map(|&size| f64::from(size)),
        );
    }
    number("city_distance", network.and_then(|network| network.city_distance));

    let experiment = report.and_then(|report| report.experiment.as_ref());
    let (forward, backward) =
        (experiment.map(|both| &both.forward), experiment.and_then(|both| both.backward.as_ref()));
    number("hops_to_city", forward.and_then(|direction| direction.hops_to_city));
    let mut estimate = |name: &str, estimate: Option<Estimate>| {
        number(name, estimate.map(|estimate| estimate.value));
        number(&format!("{name}_low"), estimate.map(|estimate| estimate.low));
        number(&format!("{name}_high"), estimate.map(|estimate| estimate.high));
    };
    for (prefix, direction) in [("", forward), ("backward_", backward)] {
        estimate(&format!("{prefix}success"), direction.map(|direction| direction.success));
        estimate(&format!("{prefix}hops"), direction.and_then(|direction: &Direction| direction.hops));
    }
    let spread = report.and_then(|report| report.spread.as_ref());
    estimate("reached", spread.map(|spread| spread.reached));
    estimate("peak", spread.map(|spread| spread.peak));
    estimate("active", spread.map(|spread| spread.active));
    cells.push(("fingerprint".into(), report.map(|report| report.fingerprint.clone()).unwrap_or_default()));
    cells.push(("link".into(), scenario.link()));
    cells
}
