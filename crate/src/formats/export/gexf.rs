//! GEXF 1.2, the version that both Gephi and NetworkX read.

use super::contents::{coordinate_names, ties};
use super::xml_text::xml_text;
use crate::country::Country;
use std::io::{self, Write};

pub(super) fn write(country: &Country, link: &str, out: &mut impl Write) -> io::Result<()> {
    let network = &country.network;
    let [x_name, y_name] = coordinate_names(country);
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(
        out,
        r#"<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">"#
    )?;
    writeln!(out, "<meta><creator>SSCN</creator><description>{}</description></meta>", xml_text(link))?;
    writeln!(out, r#"<graph mode="static" defaultedgetype="undirected">"#)?;
    // The position that Gephi draws has single precision, so the exact one is an attribute too.
    writeln!(out, r#"<attributes class="node">"#)?;
    for (id, (title, kind)) in
        [(x_name, "double"), (y_name, "double"), ("city", "integer"), ("degree", "integer")].iter().enumerate()
    {
        writeln!(out, r#"<attribute id="{id}" title="{title}" type="{kind}"/>"#)?;
    }
    writeln!(out, "</attributes>")?;
    writeln!(out, r#"<attributes class="edge"><attribute id="4" title="kind" type="string"/></attributes>"#)?;
    writeln!(out, "<nodes>")?;
    for &slot in network.by_birth() {
        let ([x, y], city, degree) = (network.position(slot), country.city(slot), network.degree(slot));
        let id = country.public_id(slot);
        write!(
            out,
            r#"<node id="{}" label="{}"><attvalues>"#,
            xml_text(&id),
            xml_text(country.label(slot).unwrap_or(&id))
        )?;
        write!(out, r#"<attvalue for="0" value="{x}"/><attvalue for="1" value="{y}"/>"#)?;
        write!(out, r#"<attvalue for="2" value="{city}"/><attvalue for="3" value="{degree}"/>"#)?;
        writeln!(out, r#"</attvalues><viz:position x="{x}" y="{y}" z="0"/></node>"#)?;
    }
    writeln!(out, "</nodes>\n<edges>")?;
    for (id, (source, target, kind)) in ties(country).enumerate() {
        let (source, target) = (country.public_id(source), country.public_id(target));
        write!(out, r#"<edge id="{id}" source="{}" target="{}">"#, xml_text(&source), xml_text(&target))?;
        writeln!(out, r#"<attvalues><attvalue for="4" value="{}"/></attvalues></edge>"#, kind.word())?;
    }
    writeln!(out, "</edges>\n</graph>\n</gexf>")
}
