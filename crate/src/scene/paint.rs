//! Colouring people. A layer gives each a *tone*: 0 hides them, and the page has a palette for the rest.

use super::Scene;
use crate::Error;
use crate::measurements::{Measure, Spread};
use crate::network::Slot;
use crate::route::{Outcome, Router, RoutingContext};
use crate::settings::Settings;
use crate::spread::{Snapshots, Start, simulate};
use serde::Deserialize;

#[derive(Deserialize, tsify::Tsify)]
pub struct Layer {
    name: LayerName,
    /// For `cities`, how many people have been born; for `spread`, the frame.
    at: Option<u32>,
}

#[derive(Clone, Copy, Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum LayerName {
    /// Countryside, smaller cities, then Cities 1 to 3.
    Cities,
    /// Under 10 contacts, under 50, and the rest.
    Hubs,
    /// Stayed, and moved.
    Movers,
    /// The letter fails, or arrives within 5, 10, 15, 25, or more hops.
    Reach,
    /// The process's states in order, and then the immunised.
    Spread,
}

/// Keeps the snapshots of the latest process, so that scrubbing does not run it again.
#[derive(Default)]
pub(crate) struct Painter {
    snapshots: Option<(Settings, Snapshots)>,
}

impl Painter {
    /// Tones in drawing order.
    pub fn paint(
        &mut self,
        scene: &Scene,
        context: &RoutingContext,
        settings: &Settings,
        layer: &Layer,
    ) -> Result<Vec<u8>, Error> {
        let (country, network) = (&*scene.country, &scene.country.network);
        let tones = |tone: &mut dyn FnMut(Slot) -> u8| Ok(scene.drawing_order().map(tone).collect());
        let band = |value: u32, limits: &[u32]| limits.iter().filter(|&&limit| value > limit).count() as u8;
        match layer.name {
            LayerName::Cities => tones(&mut |slot| match country.city(slot) {
                _ if layer.at.is_some_and(|born| network.id(slot).0 >= born) => 0,
                0 => 1,
                rank @ 1..=3 => 2 + rank as u8,
                _ => 2,
            }),
            LayerName::Hubs => tones(&mut |slot| 1 + band(network.degree(slot), &[9, 49])),
            LayerName::Movers => tones(&mut |slot| 1 + u8::from(country.has_moved(slot))),
            LayerName::Reach => {
                let [_, target] = context.chosen_pair(settings)?;
                let (mut router, mut tones) =
                    (Router::new(context, settings), Vec::with_capacity(network.people() as usize));
                router.send(&mut scene.drawing_order().map(|sender| [sender, target]), &mut |result| {
                    tones.push(if result.outcome == Outcome::Delivered {
                        2 + band(result.hops, &[5, 10, 15, 25])
                    } else {
                        1
                    });
                });
                Ok(tones)
            }
            LayerName::Spread => {
                let key = settings.of_stages(Spread::STAGES);
                let snapshots = match self.snapshots.take().filter(|(held, _)| *held == key) {
                    Some((_, snapshots)) => snapshots,
                    None => {
                        let mut snapshots = Snapshots::default();
                        simulate(country, settings, &Start::choose(country, settings)?, 0, Some(&mut snapshots));
                        snapshots
                    }
                };
                let (_, snapshots) = self.snapshots.insert((key, snapshots));
                tones(&mut |slot| 1 + snapshots.state(layer.at.unwrap_or(0) as usize, slot))
            }
        }
    }
}
