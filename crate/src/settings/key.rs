//! Declaring a parameter, together with the type that code reads it as.

use super::{Choice, Domain, Feature, Parameter, Stage, Value};
use std::marker::PhantomData;
use std::ops::RangeInclusive;

/// Each constructor takes the stage, the link key, the allowed values, and the default as a link would write it.
pub struct Key<T> {
    pub parameter: Parameter,
    reads_as: PhantomData<fn() -> T>,
}

/// A parameter's new value. `None` restores its default.
pub type Change = (&'static Parameter, Option<Value>);

impl Key<u32> {
    pub const fn whole(stage: Stage, key: &'static str, range: RangeInclusive<u32>, default: &'static str) -> Self {
        Self::new(
            stage,
            key,
            Domain::Whole { min: *range.start(), max: *range.end(), or: None, or_name: false },
            default,
        )
    }
}

impl Key<Option<u32>> {
    /// A whole number, or a word such as `auto`, which is read as `None`.
    pub const fn whole_or(
        stage: Stage,
        key: &'static str,
        range: RangeInclusive<u32>,
        word: &'static str,
        default: &'static str,
    ) -> Self {
        Self::new(
            stage,
            key,
            Domain::Whole { min: *range.start(), max: *range.end(), or: Some(word), or_name: false },
            default,
        )
    }

    /// Also takes a name, which is read as `None` too. `Settings::value` has it.
    pub const fn or_name(mut self) -> Self {
        if let Domain::Whole { or_name, .. } = &mut self.parameter.domain {
            *or_name = true;
        }
        self
    }
}

impl Key<f64> {
    pub const fn real(stage: Stage, key: &'static str, range: RangeInclusive<f64>, default: &'static str) -> Self {
        Self::new(stage, key, Domain::Real { min: *range.start(), max: *range.end(), min_allowed: true }, default)
    }

    /// Above 0, and at most `max`.
    pub const fn positive(stage: Stage, key: &'static str, max: f64, default: &'static str) -> Self {
        Self::new(stage, key, Domain::Real { min: 0.0, max, min_allowed: false }, default)
    }
}

impl<T> Key<T> {
    /// The first option is the default.
    pub const fn choice(stage: Stage, key: &'static str, options: &'static [Choice]) -> Self {
        Self::new(stage, key, Domain::Choice { options }, options[0].word)
    }

    pub const fn new(stage: Stage, key: &'static str, domain: Domain, default: &'static str) -> Self {
        let parameter = Parameter {
            key,
            stage,
            domain,
            default,
            name: key,
            symbol: "",
            sweep: "",
            featured: false,
            needs: None,
            resets: &[],
            is_kept: false,
        };
        Self { parameter, reads_as: PhantomData }
    }

    /// Its name in the catalogue, where that is not its key.
    pub const fn named(mut self, name: &'static str) -> Self {
        self.parameter.name = name;
        self
    }

    pub const fn symbol(mut self, symbol: &'static str) -> Self {
        self.parameter.symbol = symbol;
        self
    }

    /// Offers it in the page's sweep, starting with these values.
    pub const fn sweep(mut self, values: &'static str) -> Self {
        self.parameter.sweep = values;
        self
    }

    /// Puts its control in plain view while a model, strategy or process that lists it is chosen.
    pub const fn featured(mut self) -> Self {
        self.parameter.featured = true;
        self
    }

    pub const fn needs(mut self, feature: Feature) -> Self {
        self.parameter.needs = Some(feature);
        self
    }

    /// Puts these keys back to their defaults when the reader changes it.
    pub const fn resets(mut self, keys: &'static [&'static str]) -> Self {
        self.parameter.resets = keys;
        self
    }

    /// Keeps it on the way to any other world.
    pub const fn kept(mut self) -> Self {
        self.parameter.is_kept = true;
        self
    }

    pub fn set(&'static self, value: T) -> Change
    where
        T: Into<Value>,
    {
        (&self.parameter, Some(value.into()))
    }

    pub fn unset(&'static self) -> Change {
        (&self.parameter, None)
    }
}
