//! CSV tables: nodes, edges, results and figures.

use super::export::{coordinate_names, has_labels, ties};
use crate::country::Country;
use crate::figures::Figure;
use std::borrow::Cow;
use std::io::{self, Write};

/// Whether a spreadsheet would run this as a formula, once any leading apostrophes were gone.
pub(super) fn needs_apostrophe(text: &str) -> bool {
    let bare = text.trim_start_matches('\'');
    bare.starts_with(['=', '+', '-', '@', '\t', '\r']) && !bare.parse::<f64>().is_ok_and(f64::is_finite)
}

fn as_text(cell: &str) -> Cow<'_, str> {
    if needs_apostrophe(cell) { format!("'{cell}").into() } else { cell.into() }
}

fn write_row<'a>(writer: &mut csv::Writer<impl Write>, cells: impl IntoIterator<Item = &'a str>) -> io::Result<()> {
    cells.into_iter().try_for_each(|cell| writer.write_field(&*as_text(cell)))?;
    Ok(writer.write_record(None::<&[u8]>)?)
}

/// Rows of equal length as CSV.
pub(crate) fn csv_text<Row: AsRef<[String]>>(rows: impl IntoIterator<Item = Row>) -> String {
    let mut bytes = Vec::new();
    let mut writer = csv::Writer::from_writer(&mut bytes as &mut dyn Write);
    for row in rows {
        write_row(&mut writer, row.as_ref().iter().map(String::as_str))
            .expect("rows have one length, and memory takes any write");
    }
    drop(writer);
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Quotes ids that could be taken for comments.
fn network_writer<'a>(country: &Country, out: &'a mut dyn Write) -> csv::Writer<&'a mut dyn Write> {
    let has_marks = country.layout.names.iter().flat_map(|names| &names.ids).any(|id| id.starts_with(['#', '%', '/']));
    let style = if has_marks { csv::QuoteStyle::NonNumeric } else { csv::QuoteStyle::Necessary };
    csv::WriterBuilder::new().quote_style(style).from_writer(out)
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

impl Figure {
    /// A tidy table: one row for each point of each chart, then one for each measured number.
    pub fn to_csv(&self) -> String {
        let number = |value: Option<f64>| value.map(|x| x.to_string()).unwrap_or_default();
        let ends = |range: Option<[f64; 2]>| [0, 1].map(|end| number(range.map(|range| range[end])));
        let mut rows = vec![
            ["chart", "series", "x", "y", "low", "high", "band_low", "band_high", "paper", "link"].map(String::from),
        ];
        for chart in &self.charts {
            for (series, datum) in
                chart.series.iter().flat_map(|series| series.points.iter().map(move |datum| (series, datum)))
            {
                let x = chart.x.categories.get(datum.x as usize).cloned().unwrap_or_else(|| datum.x.to_string());
                let ([low, high], [band_low, band_high]) = (ends(datum.interval), ends(datum.band));
                let (title, label) = (chart.title.clone(), series.label.clone());
                rows.push([
                    title,
                    label,
                    x,
                    datum.y.to_string(),
                    low,
                    high,
                    band_low,
                    band_high,
                    String::new(),
                    self.link.clone(),
                ]);
            }
        }
        for claim in &self.claims {
            let [band_low, band_high] = ends(claim.band.map(|band| [band.low, band.high]));
            let (none, ours, paper) = (String::new, number(claim.ours), number(claim.paper));
            rows.push([
                "claims".into(),
                claim.key.clone(),
                none(),
                ours,
                none(),
                none(),
                band_low,
                band_high,
                paper,
                self.link.clone(),
            ]);
        }
        csv_text(rows)
    }
}
