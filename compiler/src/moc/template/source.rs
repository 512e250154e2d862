//! A template's text, which remembers where each byte came from through splicing and unescaping.

use std::ops::Range;

use bumpalo::Bump;

use crate::diagnostic::Diagnostic;
use crate::moc::text::is_blank;
use crate::source::Span;
use crate::unit::MAX_NESTING;

#[derive(Clone, Copy)]
pub struct Text<'t> {
    pub bytes: &'t [u8],
    /// One for each byte, and one more for the end.
    offsets: &'t [u32],
}

/// Of `call` or `replace`.
#[derive(Clone, Copy)]
pub struct Argument<'t> {
    /// Without the quotes.
    pub text: Text<'t>,
    pub is_quoted: bool,
}

#[derive(Default)]
pub struct OwnedText {
    bytes: Vec<u8>,
    offsets: Vec<u32>,
}

impl OwnedText {
    /// Deletes each `@\` that ends a line, with the line's end. `base` is the offset of the first byte.
    pub fn spliced(template: &[u8], base: u32) -> Self {
        let mut text = Self::default();
        let mut at = 0;
        while at < template.len() {
            at += match template[at..] {
                [b'@', b'\\', b'\n', ..] => 3,
                [b'@', b'\\', b'\r', b'\n', ..] => 4,
                _ => {
                    text.bytes.push(template[at]);
                    text.offsets.push(base + at as u32);
                    1
                }
            };
        }
        text.offsets.push(base + at as u32);
        text
    }

    pub fn text(&self) -> Text<'_> {
        Text { bytes: &self.bytes, offsets: &self.offsets }
    }
}

