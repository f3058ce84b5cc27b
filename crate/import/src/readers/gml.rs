//! The Graph Modelling Language: keys, each followed by a number, a string or a list in brackets.

use super::records::{self, Field, RecordVisitor, offset_in};
use crate::decode::Text;
use crate::error::{Error, FileProblem, RowProblem};
use crate::sheet::Contents;
use std::borrow::Cow;

/// Brackets, strings with their quotes, and bare words. Comments are passed over.
fn tokens(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = text;
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        while rest.starts_with('#') {
            rest = rest.split_once('\n').map_or("", |(_, after)| after).trim_start();
        }
        let length = match rest.as_bytes().first()? {
            b'[' | b']' => 1,
            b'"' => rest[1..].find('"').map_or(rest.len(), |end| end + 2),
            _ => rest.find(|c: char| c.is_whitespace() || "[]\"".contains(c)).unwrap_or(rest.len()),
        };
        let token;
        (token, rest) = rest.split_at(length);
        Some(token)
    })
}

pub fn is_gml(text: &str) -> bool {
    // Only a few pairs, such as Creator and Version, come before the graph.
    let first: Vec<&str> = tokens(text).take(20).collect();
    first.chunks(2).any(|pair| pair == ["graph", "["])
}

enum Piece<'t> {
    Open(&'t str),
    Value(&'t str, Cow<'t, str>),
    Close,
}

/// Visits each piece with its offset and the number of lists around it, until `visit` says false.
fn walk<'t>(
    source: &'t Text,
    visit: &mut dyn FnMut(usize, usize, Piece<'t>) -> Result<bool, Error>,
) -> Result<(), Error> {
    let (text, mut depth) = (&source.contents, 0_usize);
    let mut tokens = tokens(text);
    while let Some(key) = tokens.next() {
        let offset = offset_in(text, key);
        let broken = || source.error(offset, RowProblem::BrokenGml { found: key.into() });
        let (level, piece) = if key == "]" {
            depth = depth.checked_sub(1).ok_or_else(broken)?;
            (depth, Piece::Close)
        } else if !key.starts_with(|c: char| c.is_alphabetic() || c == '_') {
            return Err(broken());
        } else {
            match tokens.next().ok_or_else(|| source.error(offset, RowProblem::CutShort))? {
                "[" => {
                    depth += 1;
                    (depth - 1, Piece::Open(key))
                }
                "]" => return Err(broken()),
                value => (depth, Piece::Value(key, unescaped(value.trim_matches('"')))),
            }
        };
        if !visit(offset, level, piece)? {
            return Ok(());
        }
    }
    if depth > 0 { Err(source.error(text.len(), RowProblem::CutShort)) } else { Ok(()) }
}

/// Strings write `&` and what is not ASCII as XML does. One that has a bare `&` is taken as it stands.
fn unescaped(text: &str) -> Cow<'_, str> {
    quick_xml::escape::unescape(text).unwrap_or(text.into())
}

/// Visits the nodes or the edges. yEd's groups are no people.
fn scan<'t>(source: &'t Text, element: &str, extra: &[Field<'t>], visit: RecordVisitor<'_, 't>) -> Result<(), Error> {
    let (mut start, mut fields, mut list) = (None, Vec::<Field>::new(), "");
    walk(source, &mut |offset, depth, piece| {
        match (depth, piece, start) {
            (1, Piece::Open(key), _) if key == element => start = Some(offset),
            (2, Piece::Open(key), _) => list = key,
            (2, Piece::Value(key, value), Some(_)) => match fields.last_mut() {
                // NetworkX writes a list, such as a position, by repeating its key.
                Some((last, values)) if last == key && key != "id" => values.to_mut().extend([" ", &value]),
                _ => fields.push((key.into(), value)),
            },
            (3, Piece::Value(key @ ("x" | "y" | "z"), value), Some(_)) if list == "graphics" && element == "node" => {
                fields.push((format!("viz {key}").into(), value));
            }
            (1, Piece::Close, Some(offset)) => {
                fields.extend_from_slice(extra);
                let go_on = is_group(&fields) || visit(offset, &fields)?.is_continue();
                fields.clear();
                start = None;
                return Ok(go_on);
            }
            _ => {}
        }
        Ok(true)
    })
}

fn is_group(fields: &[Field]) -> bool {
    fields.iter().any(|(key, value)| key == "isGroup" && value == "1")
}

pub fn read(source: &Text) -> Result<Contents<'_>, Error> {
    let (mut graphs, mut groups, mut crs, mut direction) = (0, 0, None, Vec::new());
    walk(source, &mut |_, depth, piece| {
        match (depth, piece) {
            (0, Piece::Open("graph")) => graphs += 1,
            (1, Piece::Value("crs", value)) => crs = Some(value.into_owned()),
            (1, Piece::Value("directed", value)) if value == "1" => {
                direction = vec![("directed".into(), "true".into())]
            }
            (2, Piece::Value("isGroup", value)) if value == "1" => groups += 1,
            _ => {}
        }
        Ok(true)
    })?;
    if graphs > 1 {
        return Err(FileProblem::SeveralGraphs.in_file(&source.file));
    }
    let mut people = records::sheet(source, &["id"], Box::new(move |visit| scan(source, "node", &[], visit)))?;
    let ties =
        records::sheet(source, &["source", "target"], Box::new(move |visit| scan(source, "edge", &direction, visit)))?;
    people.hints.crs = crs;
    people.note_groups(groups);
    Ok(Contents::Graph { people, ties })
}
