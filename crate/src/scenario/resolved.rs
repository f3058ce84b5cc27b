//! A scenario: a value for every parameter, within all limits.

use super::given::Given;
use super::limits;
use super::link::VERSION;
use super::table::table;
use super::vary::{SEEDS, VARY};
use super::world;
use crate::error::{LinkError, LinkProblem};
use crate::models::{MODEL, Source};
use crate::random::Seed;
use crate::route::STRATEGY;
use crate::route::formula::SCORE;
use crate::settings::shared::SEED;
use crate::settings::{Change, Feature, FromValue, Key, Parameter, Settings};
use sscn_messages::{Message, Sentence, t};

/// The parameters of one run. It can only be read from a link, so it is always valid.
///
/// ```
/// let scenario: sscn::Scenario = "#seed=class-7b&amp;EPS=5%".parse()?;
/// assert!(scenario.link().contains("seed=class-7b"));
/// # Ok::<(), sscn::LinkError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    /// Every key, in the table's order.
    settings: Settings,
    pub(super) notices: Vec<Sentence>,
}

/// The key that is to blame, and what is wrong.
pub(super) type Refusal = (&'static str, Box<LinkProblem>);

impl Scenario {
    /// The canonical link, from its `#` on.
    ///
    /// ```
    /// let scenario: sscn::Scenario = "https://example.org/sscn/?eps=10%25&seed=007".parse()?;
    /// assert_eq!(
    ///     scenario.link(),
    ///     "#v=1&seed=7&n=51200&r=0.8&n0=25&q=5&eps=0.1&lambda=0.998&dropout=0&from=2&to=1&pairs=20000",
    /// );
    /// # Ok::<(), sscn::LinkError>(())
    /// ```
    pub fn link(&self) -> String {
        format!("#v={VERSION}&{}", Given::canonical(&self.settings).written().join())
    }

    /// Remarks on the link that did not stop it from being read, such as an unknown key.
    ///
    /// ```
    /// let scenario: sscn::Scenario = "colour=red".parse()?;
    /// assert!(scenario.notices()[0].contains("“colour” is unknown"));
    /// # Ok::<(), sscn::LinkError>(())
    /// ```
    pub fn notices(&self) -> &[Sentence] {
        &self.notices
    }

    /// Fills in the defaults, and checks the limits and every run of a sweep.
    pub(super) fn resolve(given: &Given) -> Result<Self, Refusal> {
        let mut settings = given.with_defaults();
        let size =
            world::spell_towns(&mut settings).and_then(|()| limits::check(&settings, given)).map_err(|limit| {
                let keys = limit.keys();
                (
                    *keys.iter().find(|key| given.differs_from_default(key)).unwrap_or(&keys[0]),
                    LinkProblem::Limit(limit).into(),
                )
            })?;
        let mut scenario = Self { settings, notices: Vec::new() };
        scenario.sweep_variants().map_err(|problem| (VARY.parameter.key, problem.into()))?;
        let notices = [
            size.and_then(|size| size.notice),
            scenario.notice_of_unused_keys(given),
            scenario.notice_of_an_unused_formula(given),
            scenario.notice_of_a_sweep_without_effect(),
        ];
        scenario.notices = notices.into_iter().flatten().map(Message::into_sentence).collect();
        Ok(scenario)
    }

    /// The paper's own keys would otherwise seem to have had their effect.
    fn notice_of_unused_keys(&self, given: &Given) -> Option<Message> {
        let unused = table()
            .parameters
            .iter()
            .filter(|parameter| !self.has(Feature::StoredTies) && !self.is_affected_by(parameter));
        let keys = Vec::from_iter(unused.map(|parameter| parameter.key).filter(|key| given.differs_from_default(key)));
        (!keys.is_empty()).then(|| t!("link-unused-in-america", keys = keys.join(", ")))
    }

    fn notice_of_an_unused_formula(&self, given: &Given) -> Option<Message> {
        let is_swept = self.get(&VARY).is_some_and(|vary| vary.key == STRATEGY.parameter.key);
        let is_unused = !self.is_affected_by(&SCORE.parameter) && self.has(Feature::StoredTies) && !is_swept;
        (is_unused && given.differs_from_default(SCORE.parameter.key)).then(|| t!("link-unused-formula"))
    }

    /// Equal rows would otherwise read as a finding that the parameter does not matter.
    fn notice_of_a_sweep_without_effect(&self) -> Option<Message> {
        let varied = table().find(&self.get(&VARY)?.key).filter(|varied| !self.is_affected_by(varied))?;
        Some(t!("link-sweep-without-effect", key = varied.key))
    }

    /// The scenario of a link that has only these keys.
    pub(crate) fn of(changes: &[Change]) -> Result<Self, LinkError> {
        Self::resolve_with(Given::nothing(), changes)
    }

    /// With some keys changed. As in the canonical link, a key at its default follows a new model's or strategy's.
    pub(crate) fn changed(&self, changes: &[Change]) -> Result<Self, LinkError> {
        Self::resolve_with(Given::canonical(&self.settings), changes)
    }

    fn resolve_with(mut given: Given, changes: &[Change]) -> Result<Self, LinkError> {
        for (parameter, value) in changes {
            given.0[table().row_of(parameter.key).expect("every key is in the table")].clone_from(value);
        }
        let not_allowed = table().parameters.iter().zip(&given.0).find_map(|(parameter, value)| {
            let value = value.as_ref().filter(|value| !parameter.domain.allows(value))?;
            Some((parameter.key, parameter.not_allowed(&parameter.domain.write(value)).into()))
        });
        not_allowed
            .map_or_else(|| Self::resolve(&given), Err)
            .map_err(|(key, problem)| given.written().refuse(key, *problem))
    }

    /// One scenario for each value of `vary`, and none without it.
    pub(crate) fn sweep_variants(&self) -> Result<Vec<Self>, LinkProblem> {
        let Some(vary) = self.get(&VARY) else { return Ok(Vec::new()) };
        let varied = table().find(&vary.key).filter(|found| found.decides_a_run() && found.key != SEED.parameter.key);
        let varied = varied.ok_or_else(|| LinkProblem::CannotVary { key: vary.key.clone() })?;
        let variant = |text: &String| {
            let changes = [VARY.unset(), SEEDS.unset(), (varied, Some(varied.read(text)?))];
            self.changed(&changes).map_err(|error| *error.problem)
        };
        let variants = vary.check_range(varied).and_then(|()| vary.values.iter().map(variant).collect());
        variants.map_err(|problem| LinkProblem::InVary(Box::new(problem)))
    }

    pub(crate) fn with_seed(&self, seed: Seed) -> Self {
        let mut scenario = self.clone();
        scenario.settings.replace(&SEED.parameter, seed.into());
        scenario
    }

    pub(crate) fn settings(&self) -> &Settings {
        &self.settings
    }

    pub(crate) fn get<T: FromValue>(&self, key: &Key<T>) -> T {
        self.settings.get(key)
    }

    pub(crate) fn has(&self, feature: Feature) -> bool {
        self.get(&MODEL).has(feature)
    }

    /// Whether changing a parameter could change this scenario's results, or what its page shows.
    pub(crate) fn is_affected_by(&self, parameter: &Parameter) -> bool {
        table().acts(parameter, &self.settings)
    }

    pub(crate) fn is_imported(&self) -> bool {
        matches!(self.get(&MODEL).source, Source::Files)
    }

    /// How many people are generated and held in memory, where the link alone says so.
    pub(crate) fn stored_people(&self) -> Option<u32> {
        self.get(&MODEL).size(&self.settings).ok().flatten().map(|size| size.people)
    }
}
