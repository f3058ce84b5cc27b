//! Limits that involve more than one parameter. They are checked before anything is allocated.

use super::{Group, Model, PARAMETERS, Process, Scenario};
use crate::network::MAX_PEOPLE;

/// WebAssembly has 4 GiB of addresses.
const IN_WASM: bool = cfg!(target_arch = "wasm32");
const MAX_PEOPLE_HERE: u32 = if IN_WASM { 10_000_000 } else { MAX_PEOPLE };
const MAX_TIES: f64 = if IN_WASM { 7e7 } else { 2e8 };
const MAX_EVENTS: f64 = 5e9;

/// A limit that was passed: the keys that could be dropped to get back under it, and why.
pub(crate) struct Excess {
    pub keys: &'static [&'static str],
    pub message: String,
}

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
    pub(crate) fn check_size(&self, people: u32) -> Result<(), Excess> {
        let refuse = |keys, message| Err(Excess { keys, message });
        if people > MAX_PEOPLE_HERE {
            let most = MAX_PEOPLE_HERE;
            return refuse(
                &["n"],
                format!(
                    "n={people} is too large here: n must be from 1 to {most}. The sscn command takes up to {MAX_PEOPLE}."
                ),
            );
        }
        let (q, eps, colleagues) = (self.q, self.eps, self.colleagues);
        let ties = f64::from(people) * (1.0 + f64::from(q) * (1.0 + eps) + f64::from(colleagues));
        if ties > MAX_TIES {
            return refuse(
                &["q", "colleagues", "eps", "n"],
                format!(
                    "n={people} with q={q}, eps={eps} and colleagues={colleagues} asks for {ties:.0} ties: n·(1 + q·(1 + eps) + colleagues) must be at most {MAX_TIES}."
                ),
            );
        }
        for (keys, person) in [(&["sender"], self.sender), (&["target"], self.target), (&["origin"], self.origin)] {
            if let Some(person) = person.filter(|&person| person >= people) {
                let (key, last) = (keys[0], people - 1);
                return refuse(keys, format!("{key}={person} is nobody: {key} must be from 0 to {last}."));
            }
        }
        if self.model == Model::Baseline && self.founders > people {
            let founders = self.founders;
            return refuse(
                &["founders"],
                format!("founders={founders} is too many: founders must be from 1 to n, which is {people}."),
            );
        }
        let rate = match self.process {
            Process::None => 0.0,
            Process::Voter => 1.0,
            Process::Sir | Process::Sis | Process::Rumour => self.gamma + 2.0 * ties / f64::from(people) * self.beta,
        };
        let events = f64::from(people) * self.horizon * rate;
        if events > MAX_EVENTS {
            return refuse(
                &["horizon", "beta", "gamma", "n"],
                format!(
                    "n={people} with horizon={} could take {events:.0} events: n·horizon·rate must be at most {MAX_EVENTS}, where the rate is gamma + 2·beta·(1 + q·(1 + eps) + colleagues), or 1 for voters.",
                    self.horizon
                ),
            );
        }
        Ok(())
    }

    pub(super) fn check_limits(&self) -> Result<(), Excess> {
        if let Some(people) = self.people() {
            self.check_size(people)?;
        }
        let Some(vary) = &self.vary else { return Ok(()) };
        let refuse = |message| Excess { keys: &["vary"], message };
        let can_vary = |group| matches!(group, Group::Network | Group::Letters | Group::Spread);
        if vary.key == "seed" || !PARAMETERS.iter().any(|p| p.key == vary.key && can_vary(p.group)) {
            return Err(refuse(format!(
                "vary={} names nothing that can be swept. Use a key such as eps, q or lambda; seeds have their own key, seeds.",
                vary.key
            )));
        }
        for value in &vary.values {
            self.varied(&vary.key, value).map_err(|error| refuse(format!("In vary, {error}")))?;
        }
        Ok(())
    }
}
