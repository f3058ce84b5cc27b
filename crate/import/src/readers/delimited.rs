//! CSV, TSV and their kin: finding the separator, the header and the rows that are not data.

use crate::apostrophes::{needs_apostrophe, without_inner_apostrophes};
use crate::columns::Header;
use crate::decode::Text;
use crate::error::{Error, RowProblem};
use crate::numbers::{is_missing, looks_numeric};
use crate::sheet::{MAX_COLUMNS, Row, SAMPLE_ROWS, Sheet, Visitor};
use csv::StringRecord;

/// In order of preference when several fit equally well.
pub const SEPARATORS: [u8; 5] = [b'\t', b';', b',', b'|', b' '];
/// A header may follow this many titles and comments.
const MAX_TITLES: usize = 100;

/// Visits each record that is neither blank nor Markdown's fence, with its offset, until `visit` says false.
pub fn read_records(
    text: &str,
    separator: u8,
    visit: &mut dyn FnMut(usize, &StringRecord) -> Result<bool, Error>,
) -> Result<(), Error> {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let (mut record, mut words) = (StringRecord::new(), StringRecord::new());
    let opens_quote = |row: &[u8]| row.windows(2).any(|pair| pair == [separator, b'"']);
    // Reading can fail only on I/O or bad UTF-8, and a `str` has neither.
    while reader.read_record(&mut record).unwrap_or(false) {
        let offset = record.position().map_or(0, |position| position.byte() as usize);
        if separator == b' ' {
            words.clear();
            let all = record.iter().flat_map(|field| field.split('\t')).filter(|word| !word.is_empty());
            // NetworkX ends each line of an edge list with a dictionary of attributes, and allows a comment there.
            all.enumerate()
                .take_while(|(index, word)| *index < 2 || !word.starts_with(['{', '#']))
                .for_each(|(_, word)| words.push_field(word));
            std::mem::swap(&mut record, &mut words);
        } else if record.iter().skip(1).any(|field| field.starts_with(" \""))
            && !opens_quote(&text.as_bytes()[offset..reader.position().byte() as usize])
        {
            rejoin_quoted(&record, char::from(separator), &mut words);
            std::mem::swap(&mut record, &mut words);
        }
        let joined = record.as_slice().trim();
        if !joined.is_empty() && !joined.starts_with("```") && !visit(offset, &record)? {
            break;
        }
    }
    Ok(())
}

/// Like `read_records`, without comments.
pub fn read_uncommented(
    text: &str,
    separator: u8,
    visit: &mut dyn FnMut(usize, &StringRecord) -> Result<bool, Error>,
) -> Result<(), Error> {
    let is_comment = |record: &StringRecord| record[0].starts_with(['#', '%']) || record[0].starts_with("sep=");
    read_records(text, separator, &mut |offset, record| {
        if is_comment(record) { Ok(true) } else { visit(offset, record) }
    })
}

/// Mends fields that have a space before their opening quote, which the csv crate takes as unquoted.
fn rejoin_quoted(record: &StringRecord, separator: char, mended: &mut StringRecord) {
    mended.clear();
    let mut fields = record.iter();
    while let Some(field) = fields.next() {
        let Some(mut text) = field.strip_prefix(" \"").map(String::from) else {
            mended.push_field(field);
            continue;
        };
        while !text.trim_end().ends_with('"')
            && let Some(more) = fields.next()
        {
            text.push(separator);
            text.push_str(more);
        }
        mended.push_field(&text.trim_end().strip_suffix('"').unwrap_or(&text).replace("\"\"", "\""));
    }
}

/// A cell without padding, stray quotes, or the marks that keep text as text in a spreadsheet.
pub fn clean(cell: &str) -> &str {
    let cell = cell.trim();
    match cell.as_bytes() {
        [b'=', b'"', .., b'"'] => &cell[2..cell.len() - 1],
        [b'\'', ..] if needs_apostrophe(cell) => &cell[1..],
        _ => cell,
    }
}

fn filled(record: &StringRecord) -> usize {
    record.iter().filter(|cell| !cell.trim().is_empty()).count()
}

