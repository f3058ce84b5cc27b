//! Reading the sheet of ties.

use super::ImportOptions;
use super::columns::Header;
use super::directory::{Directory, UNPLACED, whole_number};
use super::notes::{Count, Notes};
use super::numbers::looks_numeric;
use super::sheet::Sheet;
use crate::error::{Error, RowProblem};
use crate::{MAX_PEOPLE, Tie, TieKinds};
use sscn_messages::{Value, t};

const MAX_TIES: u32 = 50_000_000;

const _: () = assert!(MAX_PEOPLE <= 1 << Tie::ID_BITS);

/// Whether a first row of unfamiliar words is a header, where no list of people can tell. It is if the user names
/// its cells, or if it would be a pair apart in a network that has next to none.
pub fn starts_with_a_header(
    sheet: &Sheet,
    ends: [usize; 2],
    options: &ImportOptions,
    notes: &mut Notes,
) -> Result<bool, Error> {
    let Some(first) = sheet.sample.first().filter(|_| sheet.names.is_empty()) else { return Ok(false) };
    let names = ends.map(|end| first[end].as_str());
    if let Some(choice) = options.source.as_ref().or(options.target.as_ref()) {
        return Ok(choice.parse::<usize>().is_err());
    }
    if names.into_iter().any(looks_numeric) {
        return numbers_are_no_tie(sheet, ends, names, notes);
    }
    let mut mentions = 0;
    sheet.scan(&mut |row| {
        mentions += ends.iter().filter(|&&end| names.contains(&row.cell(end))).count();
        Ok(())
    })?;
    let times = |id: &String| {
        sheet.sample.iter().flat_map(|row| ends.map(|end| &row[end])).filter(|other| *other == id).count()
    };
    let pairs_apart = sheet.sample.iter().filter(|row| ends.iter().all(|&end| times(&row[end]) == 1)).count();
    let is_header = mentions == 2 && pairs_apart * 5 < sheet.sample.len();
    if mentions == 2 && !is_header && sheet.sample.len() > 1 {
        notes.say(t!("note-first-row-may-be-a-header", file = sheet.file));
    }
    Ok(is_header)
}

/// A data frame numbers its unnamed columns, and many programs start with the numbers of people and of ties.
fn numbers_are_no_tie(sheet: &Sheet, ends: [usize; 2], first: [&str; 2], notes: &mut Notes) -> Result<bool, Error> {
    let below = || sheet.sample[1..].iter().flat_map(|row| ends.map(|end| row[end].as_str()));
    if first == ["0", "1"] && sheet.sample.len() > 1 && !below().any(looks_numeric) {
        return Ok(true);
    }
    let [Some(people), Some(ties)] = first.map(whole_number) else { return Ok(false) };
    // Ids run to the number of people, or one short of it, and a tie would seldom name somebody far above them all.
    let (mut rows, mut highest) = (0_u32, 0);
    sheet.scan_while(&mut |row| {
        let ids = ends.map(|end| whole_number(row.cell(end)).unwrap_or(u32::MAX));
        highest = if rows == 0 { 0 } else { highest.max(ids[0]).max(ids[1]) };
        rows += 1;
        Ok(highest <= people && rows - 1 <= ties)
    })?;
    if rows - 1 != ties || highest > people || ties < 3 {
        return Ok(false);
    }
    let (file, is_count) = (sheet.file, highest < people || highest < ties);
    notes.say(t!(if is_count { "note-first-row-counts" } else { "note-first-row-is-a-tie" }, file));
    Ok(is_count)
}

/// Each tie after `skipped` rows once, whichever way and however often it is listed, and how many more name somebody unknown.
pub fn read(
    sheet: &Sheet,
    ends: [usize; 2],
    skipped: usize,
    (directory, kinds): (&Directory, TieKinds),
    notes: &mut Notes,
) -> Result<(Vec<Tie>, u32), Error> {
    let header = Header::new(&sheet.names);
    let [kind, direction, weight] = ["kind", "type directed", "weight value"].map(|names| header.named(names));
    let [mut unknown, mut unplaced, mut to_self] = <[Count; 3]>::default();
    let (mut rows, mut headers, mut directed, mut weightless, mut first_stranger) = (0, 0, 0, 0, None);
    let imported = kinds.iter().position(|&word| word == "imported").unwrap_or_default();
    let mut listed: Vec<Tie> = Vec::new();
    let passed_over = sheet.scan(&mut |row| {
        rows += 1;
        if rows > MAX_TIES {
            return Err(sheet.error(row.offset, RowProblem::TooManyTies { max: MAX_TIES }));
        }
        let ids = ends.map(|column| row.cell(column));
        let found = ids.map(|id| directory.find(id));
        let example = |end: bool| sheet.example(row.offset, ids[usize::from(end)]);
        // Nothing else tells an unfamiliar header from a tie between people with words for ids.
        let could_be_names = || !ids.into_iter().any(looks_numeric) || ids == ["0", "1"];
        let is_header = rows == 1 && found == [None; 2] && sheet.names.is_empty() && could_be_names();
        if is_header {
            notes.say(t!("note-first-row-is-a-header", file = sheet.file));
        }
        if is_header || rows as usize <= skipped {
            headers = 1;
            return Ok(());
        }
        let [Some(source), Some(target)] = found else {
            first_stranger.get_or_insert_with(|| (row.offset, ids[usize::from(found[0].is_some())].to_owned()));
            unknown.add(|| example(found[0].is_some()));
            return Ok(());
        };
        if source == UNPLACED || target == UNPLACED {
            unplaced.add(|| example(target == UNPLACED));
        } else if source == target {
            to_self.add(|| example(false));
        } else {
            let says = |column: Option<usize>, word: &str| {
                column.is_some_and(|column| row.cell(column).eq_ignore_ascii_case(word))
            };
            directed += usize::from(says(direction, "directed") || says(direction, "true"));
            if says(weight, "0") || says(weight, "0.0") {
                weightless += 1;
            }
            let kind = kinds.iter().position(|word| says(kind, word)).unwrap_or(imported);
            listed.push(Tie::new(source, target, kind));
        }
        Ok(())
    })?;
    if let Some((offset, id)) = first_stranger.filter(|_| unknown.times + headers == rows) {
        return Err(sheet.error(offset, RowProblem::NoKnownTie { id }));
    }

    listed.sort_unstable();
    let usable = listed.len();
    listed.dedup_by_key(|listing| (listing.ends(), listing.is_reversed()));
    let distinct = listed.len();
    listed.dedup_by_key(|listing| listing.ends());
    let (file, strangers) = (sheet.file, unknown.times);
    if (unknown.times + to_self.times) * 2 > rows.max(10) {
        notes.doubt(t!("note-mostly-no-ties", file));
    }
    if weightless > 0 {
        notes.doubt(t!("note-weightless", file, count = Value::Count(weightless)));
    }
    notes.passed_over(file, passed_over);
    notes.count(file, unknown, "note-ties-to-unknown");
    notes.count(file, unplaced, "note-ties-to-unplaced");
    notes.count(file, to_self, "note-self-ties");
    notes.count(file, Count::of(usable - distinct), "note-duplicate-ties");
    notes.count(file, Count::of(distinct - listed.len()), "note-reversed-ties");
    notes.count(file, Count::of(directed), "note-directed-ties");
    Ok((listed, strangers))
}
