//! How ties name people: by which column of ids, or by their row.

use super::columns::{Header, NodeColumns};
use super::directory::{Directory, UNPLACED, whole_number};
use super::notes::Notes;
use super::people::People;
use super::sheet::Sheet;
use crate::error::{Error, FileProblem};
use sscn_messages::t;
use std::collections::HashSet;

/// How many ties are compared with the people's columns.
const TIES_COMPARED: usize = 100_000;

#[derive(Clone, Copy)]
pub enum Naming {
    Column(usize),
    /// With the first row's number, if the user gave it.
    Row(Option<u32>),
}

impl Naming {
    /// The user's answer, if it is the rows.
    pub fn chosen(id: Option<&str>) -> Option<Self> {
        let first = ["rows-from-0", "rows-from-1"].iter().position(|&word| id == Some(word))?;
        Some(Self::Row(Some(first as u32)))
    }
}

/// The way of naming people that fits the ties, if it is clearly another than the column in use.
pub fn that_ties_use(
    (nodes, columns): (&Sheet, Option<&NodeColumns>),
    edges: &Sheet,
    ends: [usize; 2],
) -> Result<Option<Naming>, Error> {
    let mut used = HashSet::<Box<str>>::new();
    edges.scan_first(TIES_COMPARED, &mut |row| used.extend(ends.map(|end| row.cell(end).into())))?;
    let (mut rows, mut found) = (0, vec![0; nodes.width]);
    nodes.scan(&mut |row| {
        rows += 1;
        (0..nodes.width).for_each(|column| found[column] += usize::from(used.contains(row.cell(column))));
        Ok(())
    })?;
    let current = columns.and_then(|columns| columns.id);
    let places = columns.and_then(|columns| columns.places.as_ref());
    let known = current.map_or(0, |column| found[column]);
    let fits = |&column: &usize| {
        let count = found[column];
        !places.is_some_and(|places| places.axes.contains(&column))
            && count > known
            && (count >= used.len() || (count * 10 >= used.len() * 9 && known * 2 < count))
    };
    // Numbers that are nobody's id are rows only if no id is a number. Otherwise the files do not belong together.
    let has_word_ids = current.is_some_and(|column| nodes.values(column).all(|id| whole_number(id).is_none()));
    let are_rows = has_word_ids && used.iter().all(|id| whole_number(id).is_some_and(|number| number <= rows));
    match (0..nodes.width).filter(fits).find(|&column| nodes.is_unique(column)) {
        // Any ranking of the people has the same values as the numbers of their rows.
        Some(column) if are_rows && !nodes.counts_up(column) && !Header::new(&nodes.names).names_ids(column) => {
            Err(FileProblem::ColumnOrRows { column: nodes.column_name(column) }.in_file(nodes.file))
        }
        Some(column) => Ok(Some(Naming::Column(column))),
        None if are_rows => Ok(Some(Naming::Row(None))),
        None => columns.and_then(|columns| columns.label.filter(fits)).map_or(Ok(None), |label| repeated(nodes, label)),
    }
}

/// The refusal of a column that the ties use, but that does not tell people apart.
fn repeated(nodes: &Sheet, column: usize) -> Result<Option<Naming>, Error> {
    let mut seen = HashSet::new();
    let Some(id) = nodes.values(column).find(|id| !seen.insert(*id)) else { return Ok(None) };
    Err(FileProblem::RepeatedName { id: id.into(), column: nodes.column_name(column) }.in_file(nodes.file))
}

/// Makes the people's rows the way to find them. `renames` also makes those numbers their ids.
pub fn number_by_row(
    people: &mut People,
    [nodes, edges]: [&Sheet; 2],
    ends: [usize; 2],
    (first, renames): (Option<u32>, bool),
    notes: &mut Notes,
) -> Result<(), Error> {
    let (rows, mut used) = (people.by_row.len(), [false; 2]);
    if let Some(size) = edges.hints.matrix_rows {
        if size != rows {
            return Err(FileProblem::MatrixOfOthers { size, people: rows }.in_file(edges.file));
        }
        notes.say(t!("note-matrix-in-order", file = edges.file, people = nodes.file));
        people.directory = by_row(people, 0);
        return Ok(());
    }
    edges.scan(&mut |row| {
        for number in ends.map(|end| whole_number(row.cell(end))) {
            used = [used[0] || number == Some(0), used[1] || number == Some(rows as u32)];
        }
        Ok(())
    })?;
    let first = match (first, used) {
        (Some(first), _) => first,
        (_, [true, false]) => 0,
        (_, [false, true]) => 1,
        _ if edges.hints.counts_from_zero => 0,
        _ => return Err(FileProblem::UnclearRows.in_file(nodes.file)),
    };
    notes.say(t!("note-numbered-by-row", file = nodes.file, first));
    people.directory = by_row(people, first);
    for (number, &person) in (first..).zip(&people.by_row).filter(|&(_, &person)| renames && person != UNPLACED) {
        people.ids[person as usize] = number.to_string().into();
    }
    Ok(())
}

fn by_row(people: &People, first: u32) -> Directory {
    let mut directory = Directory::default();
    (first..).zip(&people.by_row).for_each(|(number, &person)| directory.insert(&number.to_string(), person));
    directory
}
