//! Rows and columns, whichever format they come from.

use super::decode::Text;
use super::notes::{Count, Notes};
use super::numbers::is_missing;
use crate::error::{Columns, Error, FileProblem, RowProblem};
use sscn_messages::text::shorten;
use sscn_messages::{Message, t};
use std::collections::HashSet;
use std::ops::ControlFlow;

/// Enough to tell what each column holds.
pub const SAMPLE_ROWS: usize = 200;
pub const MAX_COLUMNS: usize = 1000;

pub struct Row<'a> {
    /// Where in the text the row starts.
    pub offset: usize,
    cells: &'a dyn Fn(usize) -> &'a str,
    /// The columns that have had other values at earlier times.
    pub changing: &'a [usize],
}

impl<'a> Row<'a> {
    pub fn new(offset: usize, cells: &'a dyn Fn(usize) -> &'a str) -> Self {
        Self { offset, cells, changing: &[] }
    }

    /// Trimmed, and empty where the row is too short.
    pub fn cell(&self, column: usize) -> &'a str {
        (self.cells)(column)
    }
}

pub type Visitor<'v> = &'v mut dyn FnMut(&Row) -> Result<ControlFlow<()>, Error>;
/// Visits the rows in order, and returns how many titles and comments it passed over.
pub type Scan<'a> = Box<dyn Fn(Visitor) -> Result<u32, Error> + 'a>;

/// What one file holds.
pub enum Contents<'a> {
    /// Of people or of ties.
    Table(Sheet<'a>),
    Graph {
        people: Sheet<'a>,
        ties: Sheet<'a>,
    },
    /// A matrix, or lists of contacts. Its people are only ids, and give way to a table of them.
    Ties {
        people: Sheet<'a>,
        ties: Sheet<'a>,
    },
}

impl<'a> Contents<'a> {
    pub fn file(&self) -> &'a str {
        match self {
            Self::Table(sheet) | Self::Graph { ties: sheet, .. } | Self::Ties { ties: sheet, .. } => sheet.file,
        }
    }

    pub fn table(&self) -> Option<&Sheet<'a>> {
        if let Self::Table(sheet) = self { Some(sheet) } else { None }
    }
}

/// What a format says besides its rows.
#[derive(Default)]
pub struct Hints {
    /// A sign that a comma in a number marks decimals.
    pub has_semicolons: bool,
    /// The coordinate reference system.
    pub crs: Option<String>,
    /// For the ties of a matrix without names: its size. Their ends are its rows, from 0.
    pub matrix_rows: Option<usize>,
    /// Whether ties that name people by their row count from 0.
    pub counts_from_zero: bool,
    /// What the user is to be told if the sheet is used.
    pub notes: Vec<Message>,
}

pub struct Sheet<'a> {
    pub file: &'a str,
    source: &'a Text,
    /// Empty when there is no header.
    pub names: Vec<String>,
    pub width: usize,
    pub sample: Vec<Vec<String>>,
    pub hints: Hints,
    scan: Scan<'a>,
}

impl<'a> Sheet<'a> {
    pub fn new(source: &'a Text, names: Vec<String>, width: usize, scan: Scan<'a>) -> Result<Self, Error> {
        if width > MAX_COLUMNS {
            return Err(FileProblem::TooManyColumns { columns: width, max: MAX_COLUMNS }.in_file(&source.file));
        }
        let mut sheet =
            Self { file: &source.file, source, names, width, sample: Vec::new(), hints: Hints::default(), scan };
        let mut sample = Vec::new();
        sheet.scan_first(SAMPLE_ROWS, &mut |row| {
            sample.push((0..width).map(|column| row.cell(column).to_owned()).collect())
        })?;
        sheet.sample = sample;
        Ok(sheet)
    }

    /// For a header that only the rows below it show to be one.
    pub fn headed_by_first_row(self) -> Result<Self, Error> {
        let Self { source, width, sample, scan, .. } = self;
        let below = move |visit: Visitor| {
            let mut is_first = true;
            scan(&mut |row| if std::mem::take(&mut is_first) { Ok(ControlFlow::Continue(())) } else { visit(row) })
        };
        Self::new(source, sample.into_iter().next().unwrap_or_default(), width, Box::new(below))
    }

    /// Returns how many titles and comments were passed over.
    pub fn scan(&self, visit: &mut dyn FnMut(&Row) -> Result<(), Error>) -> Result<u32, Error> {
        (self.scan)(&mut |row| visit(row).map(ControlFlow::Continue))
    }

    /// Stops when `visit` says false.
    pub fn scan_while(&self, visit: &mut dyn FnMut(&Row) -> Result<bool, Error>) -> Result<(), Error> {
        (self.scan)(&mut |row| Ok(if visit(row)? { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }))?;
        Ok(())
    }

    pub fn scan_first(&self, mut rows: usize, visit: &mut dyn FnMut(&Row)) -> Result<u32, Error> {
        (self.scan)(&mut |row| {
            visit(row);
            rows -= 1;
            Ok(if rows == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
        })
    }

    pub fn error(&self, offset: usize, problem: RowProblem) -> Error {
        self.source.error(offset, problem)
    }

    pub fn columns(&self) -> Columns {
        Columns { names: self.names.clone(), width: self.width }
    }

    /// "row 12, “text”", as an example in a note.
    pub fn example(&self, offset: usize, text: &str) -> Message {
        t!("note-example", row = self.source.row_number(offset), text = shorten(text))
    }

    pub fn column_name(&self, column: usize) -> Message {
        self.names
            .get(column)
            .filter(|name| !name.is_empty())
            .map(|name| shorten(name).into())
            .unwrap_or_else(|| t!("column-number", number = column + 1))
    }

    /// The sample's values in a column, less the missing ones.
    pub fn values(&self, column: usize) -> impl Iterator<Item = &str> {
        self.sample.iter().filter_map(move |row| row.get(column).map(String::as_str)).filter(|cell| !is_missing(cell))
    }

    /// The share of those values that pass the test.
    pub fn share(&self, column: usize, test: fn(&str) -> bool) -> f64 {
        self.values(column).filter(|value| test(value)).count() as f64 / self.values(column).count().max(1) as f64
    }

    /// Whether nearly every row of the sample has a value of its own there.
    pub fn is_unique(&self, column: usize) -> bool {
        self.values(column).collect::<HashSet<_>>().len() * 10 >= self.sample.len() * 9
    }

    /// Whether the column numbers the sample's rows, from 0 or from 1.
    pub fn counts_up(&self, column: usize) -> bool {
        (0..2)
            .any(|first| self.values(column).zip(first..).all(|(value, index): (&str, u32)| value.parse() == Ok(index)))
    }

    /// The names, with an empty one for each column that the sample leaves empty. XML declares such columns.
    pub fn filled_names(&self) -> Vec<String> {
        let if_filled = |(column, name): (usize, &String)| self.values(column).next().map(|_| name.clone());
        self.names.iter().enumerate().map(|column| if_filled(column).unwrap_or_default()).collect()
    }

    /// Tells of yEd's groups.
    pub fn note_groups(&mut self, groups: usize) {
        let mut notes = Notes::default();
        notes.count(self.file, Count::of(groups), "note-groups");
        self.hints.notes.extend(notes.into_lines());
    }
}
