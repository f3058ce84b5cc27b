//! GeoJSON's points as a sheet of people.

use super::json_text::{as_cell, flatten, get, items};
use super::records::{self, Field, offset_in};
use crate::decode::Text;
use crate::error::{Error, FileProblem};
use crate::notes::{Count, Notes};
use crate::sheet::Sheet;
use crate::space::is_geographic;

fn features(root: &str) -> impl Iterator<Item = &str> {
    let list = get(root, "features");
    items(list.unwrap_or_default()).chain(list.is_none().then_some(root))
}

/// The kind of a feature's geometry, if it has one that is not a point.
fn other_shape(feature: &str) -> Option<String> {
    Some(as_cell(get(get(feature, "geometry")?, "type")?).into_owned()).filter(|kind| kind != "Point")
}

pub fn read<'t>(source: &'t Text, root: &'t str) -> Result<Sheet<'t>, Error> {
    // Coordinates are longitude and latitude (RFC 7946), unless an older file names another system.
    let crs =
        get(root, "crs").and_then(|crs| get(get(crs, "properties")?, "name")).map(|name| as_cell(name).into_owned());
    let crs = crs.filter(|crs| is_geographic(crs) != Some(true));
    let axes = if crs.is_some() { ["x", "y", "z"] } else { ["longitude", "latitude", "z"] };
    let mut shapes = features(root).filter_map(other_shape);
    let (first_shape, other_shapes) = (shapes.next(), shapes.count() + 1);
    let scan = move |visit: records::RecordVisitor<'_, 't>| {
        for feature in features(root).filter(|feature| other_shape(feature).is_none()) {
            let mut point =
                items(get(feature, "geometry").and_then(|point| get(point, "coordinates")).unwrap_or_default());
            let mut fields: Vec<Field> = axes.map(|axis| (axis.into(), point.next().unwrap_or_default().into())).into();
            flatten(get(feature, "properties").unwrap_or_default(), "", 0, &mut fields);
            fields.extend(get(feature, "id").map(|id| ("feature id".into(), as_cell(id))));
            if visit(offset_in(&source.contents, feature), &fields)?.is_break() {
                break;
            }
        }
        Ok(())
    };
    let mut sheet = records::sheet(source, &[], Box::new(scan))?;
    if let Some(shape) = first_shape {
        if sheet.sample.is_empty() {
            return Err(FileProblem::NoPoints { shape }.in_file(&source.file));
        }
        let mut notes = Notes::default();
        notes.count(&source.file, Count::of(other_shapes), "note-other-shapes");
        sheet.hints.notes = notes.into_lines();
    }
    sheet.hints.crs = crs;
    Ok(sheet)
}
