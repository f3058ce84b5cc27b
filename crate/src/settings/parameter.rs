//! What there is to say about one parameter.

use serde::Serialize;
use sscn_messages::{Message, t};

/// One link key: what it means, what it may be, and its default.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Parameter {
    pub key: &'static str,
    #[serde(rename = "group")]
    #[cfg_attr(feature = "wasm", tsify(type = "Group"))]
    pub stage: Stage,
    pub domain: Domain,
    /// As a link would write it. Once released, it never changes.
    pub default: &'static str,
    /// Its label and its help are the message `setting-NAME`. A link that uses this as a key is told the right one.
    pub name: &'static str,
    pub symbol: &'static str,
    /// The values that the page's sweep starts with. Without any, it offers only a parameter that is a choice.
    #[serde(skip)]
    pub sweep: &'static str,
    /// Whether an option's own control is in plain view, rather than folded away.
    #[serde(skip)]
    pub featured: bool,
    /// What a world must have for it to act, beyond what its stage needs.
    #[serde(skip)]
    pub(super) needs: Option<Feature>,
    /// The keys that a change of it makes pointless or impossible.
    #[serde(skip)]
    pub resets: &'static [&'static str],
    /// Whether it stays when the reader goes to a world that shares next to nothing with theirs.
    #[serde(skip)]
    pub is_kept: bool,
}

/// Something that a world may have, and that a parameter, an option or a figure may need.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Feature {
    /// A network that can be measured, changed and exported.
    StoredTies,
    /// Cities that are found from where people live, and go by their rank.
    Cities,
    /// Towns on the Earth, which go by their names.
    #[cfg_attr(not(any(test, feature = "wasm")), expect(dead_code, reason = "only the page offers controls"))]
    RealPlaces,
}

/// The part of a run that a parameter acts on. A measurement names the stages that it depends on, and is
/// given, and cached under, all their parameters.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(into = "Group")]
pub enum Stage {
    /// How the country is built.
    Network,
    /// How a holder chooses.
    Strategy,
    /// How holders give up.
    Attrition,
    /// Where senders and targets live.
    Endpoints,
    /// How many letters an experiment sends.
    Sample,
    /// The one letter that is shown.
    Letter,
    Spread,
    /// How runs are repeated.
    Study,
    /// What the page shows. No result depends on it.
    Page,
}

/// How parameters are grouped for the reader.
#[derive(Clone, Copy, PartialEq, PartialOrd, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Group {
    Network,
    Letters,
    Spread,
    Study,
    Page,
}

impl From<Stage> for Group {
    fn from(stage: Stage) -> Self {
        match stage {
            Stage::Network => Self::Network,
            Stage::Strategy | Stage::Attrition | Stage::Endpoints | Stage::Sample | Stage::Letter => Self::Letters,
            Stage::Spread => Self::Spread,
            Stage::Study => Self::Study,
            Stage::Page => Self::Page,
        }
    }
}

impl Parameter {
    pub fn group(&self) -> Group {
        self.stage.into()
    }

    /// Whether the report of a single run can depend on it.
    pub fn decides_a_run(&self) -> bool {
        self.group() <= Group::Spread
    }

    pub fn needs(&self) -> Option<Feature> {
        self.needs.or(matches!(self.stage, Stage::Strategy | Stage::Spread).then_some(Feature::StoredTies))
    }

    pub fn label(&self) -> Message {
        t!(&format!("setting-{}", self.name), word = self.name)
    }

    pub fn option_name(&self, word: &str) -> Message {
        t!(&format!("option-{}-{word}", self.key), word)
    }

    /// Its options, if it is a choice.
    pub fn options(&self) -> &'static [Choice] {
        if let Domain::Choice { options } = self.domain { options } else { &[] }
    }
}

/// The values that a parameter may take.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Domain {
    /// `or` is a word that may stand for the number, such as `auto`.
    Whole {
        min: u32,
        max: u32,
        or: Option<&'static str>,
        /// Whether a town's name may stand for it too. The model says which names there are.
        or_name: bool,
    },
    Real {
        min: f64,
        max: f64,
        min_allowed: bool,
    },
    Choice {
        options: &'static [Choice],
    },
    Text {
        longest: usize,
        /// The code of a message that says what the text must be.
        #[serde(skip)]
        form: &'static str,
        /// Gives the text's one canonical spelling, or `None` if it is not of the form.
        #[serde(skip)]
        normalise: fn(&str) -> Option<String>,
    },
}

/// One option of a choice, such as a model or a strategy.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Choice {
    /// What a link calls it, in lower case. Its name and its help are the message `option-KEY-WORD`.
    pub word: &'static str,
    /// The parameters that it reads. Those that only other options list have no effect, and no control.
    #[serde(skip)]
    pub parameters: &'static [&'static Parameter],
    /// Keys whose default is different once it is chosen, and that default as a link would write it.
    #[serde(skip)]
    pub defaults: &'static [(&'static str, &'static str)],
    /// What the page sets when the reader chooses it. A link that names it does not get these.
    #[serde(skip)]
    #[cfg_attr(not(any(test, feature = "wasm")), expect(dead_code, reason = "only the page offers controls"))]
    pub starts_with: &'static [(&'static str, &'static str)],
    /// It is not offered in a world that lacks this.
    #[serde(skip)]
    pub needs: Option<Feature>,
}

impl Choice {
    /// An option that changes nothing about other parameters.
    pub const fn plain(word: &'static str) -> Self {
        Self { word, parameters: &[], defaults: &[], starts_with: &[], needs: None }
    }

    pub fn reads(&self, parameter: &Parameter) -> bool {
        self.parameters.iter().any(|own| own.key == parameter.key)
    }
}
