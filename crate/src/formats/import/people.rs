//! Reading the sheet of people.

use super::ImportOptions;
use super::columns::{NodeColumns, named};
use super::directory::{Directory, UNPLACED, whole_number};
use super::notes::{Count, Notes};
use super::numbers::{self, Decimal, is_missing};
use super::sheet::{Row, Sheet};
use crate::error::{Error, ErrorKind, FileProblem, RowProblem};
use crate::spatial::{Bounds, Point, Space};
use crate::text::quoted;

const MAX_PEOPLE: u32 = 5_000_000;
/// Squares of distances stay far from overflow.
const LARGEST_COORDINATE: f64 = 1e15;

pub struct People {
    pub space: Space,
    pub positions: Vec<Point>,
    pub ids: Vec<Box<str>>,
    pub labels: Vec<Box<str>>,
    pub cities: Option<Vec<u32>>,
    pub directory: Directory,
    /// Whether unnamed columns turned out to be latitude first.
    pub swapped_axes: bool,
}

pub fn read(sheet: &Sheet, columns: &NodeColumns, options: &ImportOptions, notes: &mut Notes) -> Result<People, Error> {
    let decimal = decimal_mark(sheet, columns, options)?;
    let mut people = People {
        space: Space::Plane,
        positions: Vec::new(),
        ids: Vec::new(),
        labels: Vec::new(),
        cities: None,
        directory: Directory::default(),
        swapped_axes: false,
    };
    let (mut unplaced, mut repeated) = (Count::default(), Count::default());
    let (mut offsets, mut cities, mut true_ids) = (Vec::new(), Vec::new(), Vec::<Box<str>>::new());
    let true_id = igraph_id_column(sheet, columns);
    let passed_over = sheet.scan(&mut |row| {
        let id = row.cell(columns.id);
        if id.is_empty() {
            return Err(sheet.error(row.offset, RowProblem::EmptyId { column: sheet.column_name(columns.id) }));
        }
        let position = coordinate(sheet, row, columns.x, decimal)?
            .zip(coordinate(sheet, row, columns.y, decimal)?)
            .map(Point::from);
        match (people.directory.exactly(id), position) {
            (Some(earlier), _) if people.positions.get(earlier as usize).copied() == position => {
                repeated.add(|| sheet.example(row.offset, id))
            }
            (Some(_), _) => {
                return Err(sheet.error(row.offset, RowProblem::RepeatedId { id: id.into() }));
            }
            (None, None) => {
                people.directory.insert(id, UNPLACED);
                unplaced.add(|| sheet.example(row.offset, id));
            }
            (None, Some(position)) => {
                people.directory.insert(id, people.ids.len() as u32);
                people.ids.push(id.into());
                people.positions.push(position);
                people.labels.extend(columns.label.map(|label| row.cell(label).into()));
                true_ids.extend(true_id.map(|column| Box::from(row.cell(column))));
                cities.extend(columns.city.and_then(|city| whole_number(row.cell(city))));
                offsets.push(row.offset);
            }
        }
        Ok(())
    })?;
    let is_total =
        |id: &str| ["total", "totals", "grand total", "sum"].iter().any(|word| id.eq_ignore_ascii_case(word));
    if let Some(id) = people.ids.last().filter(|id| is_total(id)).cloned() {
        notes.say(format!(
            "{}: the last row, {}, was taken for a spreadsheet's total and left out.",
            sheet.file,
            quoted(&id)
        ));
        people.directory.insert(&id, UNPLACED);
        people.ids.pop();
        people.positions.pop();
        people.labels.pop();
    }
    if people.ids.is_empty() {
        return Err(FileProblem::NoPeople.in_file(sheet.file));
    }
    if true_ids.iter().filter(|id| !id.is_empty()).collect::<std::collections::HashSet<_>>().len() == people.ids.len() {
        people.ids = true_ids;
    }
    if people.labels == people.ids {
        people.labels = Vec::new();
    }
    let are_ranks = cities.len() == people.ids.len() && cities.iter().all(|&city| city as usize <= cities.len());
    people.cities = are_ranks.then_some(cities);
    if are_ranks {
        notes.say(format!("{}: cities are as its city column gives them, unless the link sets grid.", sheet.file));
    }
    notes.passed_over(sheet.file, passed_over);
    notes.count(sheet.file, unplaced, ["person", "people"], "without coordinates left out");
    notes.count(sheet.file, repeated, ["duplicate row", "duplicate rows"], "left out");
    settle_space(&mut people, sheet, columns, options, &offsets, notes)?;
    Ok(people)
}

/// igraph numbers its nodes n0, n1, … and keeps their real ids in an attribute.
fn igraph_id_column(sheet: &Sheet, columns: &NodeColumns) -> Option<usize> {
    let numbered = sheet.values(columns.id).zip(0..).all(|(id, index): (&str, u32)| id == format!("n{index}"));
    named(sheet.names.get(1..)?, &["id", "name"]).map(|column| column + 1).filter(|_| numbered && columns.id == 0)
}

