//! What a model has to state.

use crate::error::Limit;
use crate::network::BaseNetwork;
use crate::settings::shared::{DROPOUT, EPS, LAMBDA, Q};
use crate::settings::{Choice, Feature, Parameter, Settings};
use crate::spatial::Space;
use crate::towns::TownTable;
use sscn_messages::Message;

pub struct Model {
    /// Its word, name and help, the parameters that it reads, and the defaults that it changes.
    pub choice: Choice,
    /// Whether cities are looked for. Where density is even, any city would be an artefact of the grid.
    pub has_cities: bool,
    pub source: Source,
    /// The controls that are in plain view after its own featured ones.
    #[cfg_attr(not(any(test, feature = "wasm")), expect(dead_code, reason = "only the page offers controls"))]
    pub leads_with: &'static [&'static Parameter],
}

/// Where a world's people come from.
pub enum Source {
    Generated(Generator),
    /// The user's.
    Files,
    /// No network is stored: whom a person knows is worked out when a letter reaches them.
    Towns(&'static TownTable),
}

/// Each function is given the seed and the model's own parameters, and no others.
pub struct Generator {
    /// How large the network will be, or which of the model's own limits the settings exceed.
    /// It is asked before anything is allocated.
    pub size: fn(&Settings) -> Result<Size, Limit>,
    pub space: fn(&Settings) -> Space,
    /// Places the people in that space, and ties them.
    pub generate: fn(&Settings, Space) -> BaseNetwork,
}

pub struct Size {
    pub people: u32,
    /// What the model's own ties count for in the limit on all ties.
    pub ties_per_person: f64,
    /// Anything about the size that would surprise the reader.
    pub notice: Option<Message>,
}

impl Size {
    /// With one tie a person, as in a tree.
    pub fn of(people: u32) -> Self {
        Self { people, ties_per_person: 1.0, notice: None }
    }
}

impl Model {
    pub const USUAL_CONTROLS: &[&Parameter] = &[&Q.parameter, &EPS.parameter, &LAMBDA.parameter, &DROPOUT.parameter];

    pub fn has(&self, feature: Feature) -> bool {
        match feature {
            Feature::StoredTies => self.town_table().is_none(),
            Feature::Cities => self.has_cities,
            Feature::RealPlaces => self.town_table().is_some(),
        }
    }

    pub fn town_table(&self) -> Option<&'static TownTable> {
        if let Source::Towns(table) = self.source { Some(table) } else { None }
    }

    fn generator(&self) -> Option<&Generator> {
        if let Source::Generated(generator) = &self.source { Some(generator) } else { None }
    }

    /// `None` unless it is generated.
    pub fn size(&self, settings: &Settings) -> Result<Option<Size>, Limit> {
        self.generator().map(|generator| (generator.size)(&settings.read_by(&self.choice))).transpose()
    }

    /// `None` unless it is generated.
    pub fn generate(&self, settings: &Settings) -> Option<BaseNetwork> {
        let (generator, own) = (self.generator()?, &settings.read_by(&self.choice));
        let mut base = (generator.generate)(own, (generator.space)(own));
        debug_assert_eq!((generator.size)(own).map(|size| size.people), Ok(base.people()), "`size` is wrong");
        if !self.has_cities {
            base.cities = Some(vec![0; base.positions.len()].into());
        }
        Some(base)
    }
}
