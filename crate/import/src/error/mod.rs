//! Why files are refused, as typed causes. Each has a message for the person who asked.

mod file;
mod row;

pub(crate) use file::{Columns, FileProblem};
pub(crate) use row::{ColumnRole, RowProblem};

/// It names the file, the row and the cause.
pub type Error = sscn_messages::Message;
