//! Rows and columns, whichever format they come from.

use crate::error::{Columns, Error, ErrorKind, FileProblem, RowProblem};
use crate::text::quoted;
use std::ops::ControlFlow;

/// Enough to tell what each column holds.
pub const SAMPLE_ROWS: usize = 200;
pub const MAX_COLUMNS: usize = 1000;

pub struct Row<'a> {
    /// Where in the text the row starts.
    pub offset: usize,
    pub cells: &'a dyn Fn(usize) -> &'a str,
}

impl<'a> Row<'a> {
    /// Trimmed, and empty where the row is too short.
    pub fn cell(&self, column: usize) -> &'a str {
        (self.cells)(column)
    }
}

pub type Visitor<'v> = &'v mut dyn FnMut(&Row) -> Result<ControlFlow<()>, Error>;
/// Visits the rows in order, and returns how many titles and comments it passed over.
pub type Scan<'a> = Box<dyn Fn(Visitor) -> Result<u32, Error> + 'a>;

pub struct Sheet<'a> {
    pub file: &'a str,
    text: &'a str,
    /// Empty when there is no header.
    pub names: Vec<String>,
    pub width: usize,
    pub sample: Vec<Vec<String>>,
    /// Whether the format hints that a comma in a number marks decimals.
    pub has_semicolons: bool,
    scan: Scan<'a>,
}

/// An error at a place in a file.
pub fn error_at(file: &str, text: &str, offset: usize, problem: RowProblem) -> Error {
    ErrorKind::Row { file: file.into(), row: row_number(text, offset), problem }.into()
}

/// Counted on demand, as only messages need it.
fn row_number(text: &str, offset: usize) -> usize {
    let (before, after) = text.as_bytes().split_at(offset.min(text.len()));
    let is_line_end = |byte: &&u8| **byte == b'\n';
    1 + before.iter().filter(is_line_end).count() + after.iter().take_while(is_line_end).count()
}

impl<'a> Sheet<'a> {
    pub fn new(
        source: &'a super::decode::Text,
        names: Vec<String>,
        width: usize,
        scan: Scan<'a>,
    ) -> Result<Self, Error> {
        if width > MAX_COLUMNS {
            return Err(FileProblem::TooManyColumns { columns: width, max: MAX_COLUMNS }.in_file(&source.file));
        }
        let mut sheet = Self {
            file: &source.file,
            text: &source.contents,
            names,
            width,
            sample: Vec::new(),
            has_semicolons: false,
            scan,
        };
        let mut sample = Vec::new();
        sheet.scan_first(SAMPLE_ROWS, &mut |row| {
            sample.push((0..width).map(|column| row.cell(column).to_owned()).collect())
        })?;
        sheet.sample = sample;
        Ok(sheet)
    }

    /// Returns how many titles and comments were passed over.
    pub fn scan(&self, visit: &mut dyn FnMut(&Row) -> Result<(), Error>) -> Result<u32, Error> {
        (self.scan)(&mut |row| visit(row).map(ControlFlow::Continue))
    }

    pub fn scan_first(&self, mut rows: usize, visit: &mut dyn FnMut(&Row)) -> Result<u32, Error> {
        (self.scan)(&mut |row| {
            visit(row);
            rows -= 1;
            Ok(if rows == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
        })
    }

    pub fn error(&self, offset: usize, problem: RowProblem) -> Error {
        error_at(self.file, self.text, offset, problem)
    }

    pub fn columns(&self) -> Columns {
        Columns { names: self.names.clone(), width: self.width }
    }

    /// "row 12, “text”", as an example in a note.
    pub fn example(&self, offset: usize, text: &str) -> String {
        format!("row {}, {}", row_number(self.text, offset), quoted(text))
    }

    pub fn column_name(&self, column: usize) -> String {
        self.names
            .get(column)
            .filter(|name| !name.is_empty())
            .cloned()
            .unwrap_or_else(|| format!("column {}", column + 1))
    }

    /// The sample's values in a column, less the missing ones.
    pub fn values(&self, column: usize) -> impl Iterator<Item = &str> {
        self.sample.iter().map(move |row| row[column].as_str()).filter(|cell| !super::numbers::is_missing(cell))
    }
}
