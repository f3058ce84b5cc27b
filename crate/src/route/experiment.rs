//! Many letters between random pairs.

use super::router::Router;
use super::{LetterTally, RoutingContext};
use crate::Error;
use crate::settings::Settings;

impl RoutingContext {
    /// Sends one of `slices` parts of the experiment. `back` sends the same pairs' letters the other way.
    pub fn experiment(&self, settings: &Settings, back: bool, slice: u32, slices: u32) -> Result<LetterTally, Error> {
        let sample = self.pairs.get(&self.country, settings, back)?;
        let mut tally = LetterTally::default();
        Router::new(self, settings).send(&mut sample.slice(slice, slices), &mut |result| tally.count(result));
        Ok(tally)
    }
}
