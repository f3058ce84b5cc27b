//! From files to people and ties.

use super::columns::{Ends, Header, NodeColumns, find_ends};
use super::directory::whole_number;
use super::ids::{self, Naming};
use super::notes::Notes;
use super::people::{self, People};
use super::readers::Survey;
use super::roles::{self, Sheets};
use super::sheet::Sheet;
use super::sheet_preview::SheetPreview;
use super::{File, ImportOptions, ImportSummary, decode, space, ties};
use crate::error::{Error, FileProblem};
use crate::{PeopleAndTies, Space, Tie, TieKinds};
use sscn_messages::{Message, Value, t};

/// Reads one file with a whole network, or one of people and one of ties.
pub fn read(
    files: Vec<File>,
    options: &ImportOptions,
    kinds: TieKinds,
) -> Result<(PeopleAndTies, ImportSummary), Error> {
    let mut notes = Notes::default();
    preview(decode::unpack(files, &mut notes)?, options, kinds, notes).1
}

/// Reads files that have been unpacked, and also says how the columns were understood, even if it fails.
pub(crate) fn preview(
    files: Vec<File>,
    options: &ImportOptions,
    kinds: TieKinds,
    mut notes: Notes,
) -> (Vec<SheetPreview>, Result<(PeopleAndTies, ImportSummary), Error>) {
    let texts = match roles::texts(files, &mut notes) {
        Ok(texts) => texts,
        Err(error) => return (Vec::new(), Err(error)),
    };
    match roles::sheets(&texts, options, &mut notes) {
        Ok(sheets) => {
            let (reading, result) = best_reading(&sheets, options, kinds, &notes);
            (reading.previews, result)
        }
        Err(error) => (Vec::new(), Err(error)),
    }
}

type Outcome<'a> = (Reading<'a>, Result<(PeopleAndTies, ImportSummary), Error>);

/// Some guesses are proved wrong only by the other file. What the user or a header said is never overruled.
fn best_reading<'a>(sheets: &Sheets, options: &'a ImportOptions, kinds: TieKinds<'a>, notes: &Notes) -> Outcome<'a> {
    let attempt = |nodes, edges, naming| {
        let (notes, previews) = (notes.clone(), Vec::new());
        let mut reading = Reading { options, kinds, naming, notes, previews, columns: None, ends: None, strangers: 0 };
        let result = reading.read(nodes, edges);
        (reading, result)
    };
    let first = attempt(sheets.people.as_ref(), sheets.ties.as_ref(), Naming::chosen(options.id.as_deref()));
    let (Some(nodes), Some(edges)) = (&sheets.people, &sheets.ties) else { return first };
    if first.1.is_ok() && first.0.strangers == 0 {
        return first;
    }
    let is_better = |other: &Outcome| other.1.is_ok() && (first.1.is_err() || other.0.strangers < first.0.strangers);
    let swapped = || {
        let is_open =
            first.1.is_err() && options.nodes_file.is_none() && nodes.names.is_empty() && edges.names.is_empty();
        // People without places would fit any table, and hide the first reading's question.
        let has_places = |other: &Outcome| other.1.as_ref().is_ok_and(|(_, summary)| !summary.made_up_places);
        is_open.then(|| attempt(Some(edges), Some(nodes), None)).filter(has_places)
    };
    if let Some(other) = swapped() {
        return other;
    }
    let ends = first.0.ends.or_else(|| find_ends(edges, options, None).ok()).filter(|_| options.id.is_none());
    let Some(ends) = ends else { return first };
    match ids::that_ties_use((nodes, first.0.columns.as_ref()), edges, ends.columns) {
        Ok(Some(naming)) => {
            let other = attempt(Some(nodes), Some(edges), Some(naming));
            // Where the ties give rows and fit nothing else, the question about the rows is the one to ask.
            let asks_of_rows = first.1.is_err() && matches!(naming, Naming::Row(_));
            if is_better(&other) || asks_of_rows { other } else { first }
        }
        Err(question) if first.1.is_err() && first.0.columns.is_some() => (first.0, Err(question)),
        _ => first,
    }
}

/// One attempt to understand the sheets, and how far it came.
struct Reading<'a> {
    options: &'a ImportOptions,
    kinds: TieKinds<'a>,
    /// How the ties name people, if that is known better than the header says.
    naming: Option<Naming>,
    notes: Notes,
    previews: Vec<SheetPreview>,
    columns: Option<NodeColumns>,
    ends: Option<Ends>,
    /// How many ties name somebody unknown.
    strangers: u32,
}

