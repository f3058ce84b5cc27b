//! What a strategy has to state.

use crate::route::RoutingContext;
use crate::route::rule::Rule;
use crate::settings::{Choice, Settings};

pub struct Strategy {
    /// Its word and name, whom the letter goes to, the parameters that it reads, and the defaults that it changes.
    pub choice: Choice,
    /// About how many times as long a letter takes as under the mixed strategy. It sets how finely work is shared.
    pub cost: u32,
    /// Sets the rule up for one country. It is given the seed and the strategy's own parameters, and no others.
    pub(in crate::route) rule: for<'a> fn(&'a RoutingContext, &Settings) -> Box<dyn Rule + 'a>,
}
