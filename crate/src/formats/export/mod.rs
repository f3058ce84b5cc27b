//! Writing a network.

mod contents;
mod gexf;
mod graphml;
#[cfg(not(target_arch = "wasm32"))]
mod png;
mod tables;
mod xml_text;

#[cfg(feature = "python")]
pub(crate) use contents::ties;

use crate::country::Country;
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
        Format::Png => png::write(country, link, out),
    }?;
    out.flush()
}
