//! The processes: each lists its states, and says how people move between them.
//!
//! To add one, copy `voter.rs` and add its name to the end of the list below. See CONTRIBUTING.md.

use super::process::Process;
use crate::settings::{Key, Stage, register};

register! {
    /// The first is the default.
    PROCESSES: Process = PROCESS of [
        none,
        sir,
        sis,
        rumour,
        voter,
    ]
}

pub(crate) static PROCESS: Key<&Process> =
    Key::choice(Stage::Spread, "process", CHOICES).named("what-spreads").resets(&["initial"]);
