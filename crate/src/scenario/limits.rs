//! Limits that involve more than one parameter. They are checked before anything is allocated.

use super::{Group, Model, PARAMETERS, Process, Scenario};
use crate::error::{Limit, LinkProblem};
use crate::network::MAX_PEOPLE;

/// WebAssembly has 4 GiB of addresses.
const IN_WASM: bool = cfg!(target_arch = "wasm32");
const MAX_PEOPLE_HERE: u32 = if IN_WASM { 10_000_000 } else { MAX_PEOPLE };
const MAX_TIES: f64 = if IN_WASM { 7e7 } else { 2e8 };
const MAX_EVENTS: f64 = 5e9;

impl Scenario {
    /// The number of people, unless it depends on imported files.
    pub(crate) fn people(&self) -> Option<u32> {
        match self.model {
            Model::Imported => None,
            Model::Lattice => Some(self.n.isqrt().pow(2)),
            Model::Revised | Model::Baseline => Some(self.n),
        }
    }

    /// Checks the limits that depend on the number of people.
    pub(crate) fn check_size(&self, people: u32) -> Result<(), Limit> {
        if people > MAX_PEOPLE_HERE {
            return Err(Limit::People { people, max: MAX_PEOPLE_HERE, max_natively: MAX_PEOPLE });
        }
        let (q, eps, colleagues) = (self.q, self.eps, self.colleagues);
        let ties = f64::from(people) * (1.0 + f64::from(q) * (1.0 + eps) + f64::from(colleagues));
        if ties > MAX_TIES {
            return Err(Limit::Ties { people, own: 1.0, q, eps, colleagues, ties, max: MAX_TIES });
        }
        for (key, person) in [("sender", self.sender), ("target", self.target), ("origin", self.origin)] {
            if let Some(person) = person.filter(|&person| person >= people) {
                return Err(Limit::Nobody { key, person, last: people - 1 });
            }
        }
        if self.model == Model::Baseline && self.founders > people {
            return Err(Limit::AtMost { key: "founders", value: self.founders.into(), bound: "n", max: people.into() });
        }
        let rate = match self.process {
            Process::None => 0.0,
            Process::Voter => 1.0,
            Process::Sir | Process::Sis | Process::Rumour => self.gamma + 2.0 * ties / f64::from(people) * self.beta,
        };
        let events = f64::from(people) * self.horizon * rate;
        if events > MAX_EVENTS {
            return Err(Limit::Events { people, own: 1.0, horizon: self.horizon, events, max: MAX_EVENTS });
        }
        Ok(())
    }

    pub(super) fn check_limits(&self) -> Result<(), LinkProblem> {
        if let Some(people) = self.people() {
            self.check_size(people).map_err(LinkProblem::Limit)?;
        }
        let Some(vary) = &self.vary else { return Ok(()) };
        let can_vary = |group| matches!(group, Group::Network | Group::Letters | Group::Spread);
        if vary.key == "seed" || !PARAMETERS.iter().any(|p| p.key == vary.key && can_vary(p.group)) {
            return Err(LinkProblem::CannotVary { key: vary.key.clone() });
        }
        for value in &vary.values {
            self.varied(&vary.key, value).map_err(|error| LinkProblem::InVary(error.problem))?;
        }
        Ok(())
    }
}
