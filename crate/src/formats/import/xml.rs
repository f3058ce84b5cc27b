//! GraphML and GEXF as two sheets. Nothing is held but the current node or edge, and no entity is expanded.

use super::decode::Text;
use super::sheet::{MAX_COLUMNS, Row, Sheet, Visitor, error_at};
use crate::error::{Error, RowProblem};
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use std::borrow::Cow;
use std::collections::HashMap;

const MAX_DEPTH: usize = 100;
/// The columns that come from the elements themselves; declared attributes follow them.
const NODE_COLUMNS: [&str; 4] = ["id", "label", "viz x", "viz y"];
const EDGE_COLUMNS: [&str; 3] = ["source", "target", "type"];

pub fn looks_like_xml(text: &str) -> bool {
    ["<?", "<!", "<graphml", "<gexf", "<html"].iter().any(|start| text.trim_start().starts_with(start))
}

/// What the reader reports: an element's start, text inside it, and its end.
enum Piece<'a> {
    Open(&'a str, &'a Attributes<'a>),
    Text(&'a str),
    Close(&'a str),
}

struct Attributes<'a>(Vec<(&'a str, Cow<'a, str>)>);

impl<'a> Attributes<'a> {
    fn of(element: &'a BytesStart) -> Result<Self, quick_xml::Error> {
        // The check for repeated attributes can take quadratic time.
        let mut attributes = element.attributes();
        let read = attributes.with_checks(false).map(|attribute| {
            let attribute = attribute?;
            Ok((attribute.key.0, attribute.normalized_value(XmlVersion::Implicit1_0)?))
        });
        read.collect::<Result<_, _>>().map(Self)
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(key, _)| *key == name).map(|(_, value)| &**value)
    }
}

/// Walks the document until `visit` says false.
fn walk(
    Text { file, contents }: &Text,
    visit: &mut dyn FnMut(usize, Piece) -> Result<bool, Error>,
) -> Result<(), Error> {
    let mut reader = Reader::from_str(contents);
    reader.config_mut().expand_empty_elements = true;
    let mut depth = 0;
    loop {
        let offset = reader.buffer_position() as usize;
        let refuse = |problem| error_at(file, contents, offset, problem);
        let broken = |error: quick_xml::Error| refuse(RowProblem::BrokenXml(error.to_string()));
        let go_on = match reader.read_event().map_err(broken)? {
            Event::Start(_) if depth == MAX_DEPTH => {
                return Err(refuse(RowProblem::TooDeep { max: MAX_DEPTH }));
            }
            Event::Start(element) => {
                depth += 1;
                visit(
                    offset,
                    Piece::Open(element.local_name().into_inner(), &Attributes::of(&element).map_err(broken)?),
                )?
            }
            Event::End(element) => {
                depth = depth.saturating_sub(1);
                visit(offset, Piece::Close(element.local_name().into_inner()))?
            }
            Event::Text(text) => visit(offset, Piece::Text(&text.xml10_content()))?,
            Event::CData(text) => visit(offset, Piece::Text(&text.xml10_content()))?,
            Event::GeneralRef(name) => {
                let reference = format!("&{};", name.xml10_content());
                let text = quick_xml::escape::unescape(&reference)
                    .map_err(|_| refuse(RowProblem::Entity(reference.clone())))?;
                visit(offset, Piece::Text(&text))?
            }
            Event::DocType(text) if text.xml10_content().contains("<!ENTITY") => {
                return Err(refuse(RowProblem::DeclaresEntities));
            }
            Event::Eof if depth > 0 => {
                return Err(refuse(RowProblem::CutShort));
            }
            Event::Eof => false,
            _ => true,
        };
        if !go_on {
            return Ok(());
        }
    }
}

/// The columns of nodes or of edges.
#[derive(Default)]
struct Schema {
    names: Vec<String>,
    defaults: Vec<String>,
    column_of_key: HashMap<String, usize>,
}

impl Schema {
    fn read(source: &Text, element: &str, own_columns: &[&str]) -> Result<Self, Error> {
        let mut schema = Self { names: own_columns.iter().map(|&name| name.into()).collect(), ..Self::default() };
        schema.defaults.resize(own_columns.len(), String::new());
        let (mut root_seen, mut class_fits, mut declared, mut in_default) = (false, false, None, false);
        walk(source, &mut |offset, piece| {
            match piece {
                Piece::Open(root, _)
                    if !std::mem::replace(&mut root_seen, true) && !["graphml", "gexf"].contains(&root) =>
                {
                    return Err(error_at(
                        &source.file,
                        &source.contents,
                        offset,
                        RowProblem::UnknownXml { root: root.into() },
                    ));
                }
                Piece::Open("node" | "edge", _) => return Ok(false),
                Piece::Open("attributes", attributes) => class_fits = attributes.get("class") == Some(element),
                Piece::Open(name @ ("key" | "attribute"), attributes) => {
                    let fits = if name == "key" {
                        attributes.get("for").is_none_or(|owner| owner == element || owner == "all")
                    } else {
                        class_fits
                    };
                    let title = attributes.get("attr.name").or(attributes.get("title"));
                    declared =
                        attributes.get("id").filter(|_| fits).map(|key| schema.declare(key, title.unwrap_or(key)));
                }
                Piece::Open("default", _) => in_default = true,
                Piece::Text(text) if in_default => {
                    declared.into_iter().for_each(|column| schema.defaults[column].push_str(text))
                }
                Piece::Close(_) => in_default = false,
                _ => {}
            }
            Ok(schema.names.len() <= MAX_COLUMNS)
        })?;
        Ok(schema)
    }

    /// NetworkX declares a name twice when some values are whole numbers and others are not.
    fn declare(&mut self, key: &str, name: &str) -> usize {
        let column = self
            .names
            .iter()
            .position(|known| known == name && !["id", "source", "target", "type"].contains(&name))
            .unwrap_or_else(|| {
                self.names.push(name.into());
                self.defaults.push(String::new());
                self.names.len() - 1
            });
        self.column_of_key.insert(key.into(), column);
        column
    }
}

/// A node or an edge whose end tag has not come yet. Nodes can nest.
struct Open {
    offset: usize,
    cells: Vec<(usize, String)>,
}

fn scan(source: &Text, element: &str, schema: &Schema, visit: Visitor) -> Result<u32, Error> {
    let (mut open, mut in_data, mut usual_direction) = (Vec::<Open>::new(), false, String::new());
    walk(source, &mut |offset, piece| {
        let column_of = |key: Option<&str>| schema.column_of_key.get(key?).copied();
        match (piece, open.last_mut()) {
            (Piece::Open("graph", attributes), _) => {
                usual_direction =
                    attributes.get("edgedefault").or(attributes.get("defaultedgetype")).unwrap_or_default().into()
            }
            (Piece::Open("hyperedge", _), _) => {
                return Err(error_at(&source.file, &source.contents, offset, RowProblem::Hyperedge));
            }
            (Piece::Open(name, attributes), _) if name == element => {
                let direction = attributes.get("directed").or(attributes.get("type")).or(Some(&usual_direction));
                let own = if name == "node" {
                    [attributes.get("id"), attributes.get("label"), None]
                } else {
                    [attributes.get("source"), attributes.get("target"), direction]
                };
                open.push(Open {
                    offset,
                    cells: own
                        .iter()
                        .enumerate()
                        .filter_map(|(column, value)| Some((column, (*value)?.into())))
                        .collect(),
                });
            }
            (Piece::Open("data", attributes), Some(row)) => {
                let column = column_of(attributes.get("key"));
                row.cells.extend(column.map(|column| (column, String::new())));
                in_data = column.is_some();
            }
            (Piece::Open("attvalue", attributes), Some(row)) => {
                row.cells.extend(
                    column_of(attributes.get("for").or(attributes.get("id")))
                        .zip(attributes.get("value").map(String::from)),
                );
            }
            (Piece::Open("position" | "Geometry", attributes), Some(row)) if element == "node" => {
                in_data = false;
                row.cells.extend(
                    [(2, "x"), (3, "y")]
                        .iter()
                        .filter_map(|&(column, name)| Some((column, attributes.get(name)?.into()))),
                );
            }
            (Piece::Text(text), Some(row)) if in_data => {
                row.cells.last_mut().into_iter().for_each(|cell| cell.1.push_str(text))
            }
            (Piece::Close(name), Some(row)) if name == element => {
                let row: &Open = row;
                let cells = |column: usize| {
                    row.cells
                        .iter()
                        .rfind(|cell| cell.0 == column)
                        .map_or(&schema.defaults[column], |cell| &cell.1)
                        .trim()
                };
                let flow = visit(&Row { offset: row.offset, cells: &cells })?;
                open.pop();
                return Ok(flow.is_continue());
            }
            (Piece::Close(_), _) => in_data = false,
            _ => {}
        }
        Ok(true)
    })?;
    Ok(0)
}

/// The nodes and the edges.
pub fn sheets(source: &Text) -> Result<[Sheet<'_>; 2], Error> {
    let sheet = |element: &'static str, own_columns: &[&str]| {
        let schema = Schema::read(source, element, own_columns)?;
        let (names, width) = (schema.names.clone(), schema.names.len());
        Sheet::new(source, names, width, Box::new(move |visit| scan(source, element, &schema, visit)))
    };
    Ok([sheet("node", &NODE_COLUMNS)?, sheet("edge", &EDGE_COLUMNS)?])
}
