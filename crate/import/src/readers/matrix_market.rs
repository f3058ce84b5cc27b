//! A sparse adjacency matrix in Matrix Market's `.mtx`: its size, and then a line for each cell.

use super::records::{self, offset_in};
use crate::decode::Text;
use crate::error::{Error, FileProblem, RowProblem};
use crate::people::MAX_PEOPLE;
use crate::sheet::{Contents, Row, Sheet, Visitor};

pub fn is_matrix_market(text: &str) -> bool {
    text.starts_with('%') && text.trim_start_matches('%').starts_with("MatrixMarket")
}

pub fn read(source: &Text) -> Result<Contents<'_>, Error> {
    let text = &source.contents;
    if !text.lines().next().is_some_and(|banner| banner.to_ascii_lowercase().contains("coordinate")) {
        return Err(FileProblem::OtherFormat("format-dense-matrix-market").in_file(&source.file));
    }
    let lines = || text.lines().filter(|line| !line.trim().is_empty() && !line.starts_with('%'));
    let first = lines().next().ok_or_else(|| FileProblem::Empty.in_file(&source.file))?;
    let refuse = |problem| Err(source.error(offset_in(text, first), problem));
    let size = match first.split_whitespace().map(|word| word.parse::<u64>().ok()).collect::<Vec<_>>()[..] {
        [Some(rows), ..] if rows > MAX_PEOPLE.into() => return refuse(RowProblem::TooManyPeople { max: MAX_PEOPLE }),
        [Some(rows), Some(columns), Some(_)] if rows == columns => rows as usize,
        _ => return refuse(RowProblem::NotSquare),
    };
    let scan = move |visit: Visitor| {
        for line in lines().skip(1) {
            let word = |column: usize| line.split_whitespace().nth(column).unwrap_or_default();
            if word(2).parse() != Ok(0.0) && visit(&Row::new(offset_in(text, line), &word))?.is_break() {
                break;
            }
        }
        Ok(0)
    };
    let ties = Sheet::new(source, vec!["source".into(), "target".into()], 2, Box::new(scan))?;
    Ok(Contents::Ties { people: records::numbered(source, 1..size + 1)?, ties })
}
