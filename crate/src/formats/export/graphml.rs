//! GraphML 1.0.

use super::contents::{coordinate_names, has_labels, ties};
use super::xml_text::xml_text;
use crate::country::Country;
use std::io::{self, Write};

pub(super) fn write(country: &Country, link: &str, out: &mut impl Write) -> io::Result<()> {
    let network = &country.network;
    let [x_name, y_name] = coordinate_names(country);
    // The schema allows only name tokens as node ids. Other ids go in a `name`, as igraph writes them.
    let is_token = |id: &str| id.bytes().all(|b| b.is_ascii_alphanumeric() || b"._-:".contains(&b));
    let renumbered = country.base.names.as_ref().is_some_and(|names| !names.ids.iter().all(|id| is_token(id)));
    let node_id = |slot| if renumbered { format!("n{}", network.id(slot).0).into() } else { country.public_id(slot) };

    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(out, r#"<graphml xmlns="http://graphml.graphdrawing.org/xmlns">"#)?;
    let mut keys = vec![("link", "graph", "string"), (x_name, "node", "double"), (y_name, "node", "double")];
    keys.extend([("city", "node", "int"), ("degree", "node", "int"), ("kind", "edge", "string")]);
    keys.extend(renumbered.then_some(("name", "node", "string")));
    keys.extend(has_labels(country).then_some(("label", "node", "string")));
    for (name, owner, kind) in keys {
        writeln!(out, r#"<key id="{name}" for="{owner}" attr.name="{name}" attr.type="{kind}"/>"#)?;
    }
    writeln!(out, r#"<graph id="sscn" edgedefault="undirected">"#)?;
    writeln!(out, r#"<data key="link">{}</data>"#, xml_text(link))?;
    for &slot in network.by_birth() {
        let ([x, y], city, degree) = (network.position(slot), country.city(slot), network.degree(slot));
        write!(out, r#"<node id="{}"><data key="{x_name}">{x}</data><data key="{y_name}">{y}</data>"#, node_id(slot))?;
        write!(out, r#"<data key="city">{city}</data><data key="degree">{degree}</data>"#)?;
        if renumbered {
            write!(out, r#"<data key="name">{}</data>"#, xml_text(&country.public_id(slot)))?;
        }
        if let Some(label) = country.label(slot) {
            write!(out, r#"<data key="label">{}</data>"#, xml_text(label))?;
        }
        writeln!(out, "</node>")?;
    }
    for (source, target, kind) in ties(country) {
        let (source, target) = (node_id(source), node_id(target));
        writeln!(out, r#"<edge source="{source}" target="{target}"><data key="kind">{}</data></edge>"#, kind.word())?;
    }
    writeln!(out, "</graph>\n</graphml>")
}
