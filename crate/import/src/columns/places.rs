//! Which columns of the people's sheet say where they live, if any do.

use super::choice::{chosen, is_none, unclear};
use super::header::Header;
use super::words;
use crate::ImportOptions;
use crate::error::{ColumnRole, Error};
use crate::numbers::{is_missing, is_wkt_point, looks_fractional, looks_numeric, read_point};
use crate::sheet::Sheet;

/// How we know which coordinate is x, or longitude.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Chosen,
    Named,
    /// One column holds both, and its name puts latitude first.
    LatitudeFirst,
    Unknown,
}

/// What says that a coordinate is south or west, other than its own sign.
#[derive(Clone, Copy)]
pub enum Hemisphere {
    InTheName,
    InColumn(usize),
}

pub struct PlaceColumns {
    /// The same column twice if it holds both.
    pub axes: [usize; 2],
    pub order: Order,
    /// Whether the names say that the coordinates are degrees; `None` when they say nothing.
    pub geographic: Option<bool>,
    pub hemispheres: [Option<Hemisphere>; 2],
    pub z: Option<usize>,
    pub crs: Option<usize>,
}

impl PlaceColumns {
    /// `id` is the column of ids, which holds no coordinate.
    pub fn find(sheet: &Sheet, id: Option<usize>, options: &ImportOptions) -> Result<Option<Self>, Error> {
        if is_none(&options.x) || is_none(&options.y) {
            return Ok(None);
        }
        let (x, y) = (chosen(sheet, &options.x)?, chosen(sheet, &options.y)?);
        if x.or(y).is_none() {
            return Self::evident(sheet)?.map_or_else(|| Self::guessed(sheet, id), |found| Ok(Some(found)));
        }
        if let Some(column) = x.or(y).filter(|&column| holds_points(sheet, column)) {
            return Ok(Some(Self::in_one_column(sheet, column)));
        }
        let evident = Self::evident(sheet)?;
        let found = evident.as_ref().map(|found| found.axes).or_else(|| only_two_numbers(sheet, id));
        let found = found.filter(|[x, y]| x != y);
        let axes = match (x.or(found.map(|axes| axes[0])), y.or(found.map(|axes| axes[1]))) {
            (Some(x), Some(y)) if x != y => [x, y],
            (Some(_), Some(_)) => return Err(unclear(sheet, ColumnRole::DistinctCoordinates)),
            _ => return Err(unclear(sheet, ColumnRole::Coordinates)),
        };
        let header = Header::new(&sheet.names);
        let called = |x, y| header.is(axes[0], x) && header.is(axes[1], y);
        let geographic = match evident.filter(|evident| evident.axes == axes) {
            Some(evident) => evident.geographic,
            None if called(words::LONGITUDE, words::LATITUDE) => Some(true),
            None => called(words::X, words::Y).then_some(false),
        };
        Ok(Some(Self::new(sheet, axes, Order::Chosen, geographic)))
    }

    fn new(sheet: &Sheet, axes: [usize; 2], order: Order, geographic: Option<bool>) -> Self {
        let names = sheet.filled_names();
        let header = Header::new(&names);
        let z = header.named(words::Z).or_else(|| header.axis("z")).filter(|z| !axes.contains(z));
        let hemisphere = |axis: usize, letters: [&str; 2]| {
            let has_letters = |column: usize| {
                let mut values = sheet.values(column).peekable();
                values.peek().is_some() && values.all(|value| letters.contains(&value))
            };
            let beside = [axis + 1, axis.wrapping_sub(1)].into_iter().find(|&column| has_letters(column));
            let named = header.says_negative(axis).then_some(Hemisphere::InTheName);
            beside.map(Hemisphere::InColumn).or(named).filter(|_| geographic == Some(true) && axes[0] != axes[1])
        };
        let hemispheres = [hemisphere(axes[0], ["E", "W"]), hemisphere(axes[1], ["N", "S"])];
        Self { axes, order, geographic, hemispheres, z, crs: header.named(words::CRS) }
    }

