//! Everything that can go wrong, as typed causes. Each has a message for the person who asked.

mod formula;
mod kind;
mod limit;
mod link;
mod town;

pub(crate) use formula::{FormulaError, FormulaProblem};
pub use kind::Error;
pub(crate) use kind::ErrorKind;
pub(crate) use limit::Limit;
pub use link::LinkError;
pub(crate) use link::LinkProblem;
pub(crate) use town::TownProblem;
