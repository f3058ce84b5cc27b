//! Parameters and their values: how one is declared, and how code reads it.
//!
//! Each parameter is declared once, as a [`Key`], beside the code that uses it. Links, the page's controls,
//! the command's help, sweeps and the caches all follow from that declaration.

mod key;
mod list;
mod notation;
mod number;
mod parameter;
mod registry;
pub(crate) mod shared;
mod value;

pub(crate) use key::{Change, Key};
pub(crate) use list::Settings;
#[cfg(any(test, feature = "wasm"))]
pub(crate) use parameter::Group;
pub(crate) use parameter::{Choice, Domain, Feature, Parameter, Stage};
pub(crate) use registry::{choice_enum, register};
pub(crate) use value::{FromValue, Value};
