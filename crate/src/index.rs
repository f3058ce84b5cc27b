//! Index types. Each kind of index has its own, so a list kept by one kind cannot be read by another.

/// Declares a 32-bit index type, and the type of a list that is kept by it.
macro_rules! index_type {
    ($(#[$doc:meta])* $name:ident, $list:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, bytemuck::Pod, bytemuck::Zeroable)]
        #[repr(transparent)]
        pub struct $name(pub u32);

        pub type $list<T> = typed_index_collections::TiVec<$name, T>;

        impl $name {
            #[inline(always)]
            pub fn range(range: std::ops::Range<u32>) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
                range.map(Self)
            }
        }

        impl From<usize> for $name {
            #[inline(always)]
            fn from(index: usize) -> Self {
                debug_assert!(u32::try_from(index).is_ok());
                Self(index as u32)
            }
        }

        impl From<$name> for usize {
            #[inline(always)]
            fn from(index: $name) -> Self {
                index.0 as usize
            }
        }
    };
}
pub(crate) use index_type;

/// Where each number stands in a list that holds each of 0, 1, 2, … once.
pub fn invert_permutation(permutation: &[u32]) -> Vec<u32> {
    let mut inverse = vec![0; permutation.len()];
    for (place, &number) in permutation.iter().enumerate() {
        inverse[number as usize] = place as u32;
    }
    debug_assert!((0..).zip(&inverse).all(|(number, &place)| permutation[place as usize] == number));
    inverse
}
