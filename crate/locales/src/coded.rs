//! Messages for a host that translates them, in the form that `TYPESCRIPT` declares.

use crate::{Message, Value};
use serde::{Serialize, Serializer};
use std::borrow::Cow;
use std::fmt;

/// A message where the public API has a `String`.
pub type Sentence = Message;

impl Message {
    pub fn into_sentence(self) -> Sentence {
        self
    }
}

/// There are no words here, so this is only for debugging.
impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (Self::Text(text) | Self::Coded { code: text, .. }) = self;
        out.write_str(text)
    }
}

#[derive(Serialize)]
#[serde(untagged)]
enum Plain<'a> {
    Text(&'a str),
    Coded {
        code: &'a str,
        #[serde(serialize_with = "by_name")]
        values: &'a [(Cow<'static, str>, Value)],
    },
    Count(u32),
    Digits {
        digits: String,
    },
    List(&'a [Message]),
}

fn plain(message: &Message) -> Plain<'_> {
    match message {
        Message::Text(text) => Plain::Text(text),
        Message::Coded { code, values } => Plain::Coded { code, values },
    }
}

fn by_name<S: Serializer>(values: &[(Cow<'static, str>, Value)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(values.iter().map(|(name, value)| {
        let value = match value {
            Value::Message(message) => plain(message),
            Value::Number(number) => Plain::Digits { digits: number.to_string() },
            Value::Digits(digits) => Plain::Digits { digits: digits.clone() },
            Value::Count(count) => Plain::Count(*count),
            Value::List(items) => Plain::List(items),
        };
        (name, value)
    }))
}

pub fn serialise<S: Serializer>(message: &Message, serializer: S) -> Result<S::Ok, S::Error> {
    plain(message).serialize(serializer)
}
