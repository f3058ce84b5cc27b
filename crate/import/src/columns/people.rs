//! The columns of the people's sheet.

use super::choice::{chosen, is_none};
use super::header::Header;
use super::places::PlaceColumns;
use super::words;
use crate::ImportOptions;
use crate::directory::whole_number;
use crate::error::Error;
use crate::numbers::{looks_like_a_time, looks_numeric};
use crate::sheet::Sheet;

pub struct NodeColumns {
    /// `None` if people are known only by their row.
    pub id: Option<usize>,
    pub label: Option<usize>,
    pub places: Option<PlaceColumns>,
    /// Whether a column tells the time, so that a person may have several rows.
    pub has_times: bool,
    /// Whether there is a column of text besides the ids, as in a list of named places.
    pub has_names: bool,
    /// The city ranks of our own exports.
    pub city: Option<usize>,
}

impl NodeColumns {
    pub fn find(sheet: &Sheet, options: &ImportOptions) -> Result<Self, Error> {
        let header = Header::new(&sheet.names);
        let id = match chosen(sheet, &options.id)? {
            Some(column) => Some(column),
            None => find_id(sheet, &header)?,
        };
        let places = PlaceColumns::find(sheet, id, options)?;
        let is_place = |column: usize| places.as_ref().is_some_and(|places| places.axes.contains(&column));
        let id = id.filter(|&id| options.id.is_some() || !is_place(id));

        let is_time = |column: usize| header.has(column, words::TIME) || sheet.share(column, looks_like_a_time) > 0.9;
        let is_text = |column: &usize| {
            let is_filled = sheet.values(*column).next().is_some();
            Some(*column) != id && !is_place(*column) && is_filled && sheet.share(*column, looks_numeric) < 0.5
        };
        let filled = sheet.filled_names();
        let named_label = |list| Header::new(&filled).named(list);
        let label = if is_none(&options.label) {
            None
        } else {
            chosen(sheet, &options.label)?
                .or_else(|| named_label(words::LABEL).or(named_label(words::OTHER_LABEL)))
                .or_else(|| (0..sheet.width).filter(is_text).find(|&column| sheet.names.is_empty() && !is_time(column)))
        };
        let after_places = places.as_ref().map(|places| places.axes[1] + 1);
        Ok(Self {
            id,
            label: label.filter(|&label| Some(label) != id),
            has_times: (0..sheet.width).any(is_time),
            has_names: (0..sheet.width).any(|column| is_text(&column)),
            city: after_places
                .filter(|&city| sheet.names.get(city..city + 2).is_some_and(|next| next == ["city", "degree"])),
            places,
        })
    }

    /// igraph numbers its nodes n0, n1, … and keeps their real ids in an attribute.
    pub fn igraph_id(&self, sheet: &Sheet) -> Option<usize> {
        let numbered = sheet.values(0).zip(0..).all(|(id, index): (&str, u32)| id == format!("n{index}"));
        let column = Header::new(sheet.names.get(1..)?).named("id name")? + 1;
        (numbered && self.id == Some(0)).then_some(column)
    }
}

fn find_id(sheet: &Sheet, header: &Header) -> Result<Option<usize>, Error> {
    // graph-tool's ties use its index, whatever other ids the people have.
    if sheet.names.first().is_some_and(|name| name == "index") && sheet.names.iter().any(|name| name == "_pos") {
        return Ok(Some(0));
    }
    let named = header
        .named(words::ID)
        .or_else(|| (0..sheet.width).find(|&column| header.ends_in_id(column) && sheet.is_unique(column)))
        .or_else(|| header.named(words::LABEL))
        .or_else(|| header.named(words::OTHER_ID));
    if named.is_some() {
        return Ok(named);
    }
    let places = PlaceColumns::evident(sheet)?;
    let is_place =
        |column| places.as_ref().is_some_and(|found| found.axes.contains(&column) || found.z == Some(column));
    let is_fraction = |cell: &str| looks_numeric(cell) && cell.contains(['.', ',']) && whole_number(cell).is_none();
    let could_be_id = |&column: &usize| {
        let is_number = sheet.share(column, is_fraction) > 0.5 || header.is_measure(column);
        !is_place(column) && !is_number && (column == 0 || sheet.is_unique(column))
    };
    Ok((0..sheet.width).find(could_be_id))
}
