//! GraphML and GEXF as two sheets. Nothing is held but the current node or edge.

use super::xml_text::{Attributes, Piece, walk};
use crate::decode::Text;
use crate::error::{Error, FileProblem, RowProblem};
use crate::other_formats;
use crate::sheet::{Contents, MAX_COLUMNS, Row, Sheet, Visitor};
use sscn_messages::t;
use std::collections::HashMap;

/// The columns that come from the elements themselves. Declared attributes follow them, and then `VIZ_Z`.
const NODE_COLUMNS: [&str; 4] = ["id", "label", "viz x", "viz y"];
const EDGE_COLUMNS: [&str; 3] = ["source", "target", "type"];
const LABEL: usize = 1;
const VIZ_X: usize = 2;
const VIZ_Y: usize = 3;
const VIZ_Z: &str = "viz z";

pub fn is_xml(text: &str) -> bool {
    let text = text.trim_start();
    let name = text.strip_prefix('<').and_then(|rest| rest.split([' ', '>', '\n']).next()).unwrap_or_default();
    ["<?", "<!", "<graphml", "<gexf"].iter().any(|start| text.starts_with(start))
        || other_formats::by_xml_root(name).is_some()
}

/// What a file says about the graph as a whole.
#[derive(Default)]
struct Survey {
    crs: Option<String>,
    groups: usize,
    is_dynamic: bool,
}

impl Survey {
    fn of(source: &Text) -> Result<Self, Error> {
        let (mut survey, mut depth, mut graphs, mut crs_key, mut in_crs) = (Self::default(), 0, 0, None, false);
        // Reading to the end takes long, and a graph's data can come last.
        let reads_all = ["crs", "foldertype"].iter().any(|word| source.contents.contains(word))
            || source.contents.matches("<graph ").count() > 1;
        walk(source, &mut |offset, piece| {
            match piece {
                Piece::Open(root, _) if depth == 0 && !["graphml", "gexf"].contains(&root) => {
                    let named = other_formats::by_xml_root(root)
                        .map(|format| FileProblem::OtherFormat(format).in_file(&source.file));
                    return Err(
                        named.unwrap_or_else(|| source.error(offset, RowProblem::UnknownXml { root: root.into() }))
                    );
                }
                Piece::Open(name, attributes) => {
                    depth += 1;
                    match name {
                        "key" if attributes.get("attr.name") == Some("crs") => {
                            crs_key = attributes.get("id").map(String::from)
                        }
                        "data" => {
                            in_crs = depth <= 3 && crs_key.is_some() && attributes.get("key") == crs_key.as_deref()
                        }
                        "graph" if depth == 2 => {
                            graphs += 1;
                            survey.is_dynamic = attributes.get("mode") == Some("dynamic");
                        }
                        "node" => survey.groups += usize::from(is_group(attributes)),
                        _ => {}
                    }
                    return Ok(reads_all || name != "node");
                }
                Piece::Text(text) if in_crs => survey.crs.get_or_insert_default().push_str(text.trim()),
                Piece::Close(_) => (depth, in_crs) = (depth - 1, false),
                Piece::Text(_) => {}
            }
            Ok(true)
        })?;
        if graphs > 1 { Err(FileProblem::SeveralGraphs.in_file(&source.file)) } else { Ok(survey) }
    }
}

