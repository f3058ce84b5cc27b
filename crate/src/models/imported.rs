//! The user's own network, which `formats/import` reads.

use super::{Model, Source};
use crate::layout;
use crate::network::BaseNetwork;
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

/// The same people and ties, in a layout whose ties are about 1 long.
pub fn make_up_places(base: &BaseNetwork, stream: Stream) -> BaseNetwork {
    let positions = layout::lay_out(base.people(), &base.ties, stream);
    BaseNetwork { names: base.names.clone(), ..BaseNetwork::new(base.space, positions, base.ties.clone()) }
}
