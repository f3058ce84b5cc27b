//! Everything that can go wrong, as typed causes. Each has a message for the person who asked.

mod file;
mod formula;
mod kind;
mod limit;
mod link;
mod row;
mod town;

pub(crate) use file::{Columns, FileProblem};
pub(crate) use formula::{FormulaError, FormulaProblem};
pub use kind::Error;
pub(crate) use kind::ErrorKind;
pub(crate) use limit::Limit;
pub use link::LinkError;
pub(crate) use link::LinkProblem;
pub(crate) use row::{ColumnRole, RowProblem};
pub(crate) use town::TownProblem;
