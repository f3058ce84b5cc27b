//! How a link writes a value, and which values a domain allows.

use super::number::{Misreading, read_number};
use super::{Domain, Parameter, Value};
use crate::error::LinkProblem;
use sscn_messages::{Message, t};

const LONGEST_NAME: usize = 100;

impl Parameter {
    pub fn read(&self, text: &str) -> Result<Value, LinkProblem> {
        self.domain.read(text).map_err(|misreading| match misreading {
            Misreading::NotAllowed => self.not_allowed(text),
            Misreading::Ambiguous(readings) => self.ambiguous(text, readings),
        })
    }

    pub fn ambiguous(&self, text: &str, readings: [f64; 2]) -> LinkProblem {
        LinkProblem::Ambiguous { key: self.key, text: text.into(), readings, allowed: self.domain.describe() }
    }

    pub fn not_allowed(&self, text: &str) -> LinkProblem {
        LinkProblem::NotAllowed { key: self.key, text: text.into(), allowed: self.domain.describe() }
    }
}

impl Domain {
    pub fn allows(&self, value: &Value) -> bool {
        match (*self, value) {
            (Self::Whole { or, .. }, Value::None) => or.is_some(),
            (Self::Whole { min, max, .. }, &Value::Number(x)) => {
                x.fract() == 0.0 && (f64::from(min)..=f64::from(max)).contains(&x)
            }
            (Self::Whole { or_name: true, .. }, Value::Text(name)) => {
                name.len() <= LONGEST_NAME && name.starts_with(char::is_alphabetic) && !name.contains(char::is_control)
            }
            (Self::Real { min, max, min_allowed }, &Value::Number(x)) => {
                x <= max && (x > min || (min_allowed && x == min))
            }
            (Self::Choice { options }, Value::Text(word)) => options.iter().any(|option| option.word == word),
            (Self::Text { longest, .. }, Value::Text(text)) => {
                text.chars().count() <= longest && !text.contains(char::is_control)
            }
            _ => false,
        }
    }

    pub fn read(&self, text: &str) -> Result<Value, Misreading> {
        let number = |takes_percent| read_number(text, takes_percent, &|x| self.allows(&Value::Number(x)));
        match *self {
            Self::Whole { or: Some(word), .. } if text.eq_ignore_ascii_case(word) => Ok(Value::None),
            Self::Whole { or_name: true, .. } if self.allows(&text.to_owned().into()) => Ok(text.to_owned().into()),
            Self::Whole { .. } => match number(false) {
                // Nobody writes a whole number with three decimals, so 100,000 is not 100. But 100.000 has
                // been 100 in links before, and must not quietly become something else.
                Err(Misreading::Ambiguous([_, grouped])) if !text.contains('.') => Ok(grouped.into()),
                reading => reading.map(Value::from),
            },
            Self::Real { max, .. } => number(max <= 1.0).map(Value::from),
            Self::Choice { options } => {
                let option = options.iter().find(|option| option.word.eq_ignore_ascii_case(text));
                option.map(|option| Value::Text(option.word.into())).ok_or(Misreading::NotAllowed)
            }
            Self::Text { normalise, .. } => {
                normalise(text).map(Value::from).filter(|value| self.allows(value)).ok_or(Misreading::NotAllowed)
            }
        }
    }

    /// The text that reads back as this very value.
    pub fn write(&self, value: &Value) -> String {
        match (value, self) {
            (Value::None, Self::Whole { or: Some(word), .. }) => (*word).into(),
            (Value::None, _) => String::new(),
            (&Value::Number(x), _) if x != 0.0 && x < 1e-9 => format!("{x:e}"),
            (Value::Number(x), _) => x.to_string(),
            (Value::Text(text), _) => text.to_string(),
        }
    }

    /// The allowed values, in words that follow "must be".
    pub fn describe(&self) -> Message {
        match *self {
            Self::Whole { min, max, or: None, .. } => t!("allowed-whole", min, max),
            Self::Whole { min, max, or: Some(word), or_name: true } => t!("allowed-word-whole-or-town", word, min, max),
            Self::Whole { min, max, or: Some(word), .. } => t!("allowed-word-or-whole", word, min, max),
            Self::Real { min, max, min_allowed: true } => t!("allowed-number", min, max),
            Self::Real { min, max, .. } => t!("allowed-number-above", min, max),
            Self::Choice { options } => {
                t!("allowed-choice", words = Vec::from_iter(options.iter().map(|option| option.word)).join(", "))
            }
            Self::Text { longest, form, .. } => t!("allowed-text", form = t!(form), longest),
        }
    }
}
