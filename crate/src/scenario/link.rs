//! Reading links as they arrive through mail and chat, and writing them in one canonical way.

use super::parameters::{ALWAYS_WRITTEN, default_of};
use super::table::Parameter;
use super::value::Flaw;
use super::{Group, PARAMETERS, Scenario, Seed};
use crate::error::{LinkError, LinkProblem};
use crate::text::shorten;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use std::str::FromStr;

const VERSION: u32 = 1;
const LONGEST_LINK: usize = 20_000;
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b',').remove(b':').remove(b'=');
const TRACKING_PREFIXES: [&str; 8] = ["utm_", "mc_", "_ga", "_gl", "_hs", "mkt_", "igsh", "pk_"];

/// The keys and decoded values of a link.
#[derive(Default)]
struct Given(Vec<(String, String)>);

impl Given {
    fn get(&self, key: &str) -> Option<&str> {
        self.0.iter().find(|(given, _)| given == key).map(|(_, value)| value.as_str())
    }

    fn read_with(mut self, changes: &[(&str, Option<&str>)]) -> Result<Scenario, LinkError> {
        for &(key, value) in changes {
            self.0.retain(|(given, _)| given != key);
            self.0.extend(value.map(|value| (key.into(), value.trim().into())));
        }
        self.read()
    }

    fn default_of(&self, parameter: &Parameter) -> &'static str {
        default_of(parameter, |key, word| self.get(key).is_some_and(|value| value.eq_ignore_ascii_case(word)))
    }

    fn refuse(&self, key: &str, problem: LinkProblem) -> LinkError {
        let rest = self.0.iter().filter(|(given, _)| given != key);
        LinkError { key: key.into(), problem: Box::new(problem), fallback: join(rest) }
    }

    /// Splits a URL, or just its parameters. The fragment overrides the query.
    fn split(link: &str) -> Result<Self, LinkError> {
        if link.len() > LONGEST_LINK {
            return Err(Self::default().refuse("", LinkProblem::TooLong { length: link.len(), max: LONGEST_LINK }));
        }
        let mut link = link.replace(['\r', '\n'], "").replace("&#38;", "&").replace("&#038;", "&");
        if !link.contains('=') {
            // Some systems escape the link as a whole.
            link = decode(&link);
        }
        let link = link.trim().trim_start_matches('<');
        let link = if link.contains('<') { link } else { link.trim_end_matches('>') };
        let first_mark = link.find(['?', '#', '=']).filter(|&at| !link[at..].starts_with('='));
        let (query, fragment) = match first_mark.map(|at| link[at..].split_at(1)) {
            Some(("?", rest)) => rest.split_once('#').unwrap_or((rest, "")),
            Some((_, rest)) => ("", rest),
            None if link.contains("://") && !link.contains('=') => ("", ""),
            None => ("", link),
        };
        let fragment = Self::split_part(fragment, false);
        let mut given = Self::split_part(query, true);
        given.0.retain(|(key, _)| fragment.get(key).is_none());
        given.0.extend(fragment.0);
        Ok(given)
    }

    fn split_part(part: &str, form_encoded: bool) -> Self {
        let mut given = Self::default();
        for item in part.trim_start_matches(['?', '/']).split('&') {
            let (key, value) = item.split_once('=').unwrap_or((item, ""));
            let key = decode(key).to_lowercase();
            let key = key.trim_start_matches("amp;").trim();
            // Trackers append their own query, even after a fragment.
            let tracked = value.split_once('?').filter(|(_, tail)| is_tracking(tail.split('=').next().unwrap_or(tail)));
            let value = tracked.map_or(value, |(value, _)| value);
            let spaced = form_encoded && value.parse::<f64>().is_err();
            if !key.is_empty() && !is_tracking(key) {
                given.0.push((key.into(), decode(&if spaced { value.replace('+', " ") } else { value.into() })));
            }
        }
        given
    }

    fn check_version(&self) -> Result<(), LinkError> {
        let versions = self.0.iter().filter(|(key, _)| key == "v");
        let Some((_, text)) = versions.into_iter().find(|(_, text)| text.parse() != Ok(VERSION)) else { return Ok(()) };
        let is_newer = text.parse::<u64>().is_ok_and(|version| version > u64::from(VERSION));
        let (text, known) = (text.clone(), VERSION);
        Err(self.refuse(
            "v",
            if is_newer { LinkProblem::NewerVersion { text, known } } else { LinkProblem::NotAVersion { text, known } },
        ))
    }

    fn read(&self) -> Result<Scenario, LinkError> {
        self.check_version()?;
        let mut texts: Vec<&str> = PARAMETERS.iter().map(|p| self.get(p.key).unwrap_or(self.default_of(p))).collect();
        let mut scenario = Scenario::from_texts(&texts).map_err(|(index, flaw)| {
            let Parameter { key, domain, .. } = PARAMETERS[index];
            let (text, allowed) = (texts[index].into(), domain.describe());
            self.refuse(
                key,
                match flaw {
                    Flaw::Invalid => LinkProblem::NotAllowed { key, text, allowed },
                    Flaw::Ambiguous(small, large) => {
                        LinkProblem::Ambiguous { key, text, readings: [small, large], allowed }
                    }
                },
            )
        })?;
        let mut notices = Vec::new();
        for (key, value) in &self.0 {
            match PARAMETERS.iter().position(|parameter| parameter.key == key) {
                None if key != "v" => {
                    notices.push(format!("The link's key “{}” is unknown and was ignored.", shorten(key)))
                }
                Some(index) if texts[index] != value => {
                    let first = std::mem::replace(&mut texts[index], value);
                    if Scenario::from_texts(&texts).as_ref() != Ok(&scenario) {
                        let Parameter { key, domain, .. } = PARAMETERS[index];
                        let (first, second, allowed) = (first.into(), value.clone(), domain.describe());
                        return Err(self.refuse(key, LinkProblem::GivenTwice { key, first, second, allowed }));
                    }
                }
                _ => {}
            }
        }
        scenario.check_limits().map_err(|problem| {
            let keys = if let LinkProblem::Limit(limit) = &problem { limit.keys() } else { &["vary"] };
            let changed = |key: &&&str| {
                PARAMETERS
                    .iter()
                    .any(|p| p.key == **key && self.get(key).is_some_and(|value| value != self.default_of(p)))
            };
            let key = *keys.iter().find(changed).unwrap_or(&keys[0]);
            self.refuse(key, problem)
        })?;
        if let Some(people) = scenario.people().filter(|&people| people != scenario.n) {
            notices.push(format!("A lattice is square, so it holds {people} of the {} people asked for.", scenario.n));
        }
        scenario.notices = notices;
        Ok(scenario)
    }
}

