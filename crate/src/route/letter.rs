//! Single letters between named people, with attrition drawn rather than weighed.

use super::RoutingContext;
use super::outcome::{Delivery, Outcome, RouteResult};
use super::pairs::draw_pair;
use super::router::{MAX_BATCH, Router};
use crate::Error;
use crate::measure::shortest_path;
use crate::network::Slot;
use crate::random::Seed;
use crate::settings::Settings;
use crate::settings::shared::{DROPOUT, FROM, SEED, SENDER, TARGET, TO};
use crate::sorting::{bits_below, sort_by_bits};
use serde::Serialize;

/// One letter's whole journey. People are given by id.
#[derive(Clone, Debug, PartialEq, Serialize, serde::Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Letter {
    pub sender: u32,
    pub target: u32,
    pub outcome: Outcome,
    /// Everyone who held it, the sender first.
    pub path: Vec<u32>,
    /// One shortest path, if the two are connected at all and the network is stored.
    pub shortest: Option<Vec<u32>>,
}

/// Each holder who could pass the letter on drops it with probability p. The draws belong to the pair of ids.
pub fn after_attrition(dropout: f64, seed: &Seed, [sender, target]: [u32; 2], delivery: Delivery) -> Delivery {
    let mut stream = seed.stream("attrition", (u64::from(sender) << 32) | u64::from(target));
    let dropped_after = (0..delivery.hops).find(|_| stream.unit() < dropout);
    dropped_after.map_or(delivery, |hops| Delivery { outcome: Outcome::Dropped, hops })
}

impl RoutingContext {
    /// Routes pairs of slots, and answers in the same order.
    pub fn route(&self, settings: &Settings, pairs: &[[Slot; 2]]) -> Vec<Delivery> {
        if pairs.is_empty() {
            return Vec::new();
        }
        let mut by_target: Vec<u64> =
            pairs.iter().zip(0..).map(|(pair, index)| (u64::from(pair[1].0) << 32) | index).collect();
        sort_by_bits(&mut by_target, 32..32 + bits_below(self.country.network.people() as usize));
        let mut router = Router::new(self, settings);
        let mut deliveries = vec![Delivery { outcome: Outcome::Stuck, hops: 0 }; pairs.len()];
        // Gathering the pairs and scattering the answers in tight loops overlaps their cache misses.
        for keys in by_target.chunks(MAX_BATCH) {
            let letters: Vec<_> = keys.iter().map(|&key| pairs[key as u32 as usize]).collect();
            let mut answers = Vec::with_capacity(letters.len());
            router.send(&mut letters.into_iter(), &mut |RouteResult { outcome, hops, .. }| {
                answers.push(Delivery { outcome, hops })
            });
            keys.iter().zip(answers).for_each(|(&key, answer)| deliveries[key as u32 as usize] = answer);
        }
        let (dropout, seed) = (settings.get(&DROPOUT), settings.get(&SEED));
        if dropout > 0.0 {
            for (delivery, &pair) in deliveries.iter_mut().zip(pairs) {
                *delivery = self.after_attrition(dropout, &seed, pair, *delivery);
            }
        }
        deliveries
    }

    fn after_attrition(&self, dropout: f64, seed: &Seed, pair: [Slot; 2], delivery: Delivery) -> Delivery {
        after_attrition(dropout, seed, pair.map(|slot| self.country.network.id(slot).0), delivery)
    }

    /// The one letter that the link names.
    pub fn letter(&self, settings: &Settings) -> Result<Letter, Error> {
        let network = &self.country.network;
        let [sender, target] = self.chosen_pair(settings)?;
        let mut router = Router::new(self, settings);
        let (outcome, path) = router.trace(sender, target);
        let whole_way = Delivery { outcome, hops: path.len() as u32 - 1 };
        let Delivery { outcome, hops } =
            self.after_attrition(settings.get(&DROPOUT), &settings.get(&SEED), [sender, target], whole_way);
        let ids = |path: &[Slot]| path.iter().map(|&slot| network.id(slot).0).collect();
        Ok(Letter {
            sender: network.id(sender).0,
            target: network.id(target).0,
            outcome,
            path: ids(&path[..=hops as usize]),
            shortest: shortest_path(network, sender, target).as_deref().map(ids),
        })
    }

    /// The `nth` of an endless list of random pairs, drawn as the experiment's are.
    #[cfg(feature = "wasm")]
    pub fn random_pair(&self, settings: &Settings, nth: u32) -> [Slot; 2] {
        let [senders, targets] =
            [settings.get(&FROM), settings.get(&TO)].map(|city| self.country.residents_or_everyone(city));
        draw_pair(&mut settings.stream("letter", u64::from(nth)), &senders, &targets)
    }

    /// An end that is left to `auto` is drawn until both λ = 1 and λ = 0.998 deliver, so that there is
    /// something to watch. The link's strategy plays no part, so changing it keeps the pair.
    pub fn chosen_pair(&self, settings: &Settings) -> Result<[Slot; 2], Error> {
        const TRIES: usize = 100;
        let country = &self.country;
        let candidates = |person: Option<u32>, city| match person {
            Some(id) => country.find(id).map(|slot| vec![slot].into()),
            None => Ok(country.residents_or_everyone(city)),
        };
        let (senders, targets) = (
            candidates(settings.get(&SENDER), settings.get(&FROM))?,
            candidates(settings.get(&TARGET), settings.get(&TO))?,
        );
        let mut routers = [1.0, 0.998].map(|lambda| Router::with_rule(country, Box::new(self.mixed_rule(lambda))));
        let mut stream = settings.stream("letter", 0);
        let mut draw = || draw_pair(&mut stream, &senders, &targets);
        let arrives = |&[sender, target]: &[Slot; 2]| {
            routers.iter_mut().all(|router| router.trace(sender, target).0 == Outcome::Delivered)
        };
        Ok(std::iter::repeat_with(&mut draw).take(TRIES).find(arrives).unwrap_or_else(draw))
    }
}
