//! Which column is which: by the user's word, else by name, else by what it holds.

use super::ImportOptions;
use super::numbers::{looks_fractional, looks_numeric};
use super::sheet::Sheet;
use crate::error::{ColumnRole, Error, FileProblem, RowProblem};
use std::collections::HashSet;

// Names in lower case, with only letters and digits. Earlier ones win.
const ID: &[&str] =
    &["id", "nodeid", "node", "vertexid", "vertex", "personid", "person", "userid", "identifier", "key", "code"];
const LABEL: &[&str] = &["label", "name", "nodelabel", "nodename", "fullname", "title"];
const X: &[&str] =
    &["x", "xcoord", "xcoordinate", "coordx", "xpos", "posx", "positionx", "xposition", "easting", "vizx"];
const Y: &[&str] =
    &["y", "ycoord", "ycoordinate", "coordy", "ypos", "posy", "positiony", "yposition", "northing", "vizy"];
const LONGITUDE: &[&str] = &["longitude", "lon", "lng", "long", "longitudedeg", "londeg", "decimallongitude"];
const LATITUDE: &[&str] = &["latitude", "lat", "latitudedeg", "latdeg", "decimallatitude"];
const ENDS: [(&str, &str); 15] = [
    ("sourceid", "targetid"),
    ("source", "target"),
    ("fromid", "toid"),
    ("from", "to"),
    ("src", "dst"),
    ("src", "tgt"),
    ("src", "dest"),
    ("source", "destination"),
    ("origin", "destination"),
    ("sender", "target"),
    ("node1", "node2"),
    ("fromnodeid", "tonodeid"),
    ("id1", "id2"),
    ("nodea", "nodeb"),
    ("u", "v"),
];
const MEASURES: &[&str] = &["weight", "length", "distance", "count", "value", "strength"];
/// Rows that are checked against the people's ids to find unnamed ends.
const ROWS_MATCHED: usize = 100_000;

/// "Latitude (°)" and "latitude" are one name.
fn simplified(name: &str) -> String {
    name.chars()
        .take_while(|c| !"([".contains(*c))
        .filter(char::is_ascii_alphanumeric)
        .map(|c| c.to_ascii_lowercase())
        .collect()
}

pub fn named(names: &[String], words: &[&str]) -> Option<usize> {
    let simple: Vec<String> = names.iter().map(|name| simplified(name)).collect();
    // R calls an unnamed index column X, beside the real x.
    let exact = |word: &&str| names.iter().position(|name| name == word);
    words.iter().find_map(|word| exact(word).or_else(|| simple.iter().position(|name| name == word)))
}

/// The columns of x and y, and whether they are longitude and latitude.
fn named_coordinates(names: &[String]) -> Option<(usize, usize, bool)> {
    let pair = |x, y, geographic| Some((named(names, x)?, named(names, y)?, geographic));
    // Such as GTFS's stop_lat, or Neo4j's lat:float.
    let with_word = |words: &[&str]| {
        let has_word = |name: &String| {
            name.split(|c: char| !c.is_ascii_alphabetic()).any(|part| words.contains(&&*part.to_ascii_lowercase()))
        };
        let columns: Vec<_> = (0..names.len()).filter(|&column| has_word(&names[column])).collect();
        (columns.len() == 1).then(|| columns[0])
    };
    let by_word = || Some((with_word(LONGITUDE)?, with_word(LATITUDE)?, true)).filter(|(x, y, _)| x != y);
    pair(LONGITUDE, LATITUDE, true).or_else(|| pair(X, Y, false)).or_else(by_word)
}

fn named_ends(names: &[String]) -> Option<[usize; 2]> {
    // An XML edge's own ends come first, whatever its attributes are called.
    if names.starts_with(&["source".into(), "target".into()]) {
        return Some([0, 1]);
    }
    ENDS.iter().find_map(|(source, target)| Some([named(names, &[source])?, named(names, &[target])?]))
}

/// Whether a row is the header of a table of people or of ties.
pub fn names_a_table(names: &[String]) -> bool {
    let is_sentence = names.len() > 4 && names.iter().any(|name| ["the", "of", "and", "with"].contains(&name.as_str()));
    // People called "u" and "v", or "x" and "y", are likelier than a table with those names alone.
    let two_letters = names.len() == 2 && names.iter().all(|name| name.len() == 1);
    !is_sentence
        && !two_letters
        && !names.iter().all(|name| looks_numeric(name))
        && (named_coordinates(names).is_some() || named_ends(names).is_some())
}

pub fn is_edge_sheet(sheet: &Sheet) -> bool {
    named_coordinates(&sheet.names).is_none() && (named_ends(&sheet.names).is_some() || sheet.width == 2)
}

fn is_unique(sheet: &Sheet, column: usize) -> bool {
    let mut seen = HashSet::new();
    sheet.values(column).filter(|value| seen.insert(*value)).count() * 10 >= sheet.sample.len() * 9
}

