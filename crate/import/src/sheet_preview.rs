//! What the page shows of a sheet, so that the reader can check how it was understood.

use super::sheet::Sheet;
use serde::Serialize;
use sscn_messages::Message;

/// The first rows of a sheet, and the part that each column was given.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SheetPreview {
    file: String,
    holds_people: bool,
    columns: Vec<Message>,
    rows: Vec<Vec<String>>,
    /// Each part that the sheet has to fill, as an option's name, and its column from 0.
    parts: Vec<(&'static str, Option<usize>)>,
    /// On the first sheet: those of the import's notes that suggest a misunderstanding.
    pub(super) doubts: Vec<Message>,
}

impl SheetPreview {
    pub(super) fn of(sheet: &Sheet, holds_people: bool, parts: &[&'static str]) -> Self {
        let columns = (0..sheet.width).map(|column| sheet.column_name(column)).collect();
        let rows = sheet.sample.iter().take(2).cloned().collect();
        Self {
            file: sheet.file.into(),
            holds_people,
            columns,
            rows,
            parts: parts.iter().map(|&part| (part, None)).collect(),
            doubts: Vec::new(),
        }
    }

    pub(super) fn assign(&mut self, columns: &[Option<usize>]) {
        self.parts.iter_mut().zip(columns).for_each(|(part, &column)| part.1 = column);
    }
}
