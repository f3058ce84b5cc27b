//! Which parameters have any effect on a scenario.

use super::table::table;
use super::{Scenario, america};
use crate::models::MODEL;
use crate::settings::Parameter;
use crate::settings::shared::{COLLEAGUES, GRID};

impl Scenario {
    /// Whether changing a parameter could change this scenario's results, or what its page shows.
    pub(crate) fn is_affected_by(&self, parameter: &Parameter) -> bool {
        if self.is_america() {
            return america::uses(parameter);
        } else if [GRID.parameter.key, COLLEAGUES.parameter.key].contains(&parameter.key) {
            return self.get(&MODEL).has_cities;
        }
        let mut options = table().parameters.iter().flat_map(|choice| choice.options());
        self.settings().chosen().any(|option| option.reads(parameter)) || !options.any(|option| option.reads(parameter))
    }
}
