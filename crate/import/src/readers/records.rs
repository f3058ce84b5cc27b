//! A sheet for formats in which each record names its own fields.

use crate::decode::Text;
use crate::error::Error;
use crate::sheet::{MAX_COLUMNS, Row, Sheet, Visitor};
use std::borrow::Cow;
use std::collections::BTreeSet;
use std::ops::ControlFlow;

/// A name and a value. Where a name comes twice, the first counts.
pub type Field<'t> = (Cow<'t, str>, Cow<'t, str>);
/// Is given each record, and its offset in the text.
pub type RecordVisitor<'v, 't> = &'v mut dyn FnMut(usize, &[Field<'t>]) -> Result<ControlFlow<()>, Error>;
pub type Records<'t> = Box<dyn Fn(RecordVisitor<'_, 't>) -> Result<(), Error> + 't>;

/// Its columns are `first`, and then every other name that any record has.
pub fn sheet<'t>(source: &'t Text, first: &[&str], records: Records<'t>) -> Result<Sheet<'t>, Error> {
    let mut names: Vec<String> = first.iter().map(|&name| name.into()).collect();
    let mut known: BTreeSet<String> = names.iter().cloned().collect();
    records(&mut |_, fields| {
        for (name, _) in fields {
            if !known.contains(&**name) {
                known.insert(name.to_string());
                names.push(name.to_string());
            }
        }
        Ok(if names.len() > MAX_COLUMNS { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
    })?;
    let columns = names.clone();
    let scan = move |visit: Visitor| {
        records(&mut |offset, fields| {
            let cells = |column: usize| {
                fields.iter().find(|field| field.0 == columns[column]).map_or("", |field| field.1.trim())
            };
            visit(&Row::new(offset, &cells))
        })?;
        Ok(0)
    };
    let width = names.len();
    Sheet::new(source, names, width, Box::new(scan))
}

/// Where a part of a text starts in it.
pub fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// The people of a format that only numbers them.
pub fn numbered<'t>(source: &'t Text, numbers: std::ops::Range<usize>) -> Result<Sheet<'t>, Error> {
    listed(source, numbers.map(|number| number.to_string()).collect())
}

/// The people of a format that only lists their ids.
pub fn listed<'t>(source: &'t Text, ids: Vec<String>) -> Result<Sheet<'t>, Error> {
    let scan = move |visit: Visitor| {
        for id in &ids {
            if visit(&Row::new(0, &|_| id))?.is_break() {
                break;
            }
        }
        Ok(0)
    };
    Sheet::new(source, vec!["id".into()], 1, Box::new(scan))
}
