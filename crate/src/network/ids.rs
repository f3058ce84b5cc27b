//! The two ways to name a person.

use crate::index::index_type;

/// No country has more.
pub const MAX_PEOPLE: u32 = 20_000_000;

index_type! {
    /// A person's number, from 0 in order of birth or of their file. Only ids may decide a result or leave the crate.
    PersonId, ById
}

index_type! {
    /// A person's place in memory, where people lie in Morton order. Slots exist only for speed.
    Slot, BySlot
}
