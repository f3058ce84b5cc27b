//! Students' formulas: reading them, and working them out for many people at once. It knows nothing of networks.

mod bounds;
mod expression;
mod parser;
mod program;
mod tokens;

pub(crate) use bounds::upper_bound;
pub(crate) use expression::{Expression, Name};
pub(crate) use parser::{MAX_LENGTH, parse};
pub(crate) use program::{Program, ROWS};

#[cfg(test)]
pub(crate) mod tests;
