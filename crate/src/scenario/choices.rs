//! Parameters that take one of a few words.

use super::table::{Choice, Domain};
use super::value::{Field, Flaw};

macro_rules! choices {
    ($($type:ident { $($variant:ident = $word:literal, $name:literal;)* })*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        pub enum $type { $(#[serde(rename = $word)] $variant),* }

        impl $type {
            pub const ALL: &[Self] = &[$(Self::$variant),*];
            pub const CHOICES: &[Choice] = &[$(Choice { word: $word, name: $name }),*];
            pub const DOMAIN: Domain = Domain::Choice { options: Self::CHOICES };

            pub fn choice(self) -> Choice {
                Self::CHOICES[self as usize]
            }
        }

        impl Field for $type {
            fn read(text: &str, _: &Domain) -> Result<Self, Flaw> {
                let found = Self::ALL.iter().find(|option| option.choice().word.eq_ignore_ascii_case(text));
                found.copied().ok_or(Flaw::Invalid)
            }

            fn write(&self, _: &Domain) -> String {
                self.choice().word.into()
            }
        }
    )*};
}

choices! {
    Model {
        Revised = "revised", "Revised model";
        Baseline = "baseline", "Baseline model (torus)";
        Lattice = "lattice", "Kleinberg's lattice (extension)";
        Imported = "imported", "Your own network";
    }
    StrategyName {
        Mixed = "mixed", "Mixed";
        Lookahead = "lookahead", "Look ahead";
        Occupation = "occupation", "By occupation";
        Random = "random", "Random walk";
        Hub = "hub", "Best connected";
    }
    Process {
        None = "none", "Nothing";
        Sir = "sir", "Epidemic with immunity (SIR)";
        Sis = "sis", "Epidemic without immunity (SIS)";
        Rumour = "rumour", "Rumour (Maki–Thompson)";
        Voter = "voter", "Opinion (voter model)";
    }
    Immunise {
        Random = "random", "At random";
        Degree = "degree", "Best connected";
        Acquaintance = "acquaintance", "Acquaintances";
        City = "city", "Largest cities";
    }
    View {
        Explore = "explore", "Explore";
        Figures = "figures", "Figures";
        Lessons = "lessons", "Lessons";
    }
    Mode {
        Letters = "letters", "Letters";
        Reach = "reach", "Who can reach the target";
        Race = "race", "Race";
        Spread = "spread", "Spreading";
        Sweep = "sweep", "Sweep";
    }
    Show {
        All = "all", "The whole page";
        View = "view", "This view, without the menu";
        Map = "map", "The map only";
    }
    Theme {
        Auto = "auto", "As the reader's device";
        Light = "light", "Light";
        Dark = "dark", "Dark";
    }
}
