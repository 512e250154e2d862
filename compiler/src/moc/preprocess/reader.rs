//! One file as tokens, with its continued lines spliced and its comments dropped.

use std::cell::RefCell;
use std::path::Path;
use std::rc::Rc;

use bumpalo::Bump;
use rustc_hash::FxHashMap;

use super::token::{Kind, Token, recognise};
use crate::diagnostic::Diagnostic;
use crate::moc::positions::Numbering;
use crate::moc::text::{carriage_returns_to_newlines, is_blank};
use crate::source::{SourceFile, Span};

/// A file's content, however often it is included.
pub struct Content<'a> {
    /// The same for all of the file's names.
    pub identity: Rc<Path>,
    /// With LF line ends.
    pub original: &'a [u8],
    spliced: &'a [u8],
    /// For each splice, its offset in `spliced` and how many bytes have been removed up to there.
    splices: Vec<(usize, usize)>,
    line_starts: Vec<usize>,
    /// From the start of a conditional group that has been skipped to the line that ends it.
    pub skips: RefCell<FxHashMap<usize, usize>>,
}

impl<'a> Content<'a> {
    pub fn new(arena: &'a Bump, identity: Rc<Path>, mut bytes: Vec<u8>) -> Self {
        if memchr::memchr(b'\r', &bytes).is_some() {
            let mut previous = 0;
            bytes.retain(|&byte| {
                let ends_pair = previous == b'\r' && byte == b'\n';
                previous = byte;
                !ends_pair
            });
            carriage_returns_to_newlines(&mut bytes);
        }
        let original = &*arena.alloc_slice_copy(&bytes);
        let mut spliced = Vec::new();
        let mut splices = Vec::new();
        let mut line_starts = vec![0];
        let mut copied = 0;
        for end in memchr::memchr_iter(b'\n', original) {
            line_starts.push(end + 1);
            let last = original[..end].iter().rposition(|&byte| !is_blank(byte));
            if let Some(backslash) = last.filter(|&last| original[last] == b'\\') {
                spliced.extend_from_slice(&original[copied..backslash]);
                copied = end + 1;
                splices.push((spliced.len(), copied - spliced.len()));
            }
        }
        let spliced = match splices.is_empty() {
            true => original,
            false => arena.alloc_slice_copy(&[&spliced, &original[copied..]].concat()),
        };
        Self { identity, original, spliced, splices, line_starts, skips: RefCell::default() }
    }

    fn original_offset(&self, offset: usize) -> usize {
        let before = self.splices.partition_point(|splice| splice.0 <= offset);
        offset + before.checked_sub(1).map_or(0, |last| self.splices[last].1)
    }
}

/// Where the output says that a token stands.
#[derive(Clone, Copy, Debug, Default)]
pub struct Site<'a> {
    pub span: Span,
    pub file: &'a str,
    pub line: i32,
    /// In bytes, from 1.
    pub column: usize,
}

pub struct Reader<'a> {
    pub content: Rc<Content<'a>>,
    pub source: SourceFile<'a>,
    pub numbering: Numbering<'a>,
    /// Into the spliced text.
    pub offset: usize,
    /// No token has been read on this line.
    pub is_at_line_start: bool,
    /// The index of the line that was last looked up, as the next is mostly the same.
    line: usize,
}

impl<'a> Reader<'a> {
    pub fn new(content: Rc<Content<'a>>, source: SourceFile<'a>) -> Self {
        let numbering = Numbering { file: source.path, shift: 0 };
        Self { content, source, numbering, offset: 0, is_at_line_start: true, line: 0 }
    }

    pub fn rest(&self) -> &'a [u8] {
        &self.content.spliced[self.offset..]
    }

    fn span(&self, length: usize) -> Span {
        let start = self.content.original_offset(self.offset);
        let end = length.checked_sub(1).map_or(start, |last| self.content.original_offset(self.offset + last) + 1);
        self.source.span(start, end)
    }

    /// The start of the line that the reader is at, even if that line is only a splice.
    pub fn here(&mut self) -> Site<'a> {
        let start = self.offset.checked_sub(1).map_or(0, |line_end| self.content.original_offset(line_end) + 1);
        self.site(self.source.span(start, start))
    }

    pub fn site(&mut self, span: Span) -> Site<'a> {
        let starts = &self.content.line_starts;
        let offset = (span.start - self.source.base) as usize;
        if offset < starts[self.line] || starts.get(self.line + 1).is_some_and(|&next| next <= offset) {
            self.line = starts.partition_point(|&start| start <= offset) - 1;
        }
        let line = self.numbering.line(self.line as u32 + 1);
        let column = offset - starts[self.line] + 1;
        Site { span, file: self.numbering.file, line, column }
    }

    /// Passes blanks and comments within the line. Gives whether there were any.
    pub fn skip_blanks(&mut self) -> Result<bool, Diagnostic> {
        let start = self.offset;
        loop {
            self.offset += match self.rest() {
                [b' ' | b'\t' | b'\x0B' | b'\x0C' | 0, ..] => 1,
                rest @ [b'/', b'/', ..] => memchr::memchr(b'\n', rest).unwrap_or(rest.len()),
                [b'/', b'*', inside @ ..] => {
                    let unclosed = || Diagnostic::error(self.span(2), "this `/*` comment is never closed");
                    memchr::memmem::find(inside, b"*/").ok_or_else(unclosed)? + 4
                }
                _ => return Ok(self.offset > start),
            };
        }
    }

    /// `End` at the end of the line, which it does not pass.
    pub fn next_in_line(&mut self) -> Result<Token<'a>, Diagnostic> {
        let is_spaced = self.skip_blanks()?;
        let (kind, length) = match self.rest() {
            [] | [b'\n', ..] => (Kind::End, 0),
            rest => recognise(rest),
        };
        self.is_at_line_start &= kind == Kind::End;
        Ok(self.take(kind, length, is_spaced))
    }

    pub fn take(&mut self, kind: Kind, length: usize, is_spaced: bool) -> Token<'a> {
        let token = Token { kind, text: &self.rest()[..length], span: self.span(length), is_spaced };
        self.offset += length;
        token
    }

    /// Passes the line's end, which the reader is at. Gives false at the end of the file.
    pub fn start_line(&mut self) -> bool {
        let is_more = !self.rest().is_empty();
        self.offset += usize::from(is_more);
        self.is_at_line_start = true;
        is_more
    }

    /// The tokens up to the line's end, which it passes.
    pub fn rest_of_line(&mut self) -> Result<Vec<Token<'a>>, Diagnostic> {
        let mut tokens = Vec::new();
        loop {
            match self.next_in_line()? {
                Token { kind: Kind::End, .. } => break,
                token => tokens.push(token),
            }
        }
        self.start_line();
        Ok(tokens)
    }
}
