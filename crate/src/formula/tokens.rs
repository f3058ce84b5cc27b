//! Splits a formula into numbers, names and signs.

use super::expression::{Binary, NAMES, Name, Unary};
use crate::error::{FormulaError, FormulaProblem};
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum Token {
    Number(f64),
    Name(Name),
    Function(&'static str, Function),
    Operator(Binary),
    Open,
    Close,
    Comma,
    End,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Function {
    OfOne(Unary),
    OfSeveral(Binary),
}

const FUNCTIONS: [(&str, Function); 6] = [
    ("sqrt", Function::OfOne(Unary::Sqrt)),
    ("log", Function::OfOne(Unary::Log)),
    ("exp", Function::OfOne(Unary::Exp)),
    ("abs", Function::OfOne(Unary::Abs)),
    ("min", Function::OfSeveral(Binary::Min)),
    ("max", Function::OfSeveral(Binary::Max)),
];

/// Each with the spellings that word processors and other languages give it. Longer ones come first.
const SIGNS: [(&str, Token); 15] = [
    ("^ **", Token::Operator(Binary::Power)),
    ("<= ≤", Token::Operator(Binary::AtMost)),
    (">= ≥", Token::Operator(Binary::AtLeast)),
    ("!= ≠", Token::Operator(Binary::Unequal)),
    ("== =", Token::Operator(Binary::Equal)),
    ("<", Token::Operator(Binary::Less)),
    (">", Token::Operator(Binary::Greater)),
    ("+", Token::Operator(Binary::Add)),
    ("- − –", Token::Operator(Binary::Subtract)),
    ("* × ·", Token::Operator(Binary::Multiply)),
    ("/ ÷", Token::Operator(Binary::Divide)),
    ("(", Token::Open),
    (")", Token::Close),
    (",", Token::Comma),
    ("λ", Token::Name(Name::Lambda)),
];

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Words for the same things in the paper, in the page and in other tools.
const OTHER_WORDS: [(&str, &str); 5] = [
    ("contacts", "degree k friends connections ties"),
    ("distance", "d s"),
    ("in_target_city", "city in_city same_city target_city"),
    ("visited", "seen held"),
    ("log", "ln"),
];

/// With the characters that each takes up. The last is `End`.
pub fn tokens(text: &str) -> Result<Vec<(Token, Range<usize>)>, FormulaError> {
    let (mut found, mut rest) = (Vec::new(), text.trim_start());
    let place = |rest: &str| text[..text.len() - rest.len()].chars().count();
    while !rest.is_empty() {
        let (token, length) = first_token(rest);
        let at = place(rest)..place(&rest[length..]);
        found.push((token.map_err(|problem| FormulaError { at: at.clone(), problem })?, at));
        rest = rest[length..].trim_start();
    }
    let end = found.last().map_or(0, |(_, at)| at.end);
    found.push((Token::End, end..end));
    Ok(found)
}

/// And its length in bytes.
fn first_token(text: &str) -> (Result<Token, FormulaProblem>, usize) {
    for (spellings, token) in SIGNS {
        if let Some(sign) = spellings.split(' ').find(|&sign| text.starts_with(sign)) {
            return (Ok(token), sign.len());
        }
    }
    let run = |start: usize, takes: fn(char) -> bool| text.len() - text[start..].trim_start_matches(takes).len();
    let digits = run(0, |c| c.is_ascii_digit() || c == '.');
    if digits > 0 {
        let exponent =
            text[digits..].strip_prefix(['e', 'E']).map(|rest| rest.strip_prefix(['+', '-']).unwrap_or(rest));
        let length = match exponent.filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) {
            Some(rest) => run(text.len() - rest.len(), |c| c.is_ascii_digit()),
            None => digits,
        };
        let number = text[..length].parse::<f64>().ok().filter(|number| number.is_finite());
        return (number.map(Token::Number).ok_or_else(|| FormulaProblem::Number(text[..length].into())), length);
    }
    if let Some(rest) = text.strip_prefix(SUPERSCRIPTS) {
        return (Err(FormulaProblem::Superscript), text.len() - rest.len());
    }
    match run(0, |c| (c.is_alphanumeric() && !SUPERSCRIPTS.contains(&c)) || c == '_') {
        0 => {
            let character = String::from_iter(text.chars().take(1));
            (Err(FormulaProblem::Character(character.clone())), character.len())
        }
        length => (word(&text[..length]), length),
    }
}

fn word(text: &str) -> Result<Token, FormulaProblem> {
    let names = NAMES.iter().map(|&(word, name)| (word, Token::Name(name)));
    let words = names.chain(FUNCTIONS.iter().map(|&(word, function)| (word, Token::Function(word, function))));
    let typed = text.to_lowercase();
    if let Some((_, token)) = words.clone().find(|&(word, _)| word == typed) {
        return Ok(token);
    }
    let other_word = OTHER_WORDS.iter().find(|(_, others)| others.split(' ').any(|other| other == typed));
    let spelt_otherwise = typed.replace("degree", "contacts").replace("my_", "holder_").replace("own_", "holder_");
    let slips = |word: &str| match typed.len() > 2 && word.starts_with(&spelt_otherwise) {
        true => 0,
        false => strsim::osa_distance(word, &spelt_otherwise),
    };
    let nearest =
        words.map(|(word, _)| word).filter(|word| 3 * slips(word) <= word.len()).min_by_key(|word| slips(word));
    Err(match other_word.map(|other| other.0).or(nearest) {
        Some(meant) => FormulaProblem::Misspelt { text: text.into(), meant },
        None => FormulaProblem::Unknown { text: text.into(), known: NAMES.map(|name| name.0).join(", ") },
    })
}
