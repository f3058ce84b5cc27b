//! A matrix with the same names along its top and its side, anywhere among a spreadsheet's titles, attributes
//! and totals.

use super::cells;
use super::shape::Shape;
use crate::decode::Text;
use crate::error::{Error, RowProblem};
use crate::numbers::looks_numeric;
use crate::people::is_total;
use crate::readers::delimited::{clean, read_uncommented};
use csv::StringRecord;
use std::collections::{BTreeMap, BTreeSet};

/// How far down and how far right the matrix may start.
const MAX_INSET: usize = 10;
/// This many rows show whether a corner is worth reading on from.
const FIRST_ROWS: usize = 4;

pub fn find(source: &Text, separator: u8) -> Result<Option<Shape>, Error> {
    let mut head = Vec::new();
    read_uncommented(&source.contents, separator, &mut |_, record| {
        head.push(record.clone());
        Ok(head.len() <= MAX_INSET + FIRST_ROWS)
    })?;
    for (top, names) in head.iter().enumerate().take(MAX_INSET) {
        for side in 0..names.len().saturating_sub(3).min(MAX_INSET) {
            let columns = (side + 1..names.len()).map(|column| (clean(&names[column]), column));
            let columns = columns.filter(|(name, _)| !name.is_empty() && !is_total(name)).collect();
            let corner = Corner { names, top, side, columns };
            if corner.starts_a_matrix(&head[top + 1..])
                && let Some(shape) = corner.shape(source, separator)?
            {
                return Ok(Some(shape));
            }
        }
    }
    Ok(None)
}

/// A record that could hold the names along the top, and a column that could hold those along the side.
struct Corner<'a> {
    names: &'a StringRecord,
    top: usize,
    side: usize,
    /// By name.
    columns: BTreeMap<&'a str, usize>,
}

impl Corner<'_> {
    fn starts_a_matrix(&self, below: &[StringRecord]) -> bool {
        let rows = &below[..below.len().min(FIRST_ROWS)];
        let theirs: BTreeSet<_> = rows.iter().filter_map(|row| self.columns.get(clean(row.get(self.side)?))).collect();
        let cells = || rows.iter().flat_map(|row| theirs.iter().filter_map(|&&column| row.get(column)));
        // R leaves the corner out, which shifts the names along the top. `bare` reads that.
        rows.iter().all(|row| row.len() <= self.names.len())
            && !looks_numeric(&self.names[self.side])
            && theirs.len() >= 3
            && cells().filter(|cell| cells::is_tie(cell).is_none()).count() * 5 <= cells().count()
    }

    fn shape(&self, source: &Text, separator: u8) -> Result<Option<Shape>, Error> {
        let (mut rows, mut strangers, mut spelt_out) = (Vec::new(), Vec::new(), Vec::new());
        let most_rows = self.top + self.names.len() + MAX_INSET;
        read_uncommented(&source.contents, separator, &mut |offset, record| {
            let cell = |column: usize| record.get(column).map_or("", clean);
            let name =
                Some(cell(self.side)).filter(|name| rows.len() > self.top && !name.is_empty() && !is_total(name));
            let has_cells = record.iter().skip(self.side + 1).any(|cell| !cell.trim().is_empty());
            let is_known = name.is_some_and(|name| self.columns.contains_key(name));
            strangers.extend(name.filter(|_| !is_known).map(|name| (offset, name.to_owned(), has_cells)));
            spelt_out.extend(is_known.then(|| cell(self.side + 1).to_owned()));
            rows.push(name.filter(|_| is_known).map(String::from));
            Ok(rows.len() <= most_rows)
        })?;
        let matched: BTreeSet<usize> = rows.iter().flatten().map(|name| self.columns[name.as_str()]).collect();
        let (Some(&first), Some(&last)) = (matched.first(), matched.last()) else { return Ok(None) };
        // A row with nothing but its first cell is a footnote, unless the last columns lack their rows.
        let lacks_rows = self.columns.values().any(|&column| column > last);
        strangers.retain(|&(.., has_cells)| has_cells || lacks_rows);
        if rows.len() > most_rows || matched.len() < spelt_out.len() || strangers.len() * 2 > matched.len() {
            return Ok(None);
        }
        if let Some((offset, name, _)) = strangers.into_iter().next() {
            return Err(source.error(offset, RowProblem::RowWithoutColumn { name }));
        }
        // A column among the others is somebody who gave no answers. One beside them is an attribute.
        let named = (self.side + 1..self.names.len()).map(|column| (column, clean(&self.names[column]).to_owned()));
        let (mut columns, others): (Vec<_>, Vec<_>) =
            named.filter(|(_, name)| !name.is_empty()).partition(|(column, _)| (first..=last).contains(column));
        if self.numbers_its_people(first, &spelt_out) {
            let names: BTreeMap<_, _> = rows.iter().flatten().cloned().zip(spelt_out).collect();
            for name in rows.iter_mut().flatten().chain(columns.iter_mut().map(|(_, name)| name)) {
                *name = names.get(name).unwrap_or(name).clone();
            }
        }
        let passed_over = others.into_iter().map(|(_, name)| name).collect();
        Ok(Some(Shape { separator, rows, columns, has_names: true, width: None, passed_over }))
    }

    /// UCINET has numbers along the top, and a number and then a name along the side.
    fn numbers_its_people(&self, first_column: usize, next_cells: &[String]) -> bool {
        let names: BTreeSet<_> = next_cells.iter().filter(|cell| cells::number(cell).is_none()).collect();
        first_column > self.side + 1 && looks_numeric(&self.names[first_column]) && names.len() == next_cells.len()
    }
}
