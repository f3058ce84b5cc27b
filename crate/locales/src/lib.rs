//! What SSCN says to people, as a code and its values. The words are in the catalogues beside this folder.
//!
//! Natively a message is put into English when it is printed or serialised. Beside JavaScript it crosses as it is,
//! and the page puts it into the reader's language.

#[cfg_attr(host_translates, path = "coded.rs")]
#[cfg_attr(not(host_translates), path = "english.rs")]
mod output;
pub mod text;
mod value;

pub use output::Sentence;
#[cfg(not(host_translates))]
pub use output::exists;
pub use value::{ToValue, Value, some_of};

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::borrow::Cow;

/// `t!("code", file, row = 3)`. A bare name stands for the variable of that name.
#[macro_export]
macro_rules! t {
    (@value $name:ident $value:expr) => { $crate::ToValue::to_value(&$value) };
    (@value $name:ident) => { $crate::ToValue::to_value(&$name) };
    ($code:expr $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::Message::new($code, &[$((stringify!($name), $crate::t!(@value $name $($value)?))),*])
    };
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(remote = "Self")]
pub enum Message {
    /// Shown as it is in every language: a user's text, a name or a symbol.
    Text(String),
    /// The code may name an attribute, as `figure-map.caption` does.
    Coded { code: String, values: Vec<(Cow<'static, str>, Value)> },
}

/// The types that a message has once it has crossed to JavaScript. `digits` keep their decimals, and get no marks
/// between thousands.
pub const TYPESCRIPT: &str = "
export type Message = string | { code: string; values?: Record<string, MessageValue> };
export type MessageValue = Message | number | Message[] | { digits: string };
export type Sentence = Message;
";

impl Message {
    #[inline(never)]
    pub fn new(code: &str, values: &[(&'static str, Value)]) -> Self {
        let values = values.iter().map(|(name, value)| (Cow::from(*name), value.clone()));
        Self::Coded { code: code.into(), values: values.collect() }
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

impl Default for Message {
    fn default() -> Self {
        Self::Text(String::new())
    }
}

impl From<String> for Message {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Message {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<&Self> for Message {
    fn from(message: &Self) -> Self {
        message.clone()
    }
}

/// In a binary format, as between workers, it keeps its parts. In any other it is for the reader.
impl Serialize for Message {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            output::serialise(self, serializer)
        } else {
            Self::serialize(self, serializer)
        }
    }
}

impl<'de> Deserialize<'de> for Message {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match deserializer.is_human_readable() {
            true => String::deserialize(deserializer).map(Self::Text),
            false => Self::deserialize(deserializer),
        }
    }
}

/// "q = 5".
pub fn equation(symbol: &str, value: impl ToValue) -> Message {
    t!("equation", symbol, value)
}
