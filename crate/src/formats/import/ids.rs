//! How ties name people: by which column of ids, or by their row.

use super::directory::{Directory, UNPLACED, whole_number};
use super::notes::Notes;
use super::people::People;
use super::sheet::Sheet;
use crate::error::{Error, FileProblem};
use std::collections::HashSet;

/// How many ties are compared with the people's columns.
const TIES_COMPARED: usize = 100_000;

#[derive(Clone, Copy)]
pub enum Naming {
    Column(usize),
    Row,
}

/// The way of naming people that fits the ties, if it is clearly another than the column `current`.
pub fn that_ties_use(nodes: &Sheet, current: Option<usize>, edges: &Sheet, ends: [usize; 2]) -> Option<Naming> {
    let mut used = HashSet::<Box<str>>::new();
    edges.scan_first(TIES_COMPARED, &mut |row| used.extend(ends.map(|end| row.cell(end).into()))).ok()?;
    let (mut rows, mut found) = (0, vec![0; nodes.width]);
    nodes
        .scan(&mut |row| {
            rows += 1;
            (0..nodes.width).for_each(|column| found[column] += usize::from(used.contains(row.cell(column))));
            Ok(())
        })
        .ok()?;
    let known = current.map_or(0, |column| found[column]);
    let fits =
        |count: usize| count > known && (count >= used.len() || (count * 10 >= used.len() * 9 && known * 2 < count));
    let column = (0..nodes.width).find(|&column| nodes.is_unique(column) && fits(found[column]));
    // Numbers that are nobody's id are rows only if no id is a number. Otherwise the files do not belong together.
    let has_word_ids = current.is_some_and(|column| nodes.values(column).all(|id| whole_number(id).is_none()));
    let are_rows = has_word_ids && used.iter().all(|id| whole_number(id).is_some_and(|number| number <= rows));
    column.map(Naming::Column).or(are_rows.then_some(Naming::Row))
}

/// Makes the people's rows the way to find them. `renames` also makes those numbers their ids.
pub fn number_by_row(
    people: &mut People,
    [nodes, edges]: [&Sheet; 2],
    ends: [usize; 2],
    renames: bool,
    notes: &mut Notes,
) -> Result<(), Error> {
    let (rows, mut used) = (people.by_row.len(), [false; 2]);
    if let Some(size) = edges.hints.matrix_rows {
        if size != rows {
            return Err(FileProblem::MatrixOfOthers { size, people: rows }.in_file(edges.file));
        }
        notes.say(format!(
            "{}: its rows and columns were taken to be the people of {}, in order.",
            edges.file, nodes.file
        ));
        people.directory = by_row(people, 0);
        return Ok(());
    }
    edges.scan(&mut |row| {
        for number in ends.map(|end| whole_number(row.cell(end))) {
            used = [used[0] || number == Some(0), used[1] || number == Some(rows as u32)];
        }
        Ok(())
    })?;
    let first = match used {
        [true, false] => 0,
        [false, true] => 1,
        _ if edges.hints.counts_from_zero => 0,
        _ => return Err(FileProblem::UnclearRows.in_file(nodes.file)),
    };
    notes.say(format!("{}: people were numbered by their row, from {first}, as the ties name them so.", nodes.file));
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
