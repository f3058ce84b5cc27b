//! An adjacency matrix in delimited text.

mod bare;
mod cells;
mod framed;
mod shape;

pub use cells::is_yes_or_no;

use super::delimited::{SEPARATORS, read_uncommented};
use super::records;
use crate::decode::Text;
use crate::error::{Error, RowProblem};
use crate::sheet::{Contents, Row, Sheet, Visitor};
use shape::Shape;
use sscn_messages::{Value, some_of, t};

fn find_shape(source: &Text, separator: u8) -> Result<Option<Shape>, Error> {
    framed::find(source, separator)?.map_or_else(|| bare::find(&source.contents, separator), |shape| Ok(Some(shape)))
}

pub fn read(source: &Text) -> Result<Option<Contents<'_>>, Error> {
    let shape = SEPARATORS.iter().find_map(|&separator| find_shape(source, separator).transpose()).transpose()?;
    let Some(shape) = shape else { return Ok(None) };
    let people = shape.people();
    let Shape { separator, rows, columns, has_names, width, passed_over } = shape;
    let scan = move |visit: Visitor| {
        let mut rows = rows.iter();
        read_uncommented(&source.contents, separator, &mut |offset, record| {
            let Some(Some(row)) = rows.next() else { return Ok(true) };
            let has_extra = |width: usize| record.iter().skip(width).any(|cell| !cell.trim().is_empty());
            if let Some(width) = width.filter(|&width| record.len() < width || has_extra(width)) {
                return Err(source.error(offset, RowProblem::FieldCount { fields: record.len(), width }));
            }
            for (index, column) in &columns {
                let cell = record.get(*index).unwrap_or_default();
                let refusal = || source.error(offset, RowProblem::NotInAMatrix { cell: cell.into() });
                let is_tie = cells::is_tie(cell).ok_or_else(refusal)?;
                if is_tie && visit(&Row::new(offset, &|end| if end == 0 { row } else { column }))?.is_break() {
                    return Ok(false);
                }
            }
            Ok(true)
        })?;
        Ok(0)
    };
    let mut ties = Sheet::new(source, vec!["source".into(), "target".into()], 2, Box::new(scan))?;
    ties.hints.matrix_rows = (!has_names).then_some(people.len());
    let (file, size) = (&source.file, Value::Count(people.len() as u32));
    ties.hints.notes = vec![t!("note-matrix", file, size)];
    if !passed_over.is_empty() {
        ties.hints.notes.push(t!("note-columns-without-rows", file, names = some_of(&passed_over)));
    }
    Ok(Some(Contents::Ties { people: records::listed(source, people)?, ties }))
}
