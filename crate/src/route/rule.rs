//! What every strategy tells the router: whom a holder passes the letter to.

use crate::network::Slot;

/// A holder, and the target of the letter that they hold.
pub type Query = [Slot; 2];

/// A rule is given at most this many queries at once.
pub const MAX_QUERIES: usize = 64;
pub const NOBODY: Slot = Slot(u32::MAX);

pub trait Rule {
    /// The contact to whom `holder` passes a letter for `target`, if any. The router has already
    /// handed the letter over if the target is a contact.
    fn choose(&mut self, holder: Slot, target: Slot) -> Option<Slot>;

    /// Answers each query with a contact, or `NOBODY`. Override it only where many at once are quicker.
    fn choose_all(&mut self, queries: &[Query], choices: &mut [Slot]) {
        for (choice, &[holder, target]) in choices.iter_mut().zip(queries) {
            *choice = self.choose(holder, target).unwrap_or(NOBODY);
        }
    }

    /// Whether the choice depends on more than the holder and the target, such as on chance or on earlier
    /// holders. Such a letter may come back to someone and go on, until it expires. If the choice does not,
    /// coming back is a loop, and letters to one target share their work.
    fn is_stateful(&self) -> bool {
        false
    }

    /// Called before each letter, if the rule is stateful.
    fn start_letter(&mut self, _sender: Slot, _target: Slot) {}
}

/// A rule that depends only on the holder and the target can be a closure.
impl<F: FnMut(Slot, Slot) -> Option<Slot>> Rule for F {
    fn choose(&mut self, holder: Slot, target: Slot) -> Option<Slot> {
        self(holder, target)
    }
}
