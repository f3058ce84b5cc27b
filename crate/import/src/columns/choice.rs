//! The columns that the user chooses, and the question that asks them to.

use crate::error::{ColumnRole, Error, FileProblem, RowProblem};
use crate::sheet::Sheet;

/// Whether the user says that there is no such column.
pub fn is_none(choice: &Option<String>) -> bool {
    choice.as_deref() == Some("none")
}

/// The column that the user named or numbered. A name may come from a first row that we did not take for a header.
pub fn chosen(sheet: &Sheet, choice: &Option<String>) -> Result<Option<usize>, Error> {
    let Some(choice) = choice else { return Ok(None) };
    let names = sheet.sample.first().filter(|_| sheet.names.is_empty()).unwrap_or(&sheet.names);
    let by_number =
        choice.parse::<usize>().ok().filter(|number| (1..=sheet.width).contains(number)).map(|number| number - 1);
    let is_name = !sheet.names.is_empty() || choice.parse::<usize>().is_err();
    let by_name = |same: fn(&str, &str) -> bool| names.iter().position(|name| is_name && same(name, choice));
    by_number
        .or_else(|| by_name(|a, b| a == b))
        .or_else(|| by_name(str::eq_ignore_ascii_case))
        .map(Some)
        .ok_or_else(|| FileProblem::NoSuchColumn { name: choice.clone(), columns: sheet.columns() }.in_file(sheet.file))
}

pub fn unclear(sheet: &Sheet, role: ColumnRole) -> Error {
    sheet.error(0, RowProblem::Unclear { role, columns: sheet.columns() })
}
