//! An adjacency list: no header, and rows of any length.

use crate::decode::{Text, extension};
use crate::error::Error;
use crate::people::MAX_PEOPLE;
use crate::readers::delimited::{SEPARATORS, clean, read_uncommented};
use crate::sheet::Contents;
use csv::StringRecord;
use sscn_messages::t;
use std::collections::{BTreeSet, HashSet};

/// The person may be followed by a colon.
fn ids(record: &StringRecord) -> impl Iterator<Item = &str> {
    record.iter().map(|cell| clean(cell).trim_end_matches(':')).filter(|id| !id.is_empty())
}

/// Whether nobody has two rows, rows differ in length more than an optional weight explains, and nearly all contacts
/// have a row too.
fn is_evident(text: &str, separator: u8) -> Result<bool, Error> {
    let (mut people, mut lengths, mut is_distinct) = (HashSet::<Box<str>>::new(), BTreeSet::new(), true);
    let mut rows = 0;
    read_uncommented(text, separator, &mut |_, record| {
        rows += 1;
        is_distinct = people.insert(ids(record).next().unwrap_or_default().into());
        lengths.insert(ids(record).count());
        // A long table of people is not read to its end for this.
        Ok(is_distinct && rows <= MAX_PEOPLE && (rows < 1000 || lengths.len() >= 3))
    })?;
    if !is_distinct || lengths.len() < 3 {
        return Ok(false);
    }
    let (mut contacts, mut known, mut has_header) = (0_u64, 0_u64, None);
    read_uncommented(text, separator, &mut |_, record| {
        ids(record).skip(1).for_each(|id| (contacts, known) = (contacts + 1, known + u64::from(people.contains(id))));
        Ok(!*has_header.get_or_insert(known * 2 < contacts))
    })?;
    Ok(known * 10 >= contacts * 9)
}

pub fn read(source: &Text) -> Result<Option<Contents<'_>>, Error> {
    let evident = SEPARATORS.iter().find_map(|&separator| {
        is_evident(&source.contents, separator).map(|is_evident| is_evident.then_some(separator)).transpose()
    });
    let by_name = (extension(&source.file) == "adjlist").then_some(b' ');
    let Some(separator) = evident.transpose()?.or(by_name) else { return Ok(None) };
    let note = t!("note-adjacency-list", file = source.file);
    let contents = super::contents(source, note, move |visit| {
        read_uncommented(&source.contents, separator, &mut |offset, record| {
            let mut ids = ids(record);
            ids.next().map_or(Ok(true), |person| visit(offset, person, &mut ids))
        })
    });
    contents.map(Some)
}