fn share(sheet: &Sheet, column: usize, test: fn(&str) -> bool) -> f64 {
    sheet.values(column).filter(|value| test(value)).count() as f64 / sheet.values(column).count().max(1) as f64
}

/// Higher for the sheet that is likelier to hold the people.
pub fn node_evidence(sheet: &Sheet) -> i32 {
    let fractional = (0..sheet.width).filter(|&column| share(sheet, column, looks_fractional) > 0.5).count();
    8 * i32::from(named_coordinates(&sheet.names).is_some()) - 8 * i32::from(is_edge_sheet(sheet))
        + i32::from(fractional >= 2)
        + 2 * i32::from(is_unique(sheet, 0))
}

/// The column that the user named or numbered.
fn chosen(sheet: &Sheet, choice: &Option<String>) -> Result<Option<usize>, Error> {
    let Some(choice) = choice else { return Ok(None) };
    let by_number =
        choice.parse::<usize>().ok().filter(|number| (1..=sheet.width).contains(number)).map(|number| number - 1);
    let by_name = |same: fn(&str, &str) -> bool| sheet.names.iter().position(|name| same(name, choice));
    by_number
        .or_else(|| by_name(|a, b| a == b))
        .or_else(|| by_name(str::eq_ignore_ascii_case))
        .map(Some)
        .ok_or_else(|| FileProblem::NoSuchColumn { name: choice.clone(), columns: sheet.columns() }.in_file(sheet.file))
}

fn unclear(sheet: &Sheet, role: ColumnRole) -> Error {
    sheet.error(0, RowProblem::Unclear { role, columns: sheet.columns() })
}

/// "stop_id" and "airportID", but not "valid".
fn is_id_name(name: &str) -> bool {
    name.eq_ignore_ascii_case("id")
        || ["_id", " id", ".id", "-id", "Id", "ID"].iter().any(|ending| name.ends_with(ending))
}

pub struct NodeColumns {
    pub id: usize,
    pub label: Option<usize>,
    pub x: usize,
    pub y: usize,
    /// Whether the names say that the coordinates are degrees; `None` when they say nothing.
    pub geographic: Option<bool>,
    /// Whether x and y were guessed from their values, so that their order is open.
    pub guessed: bool,
    /// Whether there is a column of text besides the ids, as in a list of named places.
    pub has_names: bool,
    /// The city ranks of our own exports.
    pub city: Option<usize>,
}

impl NodeColumns {
    pub fn find(sheet: &Sheet, options: &ImportOptions) -> Result<Self, Error> {
        let names = &sheet.names;
        // An XML file declares columns that it may never fill.
        let filled: Vec<String> = names
            .iter()
            .enumerate()
            .map(|(column, name)| if sheet.values(column).next().is_some() { name.clone() } else { String::new() })
            .collect();
        let by_name =
            named_coordinates(&filled).or_else(|| named_coordinates(names).filter(|&(x, ..)| names[x] != "viz x"));
        let is_coordinate = |column: usize| by_name.is_some_and(|(x, y, _)| column == x || column == y);
        let ends_in_id = || (0..names.len()).find(|&column| is_id_name(&names[column]) && is_unique(sheet, column));
        let id = chosen(sheet, &options.id)?
            .or_else(|| named(names, ID))
            .or_else(ends_in_id)
            .or_else(|| named(names, LABEL));
        let id = id.or_else(|| {
            (0..sheet.width).find(|&column| !is_coordinate(column) && (column == 0 || is_unique(sheet, column)))
        });
        let id = id.ok_or_else(|| unclear(sheet, ColumnRole::Id))?;

        let (chosen_x, chosen_y) = (chosen(sheet, &options.x)?, chosen(sheet, &options.y)?);
        let found = by_name.map(|(x, y, _)| (x, y)).or_else(|| guess_coordinates(sheet, id));
        let (Some(x), Some(y)) = (chosen_x.or(found.map(|pair| pair.0)), chosen_y.or(found.map(|pair| pair.1))) else {
            return Err(unclear(sheet, ColumnRole::Coordinates));
        };
        if x == y {
            return Err(unclear(sheet, ColumnRole::DistinctCoordinates));
        }
        let called = |column: usize, words| {
            names.get(column).is_some_and(|name| named(std::slice::from_ref(name), words).is_some())
        };
        let geographic = if by_name == Some((x, y, true)) || (called(x, LONGITUDE) && called(y, LATITUDE)) {
            Some(true)
        } else {
            (called(x, X) && called(y, Y)).then_some(false)
        };

        let first_text = || {
            (0..sheet.width).find(|&column| {
                column != id && sheet.values(column).next().is_some() && share(sheet, column, looks_numeric) < 0.5
            })
        };
        let label = match options.label.as_deref() {
            Some("none") => None,
            _ => chosen(sheet, &options.label)?
                .or_else(|| named(&filled, LABEL))
                .or_else(|| first_text().filter(|_| names.is_empty())),
        };
        let city = Some(y + 1).filter(|&city| names.get(city..city + 2).is_some_and(|next| next == ["city", "degree"]));
        Ok(Self {
            id,
            label: label.filter(|&label| label != id),
            x,
            y,
            geographic,
            has_names: first_text().is_some(),
            guessed: by_name.is_none() && chosen_x.or(chosen_y).is_none(),
            city,
        })
    }
}

