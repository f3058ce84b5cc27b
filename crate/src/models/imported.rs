//! The user's own network, which `formats/import` reads.

use super::{Model, Source};
use crate::drawing;
use crate::network::Layout;
use crate::random::Stream;
use crate::settings::Choice;

pub static MODEL: Model = Model {
    choice: Choice {
        defaults: &[("q", "0"), ("eps", "0"), ("from", "any"), ("to", "any")],
        ..Choice::plain("imported")
    },
    has_cities: true,
    source: Source::Files,
    leads_with: Model::USUAL_CONTROLS,
};

/// The same people and ties, in a drawing whose ties are about 1 long.
pub fn make_up_places(layout: &Layout, stream: Stream) -> Layout {
    let positions = drawing::draw(layout.people(), &layout.ties, stream);
    Layout { names: layout.names.clone(), ..Layout::new(layout.space, positions, layout.ties.clone()) }
}