/// The first cell without its comment mark, if it has one.
fn uncommented(record: &StringRecord) -> Option<&str> {
    let first = record.get(0)?.trim_start();
    (first.starts_with(['#', '%']) || first.starts_with("//")).then(|| first.trim_start_matches(['#', '%', '/']))
}

/// An id may start with `#` too, so the mark must stand apart or the row must not fit the table.
fn is_comment(record: &StringRecord, width: usize) -> bool {
    uncommented(record).is_some_and(|rest| {
        let stands_apart = rest.is_empty() || (rest.starts_with(' ') && record[0].contains('#'));
        stands_apart || record.len() != width || filled(record) == 1
    })
}

fn as_header(record: &StringRecord, separator: u8) -> Vec<String> {
    let first = uncommented(record).or(record.get(0)).filter(|first| separator != b' ' || !first.is_empty());
    first.into_iter().chain(record.iter().skip(1)).map(|name| clean(name).trim_matches('"').to_owned()).collect()
}

/// Whether a row is the header of a table of people or of ties.
fn names_a_table(names: &[String], others: &[StringRecord]) -> bool {
    let is_sentence = names.len() > 4 && names.iter().any(|name| ["the", "of", "and", "with"].contains(&name.as_str()));
    // People called "u" and "v", or "x" and "y", are likelier than a table with those names alone.
    let two_letters = names.len() == 2 && names.iter().all(|name| name.len() == 1);
    if is_sentence || two_letters || names.iter().all(|name| looks_numeric(name)) {
        return false;
    }
    let header = Header::new(names);
    header.coordinates().is_some() || header.ends().is_some_and(|ends| !are_people(names, ends, others))
}

/// Whether what could be the names of two ends are people: "node1,node2" is a tie if "node2,node3" follows.
fn are_people(names: &[String], ends: [usize; 2], others: &[StringRecord]) -> bool {
    let [source, target] = ends.map(|end| names[end].as_str());
    let stem = |name: &str| name.char_indices().last().map_or(0, |(last, _)| last);
    let stem = Some(&source[..stem(source)]).filter(|shared| !shared.is_empty() && *shared == &target[..stem(target)]);
    let is_alike = |cell: &str| cell == source || cell == target || stem.is_some_and(|stem| cell.starts_with(stem));
    let cells = others
        .iter()
        .filter(|row| uncommented(row).is_none())
        .map(|row| ends.map(|end| row.get(end).map_or("", clean)));
    cells.filter(|&cells| cells != [source, target]).flatten().any(is_alike)
}

/// Whether a first row of less familiar words names its columns, as "id,name" and "station1,station2" do.
fn reads_as_names(names: &[String], below: &[StringRecord]) -> bool {
    let header = Header::new(names);
    let names_ends = |&ends: &[usize; 2]| names[ends[0]].len() > 1 && !are_people(names, ends, below);
    let recurs = |name: &String| below.iter().flatten().any(|cell| !name.is_empty() && clean(cell) == name);
    let names_people =
        header.has_ids() && header.has_labels() || header.named("id label name").is_some() || header.has_points();
    header.possible_ends().iter().any(names_ends) || names_people && !names.iter().any(recurs)
}

/// The first row that names a table's columns. A comment that does so counts only if no plain row does.
fn find_header(records: &[StringRecord], separator: u8) -> Option<usize> {
    let last_width = records.last().map_or(0, StringRecord::len);
    let is_header = |&index: &usize| {
        let (names, could_be_prose) =
            (as_header(&records[index], separator), separator == b' ' || uncommented(&records[index]).is_some());
        let fits = index + 1 == records.len() || names.len().abs_diff(last_width) <= 1;
        let is_last_comment = uncommented(&records[index]).is_some()
            && records.get(index + 1).is_some_and(|next| uncommented(next).is_none());
        let is_named = names_a_table(&names, records)
            || (is_last_comment && names.len() == last_width && reads_as_names(&names, &records[index + 1..]));
        is_named && (!could_be_prose || (fits && !names.iter().any(|name| looks_numeric(name))))
    };
    let headers: Vec<usize> = (0..records.len().min(MAX_TITLES)).filter(is_header).collect();
    headers.iter().find(|&&index| uncommented(&records[index]).is_none()).or(headers.last()).copied()
}

