//! Ties, and the ways in which they come about.

use super::{MAX_PEOPLE, PersonId};
use serde::Serialize;

/// Declares the enum together with its list and its words, so that neither can miss a kind.
macro_rules! tie_kinds {
    ($($kind:ident = $word:literal,)*) => {
        /// How a tie came about. When two rules make the same tie, the kind listed first is kept.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        pub enum TieKind { $(#[serde(rename = $word)] $kind),* }

        impl TieKind {
            pub const ALL: [Self; [$($word),*].len()] = [$(Self::$kind),*];

            pub fn word(self) -> &'static str {
                [$($word),*][self as usize]
            }
        }
    };
}

tie_kinds! {
    Direct = "direct",
    Redirected = "redirected",
    Lattice = "lattice",
    Shortcut = "shortcut",
    Imported = "imported",
    Neighbour = "neighbour",
    Relocation = "relocation",
    Colleague = "colleague",
    Shuffled = "shuffled",
}

/// One end of a tie in 31 bits: a person's id or slot above the kind. It sorts by the number, and then by kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(transparent)]
pub struct TieEnd(pub u32);

const KIND_BITS: u32 = 5;
const KIND_MASK: u32 = (1 << KIND_BITS) - 1;
const _: () = assert!(TieKind::ALL.len() <= 1 << KIND_BITS, "there are more kinds of tie than KIND_BITS can hold");
// SIMD code compares tie ends as signed numbers.
const _: () = assert!(MAX_PEOPLE <= 1 << (31 - KIND_BITS), "a person's number does not fit above KIND_BITS");

/// Padded to every value of the bits, so that reading it needs no bounds check.
const KIND_OF_BITS: [TieKind; 1 << KIND_BITS] = {
    let mut kinds = [TieKind::ALL[0]; _];
    kinds.split_at_mut(TieKind::ALL.len()).0.copy_from_slice(&TieKind::ALL);
    kinds
};

impl TieEnd {
    #[inline(always)]
    pub fn new(number: u32, kind: TieKind) -> Self {
        Self(kind as u32).with_number(number)
    }

    /// The same kind, with another person's number.
    #[inline(always)]
    pub fn with_number(self, number: u32) -> Self {
        debug_assert!(number < MAX_PEOPLE);
        Self((number << KIND_BITS) | (self.0 & KIND_MASK))
    }

    #[inline(always)]
    pub fn number(self) -> u32 {
        self.0 >> KIND_BITS
    }

    #[inline(always)]
    pub fn kind(self) -> TieKind {
        KIND_OF_BITS[(self.0 & KIND_MASK) as usize]
    }
}

/// A tie between two different people, in eight bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tie {
    first: PersonId,
    second: TieEnd,
}

impl Tie {
    #[inline]
    pub fn new(first: PersonId, second: PersonId, kind: TieKind) -> Self {
        debug_assert_ne!(first, second, "a tie joins two different people");
        Self { first, second: TieEnd::new(second.0, kind) }
    }

    #[inline]
    pub fn ends(self) -> [PersonId; 2] {
        [self.first, PersonId(self.second.number())]
    }

    #[inline]
    pub fn kind(self) -> TieKind {
        self.second.kind()
    }
}
