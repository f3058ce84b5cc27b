//! Pajek's `.net`: numbered vertices, and then sections of ties as pairs, lists or a matrix.

use super::records::{self, Field, RecordVisitor, offset_in};
use crate::decode::Text;
use crate::error::{Error, FileProblem, RowProblem};
use crate::people::MAX_PEOPLE;
use crate::sheet::Contents;

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with(['%', '#']))
}

/// The name of the section that this line opens, in lower case.
fn heading(line: &str) -> Option<String> {
    Some(line.strip_prefix('*')?.split([' ', '\t', ':']).next()?.to_ascii_lowercase())
}

pub fn is_pajek(text: &str) -> bool {
    lines(text).next().and_then(heading).is_some_and(|name| ["vertices", "network"].contains(&&*name))
}

/// A line's words, of which a quoted one may hold spaces.
fn words(line: &str) -> impl Iterator<Item = &str> {
    let mut rest = line;
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        let word;
        (word, rest) = match rest.strip_prefix('"') {
            Some(quoted) => quoted.split_once('"').unwrap_or((quoted, "")),
            None if rest.is_empty() => return None,
            None => rest.split_once([' ', '\t']).unwrap_or((rest, "")),
        };
        Some(word)
    })
}

/// The lines of the sections that describe the network, each with its section's name. A project file also has
/// partitions and vectors, which bring their own list of vertices.
fn network_lines(text: &str) -> impl Iterator<Item = (&'static str, &str)> {
    const SECTIONS: [&str; 6] = ["vertices", "edges", "arcs", "edgeslist", "arcslist", "matrix"];
    let (mut section, mut is_network) = ("", true);
    lines(text).filter_map(move |line| {
        if let Some(name) = heading(line) {
            section = SECTIONS.into_iter().find(|known| *known == name).unwrap_or("");
            is_network = name == "network" || (is_network && !section.is_empty());
        }
        (is_network && !section.is_empty()).then_some((section, line))
    })
}

/// The line of each vertex, in order of number. Pajek lets a file leave any of them out.
fn vertex_lines(source: &Text) -> Result<(Vec<&str>, usize), Error> {
    let (mut found, mut first_mode) = (None, 0);
    for (_, line) in network_lines(&source.contents).filter(|(section, _)| *section == "vertices") {
        let refuse = |problem| source.error(offset_in(&source.contents, line), problem);
        let mut numbers = words(line).skip(usize::from(line.starts_with('*'))).map(|word| word.parse::<usize>().ok());
        match (line.starts_with('*'), numbers.next().flatten(), &mut found) {
            (true, _, Some(_)) => return Err(FileProblem::SeveralGraphs.in_file(&source.file)),
            (true, Some(count), _) if count > MAX_PEOPLE as usize => {
                return Err(refuse(RowProblem::TooManyPeople { max: MAX_PEOPLE }));
            }
            (true, Some(count), _) => {
                (found, first_mode) = (Some(vec![""; count]), numbers.next().flatten().unwrap_or(0))
            }
            // igraph and NetworkX count from 1, as Pajek does.
            (false, Some(number), Some(lines)) if lines.get(number.wrapping_sub(1)) == Some(&"") => {
                lines[number - 1] = line
            }
            _ => return Err(refuse(RowProblem::BrokenPajek)),
        }
    }
    Ok((found.unwrap_or_default(), first_mode))
}

fn coordinates(line: &str) -> impl Iterator<Item = &str> {
    words(line).skip(2).take(3).take_while(|word| word.parse::<f64>().is_ok())
}

fn scan_ties<'t>(
    source: &'t Text,
    vertices: usize,
    first_mode: usize,
    visit: RecordVisitor<'_, 't>,
) -> Result<(), Error> {
    // A two-mode matrix has a row for each vertex of the first mode, and a column for each of the others.
    let (width, mut cell) = (vertices.saturating_sub(first_mode).max(1), 0);
    for (section, line) in network_lines(&source.contents).filter(|(section, _)| *section != "vertices") {
        if line.starts_with('*') {
            cell = 0;
            continue;
        }
        let offset = offset_in(&source.contents, line);
        let direction = if section.starts_with("arcs") { "directed" } else { "" };
        let mut tie = |ends: [std::borrow::Cow<'t, str>; 2]| {
            let [source, target] = ends;
            visit(offset, &[("source".into(), source), ("target".into(), target), ("type".into(), direction.into())])
        };
        // A tie may start with the number of its relation, as in "2: 1 5".
        let mut words = words(line).skip_while(|word| word.ends_with(':'));
        let first = if section == "matrix" { "" } else { words.next().unwrap_or_default() };
        let is_pair = ["edges", "arcs"].contains(&section);
        for word in words.chain(is_pair.then_some("")).take(if is_pair { 1 } else { usize::MAX }) {
            let flow = if section == "matrix" {
                let value = word
                    .parse::<f64>()
                    .map_err(|_| source.error(offset, RowProblem::NotInAMatrix { cell: word.into() }))?;
                let ends = [1 + cell / width, 1 + first_mode.min(vertices) + cell % width];
                cell += 1;
                if value == 0.0 {
                    continue;
                }
                tie(ends.map(|number| number.to_string().into()))?
            } else {
                tie([first.into(), word.into()])?
            };
            if flow.is_break() {
                return Ok(());
            }
        }
    }
    Ok(())
}

pub fn read(source: &Text) -> Result<Contents<'_>, Error> {
    let (lines, first_mode) = vertex_lines(source)?;
    let count = lines.len();
    // NetworkX writes 0.0 0.0 for everyone who has no place.
    let has_places = lines.windows(2).any(|pair| coordinates(pair[0]).take(2).ne(coordinates(pair[1]).take(2)));
    let scan_people = move |visit: RecordVisitor<'_, '_>| {
        for (number, line) in (1_u32..).zip(&lines) {
            let mut fields: Vec<Field> = vec![("id".into(), number.to_string().into())];
            fields.extend(words(line).nth(1).map(|label| ("label".into(), label.to_owned().into())));
            let axes = ["x", "y", "z"].into_iter().zip(coordinates(line)).filter(|_| has_places);
            fields.extend(axes.map(|(axis, value)| (axis.into(), value.to_owned().into())));
            let offset = if line.is_empty() { 0 } else { offset_in(&source.contents, line) };
            if visit(offset, &fields)?.is_break() {
                break;
            }
        }
        Ok(())
    };
    let people = records::sheet(source, &["id"], Box::new(scan_people))?;
    let ties = records::sheet(
        source,
        &["source", "target"],
        Box::new(move |visit| scan_ties(source, count, first_mode, visit)),
    )?;
    Ok(Contents::Graph { people, ties })
}