/// yEd's box around some people.
fn is_group(node: &Attributes) -> bool {
    node.get("yfiles.foldertype").is_some()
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
        let (mut class_fits, mut declared, mut in_default) = (false, None, false);
        walk(source, &mut |_, piece| {
            match piece {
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

    fn add(&mut self, name: &str) -> usize {
        self.names.push(name.into());
        self.defaults.push(String::new());
        self.names.len() - 1
    }

    /// NetworkX declares a name twice when some values are whole numbers and others are not.
    fn declare(&mut self, key: &str, name: &str) -> usize {
        let column = self
            .names
            .iter()
            .position(|known| known == name && !["id", "source", "target", "type"].contains(&name))
            .unwrap_or_else(|| self.add(name));
        self.column_of_key.insert(key.into(), column);
        column
    }
}

/// A node or an edge whose end tag has not come yet. Nodes can nest.
struct Open {
    offset: usize,
    is_group: bool,
    cells: Vec<(usize, String)>,
}

impl Open {
    fn last(&self, column: usize) -> Option<&str> {
        self.cells.iter().rfind(|cell| cell.0 == column).map(|cell| cell.1.trim())
    }

    /// The columns that GEXF gives several values, each for a span of time.
    fn changing(&self, width: usize) -> Vec<usize> {
        if self.cells.len() < 2 || self.cells.is_sorted_by(|a, b| a.0 < b.0) {
            return Vec::new();
        }
        let (mut first, mut columns) = (vec![None; width], Vec::new());
        for (column, value) in &self.cells {
            columns.extend((first[*column].get_or_insert(value) != &value).then_some(*column));
        }
        columns
    }
}

/// yEd gives a box by its corner, and a person stands at its centre.
fn centre(attributes: &Attributes, corner: [&str; 2], size: [&str; 2]) -> Option<String> {
    let number =
        |[older, newer]: [&str; 2]| attributes.get(older).or(attributes.get(newer))?.trim().parse::<f64>().ok();
    Some((number(corner)? + number(size).unwrap_or(0.0) / 2.0).to_string())
}

fn scan(source: &Text, element: &str, schema: &Schema, visit: Visitor) -> Result<u32, Error> {
    let (mut open, mut in_data, mut usual_direction) = (Vec::<Open>::new(), false, String::new());
    let (is_node, width) = (element == "node", schema.names.len());
    walk(source, &mut |offset, piece| {
        let column_of = |key: Option<&str>| schema.column_of_key.get(key?).copied();
        match (piece, open.last_mut()) {
            (Piece::Open("graph", attributes), _) => {
                usual_direction =
                    attributes.get("edgedefault").or(attributes.get("defaultedgetype")).unwrap_or_default().into()
            }
            (Piece::Open("hyperedge", _), _) => return Err(source.error(offset, RowProblem::Hyperedge)),
            (Piece::Open(name, attributes), _) if name == element => {
                let direction = attributes.get("directed").or(attributes.get("type")).or(Some(&usual_direction));
                let own = if is_node {
                    [attributes.get("id"), attributes.get("label"), None]
                } else {
                    [attributes.get("source"), attributes.get("target"), direction]
                };
                let cells = own.iter().enumerate().filter_map(|(column, value)| Some((column, (*value)?.into())));
                open.push(Open { offset, is_group: is_group(attributes), cells: cells.collect() });
            }
            (Piece::Open("data", attributes), Some(row)) => {
                let column = column_of(attributes.get("key"));
                row.cells.extend(column.map(|column| (column, String::new())));
                in_data = column.is_some();
            }
            (Piece::Open("attvalue", attributes), Some(row)) => {
                let column = column_of(attributes.get("for").or(attributes.get("id")));
                row.cells.extend(column.zip(attributes.get("value").map(String::from)));
            }
            (Piece::Open("position", attributes), Some(row)) if is_node => {
                let axes = [(VIZ_X, "x"), (VIZ_Y, "y"), (width - 1, "z")];
                row.cells
                    .extend(axes.iter().filter_map(|&(column, name)| Some((column, attributes.get(name)?.into()))));
                in_data = false;
            }
            (Piece::Open("Geometry" | "RectD", attributes), Some(row)) if is_node && row.last(VIZ_X).is_none() => {
                row.cells.extend(centre(attributes, ["x", "X"], ["width", "Width"]).map(|x| (VIZ_X, x)));
                row.cells.extend(centre(attributes, ["y", "Y"], ["height", "Height"]).map(|y| (VIZ_Y, y)));
                in_data = false;
            }
            (Piece::Open("NodeLabel" | "Label" | "Label.Text", attributes), Some(row)) if is_node => {
                in_data = row.last(LABEL).is_none_or(str::is_empty);
                row.cells.extend(in_data.then(|| (LABEL, attributes.get("Text").unwrap_or_default().into())));
            }
            (Piece::Text(text), Some(row)) if in_data => {
                row.cells.last_mut().into_iter().for_each(|cell| cell.1.push_str(text))
            }
            (Piece::Close(name), Some(row)) if name == element => {
                let row: &Open = row;
                let cells = |column: usize| row.last(column).unwrap_or_else(|| schema.defaults[column].trim());
                let (mut finished, changing) = (Row::new(row.offset, &cells), row.changing(width));
                finished.changing = &changing;
                let go_on = row.is_group || visit(&finished)?.is_continue();
                open.pop();
                return Ok(go_on);
            }
            (Piece::Close(_), _) => in_data = false,
            _ => {}
        }
        Ok(true)
    })?;
    Ok(0)
}

pub fn read(source: &Text) -> Result<Contents<'_>, Error> {
    // HTML is seldom well-formed XML, and would be called broken before it was named.
    if ["<!doctype html", "<html"]
        .iter()
        .any(|start| source.contents.trim_start().get(..start.len()).is_some_and(|own| own.eq_ignore_ascii_case(start)))
    {
        return Err(FileProblem::OtherFormat("format-html").in_file(&source.file));
    }
    let Survey { crs, groups, is_dynamic } = Survey::of(source)?;
    let sheet = |element: &'static str, own_columns: &[&str]| {
        let mut schema = Schema::read(source, element, own_columns)?;
        if element == "node" {
            schema.add(VIZ_Z);
        }
        let (names, width) = (schema.names.clone(), schema.names.len());
        Sheet::new(source, names, width, Box::new(move |visit| scan(source, element, &schema, visit)))
    };
    let (mut people, mut ties) = (sheet("node", &NODE_COLUMNS)?, sheet("edge", &EDGE_COLUMNS)?);
    people.hints.crs = crs;
    people.note_groups(groups);
    let untimed = || t!("note-times", file = source.file);
    ties.hints.notes.extend(is_dynamic.then(untimed));
    Ok(Contents::Graph { people, ties })
}
