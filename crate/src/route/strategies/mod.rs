//! The strategies: each says whom the holder of a letter passes it to.
//!
//! To add one, copy `occupation.rs` and add its name to the end of the list below. See CONTRIBUTING.md.

mod strategy;

pub(crate) use strategy::Strategy;

use crate::settings::{Key, Stage, register};

register! {
    /// The first is the default.
    STRATEGIES: Strategy = STRATEGY of [
        mixed,
        lookahead,
        occupation,
        random,
        hub,
        formula,
    ]
}

pub(crate) static STRATEGY: Key<&Strategy> = Key::choice(Stage::Strategy, "strategy", CHOICES).resets(&["score"]);
