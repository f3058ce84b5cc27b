//! Node-link JSON, as NetworkX, D3, Cytoscape, Graphology, vis.js and the JSON Graph Format write it.

use super::geojson;
use super::json_text::{as_cell, entries, flatten, get, items, root};
use super::records::{self, Field, offset_in};
use crate::decode::Text;
use crate::error::{Error, FileProblem};
use crate::sheet::{Contents, Sheet};
use sscn_messages::t;
use sscn_messages::text::shorten;

pub fn read(source: &Text) -> Result<Contents<'_>, Error> {
    let root = root(source)?;
    let refuse = |format| Err(FileProblem::OtherFormat(format).in_file(&source.file));
    let parts: Vec<_> = entries(root).collect();
    let part = |key: &str| parts.iter().find(|entry| entry.0 == key).map(|entry| entry.1);
    match part("type").map(as_cell).as_deref() {
        Some("FeatureCollection" | "Feature") => return geojson::read(source, root).map(Contents::Table),
        Some("Topology") => return refuse("format-topojson"),
        _ if part("adjacency").is_some() => return refuse("format-adjacency-json"),
        _ => {}
    }
    // Cytoscape can also put nodes and edges in one list.
    let list =
        part("elements").or(Some(root)).filter(|list| items(list).next().is_some_and(|first| first.starts_with('{')));
    if let Some(list) = list.filter(|list| list.starts_with('[')) {
        let is_edge = |item: &str| get(item, "data").is_some_and(|data| get(data, "source").is_some());
        if !items(list).any(is_edge) {
            return sheet(source, list, &[], Vec::new(), |_| true).map(Contents::Table);
        }
        let people = sheet(source, list, &[], Vec::new(), move |item| !is_edge(item))?;
        return Ok(Contents::Graph { people, ties: sheet(source, list, &[], Vec::new(), is_edge)? });
    }

    let lists = |graph| {
        let find = |keys: &[&str]| entries(graph).find(|entry| keys.contains(&&*entry.0)).map(|entry| entry.1);
        Some((
            graph,
            find(&["nodes", "vertices"]),
            find(&["links", "edges"]).or_else(|| find(&["connections", "relationships", "ties", "arcs"])),
        ))
        .filter(|lists| lists.1.or(lists.2).is_some())
    };
    let only_graph = part("graphs").filter(|graphs| items(graphs).count() == 1).and_then(|graphs| items(graphs).next());
    let Some((graph, nodes, edges)) =
        [Some(root), part("elements"), part("graph"), only_graph].into_iter().flatten().find_map(lists)
    else {
        return refuse("format-other-json");
    };
    let direction = get(graph, "directed").map(|value| ("directed".into(), value.into())).into_iter().collect();
    let people = nodes.map(|nodes| sheet(source, nodes, &["id"], Vec::new(), |_| true)).transpose()?;
    let ties = edges.map(|edges| sheet(source, edges, &["source", "target"], direction, |_| true)).transpose()?;
    let (mut people, mut ties) = match (people, ties) {
        (Some(people), Some(ties)) => (people, ties),
        (people, ties) => {
            let mut only = people.or(ties).ok_or_else(|| FileProblem::Empty.in_file(&source.file))?;
            let is_other_list = |value: &str| value.starts_with('[') && ![nodes, edges].contains(&Some(value));
            for (key, _) in entries(graph).filter(|entry| is_other_list(entry.1)).take(5) {
                only.hints.notes.push(t!("note-list-passed-over", file = source.file, list = shorten(&key)));
            }
            return Ok(Contents::Table(only));
        }
    };
    let stated = ["graph", "attributes", "data", "metadata"].into_iter().filter_map(part).chain([graph]);
    people.hints.crs = stated.filter_map(|object| get(object, "crs")).map(|crs| as_cell(crs).into_owned()).next();
    ties.hints.counts_from_zero = true;
    Ok(Contents::Graph { people, ties })
}

/// The records of a list, or of an object that has them by id. `unnamed` names the values of a record that is no object.
fn sheet<'t>(
    source: &'t Text,
    list: &'t str,
    unnamed: &'static [&'static str],
    extra: Vec<Field<'t>>,
    keep: impl Fn(&str) -> bool + 't,
) -> Result<Sheet<'t>, Error> {
    records::sheet(
        source,
        &[],
        Box::new(move |visit| {
            let (mut items, mut fields) = (items(list), Vec::new());
            while let Some(mut item) = items.next() {
                fields.clear();
                if list.starts_with('{') {
                    fields.push(("id".into(), as_cell(item)));
                    item = items.next().unwrap_or(item);
                }
                let named = |(name, value): (&&'static str, &'t str)| ((*name).into(), as_cell(value));
                match item.as_bytes()[0] {
                    b'{' => flatten(item, "", 0, &mut fields),
                    b'[' => fields.extend(unnamed.iter().zip(self::items(item)).map(named)),
                    _ => fields.extend(unnamed.iter().zip([item]).map(named)),
                }
                fields.extend_from_slice(&extra);
                if keep(item) && visit(offset_in(&source.contents, item), &fields)?.is_break() {
                    break;
                }
            }
            Ok(())
        }),
    )
}
