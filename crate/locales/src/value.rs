//! What fills a message's placeholders.

use crate::Message;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Value {
    /// A user's text, or another message.
    Message(Message),
    /// With all its digits, and no marks between thousands, so that it can be typed into a link.
    Number(f64),
    /// With marks between thousands.
    Count(u32),
    /// A number that has been rounded.
    Digits(String),
    List(Vec<Message>),
}

impl Value {
    pub fn fixed(number: f64, decimals: usize) -> Self {
        Self::Digits(format!("{number:.decimals$}"))
    }
}

pub trait ToValue {
    fn to_value(&self) -> Value;
}

macro_rules! to_value {
    ($($($type:ty),* => |$own:ident| $value:expr;)*) => {$($(
        impl ToValue for $type {
            fn to_value(&self) -> Value {
                let $own = self;
                $value
            }
        }
    )*)*};
}

to_value! {
    Value => |value| value.clone();
    Message => |message| Value::Message(message.clone());
    str, String => |text| Value::Message(text[..].into());
    f64 => |number| Value::Number(*number);
    u32, u64, usize => |number| Value::Number(*number as f64);
}

impl<T: ToValue + ?Sized> ToValue for &T {
    fn to_value(&self) -> Value {
        (**self).to_value()
    }
}

/// The first few, as a list.
pub fn some_of<T: Clone + Into<Message>>(items: &[T]) -> Value {
    Value::List(items.iter().take(8).cloned().map(Into::into).chain(items.get(8).map(|_| "…".into())).collect())
}
