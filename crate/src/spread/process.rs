//! What a process has to state.

use super::record::Recorder;
use super::state::State;
use crate::network::{Network, Slot};
use crate::random::Stream;
use crate::settings::{Choice, Settings};
use serde::Serialize;

pub struct Process {
    /// Its word, the parameters that it reads, and the defaults that it changes. Start from `process_choice`.
    pub choice: Choice,
    /// Everyone starts in the first, and the first cases in the second. Code names a state by its place here.
    pub states: &'static [State],
    pub results: Results,
    /// The message that names those who are active. Its `.ever`, `.peak` and `.last` name the results.
    pub words: &'static str,
    /// How many first cases there are among this many people, unless the link says.
    pub first_cases: fn(u32) -> u32,
    /// The most events in a unit of time for someone with this many contacts, so that too long a run is refused at once.
    pub events_each: fn(&Settings, f64) -> f64,
    /// Whether it soon ends by itself. It sets how finely work is shared between cores, and never changes a result.
    pub dies_out: bool,
    /// Takes one run from its first cases to the horizon.
    pub run: fn(Run),
}

impl Process {
    /// What most processes have. It does nothing.
    pub const USUAL: Self = Self {
        choice: Choice::plain("none"),
        states: &[],
        results: Results::EachState,
        words: "chart-process",
        first_cases: |_| 10,
        events_each: |_, _| 0.0,
        dies_out: false,
        run: |_| {},
    };

    /// Whether it is a process at all, and not `process=none`.
    pub fn spreads(&self) -> bool {
        !self.states.is_empty()
    }
}

/// What its charts and its headline show.
#[derive(Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Results {
    /// A curve for each state that has a tone.
    EachState,
    /// A curve of those who are active, and one of those who have ever been reached.
    ActiveAndReached,
    /// Only those who are active, city by city. The headline is their share at the end, under this message.
    ActiveAtTheEnd(&'static str),
}

/// All that one run of a process works on.
pub struct Run<'a, 'r> {
    pub network: &'a Network,
    /// The seed, and the parameters that the process lists.
    pub settings: &'a Settings,
    /// They are in the second state already.
    pub first_cases: &'a [Slot],
    /// This repeat's own.
    pub stream: &'a mut Stream,
    /// It holds everyone's state, and must be told of each change.
    pub recorder: &'a mut Recorder<'r>,
}
