//! The words, numbers and punctuation of a preprocessed model.

use nom::bytes::complete::{tag, take_till, take_while};
use nom::character::complete::satisfy;
use nom::combinator::recognize;
use nom::sequence::delimited;
use nom::{IResult, Parser};

use super::block;
use crate::diagnostic::Diagnostic;
use crate::moc::preprocess::Preprocessed;
use crate::moc::text::{first_char, quote};
use crate::source::Span;

type Lexed<'t> = IResult<&'t [u8], &'t [u8], ()>;

pub fn is_reserved(word: &[u8]) -> bool {
    matches!(word, b"class" | b"interface" | b"public" | b"protected" | b"private" | b"method" | b"throws")
        || matches!(word, b"type" | b"typedef" | b"struct" | b"enum" | b"Header" | b"constant" | b"key" | b"value")
        || matches!(word, b"string" | b"integer" | b"boolean" | b"real")
        || matches!(word, b"code" | b"header_code" | b"header_end_code" | b"source_code")
}

fn word(input: &[u8]) -> Lexed<'_> {
    let first = satisfy(|c| c.is_ascii_alphabetic() || matches!(c, '_' | '/'));
    recognize((first, take_while(|byte: u8| byte.is_ascii_alphanumeric() || b"_/.".contains(&byte)))).parse(input)
}

fn string(input: &[u8]) -> Lexed<'_> {
    delimited(tag("\""), take_till(|byte| byte == b'"'), tag("\"")).parse(input)
}

/// The sources of a code block's braces.
#[derive(Clone, Copy)]
pub struct Block {
    pub open: Span,
    pub close: Span,
}

/// It always stands at something other than blanks and markers.
pub struct Scanner<'t> {
    model: &'t Preprocessed,
    at: usize,
    /// The word that it stands at; empty if it stands at none.
    word: &'t [u8],
    /// The source of what it stands at, and of the last thing that it passed.
    pub span: Span,
    pub previous: Span,
    hint: usize,
    /// What it stands at is the first thing on its line.
    pub starts_line: bool,
    /// How many of the braces that it has passed are not closed yet.
    pub open_braces: usize,
}

impl<'t> Scanner<'t> {
    pub fn new(model: &'t Preprocessed) -> Self {
        let mut scanner = Self {
            model,
            at: 0,
            word: &[],
            span: Span::NONE,
            previous: Span::NONE,
            hint: 0,
            starts_line: true,
            open_braces: 0,
        };
        scanner.advance(0);
        scanner
    }

    pub fn offset(&self) -> usize {
        self.at
    }

    pub fn rest(&self) -> &'t [u8] {
        &self.model.text[self.at..]
    }

    pub fn word(&self) -> &'t [u8] {
        self.word
    }

    /// Passes `length` bytes, and gives the source of the first.
    pub fn advance(&mut self, length: usize) -> Span {
        self.at += length;
        let end = self.at;
        loop {
            match self.rest() {
                [b' ' | b'\t' | b'\n', ..] => self.at += 1,
                [b'#', ..] if let Some(end) = self.model.marker_at(self.at) => self.at = end,
                _ => break,
            }
        }
        self.starts_line = self.model.text[end..self.at].contains(&b'\n');
        self.word = word(self.rest()).map_or(&[], |(_, word)| word);
        self.previous = std::mem::replace(&mut self.span, self.model.source_of(self.at, &mut self.hint));
        self.previous
    }

    /// `text` is a whole word or punctuation.
    pub fn is_at(&self, text: &str) -> bool {
        if self.word.is_empty() { self.rest().starts_with(text.as_bytes()) } else { self.word == text.as_bytes() }
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.is_at(text);
        if found {
            match text {
                "{" => self.open_braces += 1,
                "}" => self.open_braces = self.open_braces.saturating_sub(1),
                _ => {}
            }
            self.advance(text.len());
        }
        found
    }

    pub fn expect(&mut self, text: &str) -> Result<(), Diagnostic> {
        if self.eat(text) {
            return Ok(());
        }
        let error = self.expected(&format!("`{text}`"));
        Err(if text == ";" && self.previous != self.span {
            error.also(self.previous, "add `;` after this")
        } else {
            error
        })
    }

    pub fn expected(&self, wanted: &str) -> Diagnostic {
        let rest = self.rest();
        let found = match first_char(rest) {
            _ if rest.is_empty() => "the end of the model".to_owned(),
            _ if !self.word.is_empty() => quote(self.word),
            None => format!("the byte 0x{:02X}, which may be from a legacy code page", rest[0]),
            Some(other) if !other.is_ascii() => {
                return Diagnostic::stray_character(self.span, other)
                    .note("outside strings and blocks, a model is ASCII");
            }
            Some(_) => quote(&rest[..rest.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count().max(1)]),
        };
        Diagnostic::error(self.span, format!("expected {wanted}, found {found}"))
    }

    /// Passes a string if one comes next, and gives what is between its quotes.
    pub fn string(&mut self) -> Option<&'t [u8]> {
        let (_, inside) = string(self.rest()).ok()?;
        self.advance(inside.len() + 2);
        Some(inside)
    }

    /// Passes the code block whose `{` it stands at, and gives its value. One that is never closed takes all the rest.
    pub fn block(&mut self) -> Option<(Vec<u8>, Block)> {
        let Some((value, end)) = block::scan(self.model, self.at + 1) else {
            self.advance(self.rest().len());
            return None;
        };
        let close = self.model.source_of(end - 1, &mut self.hint);
        Some((value, Block { open: self.advance(end - self.at), close }))
    }

    /// The source of the last such byte that it has passed.
    pub fn source_of_last(&self, byte: u8) -> Span {
        let offset = memchr::memrchr(byte, &self.model.text[..self.at]);
        offset.map_or(Span::NONE, |offset| self.model.source_of(offset, &mut { self.hint }))
    }

    /// Whether it stands at the start of a line, at what can only begin a top-level declaration.
    pub fn is_at_declaration(&self) -> bool {
        let rest = self.rest();
        self.starts_line
            && match self.word {
                b"class" | b"interface" | b"constant" | b"header_code" | b"header_end_code" | b"source_code" => true,
                b"struct" | b"enum" | b"typedef" => {
                    memchr::memchr3(b'@', b';', b'{', rest).is_none_or(|at| rest[at] != b'@')
                }
                _ => false,
            }
    }
}
