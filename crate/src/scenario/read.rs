//! From a link's text to a scenario.

use super::Scenario;
use super::given::Given;
use super::link::Pairs;
use super::resolved::Refusal;
use super::suggest::suggest_key;
use super::table::table;
use crate::error::{LinkError, LinkProblem};
use sscn_messages::text::shorten;
use sscn_messages::{Message, t};
use std::str::FromStr;

impl FromStr for Scenario {
    type Err = LinkError;

    /// Reads a whole URL or just its parameters.
    ///
    /// # Errors
    /// If a value is not allowed, is ambiguous or is given twice differently; if the values together pass a limit;
    /// or if the link is too long or from a newer release. An unknown key gives only a [notice](Self::notices).
    fn from_str(link: &str) -> Result<Self, LinkError> {
        read(&Pairs::split(link)?)
    }
}

impl Scenario {
    /// Reads a link as if it said `model=imported`, so that what it leaves out takes that model's defaults.
    ///
    /// ```
    /// let scenario = sscn::Scenario::for_imported("lambda=1")?;
    /// assert!(scenario.link().contains("from=any&to=any"));
    /// # Ok::<(), sscn::LinkError>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Scenario::from_str`].
    pub fn for_imported(link: &str) -> Result<Self, LinkError> {
        Self::read_with(link, &[("model", Some("imported"))])
    }

    /// This scenario with one key set to a value, written as in a link.
    ///
    /// ```
    /// let scenario: sscn::Scenario = "seed=7".parse()?;
    /// assert_eq!(scenario.with("eps", "10%")?, "seed=7&eps=0.1".parse()?);
    /// assert!(scenario.with("eps", "2").is_err());
    /// # Ok::<(), sscn::LinkError>(())
    /// ```
    ///
    /// # Errors
    /// If the value is not allowed, or passes a limit together with the others.
    pub fn with(&self, key: &str, value: &str) -> Result<Self, LinkError> {
        read(&Given::canonical(self.settings()).written().with(&[(key, Some(value))]))
    }

    /// With some keys replaced. Those that were at their defaults follow a new model's or strategy's.
    #[cfg(feature = "python")]
    pub(crate) fn with_all(&self, changes: &[(&str, Option<&str>)]) -> Result<Self, LinkError> {
        let given = Given::canonical(self.settings());
        let mut pairs = given.written();
        // A process and its mode are each other's defaults, so words stay.
        let is_a_word =
            |key: &str| table().find(key).is_some_and(|p| matches!(p.domain, crate::settings::Domain::Choice { .. }));
        pairs.0.retain(|(key, _)| is_a_word(key) || given.differs_from_default(key));
        read(&pairs.with(changes))
    }

    /// Reads a link with some keys replaced. `None` restores a key's default.
    pub(crate) fn read_with(link: &str, changes: &[(&str, Option<&str>)]) -> Result<Self, LinkError> {
        read(&Pairs::split(link)?.with(changes))
    }
}

fn read(pairs: &Pairs) -> Result<Scenario, LinkError> {
    pairs.check_version()?;
    let resolved = read_values(pairs).and_then(|given| Scenario::resolve(&given));
    let mut scenario = resolved.map_err(|(key, problem)| pairs.refuse(key, *problem))?;
    let unknown = pairs.0.iter().filter(|(key, _)| key != "v" && table().find(key).is_none());
    let notices = unknown.map(|(key, _)| unknown_key_notice(key).into_sentence());
    scenario.notices = notices.chain(scenario.notices).collect();
    Ok(scenario)
}

fn unknown_key_notice(key: &str) -> Message {
    match suggest_key(key) {
        Some(meant) => t!("link-misspelt-key", key = shorten(key), meant),
        None => t!("link-unknown-key", key = shorten(key)),
    }
}

fn read_values(pairs: &Pairs) -> Result<Given, Refusal> {
    let mut given = Given::nothing();
    for (parameter, place) in table().parameters.iter().zip(&mut given.0) {
        let (key, mut texts) = (parameter.key, pairs.values_of(parameter.key));
        let Some(first) = texts.next() else { continue };
        let value = parameter.read(first).map_err(|problem| (key, problem.into()))?;
        if let Some(second) = texts.find(|text| parameter.domain.read(text).as_ref() != Ok(&value)) {
            let (first, second, allowed) = (first.into(), second.into(), parameter.domain.describe());
            return Err((key, LinkProblem::GivenTwice { key, first, second, allowed }.into()));
        }
        *place = Some(value);
    }
    Ok(given)
}
