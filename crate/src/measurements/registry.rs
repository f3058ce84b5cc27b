//! Derives from one list of measurements all that has to tell them apart.

use super::Measure;

/// A measurement that is in the list.
pub(crate) trait Listed<Name, Result>: Measure {
    const NAME: Name;

    fn output(result: &Result) -> Option<&Self::Output>;
}

/// Declares the modules, `Measurement`, which names each type in them, and `TaskResult`, which holds any one's output.
macro_rules! measurements {
    ($($module:ident::{$($type:ident),*},)*) => {
        $(
            pub(crate) mod $module;
            pub(crate) use $module::{$($type),*};
        )*

        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        #[cfg_attr(feature = "wasm", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
        pub enum Measurement { $($($type,)*)* }

        #[derive(Clone)]
        #[cfg_attr(feature = "wasm", derive(serde::Serialize, serde::Deserialize))]
        pub(crate) enum TaskResult {
            $($($type(<$type as Measure>::Output),)*)*
            /// The world lacks what the measurement needs.
            Impossible(crate::Error),
        }

        $($(impl Listed<Measurement, TaskResult> for $type {
            const NAME: Measurement = Measurement::$type;

            fn output(result: &TaskResult) -> Option<&Self::Output> {
                if let TaskResult::$type(output) = result { Some(output) } else { None }
            }
        })*)*

        impl Measurement {
            pub(crate) fn needs_only_homes(self) -> bool {
                match self { $($(Self::$type => $type::NEEDS_ONLY_HOMES,)*)* }
            }

            pub(crate) fn run(self, world: &World, settings: &crate::settings::Settings, slice: Slice) -> TaskResult {
                match self { $($(Self::$type => $type::run(world, settings, slice).map(TaskResult::$type),)*)* }
                    .unwrap_or_else(TaskResult::Impossible)
            }
        }

        impl TaskResult {
            pub(crate) fn merge(&mut self, more: Self) {
                match (self, more) {
                    $($((Self::$type(total), Self::$type(more)) => <$type as Measure>::merge(total, more),)*)*
                    (held, _) => debug_assert!(matches!(held, Self::Impossible(_)), "slices are of one measurement"),
                }
            }
        }

        /// Something to do with each measurement's type.
        pub(crate) trait Visitor {
            fn visit<M: Listed<Measurement, TaskResult>>(&mut self);
        }

        pub(crate) fn visit_all(visitor: &mut impl Visitor) {
            $($(visitor.visit::<$type>();)*)*
        }
    };
}
pub(super) use measurements;
