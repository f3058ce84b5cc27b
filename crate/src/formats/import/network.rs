//! From files to a layout: which sheet is which, what their columns mean, and the space that they lie in.

use super::columns::{self, NodeColumns, is_edge_sheet, node_evidence};
use super::notes::Notes;
use super::sheet::Sheet;
use super::sheet_preview::SheetPreview;
use super::{ImportFile, ImportOptions, ImportSummary, decode, delimited, people, ties, xml};
use crate::error::{Error, ErrorKind, FileProblem};
use crate::network::{Layout, Names, TieKind};
use crate::spatial::{Bounds, Space};

pub(crate) fn import(files: Vec<ImportFile>, options: &ImportOptions) -> Result<(Layout, ImportSummary), Error> {
    preview(files, options).1
}

/// Imports, and also says how the columns were understood, even if the import fails.
pub(crate) fn preview(
    files: Vec<ImportFile>,
    options: &ImportOptions,
) -> (Vec<SheetPreview>, Result<(Layout, ImportSummary), Error>) {
    let mut previews = Vec::new();
    let result = read(files, options, &mut previews);
    (previews, result)
}

fn read(
    files: Vec<ImportFile>,
    options: &ImportOptions,
    previews: &mut Vec<SheetPreview>,
) -> Result<(Layout, ImportSummary), Error> {
    let mut notes = Notes::default();
    let texts: Vec<_> = files.into_iter().map(|file| decode::decode(file, &mut notes)).collect::<Result<_, _>>()?;
    let (nodes, edges) = sheets(&texts, options)?;
    let first_reading = interpret(&nodes, edges.as_ref(), options, notes.clone(), previews);
    let (Err(_), Some(edges)) = (&first_reading, &edges) else { return first_reading };

    // Some guesses are proved wrong only by the other file. What the user or a header said is never overruled.
    let mut retry = |nodes: &Sheet, edges: &Sheet, options: &ImportOptions, notes: Notes| {
        let mut shown = Vec::new();
        interpret(nodes, Some(edges), options, notes, &mut shown).ok().inspect(|_| *previews = shown)
    };
    let is_headless = nodes.names.is_empty() && edges.names.is_empty();
    let swapped =
        (options.nodes_file.is_none() && is_headless).then(|| retry(edges, &nodes, options, notes.clone())).flatten();
    let by_other_ids = || {
        let column = columns::column_that_ties_name(&nodes, edges, options)?;
        notes.say(format!("{}: ids were read from {}, as the ties use those.", nodes.file, nodes.column_name(column)));
        retry(&nodes, edges, &ImportOptions { id: Some((column + 1).to_string()), ..options.clone() }, notes)
    };
    swapped.or_else(by_other_ids).map_or(first_reading, Ok)
}

fn interpret(
    nodes: &Sheet,
    edges: Option<&Sheet>,
    options: &ImportOptions,
    mut notes: Notes,
    previews: &mut Vec<SheetPreview>,
) -> Result<(Layout, ImportSummary), Error> {
    previews.push(SheetPreview::of(nodes, true, &["id", "label", "x", "y"]));
    previews.extend(edges.map(|edges| SheetPreview::of(edges, false, &["source", "target"])));
    let columns = NodeColumns::find(nodes, options)?;
    previews[0].assign(&[Some(columns.id), columns.label, Some(columns.x), Some(columns.y)]);
    let people = people::read(nodes, &columns, options, &mut notes)?;
    if people.swapped_axes {
        previews[0].assign(&[Some(columns.id), columns.label, Some(columns.y), Some(columns.x)]);
    }
    let ties = match edges {
        Some(edges) => {
            let ends = columns::find_ends(edges, options, |id| people.directory.find(id).is_some())?;
            previews[1].assign(&ends.map(Some));
            if edges.width > 2 && columns::ends_are_unnamed(edges) && options.source.is_none() {
                let [source, target] = ends.map(|column| edges.column_name(column));
                notes.say(format!("{}: {source} and {target} were read as each tie's ends.", edges.file));
            }
            ties::read(edges, ends, &people.directory, &mut notes)?
        }
        None => {
            notes.say("No ties were given. Next-door friends (q) can add some.");
            Vec::new()
        }
    };

    // Tables have no room to say "torus", but our own kinds of tie within [0, √N)² can mean nothing else.
    let side = (people.positions.len() as f64).sqrt();
    let fits_torus = people.positions.as_flattened().iter().all(|x| (0.0..side).contains(x));
    let is_ours = side >= 3.0
        && ties.iter().any(|tie| [TieKind::Direct, TieKind::Lattice].contains(&tie.kind()))
        && people.cities.is_some();
    let space = match (people.space, options.space.as_deref()) {
        (_, Some("torus")) if !fits_torus => {
            return Err(ErrorKind::OffTheTorus { file: nodes.file.into(), side }.into());
        }
        (_, Some("torus")) => Space::Torus { side },
        (Space::Plane, None) if is_ours && fits_torus => {
            notes.say("This is an export of a torus, so distances wrap around.");
            Space::Torus { side }
        }
        (space, _) => space,
    };
    let (word, landing_distance) = match space {
        Space::Sphere => ("sphere", 1.0),
        Space::Torus { .. } => ("torus", 1.0),
        // In the paper's country, distance 1 is about a thousandth of the width.
        Space::Plane => ("plane", Bounds::of(people.positions.iter().copied()).side() / 1000.0),
    };
    let summary = ImportSummary {
        people: people.positions.len() as u32,
        ties: ties.len() as u32,
        space: word,
        notes: notes.into_lines(),
    };
    let names = Some(Names { ids: people.ids.into(), labels: people.labels.into() });
    let cities = people.cities.map(Into::into);
    Ok((Layout { landing_distance, cities, names, ..Layout::new(space, people.positions, ties) }, summary))
}

/// The sheet of people and, if there is one, the sheet of ties.
fn sheets<'a>(texts: &'a [decode::Text], options: &ImportOptions) -> Result<(Sheet<'a>, Option<Sheet<'a>>), Error> {
    let is_xml = |text: &decode::Text| xml::looks_like_xml(&text.contents);
    match texts {
        [graph] if is_xml(graph) => xml::sheets(graph).map(|[nodes, edges]| (nodes, Some(edges))),
        [only] => {
            let sheet = delimited::sheet(only)?;
            if is_edge_sheet(&sheet) && options.x.is_none() {
                return Err(FileProblem::NoPlaces.in_file(sheet.file));
            }
            Ok((sheet, None))
        }
        [first, second] if !is_xml(first) && !is_xml(second) => {
            let (first, second) = (delimited::sheet(first)?, delimited::sheet(second)?);
            let second_has_people =
                options.nodes_file.map_or_else(|| node_evidence(&second) > node_evidence(&first), |index| index == 1);
            Ok(if second_has_people { (second, Some(first)) } else { (first, Some(second)) })
        }
        _ => Err(ErrorKind::WrongSetOfFiles.into()),
    }
}
