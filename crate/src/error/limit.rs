//! Limits that involve more than one parameter.

use super::{FormulaError, FormulaProblem, TownProblem};
use crate::text::shorten;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum Limit {
    #[error("n={people} is too large here: n must be from 1 to {max}. The sscn command takes up to {max_natively}.")]
    People { people: u32, max: u32, max_natively: u32 },
    #[error(
        "n={people} with q={q}, eps={eps} and colleagues={colleagues} asks for {ties:.0} ties: \
         n·({own} + q·(1 + eps) + colleagues) must be at most {max}."
    )]
    Ties { people: u32, own: f64, q: u32, eps: f64, colleagues: u32, ties: f64, max: f64 },
    #[error(
        "n={people} with horizon={horizon} could take {events:.0} events: n·horizon·rate must be at most {max}, \
         where the rate is gamma + 2·beta·({own} + q·(1 + eps) + colleagues), or 1 for voters."
    )]
    Events { people: u32, own: f64, horizon: f64, events: f64, max: f64 },
    #[error("{key}={person} is nobody: {key} must be from 0 to {last}.")]
    Nobody { key: &'static str, person: u32, last: u32 },
    /// `what` is the subject of the sentence, and `key` the link key that asks for it, if one does.
    #[error(
        "{what} needs a stored network, and model=america stores no network: it works out whom a person knows when a \
         letter reaches them. It offers letters, sweeps and the figure america."
    )]
    NotStored { key: &'static str, what: String },
    #[error("{key}={} is not allowed. {problem}", shorten(.text))]
    Town { key: &'static str, text: String, problem: TownProblem },
    #[error(
        "{key}={} is not allowed: {key} must be any or a city's rank. Only model=america has towns with names.",
        shorten(.text)
    )]
    NoNames { key: &'static str, text: String },
    #[error("{key}={value} is not allowed: in this model {key} must be an even whole number.")]
    Odd { key: &'static str, value: f64 },
    #[error("score={} is not a formula. {error}{}", shorten(.text), lost_plus(.error))]
    Formula { text: String, error: FormulaError },
    /// For a model's own limits. `bound` says in terms of other keys what `max` is.
    #[error("{key}={value} is too large: {key} must be at most {bound}, which is {max}.")]
    AtMost { key: &'static str, value: f64, bound: &'static str, max: f64 },
}

fn lost_plus(error: &FormulaError) -> &'static str {
    if error.problem == FormulaProblem::NoOperator { " After a ? in an address, write + as %2B." } else { "" }
}

impl Limit {
    pub fn not_stored(what: &str) -> Self {
        Self::NotStored { key: "model", what: what.into() }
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
