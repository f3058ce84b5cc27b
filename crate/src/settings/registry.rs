//! Two ways to declare the options of a choice, so that each option is named in one place.

/// For options that each have a file. Declares the modules, `$list` of their entries and `CHOICES`.
///
/// Each module has a static `$entry`, of a type with a field `choice`.
macro_rules! register {
    ($(#[$doc:meta])* $list:ident: $type:ident = $entry:ident of [$($module:ident,)*]) => {
        $(pub(crate) mod $module;)*

        $(#[$doc])*
        pub(crate) static $list: &[&$type] = &[$(&$module::$entry),*];
        static CHOICES: &[$crate::settings::Choice] = &[$($module::$entry.choice),*];

        impl $crate::settings::FromValue for &'static $type {
            fn from_value(value: &$crate::settings::Value) -> Option<Self> {
                $list.iter().copied().find(|entry| Some(entry.choice.word) == value.text())
            }
        }

        impl From<&'static $type> for $crate::settings::Value {
            fn from(entry: &'static $type) -> Self {
                Self::Text(entry.choice.word.into())
            }
        }

        impl PartialEq for $type {
            fn eq(&self, other: &Self) -> bool {
                self.choice.word == other.choice.word
            }
        }
    };
}
pub(crate) use register;

/// For options that code tells apart with `match`. Declares the enum, with `ALL` and `CHOICES`.
macro_rules! choice_enum {
    ($type:ident { $($variant:ident => $choice:expr,)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type { $($variant),* }

        impl $type {
            pub const ALL: &[Self] = &[$(Self::$variant),*];
            pub const CHOICES: &[$crate::settings::Choice] = &[$($choice),*];

            pub fn choice(self) -> &'static $crate::settings::Choice {
                &Self::CHOICES[self as usize]
            }
        }

        impl $crate::settings::FromValue for $type {
            fn from_value(value: &$crate::settings::Value) -> Option<Self> {
                Self::ALL.iter().copied().find(|option| Some(option.choice().word) == value.text())
            }
        }

        impl From<$type> for $crate::settings::Value {
            fn from(option: $type) -> Self {
                Self::Text(option.choice().word.into())
            }
        }
    };
}
pub(crate) use choice_enum;