impl Reading<'_> {
    fn read(&mut self, nodes: Option<&Sheet>, edges: Option<&Sheet>) -> Result<(PeopleAndTies, ImportSummary), Error> {
        self.previews.extend(nodes.map(|nodes| SheetPreview::of(nodes, true, &["id", "label", "x", "y"])));
        self.previews.extend(edges.map(|edges| SheetPreview::of(edges, false, &["source", "target"])));
        nodes.iter().chain(&edges).flat_map(|sheet| &sheet.hints.notes).for_each(|note| self.notes.say(note.clone()));
        let (mut people, space) = nodes.map(|nodes| self.read_people(nodes)).transpose()?.unwrap_or_default();
        let edges = edges.filter(|edges| !edges.sample.is_empty() || nodes.is_none());
        let ties = edges.map(|edges| self.read_ties(nodes, edges, &mut people)).transpose()?.unwrap_or_default();
        let file = nodes.or(edges).map_or("", |sheet| sheet.file);
        let space = match space {
            Some(space) => {
                Some(space::or_torus(space, (&people, &ties, self.kinds), file, self.options, &mut self.notes)?)
            }
            None if ties.is_empty() => return Err(FileProblem::NoPlacesOrTies.in_file(file)),
            None if self.options.space.as_deref().is_some_and(|word| word != "plane") => {
                return Err(FileProblem::NoPlacesForSpace.in_file(file));
            }
            None => None,
        };
        if let (Some(nodes), None) = (nodes, edges) {
            self.notes.say(t!("note-no-ties"));
            note_unused_ties(nodes, &mut self.notes)?;
        }
        self.previews[0].doubts = std::mem::take(&mut self.notes.doubts);
        Ok(finish(people, ties, space, std::mem::take(&mut self.notes)))
    }

    /// The space is `None` if they have no places.
    fn read_people(&mut self, nodes: &Sheet) -> Result<(People, Option<Space>), Error> {
        let mut options = self.options.clone();
        options.id.take_if(|_| matches!(self.naming, Some(Naming::Row(_))));
        if let Some(Naming::Column(column)) = self.naming {
            options.id = Some((column + 1).to_string());
            self.notes.say(t!("note-ids", file = nodes.file, column = nodes.column_name(column)));
        }
        let columns = &*self.columns.insert(NodeColumns::find(nodes, &options)?);
        let [x, y] = columns.places.as_ref().map_or([None; 2], |places| places.axes.map(Some));
        self.previews[0].assign(&[columns.id, columns.label, x, y]);
        let mut people = people::read(nodes, columns, &options, &mut self.notes)?;
        let Some(places) = &columns.places else { return Ok((people, None)) };
        let settled = space::settle(&mut people, nodes, (columns, places), &options, &mut self.notes)?;
        if settled.is_swapped {
            self.previews[0].assign(&[columns.id, columns.label, y, x]);
        }
        Ok((people, Some(settled.space)))
    }

    fn read_ties(&mut self, nodes: Option<&Sheet>, edges: &Sheet, people: &mut People) -> Result<Vec<Tie>, Error> {
        let has_ids = self.columns.as_ref().is_some_and(|columns| columns.id.is_some());
        let first_row = if let Some(Naming::Row(first)) = self.naming { Some(first) } else { None };
        let is_by_row = !has_ids || first_row.is_some() || edges.hints.matrix_rows.is_some();
        let is_person = |id: &str| match is_by_row {
            true => whole_number(id).is_some_and(|number| number as usize <= people.by_row.len()),
            false => people.directory.find(id).is_some(),
        };
        let ends = find_ends(edges, self.options, nodes.map(|_| &is_person as _))?;
        self.ends = Some(ends);
        self.previews.last_mut().into_iter().for_each(|preview| preview.assign(&ends.columns.map(Some)));
        if ends.is_guessed {
            let [source, target] = ends.columns.map(|column| edges.column_name(column));
            self.notes.say(t!("note-ends", file = edges.file, source, target));
        }
        let mut skipped = 0;
        match nodes {
            None => {
                skipped = usize::from(ties::starts_with_a_header(edges, ends.columns, self.options, &mut self.notes)?);
                *people = people::named_by_ties(edges, ends.columns, skipped)?;
            }
            Some(nodes) if is_by_row => {
                let numbering = (first_row.flatten(), !has_ids);
                ids::number_by_row(people, [nodes, edges], ends.columns, numbering, &mut self.notes)?;
            }
            Some(_) => {}
        }
        let (ties, strangers) =
            ties::read(edges, ends.columns, skipped, (&people.directory, self.kinds), &mut self.notes)?;
        self.strangers = strangers;
        Ok(ties)
    }
}

/// Says so if a table that was read as people could hold ties.
fn note_unused_ties(nodes: &Sheet, notes: &mut Notes) -> Result<(), Error> {
    let ends = Header::new(&nodes.names).ends().map(|ends| ends.map(|end| nodes.column_name(end)));
    let ends = ends.map(|[first, second]| Value::Message(t!("both", first, second)));
    let file = nodes.file;
    if let Some(columns) = ends.or(Survey::find(nodes)?.map(|survey| survey.asked(nodes))) {
        notes.doubt(t!("note-unused-ties", file, columns));
    } else if nodes.names.is_empty() && nodes.sample.iter().flatten().all(|cell| whole_number(cell).is_some()) {
        notes.doubt(t!("note-read-as-people", file));
    }
    Ok(())
}

fn finish(people: People, ties: Vec<Tie>, space: Option<Space>, mut notes: Notes) -> (PeopleAndTies, ImportSummary) {
    let People { positions, ids, labels, cities, .. } = people;
    let word = match space {
        Some(Space::Sphere) => "sphere",
        Some(Space::Torus { .. }) => "torus",
        Some(Space::Plane) | None => "plane",
    };
    let made_up_places = space.is_none();
    if made_up_places {
        notes.say_first(t!("note-made-up-places"));
    }
    let notes = notes.into_lines().into_iter().map(Message::into_sentence).collect();
    let summary =
        ImportSummary { people: ids.len() as u32, ties: ties.len() as u32, space: word, made_up_places, notes };
    (PeopleAndTies { ids, labels, places: space.map(|space| (space, positions)), cities, ties }, summary)
}
