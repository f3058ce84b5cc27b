//! Which file holds the people and which the ties, and which files of an archive hold neither.

use super::columns::{Header, PlaceColumns, is_none};
use super::decode::{self, Text};
use super::notes::Notes;
use super::numbers::{is_arrow, looks_fractional, looks_like_a_time};
use super::readers;
use super::sheet::{Contents, Sheet};
use super::{File, ImportOptions};
use crate::error::Error;
use sscn_messages::{some_of, t};

/// At least one is there.
pub struct Sheets<'a> {
    pub people: Option<Sheet<'a>>,
    pub ties: Option<Sheet<'a>>,
}

/// Whether the file came out of an archive or a workbook, and so was not chosen by the user.
fn is_member(file: &str) -> bool {
    file.contains(" › ")
}

fn is_documentation(file: &str) -> bool {
    let name = file.rsplit(['/', '›']).next().unwrap_or(file).trim().to_lowercase();
    ["readme", "licen", "copying", "citation", "changelog", "meta."].iter().any(|start| name.starts_with(start))
}

/// Keeps what could be read. A member that could not is passed over, unless its name says that it holds data.
fn readable<T>(results: Vec<(String, Result<T, Error>)>, notes: &mut Notes) -> Result<Vec<T>, Error> {
    let (mut kept, mut first_error) = (Vec::new(), None);
    for (file, result) in results {
        let is_data =
            ["csv", "tsv", "graphml", "gexf", "gml", "net", "geojson", "mtx"].contains(&&*decode::extension(&file));
        match result {
            Ok(value) => kept.push(value),
            Err(error) if is_data || !is_member(&file) => return Err(error),
            Err(error) => {
                notes.say(t!("note-unreadable", problem = error));
                first_error.get_or_insert(error);
            }
        }
    }
    first_error.filter(|_| kept.is_empty()).map_or(Ok(kept), Err)
}

/// `files` have been unpacked.
pub fn texts(files: Vec<File>, notes: &mut Notes) -> Result<Vec<Text>, Error> {
    let mut results = Vec::new();
    let has_data = files.iter().any(|file| !is_documentation(&file.name));
    for file in files {
        if has_data && is_member(&file.name) && is_documentation(&file.name) {
            notes.say(t!("note-file-passed-over", file = file.name));
        } else {
            let (name, text) = (file.name.clone(), decode::decode(file, notes));
            results.push((
                name,
                text.map(|text| Text { contents: readers::without_non_finite_numbers(text.contents), ..text }),
            ));
        }
    }
    readable(results, notes)
}

pub fn sheets<'a>(texts: &'a [Text], options: &ImportOptions, notes: &mut Notes) -> Result<Sheets<'a>, Error> {
    let read_all = |is_plain_table: bool| -> Vec<_> {
        let holds_people = |index: usize| texts.len() == 2 && options.nodes_file == Some(index);
        let read = |index, text| readers::read(text, is_plain_table || holds_people(index), texts.len() > 1);
        texts.iter().enumerate().map(|(index, text)| (text.file.clone(), read(index, text))).collect()
    };
    // Three people with an id, x and y can look like a matrix, and people with their parents like a survey.
    // They are neither if other columns hold the ties.
    let mut results =
        read_all(options.source.is_some() || (texts.len() == 1 && options.x.is_some() && !is_none(&options.x)));
    let any = |test: fn(&Contents) -> bool| results.iter().any(|(_, result)| result.as_ref().is_ok_and(test));
    if any(|contents| matches!(contents, Contents::Ties { .. }))
        && any(|contents| contents.table().is_some_and(lists_ties))
    {
        results = read_all(true);
    }
    let mut contents = readable(results, notes)?;
    if contents.iter().any(|contents| is_member(contents.file())) {
        contents = narrowed(contents, notes)?;
    }
    let mut contents = contents.into_iter();
    let (people, ties) = match std::array::from_fn(|_| contents.next()) {
        [Some(Contents::Graph { people, ties } | Contents::Ties { people, ties }), None, None] => {
            (Some(people).filter(|people| !people.sample.is_empty()), Some(ties))
        }
        [Some(Contents::Table(only)), None, None] if holds_ties(&only, options)? => (None, Some(only)),
        [Some(Contents::Table(only)), None, None] => (Some(only), None),
        [Some(Contents::Table(people)), Some(Contents::Ties { ties, .. }), None]
        | [Some(Contents::Ties { ties, .. }), Some(Contents::Table(people)), None] => (Some(people), Some(ties)),
        [Some(Contents::Table(first)), Some(Contents::Table(second)), None] => {
            let evidence = [evidence_of_people(&first)?, evidence_of_people(&second)?];
            if options.nodes_file.is_none()
                && options.id.is_none()
                && evidence.iter().all(|&evidence| evidence <= ONLY_TIES)
            {
                return Err(t!("files-both-ties", first = first.file, second = second.file));
            }
            let second_has_people = options.nodes_file.map_or(evidence[1] > evidence[0], |index| index == 1);
            if second_has_people { (Some(second), Some(first)) } else { (Some(first), Some(second)) }
        }
        _ => return Err(t!("files-wrong-set")),
    };
    Ok(Sheets { people, ties })
}

