//! The grammar of a template's conditions and of its `set` command.
//!
//! The compiler parses them with a hole for each substitution, and their [`Meaning`] is code. Where a value turns out
//! to be more than an operand, the host parses the expanded text instead, and the meaning is a number.

use std::ops::Range;

use nom::branch::alt;
use nom::bytes::complete::{tag, take_till, take_while, take_while1};
use nom::combinator::{recognize, verify};
use nom::{IResult, Parser as _};

use super::operators::{Grammar, Infix, Prefix};
use super::text::{first_char, quote, show};
use crate::diagnostic::Diagnostic;
use crate::source::Span;

const TESTS: [&str; 7] = ["exists", "empty", "string-equal", "is-a", "first", "last", "is-from-current-module"];

/// Stands for a substitution in a [`Shape`] that has holes.
pub const HOLE: u8 = b'@';

/// What is parsed. It has the offsets of a text, but not the bytes of it that must not be taken for syntax.
#[derive(Clone, Copy)]
pub struct Shape<'t> {
    pub bytes: &'t [u8],
    pub has_holes: bool,
}

#[derive(Clone)]
pub struct Word {
    /// Without the quotes.
    pub range: Range<usize>,
    pub is_quoted: bool,
}

/// A question about the model. The loop that `First` and `Last` ask about is the innermost if their word is empty.
#[derive(Clone, Copy)]
pub enum Test {
    Exists,
    Empty,
    IsA,
    First,
    Last,
    IsFromCurrentModule,
}

impl Test {
    pub const ALL: [Self; 6] =
        [Self::Exists, Self::Empty, Self::IsA, Self::First, Self::Last, Self::IsFromCurrentModule];
}

/// The ranges are those of the shape.
pub trait Meaning {
    type Value;

    /// Hears of each word that is read.
    fn word(&mut self, _: &Word) {}
    fn number(&mut self, digits: Range<usize>) -> Self::Value;
    fn test(&mut self, test: Test, word: Range<usize>) -> Self::Value;
    fn are_equal(&mut self, left: Range<usize>, right: Range<usize>) -> Self::Value;
    fn prefix(&mut self, operator: Prefix, operand: Self::Value) -> Self::Value;
    fn infix(&mut self, operator: Infix, left: Self::Value, right: Self::Value) -> Self::Value;
}

/// `KEY = VALUE`.
pub struct Assignment {
    pub key: Word,
    pub value_start: usize,
    /// The value, if it is one word.
    pub word: Option<Word>,
}

type Lexed<'t> = IResult<&'t [u8], &'t [u8], ()>;

impl<'t> Shape<'t> {
    pub fn plain(bytes: &'t [u8]) -> Self {
        Self { bytes, has_holes: false }
    }

    fn is_hole(self, byte: u8) -> bool {
        self.has_holes && byte == HOLE
    }

    fn digits(self, input: &'t [u8]) -> Lexed<'t> {
        take_while1(|byte: u8| byte.is_ascii_digit() || self.is_hole(byte)).parse(input)
    }

    fn bare_word(self, input: &'t [u8]) -> Lexed<'t> {
        let inside =
            take_while(|byte: u8| byte.is_ascii_alphanumeric() || b"-_/:.".contains(&byte) || self.is_hole(byte));
        let starts_well = |word: &[u8]| !matches!(word, [] | [b'0'..=b'9' | b'-' | b'.', ..]);
        verify(inside, starts_well).parse(input)
    }

    fn any_word(self, input: &'t [u8]) -> Lexed<'t> {
        let quoted = recognize((tag("\""), take_till(|byte| byte == b'"'), tag("\"")));
        alt((|input| self.bare_word(input), quoted)).parse(input)
    }

    /// Whether all of it is one word without quotes, or a number, which `string-equal` takes for one.
    pub fn is_bare_word(self) -> bool {
        matches!(self.bare_word(self.bytes).or_else(|_| self.digits(self.bytes)), Ok(([], _)))
    }

    /// An error has no span yet.
    pub fn condition<M: Meaning>(self, meaning: &mut M) -> Result<M::Value, Diagnostic> {
        Parser { cursor: Cursor::new(self, 0), meaning, has_tests: true }.whole()
    }

    /// Like [`condition`](Self::condition), for what follows `start`, and without tests.
    pub fn arithmetic<M: Meaning>(self, start: usize, meaning: &mut M) -> Result<M::Value, Diagnostic> {
        Parser { cursor: Cursor::new(self, start), meaning, has_tests: false }.whole()
    }

    pub fn assignment(self) -> Option<Assignment> {
        let mut cursor = Cursor::new(self, 0);
        let key = cursor.word()?;
        if !cursor.eat(b'=') {
            return None;
        }
        let value_start = cursor.at;
        let word = cursor.word().filter(|_| cursor.rest().is_empty());
        Some(Assignment { key, value_start, word })
    }
}

/// It never stands at a blank.
struct Cursor<'t> {
    shape: Shape<'t>,
    at: usize,
}

impl<'t> Cursor<'t> {
    fn new(shape: Shape<'t>, at: usize) -> Self {
        let mut cursor = Self { shape, at };
        cursor.skip(0);
        cursor
    }

    fn rest(&self) -> &'t [u8] {
        &self.shape.bytes[self.at..]
    }

    fn skip(&mut self, length: usize) {
        self.at = self.shape.bytes.len() - self.rest()[length..].trim_ascii_start().len();
    }

    fn eat(&mut self, byte: u8) -> bool {
        let is_found = self.rest().first() == Some(&byte);
        if is_found {
            self.skip(1);
        }
        is_found
    }

    fn take(&mut self, lex: impl Fn(Shape<'t>, &'t [u8]) -> Lexed<'t>) -> Option<Range<usize>> {
        let (_, text) = lex(self.shape, self.rest()).ok()?;
        let range = self.at..self.at + text.len();
        self.skip(text.len());
        Some(range)
    }

    fn word(&mut self) -> Option<Word> {
        let is_quoted = self.rest().starts_with(b"\"");
        let whole = self.take(Shape::any_word)?;
        let range = if is_quoted { whole.start + 1..whole.end - 1 } else { whole };
        Some(Word { range, is_quoted })
    }

    fn expected(&self, wanted: &str) -> Diagnostic {
        let rest = self.rest();
        if let Some(pasted) = first_char(rest).filter(|first| !first.is_ascii()) {
            return Diagnostic::stray_character(Span::NONE, pasted);
        }
        let found = match self.shape.any_word(rest).or_else(|_| self.shape.digits(rest)) {
            _ if rest.is_empty() => "nothing".to_owned(),
            Ok((_, text)) => quote(text),
            Err(_) => quote(&rest[..1]),
        };
        Diagnostic::error(Span::NONE, format!("expected {wanted}, found {found}"))
    }
}

struct Parser<'t, 'm, M> {
    cursor: Cursor<'t>,
    meaning: &'m mut M,
    has_tests: bool,
}

impl<'t, M: Meaning> Parser<'t, '_, M> {
    fn whole(mut self) -> Result<M::Value, Diagnostic> {
        let value = self.expression(0)?;
        if self.cursor.rest().is_empty() { Ok(value) } else { Err(self.cursor.expected("an operator")) }
    }

