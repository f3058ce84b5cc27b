//! Whether coordinates lie on a plane, the globe or a torus.

use super::ImportOptions;
use super::columns::{NodeColumns, Order, PlaceColumns};
use super::notes::Notes;
use super::people::People;
use super::sheet::Sheet;
use crate::error::{Error, RowProblem};
use crate::{Space, Tie, TieKinds};
use sscn_messages::text::shorten;
use sscn_messages::{Message, t};

pub struct Settled {
    pub space: Space,
    /// Whether the second column turned out to hold longitude.
    pub is_swapped: bool,
}

/// Decides between the plane and the globe, and checks degrees.
pub fn settle(
    people: &mut People,
    sheet: &Sheet,
    (columns, places): (&NodeColumns, &PlaceColumns),
    options: &ImportOptions,
    notes: &mut Notes,
) -> Result<Settled, Error> {
    let reach = [0, 1].map(|axis| people.positions.iter().map(|point| point[axis].abs()).fold(0.0, f64::max));
    let (least, most) = (reach[0].min(reach[1]), reach[0].max(reach[1]));
    let could_be_degrees = most <= 180.0 && least <= 90.0;
    let crs = crs_of(sheet, places).filter(|_| places.geographic != Some(true));
    let by_crs = crs.and_then(is_geographic).map(|geographic| geographic && most <= 360.0);
    // Named places, with one axis running past 90 and the other not, are a map of the world.
    let look_like_degrees = (columns.has_names || places.is_one_column()) && could_be_degrees && most > 90.0;
    let geographic = match options.space.as_deref() {
        Some("sphere") => true,
        Some("plane" | "torus") => false,
        Some(other) => return Err(t!("files-no-such-space", text = shorten(other))),
        None => by_crs.or(places.geographic).unwrap_or(look_like_degrees),
    };

    // One latitude past the pole is a slip. Many, beside longitudes that all could be latitudes, are a swap.
    let past_the_pole = people.positions.iter().filter(|point| point[1].abs() > 90.0).count();
    let is_swapped = geographic
        && reach[0] <= 90.0
        && match places.order {
            Order::Unknown => true,
            Order::Named | Order::LatitudeFirst => past_the_pole >= 2.max(people.positions.len() / 10) && most <= 360.0,
            Order::Chosen => false,
        };
    let [mut x, mut y] = names_of(sheet, places);
    if is_swapped {
        people.positions.iter_mut().for_each(|position| position.swap(0, 1));
        std::mem::swap(&mut x, &mut y);
    }

    let (file, is_open) = (sheet.file, options.space.is_none());

    let may_be_degrees = !geographic && could_be_degrees;
    // A drawing in the unit square or on a grid of whole numbers is no map, and neither is our own export.
    let has_fractions = people.positions.as_flattened().iter().any(|x| x.fract() != 0.0);
    let is_drawing = most <= 1.0 || !has_fractions || people.cities.is_some();
    if is_swapped && places.order != Order::Unknown {
        notes.say(t!("note-swapped", file, x, y));
    } else if let Some(crs) = crs.filter(|_| is_open && by_crs.is_some()) {
        notes.say(t!(if geographic { "note-crs-degrees" } else { "note-crs-plane" }, file, crs = shorten(crs), x, y));
    } else if places.geographic.is_none() && (is_open || places.order == Order::Unknown) {
        let on_a_plane = if may_be_degrees { "note-x-and-y-or-degrees" } else { "note-x-and-y" };
        notes.say(t!(if geographic { "note-degrees" } else { on_a_plane }, file, x, y));
    } else if is_open && may_be_degrees && !is_drawing {
        notes.say(t!("note-plane-or-degrees", file, x, y));
    }
    if places.hemispheres.iter().any(Option::is_some) {
        notes.say(t!("note-hemispheres", file));
    }
    if geographic {
        put_on_the_globe(people, sheet)?;
    }
    Ok(Settled { space: if geographic { Space::Sphere } else { Space::Plane }, is_swapped })
}

fn names_of(sheet: &Sheet, places: &PlaceColumns) -> [Message; 2] {
    let [x, y] = places.axes.map(|column| sheet.column_name(column));
    let [first, second] = [t!("column-first-number", column = x), t!("column-second-number", column = x)];
    match places.order {
        _ if !places.is_one_column() => [x, y],
        Order::LatitudeFirst => [second, first],
        _ => [first, second],
    }
}

/// The coordinate reference system that the file states: for the whole graph, in a column, or before each point.
fn crs_of<'a>(sheet: &'a Sheet, places: &PlaceColumns) -> Option<&'a str> {
    let before_point = || Some(sheet.values(places.axes[0]).next()?.strip_prefix("SRID=")?.split_once(';')?.0);
    sheet.hints.crs.as_deref().or_else(|| sheet.values(places.crs?).next()).or_else(before_point)
}

/// Whether a reference system is in degrees, as an EPSG code, a PROJ string or well-known text gives it.
pub fn is_geographic(crs: &str) -> Option<bool> {
    let crs = crs.to_ascii_lowercase();
    let has = |words: &[&str]| words.iter().any(|word| crs.contains(word));
    if has(&["longlat", "latlong", "crs84"]) || crs.starts_with("geog") {
        return Some(true);
    }
    if has(&["proj", "utm", "mercator"]) {
        return Some(false);
    }
    // EPSG numbers nearly all systems in degrees from 4000 to 4999. The rest are NAD83(2011), JGD2011 and GDA2020.
    let code = crs
        .split(|c: char| !c.is_ascii_digit())
        .filter_map(|digits| digits.parse::<u32>().ok())
        .find(|&code| code >= 2000);
    code.map(|code| matches!(code, 4000..=4999 | 6318 | 6668 | 7844)).or(has(&["wgs"]).then_some(true))
}

fn put_on_the_globe(people: &mut People, sheet: &Sheet) -> Result<(), Error> {
    for ([longitude, latitude], &offset) in people.positions.iter_mut().zip(&people.offsets) {
        if latitude.abs() > 90.0 || longitude.abs() > 360.0 {
            return Err(sheet.error(offset, RowProblem::OffTheGlobe { latitude: *latitude, longitude: *longitude }));
        }
        if latitude.abs() == 90.0 {
            // A pole is one spot, whatever its longitude.
            *longitude = 0.0;
        } else if longitude.abs() > 180.0 {
            *longitude -= 360.0_f64.copysign(*longitude);
        }
    }
    Ok(())
}

/// The torus in place of the plane, if the user asks for it or the files are our export of one.
pub fn or_torus(
    space: Space,
    (people, ties, kinds): (&People, &[Tie], TieKinds),
    file: &str,
    options: &ImportOptions,
    notes: &mut Notes,
) -> Result<Space, Error> {
    // Tables have no room to say "torus", but our own kinds of tie within [0, √N)² can mean nothing else.
    let side = (people.positions.len() as f64).sqrt();
    let fits_torus = people.positions.as_flattened().iter().all(|x| (0.0..side).contains(x));
    let is_ours = side >= 3.0
        && ties.iter().any(|tie| ["direct", "lattice"].contains(&kinds[tie.kind()]))
        && people.cities.is_some();
    match (space, options.space.as_deref()) {
        (_, Some("torus")) if !fits_torus => Err(t!("file-off-the-torus", file, side)),
        (_, Some("torus")) => Ok(Space::Torus { side }),
        (Space::Plane, None) if is_ours && fits_torus => {
            notes.say(t!("note-torus"));
            Ok(Space::Torus { side })
        }
        _ => Ok(space),
    }
}
