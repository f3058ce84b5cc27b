//! Writing rows of CSV in which users' text stays text, also in a spreadsheet.

use std::borrow::Cow;
use std::io::{self, Write};

/// Whether a spreadsheet would run this as a formula, once any leading apostrophes were gone.
pub(super) fn needs_apostrophe(text: &str) -> bool {
    let bare = text.trim_start_matches('\'');
    bare.starts_with(['=', '+', '-', '@', '\t', '\r']) && !bare.parse::<f64>().is_ok_and(f64::is_finite)
}

fn as_text(cell: &str) -> Cow<'_, str> {
    if needs_apostrophe(cell) { format!("'{cell}").into() } else { cell.into() }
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
    let mut writer = csv::Writer::from_writer(&mut bytes as &mut dyn Write);
    for row in rows {
        write_row(&mut writer, row.as_ref().iter().map(String::as_str))
            .expect("rows have one length, and memory takes any write");
    }
    drop(writer);
    String::from_utf8_lossy(&bytes).into_owned()
}