fn coordinate(sheet: &Sheet, row: &Row, column: usize, decimal: Decimal) -> Result<Option<f64>, Error> {
    let cell = row.cell(column);
    if is_missing(cell) {
        return Ok(None);
    }
    let value = numbers::read(cell, decimal).or_else(|| numbers::read(cell, numbers::proven_decimal(cell)?));
    value.filter(|x| x.abs() <= LARGEST_COORDINATE).map(Some).ok_or_else(|| {
        sheet.error(row.offset, RowProblem::NotACoordinate { cell: cell.into(), column: sheet.column_name(column) })
    })
}

/// Settles what "1,234" means from the rest of the file. Also the first pass, so it enforces the size limit.
fn decimal_mark(sheet: &Sheet, columns: &NodeColumns, options: &ImportOptions) -> Result<Decimal, Error> {
    let (mut rows, mut proven, mut doubtful) = (0, [false; 2], [None, None]);
    sheet.scan(&mut |row| {
        rows += 1;
        if rows > MAX_PEOPLE {
            return Err(sheet.error(row.offset, RowProblem::TooManyPeople { max: MAX_PEOPLE }));
        }
        for cell in [columns.x, columns.y].map(|column| row.cell(column)) {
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
    let hints_at_comma = sheet.has_semicolons || columns.geographic == Some(true);
    let doubtful = match (options.decimal.as_deref(), proven) {
        (Some("point"), _) | (None, [true, false]) => return Ok(Decimal::Point),
        (Some("comma"), _) | (None, [false, true]) => return Ok(Decimal::Comma),
        (Some(other), _) => {
            return Err(ErrorKind::NoSuchDecimalMark(other.into()).into());
        }
        (None, [false, false]) if with_comma.is_some() && with_point.is_none() && hints_at_comma => {
            return Ok(Decimal::Comma);
        }
        (None, [false, false]) => with_comma,
        (None, [true, true]) => with_comma.or(with_point),
    };
    doubtful.map_or(Ok(Decimal::Point), |(offset, cell)| Err(sheet.error(offset, RowProblem::AmbiguousMark { cell })))
}

/// Decides between the plane and the globe, and checks degrees.
fn settle_space(
    people: &mut People,
    sheet: &Sheet,
    columns: &NodeColumns,
    options: &ImportOptions,
    offsets: &[usize],
    notes: &mut Notes,
) -> Result<(), Error> {
    let bounds = Bounds::of(people.positions.iter().copied());
    let reach = [0, 1].map(|axis| bounds.low[axis].abs().max(bounds.high[axis].abs()));
    let could_be_degrees = reach[0].max(reach[1]) <= 180.0 && reach[0].min(reach[1]) <= 90.0;
    // Named places, with one axis running past 90 and the other not, are a map of the world.
    let look_like_degrees = columns.has_names && could_be_degrees && reach[0].max(reach[1]) > 90.0;
    let geographic = match options.space.as_deref() {
        Some("sphere") => true,
        Some("plane" | "torus") => false,
        Some(other) => {
            return Err(ErrorKind::NoSuchSpace(other.into()).into());
        }
        None => columns.geographic.unwrap_or(look_like_degrees),
    };
    people.swapped_axes = geographic && columns.guessed && reach[0] <= 90.0;
    let [mut x, mut y] = [columns.x, columns.y].map(|column| sheet.column_name(column));
    if people.swapped_axes {
        people.positions.iter_mut().for_each(|position| position.swap(0, 1));
        std::mem::swap(&mut x, &mut y);
    }
    if columns.geographic.is_none() && (options.space.is_none() || columns.guessed) {
        let hint = if !geographic && could_be_degrees {
            " If they are degrees, choose the sphere in the preview, or with --space."
        } else {
            ""
        };
        let [x_is, y_is] = if geographic { ["longitude", "latitude"] } else { ["x", "y"] };
        notes.say(format!("{}: {x} was read as {x_is} and {y} as {y_is}.{hint}", sheet.file));
    }
    if !geographic {
        return Ok(());
    }
    people.space = Space::Sphere;
    for ([longitude, latitude], &offset) in people.positions.iter_mut().zip(offsets) {
        if latitude.abs() > 90.0 || longitude.abs() > 360.0 {
            return Err(sheet.error(offset, RowProblem::OffTheGlobe { latitude: *latitude, longitude: *longitude }));
        }
        if latitude.abs() == 90.0 {
            // A pole is one spot, whatever its longitude.
            *longitude = 0.0;
        } else if longitude.abs() > 180.0 {
            *longitude -= 360.0_f64.copysign(*longitude);
        }
    }
    Ok(())
}
