//! What a person can be in a process.

use serde::Serialize;
use sscn_messages::{Message, t};

pub const MAX_STATES: usize = 8;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct State {
    /// Its name is the message `state-WORD`.
    pub word: &'static str,
    /// Its colour on the map and in charts: one of the tones of a series, from 0 to 6. Without one it is dim.
    pub tone: Option<u8>,
    /// Whether its people count in `peak` and `active`.
    pub is_active: bool,
}

impl State {
    pub fn name(&self) -> Message {
        t!(&format!("state-{}", self.word), word = self.word)
    }

    pub const fn dim(word: &'static str) -> Self {
        Self { word, tone: None, is_active: false }
    }

    pub const fn passive(word: &'static str, tone: u8) -> Self {
        Self { word, tone: Some(tone), is_active: false }
    }

    pub const fn active(word: &'static str, tone: u8) -> Self {
        Self { word, tone: Some(tone), is_active: true }
    }
}
