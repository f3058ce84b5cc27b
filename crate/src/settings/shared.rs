//! The parameters of the country and of letters that belong to no single model or strategy.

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
    form: "a whole number or any text",
    normalise: |text| (!text.is_empty()).then(|| Seed::from_text(text).into()),
};

pub static SEED: Key<Seed> = Key::new(Stage::Network, "seed", SEEDS, "556")
    .described("Seed", "Decides every random choice: the same seed gives the same country.");

pub static N: Key<u32> = Key::whole(Stage::Network, "n", 1..=MAX_PEOPLE, "51200")
    .described("People", "How many people live in the country.")
    .symbol("N")
    .sweep("3200,6400,12800,25600,51200");

pub static Q: Key<u32> = Key::whole(Stage::Network, "q", 0..=200, "5")
    .described("Next-door friends", "Everyone befriends this many of their nearest neighbours.")
    .symbol("q")
    .sweep("0..10");

pub static EPS: Key<f64> = Key::real(Stage::Network, "eps", 0.0..=1.0, "0.05")
    .described("People who moved", "The share who move house, keep their old contacts and befriend new neighbours.")
    .symbol("ε")
    .sweep("0..0.2:0.025");

pub static GRID: Key<Option<u32>> = Key::whole_or(Stage::Network, "grid", 1..=4096, "auto", "auto")
    .described("City grid", "Cells along each side of the grid on which cities are found.")
    .sweep("100..400:100");

pub static COLLEAGUES: Key<u32> = Key::whole(Stage::Network, "colleagues", 0..=50, "0")
    .described(
        "Colleagues",
        "An extension: ties that each city dweller makes to people of similar occupation in the same city.",
    )
    .sweep("0..8:2");

pub static SHUFFLE: Key<f64> = Key::real(Stage::Network, "shuffle", 0.0..=1.0, "0")
    .described("Shuffled ties", "The share of ties that swap ends at random. Everyone keeps their home and degree.")
    .sweep("0..1:0.1");

pub static LAMBDA: Key<f64> = Key::positive(Stage::Strategy, "lambda", 1.0, "0.998")
    .described(
        "Weight on distance",
        "At 1, holders look only at who lives nearest the target. Below 1, they also favour the well connected.",
    )
    .symbol("λ")
    .sweep("0.96..1:0.004");

pub static DROPOUT: Key<f64> = Key::real(Stage::Attrition, "dropout", 0.0..=1.0, "0")
    .described("Chance of giving up", "The chance that a holder does not bother to pass the letter on.")
    .symbol("p")
    .sweep("0..0.3:0.05");

pub static FROM: Key<Option<u32>> = Key::whole_or(Stage::Endpoints, "from", CITY_RANKS, "any", "2")
    .or_name()
    .described("From", "Where the senders live.")
    .sweep("1..5");

pub static TO: Key<Option<u32>> = Key::whole_or(Stage::Endpoints, "to", CITY_RANKS, "any", "1")
    .or_name()
    .described("To", "Where the targets live.")
    .sweep("1..5");

pub static PAIRS: Key<u32> = Key::whole(Stage::Sample, "pairs", 1..=5_000_000, "20000")
    .described("Letters each way", "How many random pairs of people exchange a letter.")
    .sweep("100,1000,10000");

pub static SENDER: Key<Option<u32>> = Key::whole_or(Stage::Letter, "sender", CORRESPONDENTS, "auto", "auto")
    .described("Sender", "Who sends the letter that is shown.");

pub static TARGET: Key<Option<u32>> = Key::whole_or(Stage::Letter, "target", CORRESPONDENTS, "auto", "auto")
    .described("Target", "Whom the letter that is shown is for.");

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
