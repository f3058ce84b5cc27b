//! Writing rows of CSV in which users' text stays text, also in a spreadsheet.

use sscn_import::apostrophes::as_text;
use std::io::{self, Write};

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
    use sscn_import::apostrophes::{needs_apostrophe, without_inner_apostrophes};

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
