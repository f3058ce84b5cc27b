//! Reads a formula by precedence climbing.

use super::expression::{Binary, Expression, Unary};
use super::tokens::{Function, Token, tokens};
use crate::error::{FormulaError, FormulaProblem};
use std::ops::Range;

pub const MAX_LENGTH: usize = 300;
pub const MAX_DEPTH: usize = 20;

const COMPARISON: u8 = 1;
/// A leading minus binds less than a power, so -2^2 is −4.
const POWER: u8 = 4;

fn precedence(operator: Binary) -> u8 {
    match operator {
        Binary::Power => POWER,
        Binary::Multiply | Binary::Divide => 3,
        Binary::Add | Binary::Subtract => 2,
        _ => COMPARISON,
    }
}

pub fn parse(text: &str) -> Result<Expression, FormulaError> {
    let length = text.chars().count();
    if length > MAX_LENGTH {
        return Err(FormulaError { at: MAX_LENGTH..length, problem: FormulaProblem::TooLong(MAX_LENGTH) });
    }
    let mut parser = Parser { tokens: tokens(text)?, next: 0 };
    let expression = parser.operations(COMPARISON, 0)?;
    match parser.peek() {
        Token::End => Ok(expression),
        Token::Close => parser.refuse(parser.next, FormulaProblem::Unopened),
        _ => parser.refuse_leftover(),
    }
}

struct Parser {
    tokens: Vec<(Token, Range<usize>)>,
    next: usize,
}

type Parsed = Result<Expression, FormulaError>;

impl Parser {
    fn peek(&self) -> Token {
        self.tokens[self.next].0
    }

    fn takes(&mut self, token: Token) -> bool {
        let is_next = self.peek() == token;
        self.next += usize::from(is_next);
        is_next
    }

    fn refuse(&self, token: usize, problem: FormulaProblem) -> Parsed {
        Err(FormulaError { at: self.tokens[token].1.clone(), problem })
    }

    fn refuse_leftover(&self) -> Parsed {
        let is_comma = self.peek() == Token::Comma;
        self.refuse(self.next, if is_comma { FormulaProblem::Comma } else { FormulaProblem::NoOperator })
    }

    /// Values joined by operators of at least this precedence.
    fn operations(&mut self, least: u8, depth: usize) -> Parsed {
        let (mut left, mut has_compared) = (self.value(depth)?, false);
        while let Token::Operator(operator) = self.peek()
            && precedence(operator) >= least
        {
            if precedence(operator) == COMPARISON && std::mem::replace(&mut has_compared, true) {
                return self.refuse(self.next, FormulaProblem::Chained);
            }
            self.next += 1;
            let right = match precedence(operator) {
                POWER => self.operations(POWER, depth + 1),
                own => self.operations(own + 1, depth),
            };
            left = Expression::binary(operator, left, right?);
        }
        Ok(left)
    }

    fn value(&mut self, depth: usize) -> Parsed {
        let (place, token) = (self.next, self.peek());
        if depth > MAX_DEPTH {
            return self.refuse(place - 1, FormulaProblem::TooDeep(MAX_DEPTH));
        }
        self.next += 1;
        match token {
            Token::Number(number) => Ok(Expression::Number(number)),
            Token::Name(name) => Ok(Expression::Name(name)),
            Token::Operator(Binary::Add) => self.operations(POWER, depth + 1),
            Token::Operator(Binary::Subtract) => {
                Ok(Expression::unary(Unary::Negate, self.operations(POWER, depth + 1)?))
            }
            Token::Open => {
                let inside = self.operations(COMPARISON, depth + 1)?;
                self.closed(place, inside)
            }
            Token::Function(word, function) => self.call(place, word, function, depth + 1),
            _ => self.refuse(place, FormulaProblem::NoValue),
        }
    }

    fn call(&mut self, place: usize, word: &'static str, function: Function, depth: usize) -> Parsed {
        let misuse = match function {
            Function::OfOne(_) => FormulaProblem::OneValue(word),
            Function::OfSeveral(_) => FormulaProblem::SeveralValues(word),
        };
        if !self.takes(Token::Open) {
            return self.refuse(place, misuse);
        }
        let mut result = self.operations(COMPARISON, depth)?;
        match (function, self.peek()) {
            (Function::OfOne(_), Token::Comma) | (Function::OfSeveral(_), Token::Close) => {
                return self.refuse(place, misuse);
            }
            (Function::OfOne(operation), _) => result = Expression::unary(operation, result),
            (Function::OfSeveral(operation), _) => {
                while self.takes(Token::Comma) {
                    result = Expression::binary(operation, result, self.operations(COMPARISON, depth)?);
                }
            }
        }
        self.closed(place + 1, result)
    }

    fn closed(&mut self, bracket: usize, inside: Expression) -> Parsed {
        match self.takes(Token::Close) {
            true => Ok(inside),
            false if self.peek() == Token::End => self.refuse(bracket, FormulaProblem::Unclosed),
            false => self.refuse_leftover(),
        }
    }
}