/// The start of a file, as one separator splits it.
struct Attempt {
    separator: u8,
    records: Vec<StringRecord>,
    /// The commonest number of cells in a row.
    width: usize,
    header: Option<usize>,
    fit: f64,
}

impl Attempt {
    fn new(text: &str, separator: u8) -> Result<Self, Error> {
        let mut records = Vec::new();
        read_records(text, separator, &mut |_, record| {
            records.push(record.clone());
            Ok(records.len() < SAMPLE_ROWS + MAX_TITLES && record.len() <= MAX_COLUMNS)
        })?;
        let header = find_header(&records, separator);
        let body = &records[header.map_or(0, |header| header + 1)..];
        let data: Vec<_> = body
            .iter()
            .filter(|record| uncommented(record).is_none_or(|rest| !rest.is_empty() && !rest.starts_with(' ')))
            .collect();
        let rows_of = |width: usize| data.iter().filter(|record| record.len() == width).count();
        let width = data
            .iter()
            .map(|record| record.len())
            .max_by_key(|&width| rows_of(width))
            .or(header.map(|header| records[header].len()))
            .unwrap_or(0);
        let cells = || data.iter().flat_map(|record| record.iter());
        let share = |part: usize, whole: usize| part as f64 / whole.max(1) as f64;
        // Numbers decide between "1 2,5 3,5" split at spaces and at commas.
        let numeric = share(cells().filter(|cell| looks_numeric(cell.trim())).count(), cells().count());
        let hides_separator = |cell: &str| {
            cell.ends_with([',', ';']) || (cell.contains([',', ';']) && !cell.contains(' ') && !looks_numeric(cell))
        };
        let splits_wrongly = separator == b' '
            && share(data.iter().filter(|record| record.iter().any(hides_separator)).count(), data.len()) > 0.5;
        let fit = if width < 2 || splits_wrongly {
            0.0
        } else {
            1.0 + 4.0 * f64::from(header.is_some()) + 2.0 * share(rows_of(width), data.len()) + numeric
        };
        Ok(Self { separator, records, width, header, fit })
    }

    /// The column names, and how many records come before the data.
    fn head(&self) -> (Vec<String>, usize) {
        let first_full = || {
            self.records.iter().position(|record| {
                (record.len() == self.width || record.iter().take(2).all(looks_numeric))
                    && filled(record) >= 2
                    && !is_comment(record, self.width)
            })
        };
        let first = self.header.or_else(first_full).unwrap_or(0);
        let (record, rest) = (&self.records[first], &self.records[first + 1..]);
        let heads_numbers = |column: usize| {
            let mut below = rest
                .iter()
                .filter(|other| !is_comment(other, self.width))
                .filter_map(|other| other.get(column))
                .map(clean)
                .filter(|cell| !is_missing(cell))
                .peekable();
            let name = clean(&record[column]);
            !is_missing(name) && !looks_numeric(name) && below.peek().is_some() && below.all(looks_numeric)
        };
        // A table with a column for each year has numbers in its header.
        let numbers: Vec<_> =
            record.iter().map(clean).filter(|cell| looks_numeric(cell)).map(str::parse::<u32>).collect();
        let are_years = numbers
            .windows(2)
            .all(|pair| matches!(pair, [Ok(year @ 1700..2100), Ok(next @ 1700..2100)] if year < next));
        let has_words_only = numbers.is_empty() || (numbers.len() > 1 && are_years);
        let mut names = as_header(record, self.separator);
        let is_header = has_words_only && ((0..record.len()).any(heads_numbers) || reads_as_names(&names, rest));
        // A data frame whose columns have no names is saved with ",0,1,…" on top.
        let is_numbering = record[0].is_empty()
            && record.iter().skip(1).zip(0..).all(|(cell, index): (&str, u32)| cell.parse() == Ok(index));
        if self.header.is_none() && !is_numbering && !is_header {
            return (Vec::new(), first);
        }
        let is_row_number = |row: &StringRecord| {
            row.len() != self.width || (!row[self.width - 1].trim().is_empty() && row[0].trim().parse::<u32>().is_ok())
        };
        if names.len() + 1 == self.width && self.separator != b',' && rest.iter().all(is_row_number) {
            // R leaves its column of row names unnamed.
            names.insert(0, String::new());
        }
        (names, first + 1)
    }
}

