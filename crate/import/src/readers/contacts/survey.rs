//! A survey: one column says who answers, and others say whom they name, one person or a list to a cell.

use crate::columns::Header;
use crate::decode::Text;
use crate::error::Error;
use crate::numbers::{looks_like_a_time, looks_numeric, stands_for_nobody};
use crate::sheet::{Contents, Sheet};
use sscn_messages::{Value, some_of, t};
use std::collections::HashSet;

/// Who answers is among the first columns.
const MAX_LEADING_COLUMNS: usize = 8;
/// The answers are compared with the people of this many rows.
const ROWS_COMPARED: usize = 100_000;

/// A column of contacts.
struct Question {
    column: usize,
    /// What parts the names in a cell, if it can hold several.
    separator: Option<char>,
}

impl Question {
    fn answers<'c>(&self, cell: &'c str) -> impl Iterator<Item = &'c str> + use<'c> {
        let separator = self.separator;
        cell.split(move |c| Some(c) == separator).map(str::trim).filter(|name| !name.is_empty())
    }

    /// Those in the sample, less anyone who names themselves, as a second column of the same ids would.
    fn sample<'s>(&self, sheet: &'s Sheet, respondent: usize) -> Vec<&'s str> {
        let of_row =
            |row: &'s Vec<String>| self.answers(&row[self.column]).filter(move |name| *name != row[respondent]);
        sheet.sample.iter().flat_map(of_row).filter(|name| !stands_for_nobody(name)).collect()
    }
}

pub struct Survey {
    respondent: usize,
    questions: Vec<Question>,
}

impl Survey {
    pub fn find(sheet: &Sheet) -> Result<Option<Self>, Error> {
        let header = Header::new(&sheet.names);
        let could_answer = |&column: &usize| {
            sheet.is_unique(column) && sheet.share(column, looks_like_a_time) < 0.5 && !header.names_contacts(column)
        };
        for respondent in (0..sheet.width.min(MAX_LEADING_COLUMNS)).filter(could_answer) {
            let survey = Self { respondent, questions: questions(sheet, &header, respondent)? };
            if survey.is_evident(sheet, &header) {
                return Ok(Some(survey));
            }
        }
        Ok(None)
    }

    fn is_evident(&self, sheet: &Sheet, header: &Header) -> bool {
        if self.questions.iter().any(|question| question.separator.is_some()) {
            return true;
        }
        let is_an_end = header.possible_ends().iter().any(|ends| ends.contains(&self.respondent));
        // In "id,friend1,friend2" the id may number the ties. Then only the lowest are people's ids too.
        let named: HashSet<_> = self.questions.iter().flat_map(|asked| asked.sample(sheet, self.respondent)).collect();
        let numbers_ties =
            sheet.counts_up(self.respondent) && self.questions.len() == 2 && named.len() * 10 < sheet.sample.len() * 6;
        self.questions.len() >= 2 && header.ends().is_none() && !is_an_end && !numbers_ties
    }

    /// The names of the columns of contacts.
    pub fn asked(&self, sheet: &Sheet) -> Value {
        some_of(&Vec::from_iter(self.questions.iter().map(|question| sheet.column_name(question.column))))
    }

    /// Whether the first row is a header of unfamiliar words: nothing in it is said again.
    fn starts_with_questions(&self, sheet: &Sheet) -> bool {
        let Some((first, rest)) = sheet.sample.split_first().filter(|_| sheet.names.is_empty()) else { return false };
        let mut columns = self.questions.iter().map(|question| question.column).chain([self.respondent]);
        columns.all(|column| !rest.iter().flatten().any(|cell| cell.contains(&first[column])))
    }

    pub fn read<'a>(self, source: &'a Text, sheet: Sheet<'a>) -> Result<Contents<'a>, Error> {
        let sheet = if self.starts_with_questions(&sheet) { sheet.headed_by_first_row()? } else { sheet };
        let (respondent, asked) = (sheet.column_name(self.respondent), self.asked(&sheet));
        let note = t!("note-survey", file = sheet.file, respondent, asked);
        super::contents(source, note, move |visit| {
            sheet.scan_while(&mut |row| {
                let mut contacts = self.questions.iter().flat_map(|asked| asked.answers(row.cell(asked.column)));
                let person = row.cell(self.respondent);
                if person.is_empty() { Ok(true) } else { visit(row.offset, person, &mut contacts) }
            })
        })
    }
}

/// The columns that mostly name those who answer. Numbers fit ids by chance, so they also need a telling header.
fn questions(sheet: &Sheet, header: &Header, respondent: usize) -> Result<Vec<Question>, Error> {
    let has_numbers = sheet.share(respondent, looks_numeric) > 0.5;
    let could_name = |&column: &usize| match has_numbers {
        true => header.names_contacts(column),
        false => sheet.share(column, looks_numeric) < 0.5,
    };
    let columns: Vec<_> = (respondent + 1..sheet.width).filter(could_name).collect();
    let mut people = HashSet::<Box<str>>::new();
    if !columns.is_empty() {
        sheet.scan_first(ROWS_COMPARED, &mut |row| _ = people.insert(row.cell(respondent).into()))?;
    }
    let question = |column: usize| {
        let known =
            |asked: &Question| asked.sample(sheet, respondent).iter().filter(|&&id| people.contains(id)).count();
        // The last of equals wins, which is the cell as a whole.
        let ways = [Some(' ').filter(|_| has_numbers), Some('\n'), Some('|'), Some(','), Some(';'), None];
        let best = ways.map(|separator| Question { column, separator }).into_iter().max_by_key(known)?;
        let answers = best.sample(sheet, respondent).len();
        let is_named_so = !has_numbers && header.names_contacts(column) && best.separator.is_none();
        (answers > 0 && (known(&best) * 2 >= answers || is_named_so)).then_some(best)
    };
    Ok(columns.into_iter().filter_map(question).collect())
}
