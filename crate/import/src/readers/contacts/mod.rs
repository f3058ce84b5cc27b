//! Files with a row for each person, who is followed by their contacts.

pub mod adjacency_list;
pub mod survey;

use super::records;
use crate::decode::Text;
use crate::error::Error;
use crate::numbers::stands_for_nobody;
use crate::people::MAX_PEOPLE;
use crate::sheet::{Contents, Row, Sheet, Visitor};
use std::collections::HashSet;

/// Is given a row's offset, its person and their contacts, and says whether to go on.
type ListVisitor<'v> = &'v mut dyn FnMut(usize, &str, &mut dyn Iterator<Item = &str>) -> Result<bool, Error>;

/// The people are those who have a row, and then those who are only named by others.
fn contents<'a>(
    source: &'a Text,
    note: sscn_messages::Message,
    lists: impl Fn(ListVisitor) -> Result<(), Error> + 'a,
) -> Result<Contents<'a>, Error> {
    let (mut seen, mut people) = (HashSet::<Box<str>>::new(), Vec::new());
    let mut add = |id: &str| {
        // One too many is enough for the refusal.
        if people.len() <= MAX_PEOPLE as usize && !seen.contains(id) && seen.insert(id.into()) {
            people.push(id.to_owned());
        }
    };
    lists(&mut |_, person, _| {
        add(person);
        Ok(true)
    })?;
    lists(&mut |_, _, contacts| {
        contacts.filter(|id| !stands_for_nobody(id)).for_each(&mut add);
        Ok(true)
    })?;
    let scan = move |visit: Visitor| {
        lists(&mut |offset, person, contacts| {
            for contact in contacts.filter(|id| !stands_for_nobody(id) || seen.contains(*id)) {
                if visit(&Row::new(offset, &|end| if end == 0 { person } else { contact }))?.is_break() {
                    return Ok(false);
                }
            }
            Ok(true)
        })?;
        Ok(0)
    };
    let mut ties = Sheet::new(source, vec!["source".into(), "target".into()], 2, Box::new(scan))?;
    ties.hints.notes.push(note);
    Ok(Contents::Ties { people: records::listed(source, people)?, ties })
}
