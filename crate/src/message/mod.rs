//! What the core says to people, as a code and its values. The words are in `locales/en.ftl`.
//!
//! Natively a message becomes English at once. Beside JavaScript it stays coded, and the page puts it into the
//! reader's language. Either way it is a `String`, and can be a value of another message.

#[cfg_attr(host_translates, path = "coded.rs")]
#[cfg_attr(not(host_translates), path = "english.rs")]
mod writer;

#[cfg(not(host_translates))]
pub(crate) use writer::exists;
pub(crate) use writer::write;

/// `t!("code", file, row = 3)`. A bare name stands for the variable of that name.
macro_rules! t {
    (@value $name:ident $value:expr) => { $crate::message::ToValue::to_value(&$value) };
    (@value $name:ident) => { $crate::message::ToValue::to_value(&$name) };
    ($code:expr $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::message::write($code, &[$((stringify!($name), $crate::message::t!(@value $name $($value)?))),*])
    };
}
pub(crate) use t;

#[derive(Clone)]
pub enum Value {
    /// A user's text, or another message.
    Text(String),
    /// With all its digits, and no marks between thousands, so that it can be typed into a link.
    Number(f64),
    /// With marks between thousands.
    Count(u32),
    /// With this many decimals.
    Fixed(f64, usize),
    List(Vec<String>),
}

pub trait ToValue {
    fn to_value(&self) -> Value;
}

impl ToValue for Value {
    fn to_value(&self) -> Value {
        self.clone()
    }
}

impl ToValue for str {
    fn to_value(&self) -> Value {
        Value::Text(self.into())
    }
}

impl ToValue for String {
    fn to_value(&self) -> Value {
        self.as_str().to_value()
    }
}

impl<T: ToValue + ?Sized> ToValue for &T {
    fn to_value(&self) -> Value {
        (**self).to_value()
    }
}

macro_rules! numbers {
    ($($type:ty),*) => {$(
        impl ToValue for $type {
            fn to_value(&self) -> Value {
                Value::Number(*self as f64)
            }
        }
    )*};
}
numbers!(u32, u64, usize, f64);

/// The first few, as a list.
pub fn some_of(items: &[String]) -> Value {
    Value::List(items.iter().take(8).cloned().chain(items.get(8).map(|_| "…".into())).collect())
}

/// "q = 5".
pub fn equation(symbol: &str, value: impl ToValue) -> String {
    t!("equation", symbol, value)
}
