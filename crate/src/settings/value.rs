//! A parameter's value, once it has been read.

use crate::random::Seed;
use std::borrow::Cow;
use std::cmp::Ordering;

#[derive(Clone, Debug)]
pub enum Value {
    /// `auto`, `any` or whichever word stands in for the number.
    None,
    /// Finite, and never negative.
    Number(f64),
    /// A choice's word, or text in its canonical spelling.
    Text(Cow<'static, str>),
}

impl Value {
    pub fn number(&self) -> Option<f64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }

    pub fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }
}

impl Ord for Value {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.number().map(f64::to_bits), self.text()).cmp(&(other.number().map(f64::to_bits), other.text()))
    }
}

impl PartialOrd for Value {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Value {}

/// A type that code reads a value as.
pub trait FromValue: Sized {
    /// `None` if the value is of another kind.
    fn from_value(value: &Value) -> Option<Self>;
}

impl FromValue for f64 {
    fn from_value(value: &Value) -> Option<Self> {
        value.number()
    }
}

impl FromValue for u32 {
    fn from_value(value: &Value) -> Option<Self> {
        value.number().map(|number| number as u32)
    }
}

impl FromValue for Option<u32> {
    fn from_value(value: &Value) -> Option<Self> {
        Some(u32::from_value(value))
    }
}

impl FromValue for String {
    fn from_value(value: &Value) -> Option<Self> {
        value.text().map(Into::into)
    }
}

impl FromValue for Seed {
    fn from_value(value: &Value) -> Option<Self> {
        value.text().map(Seed::from_text)
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<u32> for Value {
    fn from(number: u32) -> Self {
        Self::Number(number.into())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}

impl From<Seed> for Value {
    fn from(seed: Seed) -> Self {
        String::from(seed).into()
    }
}