impl<'t> Text<'t> {
    pub fn copied_to(self, arena: &Bump) -> Text<'_> {
        Text { bytes: arena.alloc_slice_copy(self.bytes), offsets: arena.alloc_slice_copy(self.offsets) }
    }

    pub fn len(self) -> usize {
        self.bytes.len()
    }

    pub fn is_empty(self) -> bool {
        self.bytes.is_empty()
    }

    pub fn span(self) -> Span {
        let end = self.len().checked_sub(1).map_or(self.offsets[0], |last| self.offsets[last] + 1);
        Span { start: self.offsets[0], end }
    }

    pub fn slice(self, range: Range<usize>) -> Self {
        Self { offsets: &self.offsets[range.start..=range.end], bytes: &self.bytes[range] }
    }

    /// What is left after `count` bytes, if anything.
    pub fn skip(self, count: usize) -> Self {
        self.slice(count.min(self.len())..self.len())
    }

    pub fn split_at(self, middle: usize) -> (Self, Self) {
        (self.slice(0..middle), self.skip(middle))
    }

    /// The longest start whose bytes all pass `test`, and the rest.
    pub fn split_while(self, test: impl Fn(u8) -> bool) -> (Self, Self) {
        self.split_at(self.bytes.iter().take_while(|&&byte| test(byte)).count())
    }

    pub fn trim_start(self) -> Self {
        self.split_while(is_blank).1
    }

    pub fn trim(self) -> Self {
        self.slice(0..self.bytes.iter().rposition(|&byte| !is_blank(byte)).map_or(0, |last| last + 1)).trim_start()
    }

    /// What stands between the next blanks, and the rest.
    pub fn word(self) -> (Self, Self) {
        self.trim_start().split_while(|byte| !is_blank(byte))
    }

    pub fn words(mut self) -> impl Iterator<Item = Self> {
        std::iter::from_fn(move || {
            let word;
            (word, self) = self.word();
            (!word.is_empty()).then_some(word)
        })
    }

    /// The letters at the start of a directive, and the rest.
    pub fn keyword(self) -> (Self, Self) {
        self.trim_start().split_while(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
    }

    pub fn without_line_end(self) -> Self {
        let line = self.bytes.strip_suffix(b"\n").unwrap_or(self.bytes);
        self.slice(0..line.strip_suffix(b"\r").unwrap_or(line).len())
    }

    /// Removes the first argument, if there is one. It runs to a blank or is quoted, substitutions aside.
    pub fn take_argument(&mut self) -> Result<Option<Argument<'t>>, Diagnostic> {
        let rest = self.trim_start();
        let argument = match rest.bytes {
            [] => return Ok(None),
            [b'"', ..] => {
                let close = 1 + rest.skip(1).find_outside(true, |byte| byte == b'"');
                if close == rest.len() {
                    return Err(Diagnostic::error(rest.slice(0..1).span(), "this quote is never closed"));
                }
                *self = rest.skip(close + 1);
                Argument { text: rest.slice(1..close), is_quoted: true }
            }
            _ => {
                let text;
                (text, *self) = rest.split_at(rest.find_outside(false, is_blank));
                Argument { text, is_quoted: false }
            }
        };
        Ok(Some(argument))
    }

    /// What follows `expected`, which may have blanks before it.
    pub fn after(self, expected: &str) -> Option<Self> {
        Some(self.trim_start())
            .filter(|text| text.bytes.starts_with(expected.as_bytes()))
            .map(|text| text.skip(expected.len()))
    }

    /// The index of the `)` that matches the `(` at `open`, or why there is none.
    pub fn closing_parenthesis(self, open: usize) -> Result<usize, &'static str> {
        let mut depth = 0_usize;
        let mut at = open;
        while let Some(byte) = self.bytes.get(at) {
            match byte {
                b'(' if depth == MAX_NESTING => return Err("parentheses that are nested too deeply"),
                b'(' => {
                    depth += 1;
                    if self.bytes[..at].ends_with(b"@") {
                        at += head_of_replace(&self.bytes[at + 1..]);
                    }
                }
                b')' if depth == 1 => return Ok(at),
                b')' => depth -= 1,
                _ => {}
            }
            at += 1;
        }
        Err("a `(` without its `)`")
    }

    /// The index of the first byte that passes `test` and is not in a substitution, nor after a `\` if those escape.
    pub fn find_outside(self, has_escapes: bool, test: impl Fn(u8) -> bool) -> usize {
        let mut at = 0;
        while at < self.len() {
            at = match self.bytes[at..] {
                [b'@' | b'\\', b'@', ..] => at + 2,
                [b'\\', _, ..] if has_escapes => at + 2,
                [b'@', b'(', ..] => self.closing_parenthesis(at + 1).map_or(self.len(), |close| close + 1),
                _ if test(self.bytes[at]) => break,
                _ => at + 1,
            };
        }
        at
    }

    /// With each `\` dropped for the byte after it.
    pub fn unescaped(self) -> OwnedText {
        let mut text = OwnedText::default();
        let mut at = 0;
        while at < self.len() {
            at += usize::from(self.bytes[at] == b'\\' && at + 1 < self.len());
            text.bytes.push(self.bytes[at]);
            text.offsets.push(self.offsets[at]);
            at += 1;
        }
        text.offsets.push(self.offsets[at]);
        text
    }
}

/// The length of a leading `:replace OLD NEW`, as far as its arguments are simple. A quoted parenthesis there is text.
fn head_of_replace(inside: &[u8]) -> usize {
    let Some(mut rest) = inside.strip_prefix(b":replace") else { return 0 };
    for _ in 0..2 {
        let argument = rest.trim_ascii_start();
        let Some(length) = simple_argument(argument) else { break };
        rest = &argument[length..];
    }
    inside.len() - rest.len()
}

/// The length of a leading argument that is quoted and has no substitution, or is bare and has at most one.
fn simple_argument(text: &[u8]) -> Option<usize> {
    if !text.starts_with(b"\"") {
        let word = text.split(|&byte| is_blank(byte)).next()?;
        let parentheses: Vec<u8> = word.iter().copied().filter(|byte| b"()".contains(byte)).collect();
        return matches!(&parentheses[..], b"" | b"()").then_some(word.len());
    }
    let mut at = 1;
    loop {
        at += match text[at..] {
            [] | [b'@', b'(', ..] => return None,
            [b'"', ..] => return Some(at + 1),
            [b'\\', _, ..] | [b'@', b'@', ..] => 2,
            _ => 1,
        };
    }
}
