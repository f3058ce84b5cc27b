//! The parameters of the country and of letters that belong to no single model or strategy.

use super::Feature::{Cities, StoredTies};
use super::{Choice, Domain, Key, Settings, Stage};
use crate::network::MAX_PEOPLE;
use crate::random::{Seed, Stream};
use std::ops::RangeInclusive;

pub const PERSON_IDS: RangeInclusive<u32> = 0..=MAX_PEOPLE - 1;
/// Senders and targets may also be among those whom no network stores.
const CORRESPONDENTS: RangeInclusive<u32> = 0..=249_999_999;
const CITY_RANKS: RangeInclusive<u32> = 1..=1_000_000;
const SEEDS: Domain = Domain::Text {
    longest: 200,
    form: "form-seed",
    normalise: |text| (!text.is_empty()).then(|| Seed::from_text(text).into()),
};

pub static SEED: Key<Seed> =
    Key::new(Stage::Network, "seed", SEEDS, "556").resets(&["sender", "target", "origin", "chain", "gaveup"]).kept();

pub static N: Key<u32> = Key::whole(Stage::Network, "n", 1..=MAX_PEOPLE, "51200")
    .named("people")
    .symbol("N")
    .sweep("3200,6400,12800,25600,51200")
    .resets(&["sender", "target", "origin", "chain", "founders"]);

pub static Q: Key<u32> = Key::whole(Stage::Network, "q", 0..=200, "5")
    .named("next-door-friends")
    .symbol("q")
    .sweep("0..10")
    .needs(StoredTies);

pub static EPS: Key<f64> = Key::real(Stage::Network, "eps", 0.0..=1.0, "0.05")
    .named("people-who-moved")
    .symbol("ε")
    .sweep("0..0.2:0.025")
    .needs(StoredTies);

pub static GRID: Key<Option<u32>> = Key::whole_or(Stage::Network, "grid", 1..=4096, "auto", "auto")
    .named("city-grid")
    .sweep("100..400:100")
    .needs(Cities);

pub static COLLEAGUES: Key<u32> = Key::whole(Stage::Network, "colleagues", 0..=50, "0").sweep("0..8:2").needs(Cities);

pub static SHUFFLE: Key<f64> =
    Key::real(Stage::Network, "shuffle", 0.0..=1.0, "0").named("shuffled-ties").sweep("0..1:0.1").needs(StoredTies);

pub static LAMBDA: Key<f64> = Key::positive(Stage::Strategy, "lambda", 1.0, "0.998")
    .named("weight-on-distance")
    .symbol("λ")
    .sweep("0.96..1:0.004");

pub static DROPOUT: Key<f64> = Key::real(Stage::Attrition, "dropout", 0.0..=1.0, "0")
    .named("chance-of-giving-up")
    .symbol("p")
    .sweep("0..0.3:0.05");

pub static FROM: Key<Option<u32>> =
    Key::whole_or(Stage::Endpoints, "from", CITY_RANKS, "any", "2").or_name().sweep("1..5").resets(&["sender"]);

pub static TO: Key<Option<u32>> =
    Key::whole_or(Stage::Endpoints, "to", CITY_RANKS, "any", "1").or_name().sweep("1..5").resets(&["target"]);

pub static PAIRS: Key<u32> =
    Key::whole(Stage::Sample, "pairs", 1..=5_000_000, "20000").named("letters-each-way").sweep("100,1000,10000");

pub static SENDER: Key<Option<u32>> = Key::whole_or(Stage::Letter, "sender", CORRESPONDENTS, "auto", "auto");

pub static TARGET: Key<Option<u32>> = Key::whole_or(Stage::Letter, "target", CORRESPONDENTS, "auto", "auto");

impl Settings {
    /// The seed's stream for one purpose. See [`Seed::stream`].
    pub fn stream(&self, purpose: &str, index: u64) -> Stream {
        self.get(&SEED).stream(purpose, index)
    }

    /// What a model or a strategy is given: the seed, and the parameters that it lists.
    pub fn read_by(&self, choice: &Choice) -> Self {
        self.filter(&|parameter| parameter.key == SEED.parameter.key || choice.reads(parameter))
    }
}
