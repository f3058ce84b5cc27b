//! Reading the people: from their own sheet, or from the ties that name them.

use super::ImportOptions;
use super::columns::NodeColumns;
use super::coordinates::{Place, PlaceReader};
use super::directory::{Directory, UNPLACED, whole_number, written_as_a_float};
use super::notes::{Count, Notes};
use super::numbers::stands_for_nobody;
use super::sheet::{Row, Sheet};
use crate::Point;
use crate::error::{Error, FileProblem, RowProblem};
use sscn_messages::t;
use sscn_messages::text::shorten;
use std::collections::{BTreeMap, HashSet};

pub const MAX_PEOPLE: u32 = 5_000_000;
/// Where people have a row for each time that they were seen.
const MAX_VISITS: u32 = 50_000_000;

#[derive(Default)]
pub struct People {
    /// Empty if the files give none.
    pub positions: Vec<Point>,
    pub ids: Vec<Box<str>>,
    pub labels: Vec<Box<str>>,
    pub cities: Option<Vec<u32>>,
    pub directory: Directory,
    /// Where in the file each person is.
    pub offsets: Vec<usize>,
    /// Whom each row of the sheet describes.
    pub by_row: Vec<u32>,
}

impl People {
    fn add(&mut self, id: &str) -> u32 {
        self.directory.insert(id, self.ids.len() as u32);
        self.ids.push(id.into());
        self.ids.len() as u32 - 1
    }
}

/// What is gathered beside the people, as their sheet is read.
#[derive(Default)]
struct Reading {
    people: People,
    unplaced: Vec<(Box<str>, usize)>,
    repeated: Count,
    changing: Count,
    /// For those with several rows: by person and place, the number of later visits and the first one's offset.
    visits: BTreeMap<(u32, [u64; 2]), (u32, usize)>,
    heights: Option<(f64, bool)>,
    cities: Vec<u32>,
    true_ids: Vec<Box<str>>,
}

pub fn read(sheet: &Sheet, columns: &NodeColumns, options: &ImportOptions, notes: &mut Notes) -> Result<People, Error> {
    let places = columns.places.as_ref().map(|places| PlaceReader::new(sheet, places, options)).transpose()?;
    let (mut reading, igraph_id) = (Reading::default(), columns.igraph_id(sheet));
    let passed_over = sheet.scan(&mut |row| {
        let place = places.as_ref().map(|places| places.read(row)).transpose()?.flatten();
        let person =
            reading.take(sheet, columns, row, place, igraph_id).map_err(|problem| sheet.error(row.offset, problem))?;
        reading.people.by_row.push(person);
        Ok(())
    })?;
    let movers = reading.settle_visits();
    let Reading { mut people, unplaced, repeated, changing, heights, cities, true_ids, .. } = reading;
    leave_out_total(&mut people, sheet.file, notes);
    if people.ids.is_empty() {
        return Err(FileProblem::NoPeople.in_file(sheet.file));
    }
    if true_ids.iter().filter(|id| !id.is_empty()).collect::<HashSet<_>>().len() == people.ids.len() {
        people.ids = true_ids;
    }
    if people.labels == people.ids {
        people.labels = Vec::new();
    }
    let file = sheet.file;
    if cities.len() == people.ids.len() && cities.iter().all(|&city| city as usize <= cities.len()) {
        notes.say(t!("note-cities", file));
        people.cities = Some(cities);
    }
    let mut left_out = Count::default();
    for (id, offset) in unplaced.iter().filter(|(id, _)| people.directory.exactly(id) == Some(UNPLACED)) {
        left_out.add(|| sheet.example(*offset, id));
    }

    notes.passed_over(file, passed_over);
    if left_out.times as usize > people.ids.len() {
        notes.doubt(t!("note-mostly-unplaced", file));
    }
    notes.count(file, left_out, "note-unplaced");
    let code = if repeated.has_example() { "note-duplicate-rows-first" } else { "note-duplicate-rows" };
    notes.count(file, repeated, code);
    notes.count(file, Count::of(movers), "note-several-places");
    notes.count(file, changing, "note-changing-places");
    if heights.is_some_and(|(_, varies)| varies) {
        notes.say(t!("note-third-coordinate", file));
    }
    Ok(people)
}

