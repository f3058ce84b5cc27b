//! Limits that involve more than one parameter.

use super::{FormulaError, FormulaProblem, TownProblem};
use sscn_messages::text::setting;
use sscn_messages::{Message, Value, t};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Limit {
    People {
        people: u32,
        max: u32,
        max_natively: u32,
    },
    Ties {
        people: u32,
        own: f64,
        q: u32,
        eps: f64,
        colleagues: u32,
        ties: f64,
        max: f64,
    },
    Events {
        people: u32,
        own: f64,
        horizon: f64,
        events: f64,
        max: f64,
    },
    Nobody {
        key: &'static str,
        person: u32,
        last: u32,
    },
    /// `what` is the subject of the message, and `key` the link key that asks for it, if one does.
    NotStored {
        key: &'static str,
        what: Message,
    },
    Town {
        key: &'static str,
        text: String,
        problem: TownProblem,
    },
    NoNames {
        key: &'static str,
        text: String,
    },
    Odd {
        key: &'static str,
        value: f64,
    },
    Formula {
        text: String,
        error: FormulaError,
    },
    /// For a model's own limits. `bound` says in terms of other keys what `max` is.
    AtMost {
        key: &'static str,
        value: f64,
        bound: &'static str,
        max: f64,
    },
}

impl Limit {
    pub fn not_stored(what: Message) -> Self {
        Self::NotStored { key: "model", what }
    }

    pub fn message(&self) -> Message {
        let ties_each = |own| format!("({own} + q·(1 + eps) + colleagues)");
        match self {
            Self::People { people, max, max_natively } => {
                t!("limit-people", setting = setting("n", people), max, more = max_natively)
            }
            Self::Ties { people, own, q, eps, colleagues, ties, max } => t!(
                "limit-ties",
                n = setting("n", people),
                q = setting("q", q),
                eps = setting("eps", eps),
                colleagues = setting("colleagues", colleagues),
                ties = Value::fixed(*ties, 0),
                formula = format!("n·{}", ties_each(own)),
                max,
            ),
            Self::Events { people, own, horizon, events, max } => t!(
                "limit-events",
                n = setting("n", people),
                horizon = setting("horizon", horizon),
                events = Value::fixed(*events, 0),
                max,
                rate = format!("gamma + 2·beta·{}", ties_each(own)),
            ),
            Self::Nobody { key, person, last } => t!("limit-nobody", setting = setting(key, person), key, last),
            Self::NotStored { what, .. } => t!("limit-not-stored", what),
            Self::Town { key, text, problem } => {
                t!("limit-town", setting = setting(key, text), problem = problem.message())
            }
            Self::NoNames { key, text } => t!("limit-no-names", setting = setting(key, text), key),
            Self::Odd { key, value } => t!("limit-odd", setting = setting(key, value), key),
            Self::Formula { text, error: FormulaError { at, problem } } => {
                let code = if *problem == FormulaProblem::NoOperator { "limit-formula-plus" } else { "limit-formula" };
                t!(code, setting = setting("score", text), place = at.start + 1, problem = problem.message())
            }
            Self::AtMost { key, value, bound, max } => {
                t!("limit-at-most", setting = setting(key, value), key, bound, max)
            }
        }
    }

    /// The keys that could be left out to get back under it, the likeliest first.
    pub fn keys(&self) -> &[&'static str] {
        match self {
            Self::People { .. } => &["n"],
            Self::Formula { .. } => &["score"],
            Self::Ties { .. } => &["q", "colleagues", "eps", "degree", "n"],
            Self::Events { .. } => &["horizon", "beta", "gamma", "n"],
            Self::Nobody { key, .. }
            | Self::AtMost { key, .. }
            | Self::Odd { key, .. }
            | Self::NotStored { key, .. }
            | Self::Town { key, .. }
            | Self::NoNames { key, .. } => std::slice::from_ref(key),
        }
    }
}
