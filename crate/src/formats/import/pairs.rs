//! Pairs of people to send letters between, named by id.

use super::directory::{Directory, whole_number};
use super::notes::Notes;
use super::readers::delimited;
use super::{ImportFile, ImportOptions, columns, roles};
use crate::country::Country;
use crate::error::{Error, FileProblem, RowProblem};
use crate::network::{PersonId, Slot};

/// Finds a person by the id that outputs give them.
fn finder(country: &Country) -> impl Fn(&str) -> Result<Slot, RowProblem> {
    let network = &country.network;
    let directory = country.layout.names.as_ref().map(|names| {
        let mut directory = Directory::default();
        (0..).zip(&names.ids).for_each(|(person, id)| directory.insert(id, person));
        directory
    });
    move |id| match &directory {
        Some(directory) => directory
            .find(id)
            .map(|person| network.slot(PersonId(person)))
            .ok_or_else(|| RowProblem::UnknownId { id: id.into() }),
        None => whole_number(id)
            .and_then(|person| country.find(person).ok())
            .ok_or_else(|| RowProblem::UnknownNumber { id: id.into(), last: network.people() - 1 }),
    }
}

/// Reads a table of `source,target`, as tolerantly as a table of ties. Unlike there, an unknown id is an error.
pub(crate) fn read_pairs(country: &Country, file: ImportFile) -> Result<Vec<[Slot; 2]>, Error> {
    let name = file.name.clone();
    let texts = roles::texts(vec![file], &mut Notes::default())?;
    let [text] = &texts[..] else { return Err(FileProblem::SeveralTables.in_file(&name)) };
    let sheet = delimited::sheet(text, false)?;
    let find = finder(country);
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
