//! What Milgram found.

use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Milgram {
    /// The 1967 study, as the paper quotes it.
    pub sent: u32,
    pub arrived: u32,
    pub success: f64,
    pub hops: f64,
    /// Travers and Milgram (1969): their starters, and the share of finished chains that went through three people.
    pub starters: u32,
    pub through_three: f64,
    /// Their completed chains of 0, 1, 2, … hops, which is intermediaries plus one.
    pub chains: [f64; 12],
}

pub const MILGRAM: Milgram = Milgram {
    sent: 160,
    arrived: 44,
    success: 0.28,
    hops: 6.0,
    starters: 296,
    through_three: 0.48,
    chains: [0.0, 0.0, 2.0, 3.0, 8.0, 14.0, 8.0, 16.0, 6.0, 2.0, 2.0, 3.0],
};
