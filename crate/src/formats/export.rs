//! Writing a network, and what the formats have in common.

use super::{gexf, graphml, tables};
use crate::country::Country;
use crate::network::{Slot, TieKind};
use crate::spatial::Space;
use std::io::{self, Write};

/// A way to write a network.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// CSV: `id,x,y,city,degree`.
    Nodes,
    /// CSV: `source,target,kind`.
    Edges,
    GraphMl,
    Gexf,
    /// The map, at print size.
    #[cfg(not(target_arch = "wasm32"))]
    Png,
}

pub(crate) fn export(country: &Country, link: &str, format: Format, out: &mut dyn Write) -> io::Result<()> {
    let out = &mut io::BufWriter::with_capacity(1 << 20, out);
    match format {
        Format::Nodes => tables::write_nodes(country, out),
        Format::Edges => tables::write_edges(country, out),
        Format::GraphMl => graphml::write(country, link, out),
        Format::Gexf => gexf::write(country, link, out),
        #[cfg(not(target_arch = "wasm32"))]
        Format::Png => super::picture::write(country, link, out),
    }?;
    out.flush()
}

pub(super) fn coordinate_names(country: &Country) -> [&'static str; 2] {
    if country.network.space == Space::Sphere { ["longitude", "latitude"] } else { ["x", "y"] }
}

pub(super) fn has_labels(country: &Country) -> bool {
    country.label(Slot(0)).is_some()
}

/// Every tie once, the elder first, in order of the younger's birth.
pub(super) fn ties(country: &Country) -> impl Iterator<Item = (Slot, Slot, TieKind)> {
    let network = &country.network;
    network
        .by_birth()
        .iter()
        .flat_map(move |&younger| network.ties_to_older(younger).map(move |(elder, kind)| (elder, younger, kind)))
}

/// Text for an XML attribute or element. Characters that XML cannot hold become U+FFFD.
pub(super) fn xml_text(text: &str) -> std::borrow::Cow<'_, str> {
    let special = |c: char| c < ' ' || matches!(c, '\u{fffe}' | '\u{ffff}');
    let escaped = quick_xml::escape::escape(text);
    if !escaped.contains(special) {
        return escaped;
    }
    // A parser would turn bare line ends and tabs in an attribute into spaces.
    let spell = |c: char| match c {
        '\t' | '\n' | '\r' => format!("&#{};", u32::from(c)),
        _ if special(c) => '\u{fffd}'.into(),
        _ => c.into(),
    };
    escaped.chars().map(spell).collect()
}
