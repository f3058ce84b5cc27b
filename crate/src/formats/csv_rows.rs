//! Writing rows of CSV in which users' text stays text, also in a spreadsheet.
//!
//! A spreadsheet runs a cell that starts like a formula. One that expects another separator also starts a
//! new cell in the middle of ours, whatever the quotes. An apostrophe at each such start keeps it text.

use std::borrow::Cow;
use std::io::{self, Write};

/// OWASP's list for CSV injection, with the full-width forms.
const FORMULA_STARTS: [char; 11] = ['=', '+', '-', '@', '\t', '\r', '\n', '＝', '＋', '－', '＠'];
const OTHER_SEPARATORS: [char; 4] = [';', '\t', '\r', '\n'];

/// Apostrophes are passed over too, so that adding one can be undone.
fn starts_like_a_formula(text: &str) -> bool {
    text.trim_start_matches(['\'', '"', ' ']).starts_with(FORMULA_STARTS)
}

/// Whether the cell needs an apostrophe before it. A negative number does not.
pub(super) fn needs_apostrophe(cell: &str) -> bool {
    starts_like_a_formula(cell) && !cell.trim_start_matches('\'').parse::<f64>().is_ok_and(f64::is_finite)
}

/// Where a formula could start after another separator.
fn inner_formula_starts(cell: &str) -> impl Iterator<Item = usize> {
    cell.match_indices(OTHER_SEPARATORS).map(|(at, _)| at + 1).filter(|&start| starts_like_a_formula(&cell[start..]))
}

fn as_text(cell: &str) -> Cow<'_, str> {
    let mut text = Cow::from(cell);
    let starts = needs_apostrophe(cell).then_some(0).into_iter().chain(inner_formula_starts(cell));
    for (added, start) in starts.enumerate() {
        text.to_mut().insert(start + added, '\'');
    }
    text
}

/// The cell without the apostrophes that writing puts inside it.
pub(super) fn without_inner_apostrophes(cell: &str) -> Cow<'_, str> {
    let mut text = Cow::from(cell);
    for (removed, start) in inner_formula_starts(cell).filter(|&start| cell[start..].starts_with('\'')).enumerate() {
        text.to_mut().remove(start - removed);
    }
    text
}

pub(super) fn writer_builder() -> csv::WriterBuilder {
    let mut builder = csv::WriterBuilder::new();
    // This is the crate's one way to have a further character quoted.
    builder.comment(Some(b';'));
    builder
}

pub(super) fn write_row<'a>(
    writer: &mut csv::Writer<impl Write>,
    cells: impl IntoIterator<Item = &'a str>,
) -> io::Result<()> {
    cells.into_iter().try_for_each(|cell| writer.write_field(&*as_text(cell)))?;
    Ok(writer.write_record(None::<&[u8]>)?)
}

/// Rows of equal length as CSV.
pub(crate) fn csv_text<Row: AsRef<[String]>>(rows: impl IntoIterator<Item = Row>) -> String {
    let mut bytes = Vec::new();
    let mut writer = writer_builder().from_writer(&mut bytes as &mut dyn Write);
    for row in rows {
        write_row(&mut writer, row.as_ref().iter().map(String::as_str))
            .expect("rows have one length, and memory takes any write");
    }
    drop(writer);
    String::from_utf8_lossy(&bytes).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn only_what_could_run_is_changed() {
        let row = ["a;=1+1;", "-5", "-a", "＝1", "a-b", "x\n@y"].map(String::from);
        assert_eq!(csv_text([row]), "\"a;'=1+1;\",-5,'-a,'＝1,a-b,\"x\n'@y\"\n");
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(3000))]

        #[test]
        fn no_separator_finds_a_formula_and_the_text_comes_back(text in "[-=+@＝;,\t\r\n'\" a]{1,8}") {
            let written = csv_text([["x".into(), text.clone(), "y".into()]]);
            for separator in [b',', b';', b'\t'] {
                let mut reader = csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(written.as_bytes());
                for cell in reader.records().flat_map(|record| record.unwrap().iter().map(String::from).collect::<Vec<_>>()) {
                    prop_assert!(!cell.trim_start_matches(' ').starts_with(['=', '+', '-', '@', '＝']), "{written:?}");
                }
            }
            let cell = without_inner_apostrophes(&as_text(&text)).into_owned();
            prop_assert_eq!(cell.strip_prefix('\'').filter(|_| needs_apostrophe(&cell)).unwrap_or(&cell), text);
        }
    }
}
