//! Pairs of people to send letters between, named by id.

use super::directory::{Directory, whole_number};
use super::notes::Notes;
use super::readers::delimited;
use super::{File, ImportOptions, columns, decode, roles};
use crate::error::{Error, FileProblem, RowProblem};

/// Finds a person's number by the id that outputs give them.
fn finder(people: u32, ids: Option<&[Box<str>]>) -> impl Fn(&str) -> Result<u32, RowProblem> {
    let directory = ids.map(|ids| {
        let mut directory = Directory::default();
        (0..).zip(ids).for_each(|(person, id)| directory.insert(id, person));
        directory
    });
    move |id| match &directory {
        Some(directory) => directory.find(id).ok_or_else(|| RowProblem::UnknownId { id: id.into() }),
        None => whole_number(id)
            .filter(|&person| person < people)
            .ok_or_else(|| RowProblem::UnknownNumber { id: id.into(), last: people - 1 }),
    }
}

/// Reads a table of `source,target`, as tolerantly as a table of ties. Unlike there, an unknown id is an error.
pub fn read_pairs(people: u32, ids: Option<&[Box<str>]>, file: File) -> Result<Vec<[u32; 2]>, Error> {
    let name = file.name.clone();
    let notes = &mut Notes::default();
    let texts = roles::texts(decode::unpack(vec![file], notes)?, notes)?;
    let [text] = &texts[..] else { return Err(FileProblem::SeveralTables.in_file(&name)) };
    let sheet = delimited::sheet(text, false)?;
    let find = finder(people, ids);
    let ends = columns::find_ends(&sheet, &ImportOptions::default(), Some(&|id| find(id).is_ok()))
        .map_err(|_| sheet.error(0, RowProblem::UnclearPairs))?
        .columns;
    let mut pairs = Vec::new();
    sheet.scan(&mut |row| {
        let [source, target] =
            ends.map(|column| find(row.cell(column)).map_err(|problem| sheet.error(row.offset, problem)));
        pairs.push([source?, target?]);
        Ok(())
    })?;
    Ok(pairs)
}
