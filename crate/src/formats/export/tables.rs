//! A network as two CSV tables: nodes and edges.

use super::contents::{coordinate_names, has_labels, ties};
use crate::country::Country;
use crate::formats::csv_rows::{write_row, writer_builder};
use std::io::{self, Write};

/// Quotes ids that could be taken for comments.
fn network_writer<'a>(country: &Country, out: &'a mut dyn Write) -> csv::Writer<&'a mut dyn Write> {
    let has_marks = country.base.names.iter().flat_map(|names| &names.ids).any(|id| id.starts_with(['#', '%', '/']));
    let style = if has_marks { csv::QuoteStyle::NonNumeric } else { csv::QuoteStyle::Necessary };
    writer_builder().quote_style(style).from_writer(out)
}

pub(super) fn write_nodes(country: &Country, out: &mut dyn Write) -> io::Result<()> {
    let network = &country.network;
    let mut writer = network_writer(country, out);
    let [x, y] = coordinate_names(country);
    write_row(&mut writer, ["id", x, y, "city", "degree"].into_iter().chain(has_labels(country).then_some("label")))?;
    for &slot in network.by_birth() {
        let [x, y] = network.position(slot).map(|coordinate| coordinate.to_string());
        let (id, city, degree) =
            (country.public_id(slot), country.city(slot).to_string(), network.degree(slot).to_string());
        write_row(&mut writer, [&*id, &x, &y, &city, &degree].into_iter().chain(country.label(slot)))?;
    }
    writer.flush()
}

pub(super) fn write_edges(country: &Country, out: &mut dyn Write) -> io::Result<()> {
    let mut writer = network_writer(country, out);
    write_row(&mut writer, ["source", "target", "kind"])?;
    for (source, target, kind) in ties(country) {
        write_row(&mut writer, [&*country.public_id(source), &country.public_id(target), kind.word()])?;
    }
    writer.flush()
}
