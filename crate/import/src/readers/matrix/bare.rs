//! A matrix of numbers that fills its table, with names along its top, its side, both or neither.

use super::cells::number;
use super::shape::Shape;
use crate::columns::Header;
use crate::error::Error;
use crate::readers::delimited::{clean, read_uncommented};
use csv::StringRecord;
use std::collections::BTreeSet;

/// A square table of numbers that is smaller than this could as well be a list of people or of ties.
const SURELY_A_MATRIX: usize = 8;

pub fn find(text: &str, separator: u8) -> Result<Option<Shape>, Error> {
    let Some(square) = Square::find(text, separator)? else { return Ok(None) };
    let (has_top, has_names) = (!square.top.is_empty(), !square.top.is_empty() || !square.side.is_empty());
    let Square { size, first_column, .. } = square;
    let (rows, columns) = match square.columns_as_rows() {
        Some(columns) if has_top && first_column == 1 => (square.side, columns),
        _ if has_top => (square.top.clone(), square.top),
        _ if has_names => (square.side.clone(), square.side),
        _ => (0..size).map(|number| (number.to_string(), number.to_string())).unzip(),
    };
    Ok(Some(Shape {
        separator,
        rows: has_top.then_some(None).into_iter().chain(rows.into_iter().map(Some)).collect(),
        columns: (first_column..).zip(columns).collect(),
        has_names,
        width: Some(first_column + size),
        passed_over: Vec::new(),
    }))
}

struct Square {
    size: usize,
    /// The names along the top and along the side. Either list may be empty.
    top: Vec<String>,
    side: Vec<String>,
    /// Whether a row starts with its name.
    first_column: usize,
}

impl Square {
    fn find(text: &str, separator: u8) -> Result<Option<Self>, Error> {
        let (mut first_rows, mut side, mut is_numeric) = (Vec::<StringRecord>::new(), Vec::new(), true);
        read_uncommented(text, separator, &mut |_, record| {
            if first_rows.len() <= SURELY_A_MATRIX {
                is_numeric = first_rows.is_empty() || record.iter().skip(1).all(|cell| number(cell).is_some());
                first_rows.push(record.clone());
            }
            side.push(clean(&record[0]).to_owned());
            Ok(is_numeric && side.len() <= first_rows[first_rows.len() - 1].len() + 1)
        })?;
        let [first, second, ..] = &first_rows[..] else { return Ok(None) };
        // A separator at the end of every line makes no column.
        let is_padded = side.len() != second.len() && first_rows.iter().all(|row| row[row.len() - 1].trim().is_empty());
        let width = second.len() - usize::from(is_padded);
        let names: Vec<String> =
            first.iter().take(first.len() - usize::from(is_padded)).map(|name| clean(name).into()).collect();
        let has_corner = names.len() < width
            || first[0].trim().is_empty() && side[1..].iter().all(|name| !name.is_empty())
            || number(&first[0]).is_none();
        let (has_top, has_side) = match (side.len() + 1).checked_sub(width) {
            Some(0) => (false, true),
            Some(1) => (has_corner, has_corner),
            Some(2) => (true, false),
            _ => return Ok(None),
        };
        let (first_column, size) = (usize::from(has_side), width - usize::from(has_side));
        let header = Header::new(&names);
        if !is_numeric
            || size < 2
            || names.len() < size
            || (has_top && header.ends().is_some() || header.coordinates().is_some())
                && !has_corner_of_names(&names, &side)
        {
            return Ok(None);
        }
        let top = if has_top { names[names.len() - size..].to_vec() } else { Vec::new() };
        let side = if has_side { side.split_off(usize::from(has_top)) } else { Vec::new() };
        let shape = Self { size, top, side, first_column };
        Ok(shape.is_evident(&first_rows[usize::from(has_top)..]).then_some(shape))
    }

    fn is_evident(&self, rows: &[StringRecord]) -> bool {
        let is_distinct = |names: &[String]| {
            names.iter().filter(|name| !name.is_empty()).collect::<BTreeSet<_>>().len() == names.len()
        };
        let cells =
            rows.iter().map(|row| (0..self.size).map(|column| number(row.get(self.first_column + column)?)).collect());
        let Some(cells) =
            cells.collect::<Option<Vec<Vec<f64>>>>().filter(|_| is_distinct(&self.top) && is_distinct(&self.side))
        else {
            return false;
        };
        if !self.top.is_empty() && !self.side.is_empty() {
            return self.columns_as_rows().is_some();
        }
        let pairs = || (0..cells.len()).flat_map(|row| (0..cells.len()).map(move |column| (row, column)));
        let is_typical = cells.iter().flatten().all(|&cell| cell == 0.0 || cell == 1.0)
            || pairs().all(|(row, column)| row != column || cells[row][column] == 0.0)
            || pairs().all(|(row, column)| cells[row][column] == cells[column][row]);
        let starts_with_ids = cells.windows(2).all(|pair| pair[1][0] == pair[0][0] + 1.0);
        if self.size < SURELY_A_MATRIX {
            self.size > 2 && is_typical
        } else {
            is_typical || !starts_with_ids && self.top.is_empty() && self.side.is_empty()
        }
    }

    /// The names along the top as the side spells them, if they are the same people. R turns "1" into "X1",
    /// and a space into a point.
    fn columns_as_rows(&self) -> Option<Vec<String>> {
        let side: BTreeSet<&String> = self.side.iter().collect();
        if self.top.iter().all(|name| side.contains(name)) {
            return Some(self.top.clone());
        }
        let plain = |name: &str| -> String {
            name.trim_start_matches(['X', 'V']).chars().filter(|c| c.is_alphanumeric()).collect()
        };
        self.top.iter().zip(&self.side).all(|(top, side)| plain(top) == plain(side)).then(|| self.side.clone())
    }
}

/// People may be called "x" and "y", or "u" and "v".
fn has_corner_of_names(top: &[String], side: &[String]) -> bool {
    top.get(1..) == side.get(1..)
}
