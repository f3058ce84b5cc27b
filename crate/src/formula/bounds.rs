//! Derives from a formula another that bounds it over a group of contacts, by interval arithmetic.
//!
//! Rounding keeps the order of sums, products, quotients and roots, so their bounds hold to the last bit.

use super::expression::Binary::*;
use super::expression::Expression::{self, Number};
use super::expression::Name::{self, *};
use super::expression::Unary::*;

/// `libm` is good to the last digit or so, but does not promise to keep the order.
const MARGIN: f64 = 1e-14;

/// In the result, `distance` stands for the least in the group and `contacts` for the most. Where it gives NaN it
/// bounds nothing. There is none if the formula's rises and falls cannot be told.
pub fn upper_bound(expression: &Expression) -> Option<Expression> {
    bound(expression, true)
}

fn varies(expression: &Expression) -> bool {
    [Distance, Contacts, InTargetCity, Visited].iter().any(|&name| expression.uses(name))
}

/// Whether its sign is always plus, or always minus. That of zero counts, as it decides the sign of 1 / 0.
fn is_positive(expression: &Expression) -> Option<bool> {
    match expression {
        Number(number) => (!number.is_nan()).then(|| number.is_sign_positive()),
        Expression::Name(_) | Expression::Unary(Exp | Abs, _) => Some(true),
        Expression::Unary(Negate, x) => is_positive(x).map(|sign| !sign),
        Expression::Unary(Sqrt, x) => is_positive(x).filter(|&sign| sign),
        Expression::Unary(Log, x) => (**x == Expression::Name(Contacts)).then_some(true),
        Expression::Binary(operation, a, b) => match operation {
            Add | Min | Max => is_positive(a).filter(|&sign| Some(sign) == is_positive(b)),
            Subtract => is_positive(a).filter(|&sign| Some(!sign) == is_positive(b)),
            Multiply | Divide => Some(is_positive(a)? == is_positive(b)?),
            Power => is_positive(a).filter(|&sign| sign),
            Less | AtMost | Equal | Unequal | AtLeast | Greater => Some(true),
        },
    }
}

fn bound_of_name(name: Name, upper: bool) -> Expression {
    match (name, upper) {
        (Distance, false) | (Contacts, true) => Expression::Name(name),
        (Distance, true) => Number(f64::INFINITY),
        (Contacts, false) => Number(1.0),
        _ => Number(upper.into()),
    }
}

fn bound(expression: &Expression, upper: bool) -> Option<Expression> {
    // `rises` says whether the whole rises with this part, if that is known.
    let part =
        |x: &Expression, rises: Option<bool>| if varies(x) { bound(x, upper == rises?) } else { Some(x.clone()) };
    let margin = if upper { MARGIN } else { -MARGIN };
    let scaled = |positive: Expression| Expression::binary(Multiply, positive, Number(1.0 + margin));
    Some(match expression {
        fixed if !varies(fixed) => fixed.clone(),
        Number(number) => Number(*number),
        Expression::Name(name) => bound_of_name(*name, upper),
        Expression::Unary(Negate, x) => Expression::unary(Negate, part(x, Some(false))?),
        Expression::Unary(Sqrt, x) => Expression::unary(Sqrt, part(x, Some(true))?),
        Expression::Unary(Abs, x) => Expression::unary(Abs, part(x, is_positive(x))?),
        Expression::Unary(Exp, x) => scaled(Expression::unary(Exp, part(x, Some(true))?)),
        Expression::Unary(Log, x) => {
            // No logarithm is beyond ±750, and the least of log(contacts) is exact.
            let is_exact = !upper && is_positive(expression).is_some();
            let margin = if is_exact { 0.0 } else { 750.0 * margin };
            Expression::binary(Add, Expression::unary(Log, part(x, Some(true))?), Number(margin))
        }
        Expression::Binary(operation, a, b) => {
            let with = |a_rises, b_rises| Some(Expression::binary(*operation, part(a, a_rises)?, part(b, b_rises)?));
            match operation {
                Add | Min | Max => with(Some(true), Some(true))?,
                Subtract => with(Some(true), Some(false))?,
                Multiply => with(is_positive(b), is_positive(a))?,
                Divide => with(is_positive(b), is_positive(b).and(is_positive(a)).map(|sign| !sign))?,
                Power if is_positive(a) == Some(true) => scaled(with(is_positive(b), None)?),
                Power => return None,
                Less | AtMost | Equal | Unequal | AtLeast | Greater => Number(upper.into()),
            }
        }
    })
}
