//! The paper's revised model, which is the default. `reference/growth.rs` states its rule plainly.

use super::growth::{Growth, R};
use super::{Generator, Model, Size, Source};
use crate::network::BaseNetwork;
use crate::settings::shared::N;
use crate::settings::{Choice, Key, Settings, Stage};
use crate::spatial::Space;

pub static N0: Key<f64> =
    Key::real(Stage::Network, "n0", 0.0..=1e6, "25").named("early-pioneers").symbol("N₀").sweep("0,5,25,50,100");

pub static MODEL: Model = Model {
    choice: Choice { parameters: &[&N.parameter, &R.parameter, &N0.parameter], ..Choice::plain("revised") },
    has_cities: true,
    source: Source::Generated(Generator {
        size: |settings| Ok(Size::of(settings.get(&N))),
        space: |_| Space::Plane,
        generate,
    }),
    leads_with: Model::USUAL_CONTROLS,
};

fn generate(settings: &Settings, space: Space) -> BaseNetwork {
    let n = settings.get(&N);
    Growth { space, n, r: settings.get(&R), n0: settings.get(&N0), s_max: f64::from(n).sqrt(), founders: 1 }
        .run(settings.stream("growth", 0))
}
