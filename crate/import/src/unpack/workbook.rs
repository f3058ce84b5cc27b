//! Each sheet of an Excel workbook as CSV, with its rows on the lines of the same number.

use super::File;
use super::budget::Budget;
use super::problem::Problem;
use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use std::collections::BTreeMap;
use std::io::Cursor;

/// By row and column, from 0. A sheet is sparse, and one far cell must not make us allocate all those before it.
type Cells = BTreeMap<(u32, u32), String>;

pub fn sheets(file: &File, budget: &mut Budget) -> Result<Vec<File>, Problem> {
    let mut workbook = Xlsx::new(Cursor::new(&file.bytes[..])).map_err(Problem::damaged)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible);
    budget.take_files(sheets.len())?;
    let mut files = Vec::new();
    for sheet in sheets {
        let (mut reader, mut cells) =
            (workbook.worksheet_cells_reader(&sheet.name).map_err(Problem::damaged)?, Cells::new());
        while let Some(cell) = reader.next_cell().map_err(Problem::damaged)? {
            let field = as_field(cell.get_value());
            budget.take(field.len() as u64)?;
            cells.extend((!field.is_empty()).then(|| (cell.get_position(), field)));
        }
        if !cells.is_empty() {
            files.push(File::inside(&file.name, &sheet.name, as_csv(&cells, budget)?));
        }
    }
    Ok(files)
}

/// A formula gives the value that was saved with it.
fn as_field(value: &DataRef) -> String {
    let quoted = |text: &str| {
        let text = text.trim().replace('"', "\"\"").replace(['\r', '\n'], " ");
        if text.is_empty() { text } else { format!("\"{text}\"") }
    };
    match value {
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number.to_string(),
        DataRef::Bool(value) => value.to_string(),
        DataRef::SharedString(text) => quoted(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => quoted(text),
        // Excel's last day is the 2,958,465th.
        DataRef::DateTime(time) if (0.0..2_958_466.0).contains(&time.as_f64()) => {
            let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}")
        }
        DataRef::DateTime(time) => time.as_f64().to_string(),
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    }
}

fn as_csv(cells: &Cells, budget: &mut Budget) -> Result<Vec<u8>, Problem> {
    let columns = || cells.keys().map(|&(_, column)| column);
    let (first, last) = (columns().min().unwrap_or(0), columns().max().unwrap_or(0));
    let last_row = cells.keys().last().map_or(0, |&(row, _)| row);
    budget.take((u64::from(last_row) + 1).saturating_mul(u64::from(last - first) + 1))?;
    let (mut csv, mut cells) = (Vec::new(), cells.iter().peekable());
    for row in 0..=last_row {
        for column in first..=last {
            csv.extend(
                cells.next_if(|(place, _)| **place == (row, column)).iter().flat_map(|(_, field)| field.bytes()),
            );
            csv.push(if column == last { b'\n' } else { b',' });
        }
    }
    Ok(csv)
}