    /// Those that the header names, or that hold points in well-known text.
    pub fn evident(sheet: &Sheet) -> Result<Option<Self>, Error> {
        let named = |(axes, geographic)| Some(Self::new(sheet, axes, Order::Named, Some(geographic)));
        let (filled, header) = (sheet.filled_names(), Header::new(&sheet.names));
        if let Some(found) = Header::new(&filled).coordinates() {
            return Ok(named(found));
        }
        let says_points = |column: usize| {
            let lists = [words::POSITION, words::LOCATION, words::LATITUDE_FIRST, words::LONGITUDE_FIRST];
            lists.iter().any(|list| header.is(column, list)) || sheet.share(column, is_wkt_point) > 0.5
        };
        if let Some(column) = (0..sheet.width).find(|&column| says_points(column) && holds_points(sheet, column)) {
            return Ok(Some(Self::in_one_column(sheet, column)));
        }
        // The sample can end before the first person who has a place.
        let Some((axes, geographic)) = header.coordinates() else { return Ok(None) };
        let mut is_used = false;
        sheet.scan(&mut |row| {
            is_used |= axes.iter().all(|&column| !is_missing(row.cell(column)));
            Ok(())
        })?;
        Ok(named((axes, geographic)).filter(|_| is_used))
    }

    fn in_one_column(sheet: &Sheet, column: usize) -> Self {
        let header = Header::new(&sheet.names);
        let (order, geographic) = if sheet.share(column, is_wkt_point) > 0.5 || header.is(column, words::POSITION) {
            (Order::Named, Some(false))
        } else if header.is(column, words::LONGITUDE_FIRST) {
            (Order::Named, Some(true))
        } else if header.is(column, words::LATITUDE_FIRST) {
            (Order::LatitudeFirst, Some(true))
        } else {
            (Order::Unknown, None)
        };
        Self::new(sheet, [column; 2], order, geographic)
    }

    /// Columns without names are taken by their values. A name that we do not know could mean anything, so we ask.
    fn guessed(sheet: &Sheet, id: Option<usize>) -> Result<Option<Self>, Error> {
        let header = Header::new(&sheet.names);
        let is_unnamed = |axes: &[usize; 2]| axes.iter().all(|&column| header.is_unnamed(column));
        if let Some(axes) = only_two_numbers(sheet, id).filter(is_unnamed) {
            return Ok(Some(Self::new(sheet, axes, Order::Unknown, None)));
        }
        let could_be_places = |test| {
            let is_flag = |column: usize| sheet.values(column).all(|value| ["0", "1"].contains(&value));
            let columns = columns_of(sheet, id, test).into_iter();
            columns.filter(|&column| !header.is_measure(column) && !is_flag(column)).count()
        };
        if could_be_places(looks_numeric) == 2 || could_be_places(looks_fractional) >= 2 {
            return Err(unclear(sheet, ColumnRole::Coordinates));
        }
        Ok(None)
    }

    pub fn is_one_column(&self) -> bool {
        self.axes[0] == self.axes[1]
    }
}

fn holds_points(sheet: &Sheet, column: usize) -> bool {
    sheet.share(column, |cell| read_point(cell).is_some() && !looks_numeric(cell)) > 0.5
}

fn columns_of(sheet: &Sheet, id: Option<usize>, test: fn(&str) -> bool) -> Vec<usize> {
    (0..sheet.width).filter(|&column| Some(column) != id && sheet.share(column, test) > 0.6).collect()
}

/// The only two columns of numbers, or the only two of fractions.
fn only_two_numbers(sheet: &Sheet, id: Option<usize>) -> Option<[usize; 2]> {
    [looks_numeric, looks_fractional].into_iter().find_map(|test| columns_of(sheet, id, test).try_into().ok())
}
