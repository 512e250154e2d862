//! Lays tokens out as GNU cpp does, since code blocks show the result.

use std::io::Write;
use std::ops::Range;

use super::reader::Site;
use super::token::{Spacing, Token};
use crate::source::Span;

/// The farthest that blank lines, and not a marker, take the output.
const MAX_BLANK_LINES: i32 = 7;

/// A preprocessed model.
#[derive(Default)]
pub struct Preprocessed {
    pub text: Vec<u8>,
    /// The `#line` lines in `text`.
    markers: Vec<Range<usize>>,
    /// Where each token starts in `text`, and where it stands in the source.
    tokens: Vec<(u32, Span)>,
}

impl Preprocessed {
    /// The end of the marker that starts at `offset`, if one does.
    pub fn marker_at(&self, offset: usize) -> Option<usize> {
        self.markers.binary_search_by_key(&offset, |marker| marker.start).ok().map(|index| self.markers[index].end)
    }

    /// The source of the token that `offset` is in or after. `hint` makes a search near the last one quick.
    pub fn source_of(&self, offset: usize, hint: &mut usize) -> Span {
        let is_reached = |token: &(u32, Span)| token.0 as usize <= offset;
        if !self.tokens.get(*hint).is_some_and(is_reached) {
            *hint = self.tokens.partition_point(is_reached).saturating_sub(1);
        }
        while self.tokens.get(*hint + 1).is_some_and(is_reached) {
            *hint += 1;
        }
        self.tokens.get(*hint).map_or(Span::NONE, |token| token.1)
    }
}

#[derive(Default)]
pub struct Writer<'a> {
    pub output: Preprocessed,
    /// The source line that the current output line stands for.
    line: i32,
    is_line_begun: bool,
    previous: Option<Token<'a>>,
    spacing: Spacing,
}

impl<'a> Writer<'a> {
    fn end_line(&mut self) {
        if std::mem::take(&mut self.is_line_begun) {
            self.output.text.push(b'\n');
            self.line = self.line.wrapping_add(1);
        }
    }

    pub fn marker(&mut self, site: Site<'_>) {
        self.end_line();
        let start = self.output.text.len();
        // Writing to a vector cannot fail.
        let _ = writeln!(self.output.text, "#line {} {}", site.line, c_string(site.file));
        self.output.markers.push(start..self.output.text.len());
        self.line = site.line;
    }

    pub fn move_to(&mut self, site: Site<'_>) {
        self.end_line();
        match site.line.wrapping_sub(self.line) {
            ahead @ 0..=MAX_BLANK_LINES => {
                self.output.text.extend((0..ahead).map(|_| b'\n'));
                self.line = site.line;
            }
            _ => self.marker(site),
        }
    }

    /// Leaves one space of the indentation for the token to write.
    pub fn begin_line(&mut self, site: Site<'_>) {
        self.move_to(site);
        self.output.text.extend((2..site.column).map(|_| b' '));
        self.is_line_begun = true;
        self.previous = None;
        self.spacing = Spacing::default();
    }

    pub fn write(&mut self, token: Token<'a>, site: Site<'_>) {
        if token.is_edge() {
            return self.spacing.pass(&token);
        }
        let spacing = std::mem::take(&mut self.spacing);
        let mut is_spaced = spacing.is_spaced(&token);
        if (spacing.is_at_edge || is_spaced) && site.line != self.line {
            self.begin_line(site);
            is_spaced = true;
        } else if spacing.is_at_edge {
            // At the start of a line, a `#` could be taken for a directive's.
            is_spaced |= self.previous.map_or(token.is("#"), |previous| previous.would_fuse(&token));
        }
        if is_spaced {
            self.output.text.push(b' ');
        }
        self.output.tokens.push((self.output.text.len() as u32, site.span));
        self.output.text.extend_from_slice(token.text);
        self.is_line_begun = true;
        self.previous = Some(token);
    }
}

pub fn c_string(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n"))
}