impl Reading {
    /// Gives the row's person.
    fn take(
        &mut self,
        sheet: &Sheet,
        columns: &NodeColumns,
        row: &Row,
        place: Option<Place>,
        igraph_id: Option<usize>,
    ) -> Result<u32, RowProblem> {
        let (number, people) = (self.people.by_row.len() as u32, &mut self.people);
        if number == MAX_VISITS || (number == MAX_PEOPLE && !columns.has_times) {
            return Err(RowProblem::TooManyPeople { max: MAX_PEOPLE });
        }
        let number = columns.id.is_none().then(|| number.to_string());
        let id = columns.id.map(|column| row.cell(column)).or(number.as_deref()).unwrap_or_default();
        if id.is_empty() {
            return Err(RowProblem::EmptyId { column: sheet.column_name(columns.id.unwrap_or(0)) });
        }
        let point = place.as_ref().map(|place| place.point);
        match (people.directory.exactly(id), point) {
            // Without a header or a place, a repeated id is the only sign that this is no list of people.
            (Some(_), _) if columns.places.is_none() && sheet.names.is_empty() => {
                return Err(RowProblem::NotPeople { id: id.into() });
            }
            (Some(UNPLACED), Some(_)) if columns.has_times => {}
            (Some(person), Some(point)) if columns.has_times => {
                self.visits.entry((person, point.map(f64::to_bits))).or_insert((0, row.offset)).0 += 1;
                return Ok(person);
            }
            (Some(person), _) if columns.has_times || people.positions.get(person as usize).copied() == point => {
                self.repeated.add(|| sheet.example(row.offset, id));
                return Ok(person);
            }
            (Some(_), _) => return Err(RowProblem::RepeatedId { id: id.into() }),
            (None, None) if columns.places.is_some() => {
                people.directory.insert(id, UNPLACED);
                self.unplaced.push((id.into(), row.offset));
                return Ok(UNPLACED);
            }
            (None, _) => {}
        }
        if people.ids.len() == MAX_PEOPLE as usize {
            return Err(RowProblem::TooManyPeople { max: MAX_PEOPLE });
        }
        people.positions.extend(point);
        people.offsets.push(row.offset);
        people.labels.extend(columns.label.map(|label| row.cell(label).into()));
        self.true_ids.extend(igraph_id.map(|column| Box::from(row.cell(column))));
        self.cities.extend(columns.city.and_then(|city| whole_number(row.cell(city))));
        if let Some(z) = place.and_then(|place| place.z) {
            let (first, varies) = self.heights.get_or_insert((z, false));
            *varies |= z != *first;
        }
        if columns.places.as_ref().is_some_and(|places| places.axes.iter().any(|axis| row.changing.contains(axis))) {
            self.changing.add(|| sheet.example(row.offset, id));
        }
        Ok(people.add(id))
    }

    /// Moves each person to the place where they were seen most. Returns how many were seen at more than one.
    fn settle_visits(&mut self) -> usize {
        let (people, mut movers, mut repeats) = (&mut self.people, 0, 0);
        let visits = Vec::from_iter(std::mem::take(&mut self.visits));
        for own in visits.chunk_by(|(a, _), (b, _)| a.0 == b.0) {
            let person = own[0].0.0 as usize;
            let first = people.positions[person].map(f64::to_bits);
            let at_first = own.iter().find(|((_, place), _)| *place == first).map_or(0, |(_, (times, _))| *times);
            let mut best = (at_first + 1, people.offsets[person], first);
            for &((_, place), (times, offset)) in own.iter().filter(|((_, place), _)| *place != first) {
                if times > best.0 || (times == best.0 && offset < best.1) {
                    best = (times, offset, place);
                }
            }
            (people.offsets[person], people.positions[person]) = (best.1, best.2.map(f64::from_bits));
            if own.len() > usize::from(at_first > 0) { movers += 1 } else { repeats += at_first }
        }
        self.repeated.add_more(repeats);
        movers
    }
}

pub fn is_total(id: &str) -> bool {
    ["total", "totals", "grand total", "sum"].iter().any(|word| id.eq_ignore_ascii_case(word))
}

fn leave_out_total(people: &mut People, file: &str, notes: &mut Notes) {
    if let Some(id) = people.ids.pop_if(|id| is_total(id)) {
        notes.say(t!("note-total", file, id = shorten(&id)));
        people.directory.insert(&id, UNPLACED);
        people.by_row.retain(|&person| person as usize != people.ids.len());
        people.positions.pop();
        people.labels.pop();
    }
}

/// Everyone whom the ties name, after `skipped` rows: in order of number if all ids are numbers, or else as they come.
pub fn named_by_ties(sheet: &Sheet, ends: [usize; 2], skipped: usize) -> Result<People, Error> {
    let (mut people, mut rows) = (People::default(), 0);
    // Among the codes of countries, NA is Namibia.
    let is_code = |id: &str| id.len() == 2 && id.bytes().all(|byte| byte.is_ascii_uppercase());
    let has_codes = sheet.share(ends[0], is_code) > 0.9;
    let is_somebody = |id: &str| !stands_for_nobody(id) || has_codes && is_code(id);
    sheet.scan(&mut |row| {
        rows += 1;
        for id in ends.map(|end| row.cell(end)).into_iter().filter(|id| rows > skipped && is_somebody(id)) {
            let whole = written_as_a_float(id);
            let id = whole.as_deref().unwrap_or(id);
            // Nothing says that 007 is 7, but the two ways of writing an accent look the same to everyone.
            let known = if id.is_ascii() { people.directory.exactly(id) } else { people.directory.find(id) };
            if known.is_none() && people.add(id) == MAX_PEOPLE {
                return Err(sheet.error(row.offset, RowProblem::TooManyPeople { max: MAX_PEOPLE }));
            }
        }
        Ok(())
    })?;
    if people.ids.is_empty() {
        return Err(FileProblem::NoPeople.in_file(sheet.file));
    }
    let numbered = people.ids.iter().enumerate().map(|(person, id)| Some((id.parse::<u64>().ok()?, person)));
    let Some(mut numbered) = numbered.collect::<Option<Vec<_>>>() else { return Ok(people) };
    numbered.sort_unstable();
    let (ids, mut sorted) = ({ people }.ids, People::default());
    numbered.into_iter().for_each(|(_, person)| _ = sorted.add(&ids[person]));
    Ok(sorted)
}
