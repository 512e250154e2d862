//! Going on after a syntax error, and finding the place to blame for a brace that is never closed.

use super::scanner::Block;
use super::{MAX_ERRORS, Parsed, Parser};
use crate::diagnostic::Diagnostic;
use crate::source::Span;

impl Parser<'_, '_, '_> {
    pub(super) fn is_over(&self) -> bool {
        self.scanner.rest().is_empty() || self.errors.len() >= MAX_ERRORS
    }

    /// A second error at one place is no news.
    fn report(&mut self, error: Diagnostic) {
        let offset = Some(self.scanner.offset());
        if std::mem::replace(&mut self.last_error, offset) != offset && self.errors.len() < MAX_ERRORS {
            self.errors.push(error);
        }
    }

    /// Parses something that ends in `;`, and gets past it even if it is faulty. Only the `;` may be missing from what
    /// it gives.
    pub(super) fn statement<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Option<T> {
        let start = self.scanner.offset();
        let open_braces = self.scanner.open_braces;
        let (parsed, error) = match parse(self) {
            Ok(parsed) => (Some(parsed), self.scanner.expect(";").err()),
            Err(error) => (None, Some(error)),
        };
        if let Some(error) = error {
            self.report(error);
            self.skip_statement(start, open_braces);
            self.last_recovery = Some(self.scanner.offset());
        }
        parsed
    }

    /// Passes the rest of a faulty declaration or member, which began at `start` inside `open_braces` braces. A line
    /// that could start the next one ends it, as its `;` would.
    fn skip_statement(&mut self, start: usize, open_braces: usize) {
        let is_member = open_braces > 0;
        let scanner = &mut self.scanner;
        while !scanner.rest().is_empty() {
            let is_outside = scanner.open_braces <= open_braces;
            let could_start = if is_member { !scanner.word().is_empty() } else { scanner.is_at("type") };
            let starts_next = scanner.is_at_declaration() || is_outside && scanner.starts_line && could_start;
            if starts_next && scanner.offset() > start {
                break;
            }
            if is_outside && (scanner.eat(";") || is_member && scanner.is_at("}")) {
                break;
            }
            if !scanner.eat("{") && !scanner.eat("}") {
                scanner.advance(scanner.word().len().max(1));
            }
        }
        scanner.open_braces = open_braces;
    }

    pub(super) fn braced(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<()>) -> Parsed<()> {
        let open = self.scanner.span;
        self.scanner.expect("{")?;
        self.long_blocks.clear();
        while !self.scanner.is_at("}") && !self.is_over() && !self.scanner.is_at_declaration() {
            self.statement(&mut item);
        }
        if self.scanner.eat("}") {
            return Ok(());
        }
        self.scanner.open_braces -= 1;
        // The faulty member before may have taken the brace.
        if self.last_recovery == Some(self.scanner.offset()) {
            self.last_error = self.last_recovery;
        }
        self.report(self.unclosed_body(open));
        Ok(())
    }

    fn unclosed_body(&self, open: Span) -> Diagnostic {
        if let Some(&block) = self.long_blocks.iter().find(|&&block| self.hidden_brace(block).is_some()) {
            return self.overrun(block);
        }
        let mut error = Diagnostic::error(open, "this `{` is never closed");
        if let Some(block) = self.long_blocks.last().filter(|block| block.close == self.last_brace()) {
            error = error.also(block.open, "this block may have taken its `}`");
        }
        if self.scanner.rest().is_empty() { error } else { error.also(self.scanner.span, "a declaration starts here") }
    }

    /// The source of the last `}` that has been passed.
    fn last_brace(&self) -> Span {
        self.scanner.source_of_last(b'}')
    }

    /// Gives a code block's value and the source of its `{`. `follower` must come next, and is passed.
    pub(super) fn block(&mut self, follower: Option<&str>) -> Parsed<(Vec<u8>, Span)> {
        if !self.scanner.is_at("{") {
            return Err(self.scanner.expected("`{`"));
        }
        let open = self.scanner.span;
        let Some((value, block)) = self.scanner.block() else {
            let error = Diagnostic::error(open, "this `{` is never closed")
                .note("a brace in a string or comment does not count; write `\\\"` for a quote that starts no string");
            return Err(self.with_hidden_brace(error, Block { open, close: self.scanner.span }));
        };
        if value.contains(&b'\n') {
            self.long_blocks.push(block);
        }
        let Some(follower) = follower else { return Ok((value, open)) };
        self.scanner.expect(follower).map_err(|error| {
            let holds_follower = memchr::memmem::find(&value, follower.as_bytes()).is_some();
            if holds_follower || self.hidden_brace(block).is_some() { self.overrun(block) } else { error }
        })?;
        Ok((value, open))
    }

    /// The error for a block that has taken a `}` that was meant for something else.
    fn overrun(&self, block: Block) -> Diagnostic {
        let error = Diagnostic::error(block.open, "this block lacks a `}` of its own");
        self.with_hidden_brace(error.also(block.close, "so it runs on to here"), block)
    }

    fn with_hidden_brace(&self, error: Diagnostic, block: Block) -> Diagnostic {
        match self.hidden_brace(block) {
            Some(slashes) => error
                .also(slashes, "this starts a comment, which hides a `}`")
                .help("in a block, write `/!/` for two slashes"),
            None => error,
        }
    }

    /// The first `//` in the block's source that has more `}` than `{` after it.
    fn hidden_brace(&self, block: Block) -> Option<Span> {
        let mut start = block.open.start;
        let file = self.positions.unit.sources.file(block.open)?;
        for line in file.text.get((start - file.base) as usize..)?.split_inclusive('\n') {
            if let Some(at) = line.find("//")
                && line[at..].matches('}').count() > line[at..].matches('{').count()
            {
                return Some(Span { start: start + at as u32, end: start + at as u32 + 2 });
            }
            start += line.len() as u32;
            if start > block.close.start {
                break;
            }
        }
        None
    }
}