/// `may_be_a_list` allows a single column.
pub fn sheet(source: &Text, may_be_a_list: bool) -> Result<Sheet<'_>, Error> {
    let text = &source.contents;
    let mut best = Attempt::new(text, SEPARATORS[0])?;
    // Between tabs, "Stop 1" is one name.
    let has_spaces_in_names = best.fit > 0.0
        && best
            .records
            .iter()
            .filter(|record| uncommented(record).is_none())
            .flatten()
            .any(|cell| cell.trim().contains(' ') && !cell.split_whitespace().all(looks_numeric));
    for separator in SEPARATORS[1..].iter().filter(|&&separator| separator != b' ' || !has_spaces_in_names) {
        let attempt = Attempt::new(text, *separator)?;
        if attempt.fit > best.fit {
            best = attempt;
        }
    }
    if best.records.is_empty() || (best.fit == 0.0 && !(may_be_a_list && best.width == 1)) {
        return Err(source.error(0, RowProblem::OneColumn));
    }
    let (names, leading) = best.head();
    let (separator, width, header) =
        (best.separator, if names.is_empty() { best.width } else { names.len() }, names.clone());
    let is_extra = move |record: &StringRecord| record.iter().skip(width).any(|cell| !cell.trim().is_empty());

    let scan = move |visit: Visitor| {
        let (mut seen, mut passed_over) = (0, 0);
        read_records(text, separator, &mut |offset, record| {
            seen += 1;
            if record.as_slice().contains('\n') && quote_never_closes(text, offset, separator) {
                return Err(source.error(offset, RowProblem::OpenQuote));
            }
            let repeats_header = !header.is_empty() && record.iter().map(clean).eq(header.iter().map(String::as_str));
            let is_quoted = text.as_bytes()[offset..].trim_ascii_start().starts_with(b"\"");
            if seen <= leading || (is_comment(record, width) && !is_quoted) || repeats_header {
                passed_over += u32::from(seen != leading || header.is_empty());
                return Ok(true);
            }
            if is_extra(record) {
                return Err(source.error(offset, RowProblem::FieldCount { fields: record.len(), width }));
            }
            let may_be_escaped = record.as_slice().contains('\'');
            let unescaped = may_be_escaped.then(|| record.iter().map(without_inner_apostrophes).collect());
            let record: &StringRecord = unescaped.as_ref().unwrap_or(record);
            Ok(visit(&Row::new(offset, &|column| record.get(column).map_or("", clean)))?.is_continue())
        })?;
        Ok(passed_over)
    };
    let mut sheet = Sheet::new(source, names, width, Box::new(scan))?;
    sheet.hints.has_semicolons = separator == b';';
    Ok(sheet)
}

/// Whether the record at `offset` has a quoted field that does not end at a separator or a line end.
/// The csv crate would quietly read the following rows into that field.
fn quote_never_closes(text: &str, offset: usize, separator: u8) -> bool {
    let mut bytes = text.as_bytes()[offset..].iter().copied().skip_while(|&byte| byte == b'\n').peekable();
    let (mut quoted, mut at_start) = (false, true);
    while let Some(byte) = bytes.next() {
        match (quoted, byte) {
            (false, b'\n') => return false,
            (false, b'"') if at_start => quoted = true,
            (true, b'"') if bytes.next_if_eq(&b'"').is_some() => {}
            (true, b'"') if bytes.peek().is_none_or(|next| [separator, b'\n', b' '].contains(next)) => quoted = false,
            (true, b'"') => return true,
            _ => {}
        }
        at_start = !quoted && byte == separator;
    }
    quoted
}