fn decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().trim().into()
}

fn is_tracking(key: &str) -> bool {
    key.ends_with("clid") || TRACKING_PREFIXES.iter().any(|prefix| key.starts_with(prefix))
}

fn join<'a>(pairs: impl Iterator<Item = &'a (String, String)>) -> String {
    let encode = |text| utf8_percent_encode(text, ESCAPED);
    pairs.map(|(key, value)| format!("{}={}", encode(key), encode(value))).collect::<Vec<_>>().join("&")
}

impl FromStr for Scenario {
    type Err = LinkError;

    /// Reads a whole URL or just its parameters.
    fn from_str(link: &str) -> Result<Self, LinkError> {
        Given::split(link)?.read()
    }
}

impl Scenario {
    /// Reads a link as if it said `model=imported`, so that what it leaves out takes that model's defaults.
    pub fn for_imported(link: &str) -> Result<Self, LinkError> {
        Self::read_with(link, &[("model", Some("imported"))])
    }

    /// Reads a link with some keys replaced. `None` restores a key's default.
    pub(crate) fn read_with(link: &str, changes: &[(&str, Option<&str>)]) -> Result<Self, LinkError> {
        Given::split(link)?.read_with(changes)
    }

    /// The canonical link, from its `#` on.
    pub fn link(&self) -> String {
        format!("#v={VERSION}&{}", join(self.given().0.iter()))
    }

    /// Remarks on the link that did not stop it from being read, such as an unknown key.
    pub fn notices(&self) -> &[String] {
        &self.notices
    }

    /// This scenario with one key set to a value, written as in a link.
    pub fn with(&self, key: &str, value: &str) -> Result<Self, LinkError> {
        self.changed(&[(key, Some(value))])
    }

    /// This scenario with several keys set at once. `None` restores a key's default.
    pub(crate) fn changed(&self, changes: &[(&str, Option<&str>)]) -> Result<Self, LinkError> {
        self.given().read_with(changes)
    }

    pub(crate) fn with_seed(self, seed: Seed) -> Self {
        Self { seed, ..self }
    }

    /// One run of a sweep.
    pub(crate) fn varied(&self, key: &str, value: &str) -> Result<Self, LinkError> {
        self.changed(&[("vary", None), ("seeds", None), (key, Some(value))])
    }

    /// A link that spells out the chosen parameters, and no others.
    pub(crate) fn link_of(&self, chosen: impl Fn(&Parameter) -> bool) -> String {
        let pairs: Vec<_> = PARAMETERS
            .iter()
            .zip(self.fields())
            .filter(|(p, _)| chosen(p))
            .map(|(p, field)| (p.key.into(), field.write(&p.domain)))
            .collect();
        join(pairs.iter())
    }

    /// Equal for two scenarios exactly when they describe the same country.
    pub(crate) fn network_key(&self) -> String {
        self.link_of(|parameter| parameter.group == Group::Network)
    }

    /// Equal for two scenarios when they describe the same process on the same country.
    pub(crate) fn spread_key(&self) -> String {
        self.link_of(|parameter| matches!(parameter.group, Group::Network | Group::Spread) || parameter.key == "from")
    }

    /// Each value as it is written in a link, in table order.
    pub(crate) fn texts(&self) -> impl Iterator<Item = String> {
        PARAMETERS.iter().zip(self.fields()).map(|(parameter, field)| field.write(&parameter.domain))
    }

    fn all(&self) -> Given {
        Given(PARAMETERS.iter().map(|parameter| parameter.key.into()).zip(self.texts()).collect())
    }

    fn given(&self) -> Given {
        let all = self.all();
        let needed = |(parameter, (key, text)): &(&Parameter, &(String, String))| {
            ALWAYS_WRITTEN.contains(&key.as_str()) || text != parameter.default || text != all.default_of(parameter)
        };
        Given(PARAMETERS.iter().zip(&all.0).filter(needed).map(|(_, pair)| pair.clone()).collect())
    }

    /// Every link key with its meaning, range and default, as plain text.
    #[doc(hidden)]
    pub fn help() -> String {
        let line = |p: &Parameter| {
            let default = if p.default.is_empty() { "none" } else { p.default };
            format!("  {:<11}{}\n{:13}Must be {}; default {default}.\n", p.key, p.help, "", p.domain.describe())
        };
        PARAMETERS.iter().filter(|parameter| parameter.group != Group::Page).map(line).collect()
    }
}