fn lists_ties(sheet: &Sheet) -> bool {
    Header::new(&sheet.names).ends().is_some() || sheet.width == 2 && !sheet.is_unique(0) && !sheet.is_unique(1)
}

fn columns_of_fractions(sheet: &Sheet) -> usize {
    (0..sheet.width).filter(|&column| sheet.share(column, looks_fractional) > 0.5).count()
}

/// The evidence of a sheet that names the ends of ties, and no places, is at most this.
const ONLY_TIES: i32 = -10;
/// That of one with a column of different ids or names is at least this, and that of one with places the next.
const LISTS_PEOPLE: i32 = 10;
const HAS_PLACES: i32 = 14;

/// Higher for the sheet that is likelier to hold the people.
fn evidence_of_people(sheet: &Sheet) -> Result<i32, Error> {
    let header = Header::new(&sheet.names);
    let by_columns = if PlaceColumns::evident(sheet)?.is_some() {
        20
    } else if header.ends().is_some() {
        -20
    } else if header.has_labels() || header.has_ids() {
        6 - 12 * i32::from(!header.possible_ends().is_empty())
    } else {
        match (columns_of_fractions(sheet), sheet.width) {
            (2.., _) | (_, 1) => 2,
            (_, 2) => -4,
            _ => 0,
        }
    };
    Ok(by_columns + 4 * i32::from(sheet.is_unique(0)) + 3 * Header::leaning_of_file(sheet.file))
}

/// Whether a table that comes alone is one of ties.
fn holds_ties(sheet: &Sheet, options: &ImportOptions) -> Result<bool, Error> {
    if let Some(index) = options.nodes_file {
        return Ok(index == 1);
    }
    let chooses_places = options.x.is_some() && !is_none(&options.x);
    if chooses_places || options.source.is_some() {
        return Ok(!chooses_places);
    }
    if PlaceColumns::evident(sheet)?.is_some() {
        return Ok(false);
    }
    let header = Header::new(&sheet.names);
    let has_times = (0..sheet.width).any(|column| sheet.share(column, looks_like_a_time) > 0.9);
    let starts_with_place = sheet.share(0, looks_fractional) > 0.5;
    let has_arrows = sheet.share(1, is_arrow) > 0.9;
    Ok(if has_arrows || header.ends().is_some() || !header.possible_ends().is_empty() && !sheet.is_unique(0) {
        true
    } else if columns_of_fractions(sheet) >= 2 && (sheet.is_unique(0) || has_times || starts_with_place) {
        false
    } else if header.has_labels() || header.has_ids() {
        !sheet.is_unique(0) || !header.possible_ends().is_empty()
    } else {
        // Only unnamed columns could still be places.
        sheet.width == 2 || !sheet.is_unique(0) || !header.is_unnamed(1) || Header::leaning_of_file(sheet.file) < 0
    })
}

/// Of an archive's files, the one graph or the two tables that clearly hold the network.
fn narrowed<'a>(all: Vec<Contents<'a>>, notes: &mut Notes) -> Result<Vec<Contents<'a>>, Error> {
    let is_graph = |contents: &Contents| matches!(contents, Contents::Graph { .. });
    let tables = all.iter().filter_map(Contents::table);
    let evidence = tables.map(evidence_of_people).collect::<Result<Vec<_>, _>>()?;
    if all.len() == 1 || all.len() == 2 && !all.iter().any(is_graph) && evidence.iter().any(|&of| of > ONLY_TIES) {
        return Ok(all);
    }
    let (mut as_ties, mut as_people) = (Vec::new(), Vec::new());
    for contents in &all {
        let leaning = Header::leaning_of_file(contents.file());
        let evidence = contents.table().map_or(Ok(ONLY_TIES), evidence_of_people)?;
        as_ties.push(if evidence <= ONLY_TIES { 2 } else { i32::from(leaning < 0) });
        as_people.push(match evidence {
            HAS_PLACES.. => 3,
            _ if leaning > 0 && evidence > ONLY_TIES => 2,
            _ => i32::from(evidence >= LISTS_PEOPLE),
        });
    }
    let clearest = |scores: &[i32]| -> Vec<usize> {
        let best = scores.iter().copied().max().unwrap_or(0).max(1);
        (0..scores.len()).filter(|&index| scores[index] == best).collect()
    };
    let (ties, mut people) = (clearest(&as_ties), clearest(&as_people));
    people.retain(|_| !ties.iter().any(|&index| is_graph(&all[index])));
    if ties.len() != 1 || people.len() > 1 {
        return Err(t!(
            "files-several-networks",
            files = some_of(&Vec::from_iter(all.iter().map(|contents| contents.file())))
        ));
    }
    let mut kept = Vec::new();
    for (index, contents) in all.into_iter().enumerate() {
        if ties.contains(&index) || people.contains(&index) {
            kept.push(contents);
        } else {
            notes.say(t!("note-file-passed-over", file = contents.file()));
        }
    }
    Ok(kept)
}
