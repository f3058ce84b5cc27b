//! The interface that all strategies share.

use super::Post;
use super::blind::{BestConnected, RandomWalk};
use super::lookahead::Lookahead;
use super::occupation::ByOccupation;
use super::visits::Errand;
use crate::network::Slot;
use crate::scenario::{Scenario, StrategyName};

/// A strategy is asked about at most this many holders at once.
pub const TURN: usize = 64;
pub const NOBODY: Slot = Slot(u32::MAX);

pub(super) trait Strategy {
    /// The contact to whom `holder` passes a letter for `target`, if any. The router has already
    /// handed the letter over if the target is a contact.
    fn choose(&mut self, holder: Slot, target: Slot) -> Option<Slot>;

    /// The choices of up to `TURN` holders: a contact, or `NOBODY`.
    fn choose_all(&mut self, errands: &[Errand], choices: &mut [Slot]) {
        for (choice, &[holder, target]) in choices.iter_mut().zip(errands) {
            *choice = self.choose(holder, target).unwrap_or(NOBODY);
        }
    }

    /// Whether the choice depends on more than the holder and the target. If it does not, letters
    /// to one target share their work, and coming back to someone is a loop.
    fn wanders(&self) -> bool {
        false
    }

    /// Called before each letter that wanders.
    fn begin(&mut self, _sender: Slot, _target: Slot) {}
}

pub(super) fn strategy_of<'a>(post: &'a Post, scenario: &'a Scenario) -> Box<dyn Strategy + 'a> {
    let network = &post.country.network;
    match scenario.strategy {
        StrategyName::Mixed => Box::new(post.mixed(scenario.lambda)),
        StrategyName::Lookahead => Box::new(Lookahead::new(network, post.mixed(1.0))),
        StrategyName::Occupation => Box::new(ByOccupation::new(&post.country, post.mixed(scenario.lambda))),
        StrategyName::Random => Box::new(RandomWalk::new(network, &scenario.seed)),
        StrategyName::Hub => Box::new(BestConnected::new(network)),
    }
}