    fn optional_word(&mut self, may_be_number: bool) -> Option<Range<usize>> {
        let mut word = self.cursor.word();
        if word.is_none() && may_be_number {
            word = self.cursor.take(Shape::digits).map(|range| Word { range, is_quoted: false });
        }
        let word = word?;
        self.meaning.word(&word);
        Some(word.range)
    }

    fn word_after(&mut self, test: &[u8]) -> Result<Range<usize>, Diagnostic> {
        let word = self.optional_word(test == b"string-equal");
        word.ok_or_else(|| self.cursor.expected(&format!("a word after {}", quote(test))))
    }

    fn keyword(&mut self, wanted: &str) -> Result<&'t [u8], Diagnostic> {
        let range = self.cursor.take(Shape::bare_word).ok_or_else(|| self.cursor.expected(wanted))?;
        Ok(&self.cursor.shape.bytes[range])
    }

    fn test(&mut self) -> Result<M::Value, Diagnostic> {
        let mut name = self.keyword("a number or a test")?;
        while name == b"var" {
            self.word_after(name)?;
            name = self.keyword("a test after `var` and its word")?;
        }
        let (test, word) = match name {
            b"exists" => (Test::Exists, self.word_after(name)?),
            b"empty" => (Test::Empty, self.word_after(name)?),
            b"is-a" => (Test::IsA, self.word_after(name)?),
            b"first" => (Test::First, self.optional_word(false).unwrap_or_default()),
            b"last" => (Test::Last, self.optional_word(false).unwrap_or_default()),
            b"is-from-current-module" => (Test::IsFromCurrentModule, 0..0),
            b"string-equal" => {
                let left = self.word_after(name)?;
                let right = self.word_after(name)?;
                return Ok(self.meaning.are_equal(left, right));
            }
            _ => {
                let error = self.error(format!("{} is neither a number nor a test", quote(name)));
                return Err(error.help("to compare text, use `string-equal`").suggest(&show(name), TESTS));
            }
        };
        Ok(self.meaning.test(test, word))
    }
}

impl<M: Meaning> Grammar for Parser<'_, '_, M> {
    type Value = M::Value;
    type Error = Diagnostic;

    fn operand(&mut self, depth: usize) -> Result<M::Value, Diagnostic> {
        if let Some(operator) = self.cursor.rest().get(..1).and_then(Prefix::spelt) {
            self.cursor.skip(1);
            let operand = self.nested_operand(depth + 1)?;
            return Ok(self.meaning.prefix(operator, operand));
        }
        if self.cursor.eat(b'(') {
            let value = self.expression(depth + 1)?;
            return if self.cursor.eat(b')') { Ok(value) } else { Err(self.cursor.expected("`)`")) };
        }
        if let Some(digits) = self.cursor.take(Shape::digits) {
            return Ok(self.meaning.number(digits));
        }
        if !self.has_tests {
            return Err(self.cursor.expected("a number").help("text that is more than one word needs double quotes"));
        }
        self.test()
    }

    fn peek_infix(&mut self) -> Option<Infix> {
        let (operator, _) = Infix::starting(self.cursor.rest())?;
        (!matches!(operator, Infix::ShiftLeft | Infix::ShiftRight)).then_some(operator)
    }

    fn skip_infix(&mut self) {
        self.cursor.skip(Infix::starting(self.cursor.rest()).map_or(0, |(_, length)| length));
    }

    fn combine(&mut self, operator: Infix, left: M::Value, right: M::Value) -> M::Value {
        self.meaning.infix(operator, left, right)
    }

    fn error(&mut self, message: String) -> Diagnostic {
        Diagnostic::error(Span::NONE, message)
    }
}
