//! What a model has to state.

use crate::error::Limit;
use crate::network::Layout;
use crate::settings::{Choice, Settings};
use crate::spatial::Space;
use sscn_messages::Message;

pub struct Model {
    /// Its word, name and help, the parameters that it reads, and the defaults that it changes.
    pub choice: Choice,
    /// Whether cities are looked for. Where density is even, any city would be an artefact of the grid.
    pub has_cities: bool,
    /// `None` if the network comes from the user's files, or is not stored.
    pub generator: Option<Generator>,
}

/// Each function is given the seed and the model's own parameters, and no others.
pub struct Generator {
    /// How large the network will be, or which of the model's own limits the settings exceed.
    /// It is asked before anything is allocated.
    pub size: fn(&Settings) -> Result<Size, Limit>,
    pub space: fn(&Settings) -> Space,
    /// Places the people in that space, and ties them.
    pub layout: fn(&Settings, Space) -> Layout,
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
    /// `None` if only the files can tell.
    pub fn size(&self, settings: &Settings) -> Result<Option<Size>, Limit> {
        self.generator.as_ref().map(|generator| (generator.size)(&settings.read_by(&self.choice))).transpose()
    }

    /// `None` if the network comes from files.
    pub fn generate(&self, settings: &Settings) -> Option<Layout> {
        let (generator, own) = (self.generator.as_ref()?, &settings.read_by(&self.choice));
        let mut layout = (generator.layout)(own, (generator.space)(own));
        debug_assert_eq!((generator.size)(own).map(|size| size.people), Ok(layout.people()), "`size` is wrong");
        if !self.has_cities {
            layout.cities = Some(vec![0; layout.positions.len()].into());
        }
        Some(layout)
    }
}
