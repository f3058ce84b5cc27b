//! Reading and writing one parameter's value.

use super::number::read_number;
use super::table::Domain;

/// Why a value was refused.
#[derive(Debug, PartialEq)]
pub enum Flaw {
    Invalid,
    /// The text reads as either of two allowed numbers, like `1,000`.
    Ambiguous(f64, f64),
}

pub trait Field {
    fn read(text: &str, domain: &Domain) -> Result<Self, Flaw>
    where
        Self: Sized;
    fn write(&self, domain: &Domain) -> String;
}

impl Field for f64 {
    fn read(text: &str, domain: &Domain) -> Result<Self, Flaw> {
        let Domain::Real { min, max, min_allowed } = *domain else { return Err(Flaw::Invalid) };
        read_number(text, max <= 1.0, |x| x <= max && (x > min || (min_allowed && x == min)))
    }

    fn write(&self, _: &Domain) -> String {
        if *self != 0.0 && *self < 1e-9 { format!("{self:e}") } else { self.to_string() }
    }
}

impl Field for u32 {
    fn read(text: &str, domain: &Domain) -> Result<Self, Flaw> {
        let Domain::Whole { min, max, .. } = *domain else { return Err(Flaw::Invalid) };
        let allowed = |x: f64| x.fract() == 0.0 && (f64::from(min)..=f64::from(max)).contains(&x);
        match read_number(text, false, allowed) {
            // Nobody writes a whole number with three decimals, so 100,000 is not 100.
            Ok(number) | Err(Flaw::Ambiguous(_, number)) => Ok(number as u32),
            Err(flaw) => Err(flaw),
        }
    }

    fn write(&self, _: &Domain) -> String {
        self.to_string()
    }
}

impl Field for String {
    fn read(text: &str, domain: &Domain) -> Result<Self, Flaw> {
        let fits = matches!(*domain, Domain::Text { longest, .. } if text.chars().count() <= longest);
        if fits && !text.contains(char::is_control) { Ok(text.into()) } else { Err(Flaw::Invalid) }
    }

    fn write(&self, _: &Domain) -> String {
        self.clone()
    }
}

impl Field for Vec<u32> {
    fn read(text: &str, domain: &Domain) -> Result<Self, Flaw> {
        String::read(text, domain)?
            .split_terminator('-')
            .map(|id| id.trim().parse().map_err(|_| Flaw::Invalid))
            .collect()
    }

    fn write(&self, _: &Domain) -> String {
        self.iter().map(u32::to_string).collect::<Vec<_>>().join("-")
    }
}

fn word_for_none(domain: &Domain) -> &'static str {
    match domain {
        Domain::Whole { or: Some(word), .. } => word,
        _ => "",
    }
}

impl<T: Field> Field for Option<T> {
    fn read(text: &str, domain: &Domain) -> Result<Self, Flaw> {
        if text.eq_ignore_ascii_case(word_for_none(domain)) { Ok(None) } else { T::read(text, domain).map(Some) }
    }

    fn write(&self, domain: &Domain) -> String {
        self.as_ref().map_or_else(|| word_for_none(domain).into(), |value| value.write(domain))
    }
}
