//! A template's conditions and expressions.
//!
//! They are parsed after substitution, so only one without substitutions can be compiled: the same parser serves the
//! compiler, where a [`Meaning`] is code, and the host, where it is a number.

use nom::branch::alt;
use nom::bytes::complete::{tag, take_till, take_while};
use nom::character::complete::{digit1, satisfy};
use nom::combinator::recognize;
use nom::sequence::delimited;
use nom::{IResult, Parser as _};

use super::operators::{Grammar, Infix, Prefix, wrapping_number};
use super::text::{first_char, quote, show};
use crate::diagnostic::Diagnostic;
use crate::source::Span;

const TESTS: [&str; 7] = ["exists", "empty", "string-equal", "is-a", "first", "last", "is-from-current-module"];

/// A question about the model. The loop that `First` and `Last` ask about is the innermost if its name is empty.
#[derive(Clone, Copy)]
pub enum Test<'t> {
    Exists(&'t [u8]),
    Empty(&'t [u8]),
    IsA(&'t [u8]),
    First(&'t [u8]),
    Last(&'t [u8]),
    IsFromCurrentModule,
}

pub trait Meaning {
    type Value;

    fn number(&mut self, number: i32) -> Self::Value;
    fn test(&mut self, test: Test<'_>) -> Self::Value;
    fn prefix(&mut self, operator: Prefix, operand: Self::Value) -> Self::Value;
    fn infix(&mut self, operator: Infix, left: Self::Value, right: Self::Value) -> Self::Value;
}

type Lexed<'t> = IResult<&'t [u8], &'t [u8], ()>;

fn bare_word(input: &[u8]) -> Lexed<'_> {
    let first = satisfy(|c| c.is_ascii_alphabetic() || matches!(c, '_' | '/' | ':'));
    recognize((first, take_while(|byte: u8| byte.is_ascii_alphanumeric() || b"-_/:.".contains(&byte)))).parse(input)
}

/// Gives the word without its quotes.
pub fn word(input: &[u8]) -> Lexed<'_> {
    alt((bare_word, delimited(tag("\""), take_till(|byte| byte == b'"'), tag("\"")))).parse(input)
}

struct Parser<'t, 'm, M> {
    rest: &'t [u8],
    meaning: &'m mut M,
    has_tests: bool,
}

/// An error has no span yet.
pub fn parse<M: Meaning>(text: &[u8], has_tests: bool, meaning: &mut M) -> Result<M::Value, Diagnostic> {
    let mut parser = Parser { rest: text.trim_ascii_start(), meaning, has_tests };
    let value = parser.expression(0)?;
    if parser.rest.is_empty() { Ok(value) } else { Err(parser.expected("an operator")) }
}

impl<'t, M: Meaning> Parser<'t, '_, M> {
    fn skip(&mut self, length: usize) {
        self.rest = self.rest[length..].trim_ascii_start();
    }

    fn take(&mut self, lex: impl Fn(&'t [u8]) -> Lexed<'t>) -> Option<&'t [u8]> {
        let (rest, text) = lex(self.rest).ok()?;
        self.rest = rest.trim_ascii_start();
        Some(text)
    }

    fn expected(&mut self, wanted: &str) -> Diagnostic {
        let found = match (first_char(self.rest), recognize(alt((word, digit1))).parse(self.rest)) {
            (Some(pasted), _) if !pasted.is_ascii() => return Diagnostic::stray_character(Span::NONE, pasted),
            _ if self.rest.is_empty() => "nothing".to_owned(),
            (_, Ok((_, text))) => quote(text),
            (_, Err(_)) => quote(&self.rest[..1]),
        };
        self.error(format!("expected {wanted}, found {found}"))
    }

    fn word_after(&mut self, test: &[u8]) -> Result<&'t [u8], Diagnostic> {
        let takes_numbers = test == b"string-equal";
        let taken = self.take(word).or_else(|| self.take(digit1).filter(|_| takes_numbers));
        taken.ok_or_else(|| self.expected(&format!("a word after {}", quote(test))))
    }

    fn test(&mut self, mut name: &'t [u8]) -> Result<M::Value, Diagnostic> {
        while name == b"var" {
            self.word_after(name)?;
            name = self.take(bare_word).ok_or_else(|| self.expected("a test after `var` and its word"))?;
        }
        let test = match name {
            b"exists" => Test::Exists(self.word_after(name)?),
            b"empty" => Test::Empty(self.word_after(name)?),
            b"is-a" => Test::IsA(self.word_after(name)?),
            b"first" => Test::First(self.take(word).unwrap_or_default()),
            b"last" => Test::Last(self.take(word).unwrap_or_default()),
            b"is-from-current-module" => Test::IsFromCurrentModule,
            b"string-equal" => {
                let are_equal = self.word_after(name)? == self.word_after(name)?;
                return Ok(self.meaning.number(are_equal.into()));
            }
            _ => {
                let error = self.error(format!("{} is neither a number nor a test", quote(name)));
                return Err(error.help("to compare text, use `string-equal`").suggest(&show(name), TESTS));
            }
        };
        Ok(self.meaning.test(test))
    }
}

impl<M: Meaning> Grammar for Parser<'_, '_, M> {
    type Value = M::Value;
    type Error = Diagnostic;

    fn operand(&mut self, depth: usize) -> Result<M::Value, Diagnostic> {
        if let Some(operator) = self.rest.get(..1).and_then(Prefix::spelt) {
            self.skip(1);
            let operand = self.nested_operand(depth + 1)?;
            return Ok(self.meaning.prefix(operator, operand));
        }
        if self.rest.starts_with(b"(") {
            self.skip(1);
            let value = self.expression(depth + 1)?;
            return self.take(|input| tag(")").parse(input)).map(|_| value).ok_or_else(|| self.expected("`)`"));
        }
        if let Some(number) = self.take(digit1).and_then(|digits| wrapping_number(digits, 10)) {
            return Ok(self.meaning.number(number));
        }
        if !self.has_tests {
            return Err(self.expected("a number").help("text that is more than one word needs double quotes"));
        }
        let name = self.take(bare_word).ok_or_else(|| self.expected("a number or a test"))?;
        self.test(name)
    }

    fn peek_infix(&mut self) -> Option<Infix> {
        let (operator, _) = Infix::starting(self.rest)?;
        (!matches!(operator, Infix::ShiftLeft | Infix::ShiftRight)).then_some(operator)
    }

    fn skip_infix(&mut self) {
        self.skip(Infix::starting(self.rest).map_or(0, |(_, length)| length));
    }

    fn combine(&mut self, operator: Infix, left: M::Value, right: M::Value) -> M::Value {
        self.meaning.infix(operator, left, right)
    }

    fn error(&mut self, message: String) -> Diagnostic {
        Diagnostic::error(Span::NONE, message)
    }
}
