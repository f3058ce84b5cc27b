//! Reading one person's place from a row.

use super::ImportOptions;
use super::columns::{Hemisphere, Order, PlaceColumns};
use super::numbers::{self, Decimal, is_missing};
use super::sheet::{Row, Sheet};
use crate::Point;
use crate::error::{Error, RowProblem};
use sscn_messages::t;
use sscn_messages::text::shorten;

/// Squares of distances stay far from overflow.
const LARGEST_COORDINATE: f64 = 1e15;

pub struct Place {
    pub point: Point,
    /// A third coordinate, which is not used.
    pub z: Option<f64>,
}

pub struct PlaceReader<'a> {
    sheet: &'a Sheet<'a>,
    columns: &'a PlaceColumns,
    decimal: Decimal,
}

impl<'a> PlaceReader<'a> {
    pub fn new(sheet: &'a Sheet<'a>, columns: &'a PlaceColumns, options: &ImportOptions) -> Result<Self, Error> {
        let decimal = match options.decimal.as_deref() {
            Some("point") => Decimal::Point,
            Some("comma") => Decimal::Comma,
            Some(other) => return Err(t!("files-no-such-decimal-mark", text = shorten(other))),
            None if columns.is_one_column() => Decimal::Point,
            None => decimal_mark(sheet, columns)?,
        };
        Ok(Self { sheet, columns, decimal })
    }

    pub fn read(&self, row: &Row) -> Result<Option<Place>, Error> {
        let x = self.columns.axes[0];
        if !self.columns.is_one_column() {
            let z = self.columns.z.and_then(|column| self.number(row.cell(column)));
            return Ok(self
                .coordinate(row, 0)?
                .zip(self.coordinate(row, 1)?)
                .map(|point| Place { point: point.into(), z }));
        }
        let cell = row.cell(x);
        if is_missing(cell) || ["[]", "POINT EMPTY"].contains(&cell) {
            return Ok(None);
        }
        let found = numbers::read_point(cell).filter(|(point, _)| point.iter().all(|x| x.abs() <= LARGEST_COORDINATE));
        let refusal = || RowProblem::NotAPoint { cell: cell.into(), column: self.sheet.column_name(x) };
        let ([first, second], z) = found.ok_or_else(|| self.sheet.error(row.offset, refusal()))?;
        let point = if self.columns.order == Order::LatitudeFirst { [second, first] } else { [first, second] };
        Ok(Some(Place { point, z: z.or_else(|| self.number(row.cell(self.columns.z?))) }))
    }

    fn number(&self, cell: &str) -> Option<f64> {
        numbers::read(cell, self.decimal).or_else(|| numbers::read(cell, numbers::proven_decimal(cell)?))
    }

    fn coordinate(&self, row: &Row, axis: usize) -> Result<Option<f64>, Error> {
        let column = self.columns.axes[axis];
        let cell = row.cell(column);
        if is_missing(cell) {
            return Ok(None);
        }
        let refusal = || RowProblem::NotACoordinate { cell: cell.into(), column: self.sheet.column_name(column) };
        let value = self.number(cell).filter(|x| x.abs() <= LARGEST_COORDINATE);
        let is_negative = self.columns.hemispheres[axis].is_some_and(|hemisphere| match hemisphere {
            Hemisphere::InTheName => true,
            Hemisphere::InColumn(letters) => ["S", "W"].contains(&row.cell(letters)),
        });
        value
            .map(|x| Some(if is_negative { 0.0 - x.abs() } else { x }))
            .ok_or_else(|| self.sheet.error(row.offset, refusal()))
    }
}

/// Settles what "1,234" means from the rest of the file.
fn decimal_mark(sheet: &Sheet, columns: &PlaceColumns) -> Result<Decimal, Error> {
    let (mut proven, mut doubtful) = ([false; 2], [None, None]);
    sheet.scan(&mut |row| {
        for cell in columns.axes.map(|column| row.cell(column)) {
            match numbers::proven_decimal(cell) {
                Some(decimal) => proven[decimal as usize] = true,
                None if numbers::looks_fractional(cell) => {
                    doubtful[usize::from(cell.contains(','))].get_or_insert_with(|| (row.offset, cell.to_owned()));
                }
                None => {}
            }
        }
        Ok(())
    })?;
    let [with_point, with_comma] = doubtful;
    let hints_at_comma = sheet.hints.has_semicolons || columns.geographic == Some(true);
    let doubtful = match proven {
        [true, false] => return Ok(Decimal::Point),
        [false, true] => return Ok(Decimal::Comma),
        [false, false] if with_comma.is_some() && with_point.is_none() && hints_at_comma => return Ok(Decimal::Comma),
        [false, false] => with_comma,
        [true, true] => with_comma.or(with_point),
    };
    doubtful.map_or(Ok(Decimal::Point), |(offset, cell)| Err(sheet.error(offset, RowProblem::AmbiguousMark { cell })))
}
