//! The shape of the parameter table, and the macro that turns it into `Scenario`.

use serde::Serialize;

/// One link key: what it means, what it may be, and its default.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Parameter {
    pub key: &'static str,
    pub group: Group,
    pub name: &'static str,
    pub symbol: &'static str,
    pub help: &'static str,
    pub default: &'static str,
    pub domain: Domain,
}

/// The stage of a run that a parameter acts on. Earlier stages never depend on later ones.
#[derive(Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Group {
    Network,
    Letters,
    Spread,
    Study,
    Page,
}

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Domain {
    /// `or` is a word that may stand for the number, such as `auto`.
    Whole {
        min: u32,
        max: u32,
        or: Option<&'static str>,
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
        form: &'static str,
    },
}

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Choice {
    pub word: &'static str,
    pub name: &'static str,
}

impl Domain {
    pub const fn whole(min: u32, max: u32) -> Self {
        Self::Whole { min, max, or: None }
    }

    pub const fn whole_or(word: &'static str, min: u32, max: u32) -> Self {
        Self::Whole { min, max, or: Some(word) }
    }

    pub const fn real(min: f64, max: f64) -> Self {
        Self::Real { min, max, min_allowed: true }
    }

    pub const fn positive(max: f64) -> Self {
        Self::Real { min: 0.0, max, min_allowed: false }
    }

    pub const fn text(longest: usize, form: &'static str) -> Self {
        Self::Text { longest, form }
    }

    /// The allowed values, worded to follow "must be".
    pub fn describe(&self) -> String {
        match *self {
            Self::Whole { min, max, or: None } => format!("a whole number from {min} to {max}"),
            Self::Whole { min, max, or: Some(word) } => format!("{word} or a whole number from {min} to {max}"),
            Self::Real { min, max, min_allowed: true } => format!("a number from {min} to {max}"),
            Self::Real { min, max, .. } => format!("a number above {min} and at most {max}"),
            Self::Choice { options } => {
                let words: Vec<_> = options.iter().map(|option| option.word).collect();
                format!("one of {}", words.join(", "))
            }
            Self::Text { longest, form } => format!("{form}, in at most {longest} characters"),
        }
    }
}

/// Declares each parameter once, as both a row of `PARAMETERS` and a typed field of `Scenario`.
macro_rules! parameters {
    ($($group:ident $key:ident: $type:ty = $default:literal, $domain:expr, $name:literal, $symbol:literal, $help:literal;)*) => {
        pub(crate) const PARAMETERS: &[Parameter] = &[$(Parameter {
            key: stringify!($key),
            group: Group::$group,
            name: $name,
            symbol: $symbol,
            help: $help,
            default: $default,
            domain: $domain,
        }),*];

        /// The parameters of one run. It can only be read from a link, so it is always valid.
        ///
        /// ```
        /// let scenario: sscn::Scenario = "#seed=class-7b&amp;EPS=5%".parse()?;
        /// assert!(scenario.link().contains("seed=class-7b"));
        /// # Ok::<(), sscn::LinkError>(())
        /// ```
        #[derive(Clone, Debug, PartialEq, serde::Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        pub struct Scenario {
            $(pub(crate) $key: $type,)*
            #[serde(skip)]
            pub(super) notices: Vec<String>,
        }

        impl Scenario {
            /// Reads each field from its text. A failure gives the parameter and what is wrong.
            pub(super) fn from_texts(texts: &[&str]) -> Result<Self, (usize, Flaw)> {
                let mut index = 0;
                Ok(Self {
                    $($key: {
                        index += 1;
                        Field::read(texts[index - 1], &PARAMETERS[index - 1].domain).map_err(|flaw| (index - 1, flaw))?
                    },)*
                    notices: Vec::new(),
                })
            }

            /// In table order.
            pub(super) fn fields(&self) -> [&dyn Field; PARAMETERS.len()] {
                [$(&self.$key),*]
            }
        }
    };
}
pub(super) use parameters;
