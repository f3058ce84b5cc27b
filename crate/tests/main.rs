//! Tests that see the crate as its users do.

mod bands;
mod command;
mod edges;
mod layers;