/// The only two columns of numbers, or the only two of fractions.
fn guess_coordinates(sheet: &Sheet, id: usize) -> Option<(usize, usize)> {
    [looks_numeric, looks_fractional].into_iter().find_map(|test| {
        match (0..sheet.width).filter(|&column| column != id && share(sheet, column, test) > 0.6).collect::<Vec<_>>()[..] {
            [x, y] => Some((x, y)),
            _ => None,
        }
    })
}

/// The columns of a tie's two ends. Unnamed ones are found by which columns hold people's ids.
pub fn find_ends(
    sheet: &Sheet,
    options: &ImportOptions,
    is_person: impl Fn(&str) -> bool,
) -> Result<[usize; 2], Error> {
    let (source, target) = (chosen(sheet, &options.source)?, chosen(sheet, &options.target)?);
    let found = match source.zip(target).map(<[usize; 2]>::from).or_else(|| named_ends(&sheet.names)) {
        Some(ends) => Some(ends),
        None if sheet.width == 2 => Some([0, 1]),
        None => guess_ends(sheet, is_person)?,
    };
    let ends =
        found.map(|ends| [source.unwrap_or(ends[0]), target.unwrap_or(ends[1])]).filter(|ends| ends[0] != ends[1]);
    ends.ok_or_else(|| unclear(sheet, ColumnRole::Ends))
}

fn guess_ends(sheet: &Sheet, is_person: impl Fn(&str) -> bool) -> Result<Option<[usize; 2]>, Error> {
    let (mut rows, mut matches) = (0, vec![0; sheet.width]);
    sheet.scan_first(ROWS_MATCHED, &mut |row| {
        rows += 1;
        matches.iter_mut().enumerate().for_each(|(column, count)| *count += u32::from(is_person(row.cell(column))));
    })?;
    let name = |column: usize| sheet.names.get(column).map(|name| simplified(name));
    let is_measure = |column: usize| name(column).is_some_and(|name| MEASURES.contains(&name.as_str()));
    let mut likely: Vec<usize> =
        (0..sheet.width).filter(|&column| matches[column] * 2 > rows && !is_measure(column)).collect();
    if likely.len() > 2 && likely[0] == 0 {
        // Ties' own numbers and a data frame's index look like people's ids too.
        let counts_up = [0, 1]
            .iter()
            .any(|&first| sheet.values(0).zip(first..).all(|(value, index): (&str, u32)| value.parse() == Ok(index)));
        let third_varies = sheet.values(likely[2]).collect::<HashSet<_>>().len() > 1;
        let is_adjacency_list = sheet.names.is_empty() && sheet.values(likely[2]).count() < sheet.sample.len();
        if sheet.names.first().is_some_and(|name| is_id_name(name) || (counts_up && ["", "X"].contains(&name.as_str())))
        {
            likely.remove(0);
        } else if is_adjacency_list || (counts_up && third_varies) {
            return Ok(None);
        }
    }
    // Source, target and then weights is by far the commonest layout.
    if let [first @ 0..=1, second, ..] = likely[..]
        && second == first + 1
    {
        return Ok(Some([first, second]));
    }
    let best = likely.iter().map(|&column| matches[column]).max().unwrap_or(0);
    likely.retain(|&column| matches[column] * 20 >= best * 19);
    Ok(likely.try_into().ok())
}

/// Whether the ends of this sheet's ties can only be guessed.
pub fn ends_are_unnamed(sheet: &Sheet) -> bool {
    named_ends(&sheet.names).is_none()
}

/// The column of the people's sheet that holds the ids which the first ties use, unless the user has chosen one.
pub fn column_that_ties_name(nodes: &Sheet, edges: &Sheet, options: &ImportOptions) -> Option<usize> {
    let ends = find_ends(edges, options, |_| false).ok().filter(|_| options.id.is_none())?;
    let used: HashSet<&str> = ends.iter().flat_map(|&end| edges.values(end)).collect();
    let mut found = vec![0; nodes.width];
    nodes
        .scan(&mut |row| {
            found
                .iter_mut()
                .enumerate()
                .for_each(|(column, count)| *count += usize::from(used.contains(row.cell(column))));
            Ok(())
        })
        .ok()?;
    (0..nodes.width).find(|&column| is_unique(nodes, column) && found[column] * 10 >= used.len().max(1) * 9)
}
