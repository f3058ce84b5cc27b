//! Everything that can go wrong, as typed causes. Each prints as a sentence for the person who asked.

mod file;
mod formula;
mod kind;
mod limit;
mod link;
mod town;

pub(crate) use file::{ColumnRole, Columns, FileProblem, RowProblem};
pub(crate) use formula::{FormulaError, FormulaProblem};
pub use kind::Error;
pub(crate) use kind::ErrorKind;
pub(crate) use limit::Limit;
pub use link::LinkError;
pub(crate) use link::LinkProblem;
pub(crate) use town::TownProblem;
