//! The paper's baseline model. `reference/growth.rs` states its rule plainly.

use super::growth::{Growth, R};
use super::{Generator, Model, Size, Source};
use crate::error::Limit;
use crate::network::BaseNetwork;
use crate::settings::shared::N;
use crate::settings::{Choice, Key, Settings, Stage};
use crate::spatial::Space;

pub static FOUNDERS: Key<u32> = Key::whole(Stage::Network, "founders", 1..=10_000, "1").sweep("1,2,5,10");

pub static MODEL: Model = Model {
    choice: Choice {
        parameters: &[&N.parameter, &R.parameter, &FOUNDERS.parameter],
        defaults: &[("q", "0"), ("eps", "0")],
        ..Choice::plain("baseline")
    },
    has_cities: true,
    source: Source::Generated(Generator { size, space, generate }),
    leads_with: Model::USUAL_CONTROLS,
};

fn size(settings: &Settings) -> Result<Size, Limit> {
    let (n, founders) = (settings.get(&N), settings.get(&FOUNDERS));
    if founders > n {
        return Err(Limit::AtMost { key: "founders", value: founders.into(), bound: "n", max: n.into() });
    }
    Ok(Size::of(n))
}

fn space(settings: &Settings) -> Space {
    Space::Torus { side: f64::from(settings.get(&N)).sqrt() }
}

fn generate(settings: &Settings, space: Space) -> BaseNetwork {
    let (n, founders) = (settings.get(&N), settings.get(&FOUNDERS));
    Growth { space, n, r: settings.get(&R), n0: 0.0, s_max: (2.0 * f64::from(n)).sqrt(), founders }
        .run(settings.stream("growth", 0))
}
