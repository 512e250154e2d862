//! Wording syntax errors, and going on after one.

use super::lexer::Lexer;
use super::parser::{Parsed, Parser};
use super::token::{Token, TokenKind};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::unit::{MAX_NESTING, Reported, Unit};

/// After this many errors the text is hardly the language it was taken for.
const MAX_ERRORS: usize = 25;

#[derive(Default)]
pub(super) struct Errors {
    pub diagnostics: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    /// The token that the last error stopped at, which is not blamed twice.
    last_stop: Option<u32>,
    gave_up: bool,
    /// Whether the first error is that the text ends.
    pub ended_too_soon: bool,
}

impl<'a> Parser<'a> {
    pub(super) fn finish<T>(self, unit: &Unit<'a>, tree: T) -> Parsed<T> {
        let Errors { diagnostics, warnings, .. } = self.errors;
        let result = if diagnostics.is_empty() { Ok(tree) } else { Err(Reported) };
        for diagnostic in diagnostics.into_iter().chain(warnings) {
            unit.report(diagnostic);
        }
        result
    }

    pub(super) fn report(&mut self, diagnostic: Diagnostic) -> Reported {
        if !self.errors.gave_up {
            self.errors.diagnostics.push(diagnostic);
            if self.errors.diagnostics.len() == MAX_ERRORS {
                self.give_up();
            }
        }
        Reported
    }

    pub(super) fn error(&mut self, span: Span, message: impl Into<String>) -> Reported {
        self.report(Diagnostic::error(span, message))
    }

    fn give_up(&mut self) {
        self.errors.gave_up = true;
        self.resume_at(self.text.len() as u32);
    }

    pub(super) fn too_deep(&mut self) -> Reported {
        let message = format!("this is nested more than {MAX_NESTING} levels deep");
        self.report(Diagnostic::error(self.span_of(self.token), message).help("split it into smaller parts"));
        self.give_up();
        Reported
    }

    /// Reports that the current token cannot be taken. If the token is itself malformed, that is the error.
    pub(super) fn stop(&mut self, diagnostic: Diagnostic) -> Reported {
        let is_cut_short = matches!(self.token.kind, TokenKind::UnclosedComment | TokenKind::UnclosedTextBlock);
        if self.errors.diagnostics.is_empty() {
            self.errors.ended_too_soon = is_cut_short || self.at(TokenKind::End);
        }
        if self.errors.last_stop.replace(self.token.start) != Some(self.token.start) {
            self.report(self.malformed_token().unwrap_or(diagnostic));
        }
        if is_cut_short {
            self.give_up();
        }
        Reported
    }

    fn malformed_token(&self) -> Option<Diagnostic> {
        let (what, opening) = match self.token.kind {
            TokenKind::Stray => {
                let character = self.token.text(self.text).chars().next()?;
                return Some(Diagnostic::stray_character(self.span_of(self.token), character));
            }
            TokenKind::UnclosedCharacter => ("character literal", 1),
            TokenKind::UnclosedString => ("string", 1),
            TokenKind::UnclosedTextBlock => ("text block", 3),
            TokenKind::UnclosedComment => ("comment", 2),
            _ => return None,
        };
        let span = self.span(self.token.start, self.token.start + opening);
        let error = Diagnostic::error(span, format!("this {what} is never closed"));
        let has_curly_quote = opening == 1 && self.token.text(self.text).contains(['\u{201D}', '\u{2019}']);
        Some(if has_curly_quote { error.help("a curly quote does not close it: use a straight one") } else { error })
    }

    fn found(&self) -> String {
        match self.token.kind {
            TokenKind::End => "the end of the file".into(),
            TokenKind::String | TokenKind::TextBlock => "a string".into(),
            kind if kind.is_keyword() => format!("the keyword `{}`", kind.spelling()),
            _ => format!("`{:.60}`", self.token.text(self.text)),
        }
    }

    fn expectation(&self, what: &str, span: Span) -> Diagnostic {
        Diagnostic::error(span, format!("expected {what}, found {}", self.found())).label(format!("expected {what}"))
    }

    fn after_previous(&self) -> Span {
        let end = self.span(self.previous.start, self.previous.end).end;
        Span { start: end, end }
    }

    pub(super) fn expected(&mut self, what: &str) -> Reported {
        let span = if self.at(TokenKind::End) { self.after_previous() } else { self.span_of(self.token) };
        self.stop(self.expectation(what, span))
    }

    /// Punctuation that is missing at the end of a line is reported on that line.
    fn absence(&self, kind: TokenKind) -> Diagnostic {
        let ends_line = self.token.starts_line || self.at(TokenKind::End);
        let span = if ends_line { self.after_previous() } else { self.span_of(self.token) };
        self.expectation(&format!("`{}`", kind.spelling()), span)
    }

    pub(super) fn missing(&mut self, kind: TokenKind) -> Reported {
        self.stop(self.absence(kind))
    }

    pub(super) fn unclosed(&mut self, opener: Token, closer: TokenKind) -> Reported {
        let mut error = self.absence(closer).also(self.span_of(opener), "to close this");
        if self.at(TokenKind::End)
            && self.errors.last_stop != Some(self.token.start)
            && let Some(suspect) = self.brace_closed_out_of_line()
        {
            error = error.also(self.span_of(suspect), "by the indentation, this is the one that lacks its `}`");
        }
        if self.is_godiva()
            && !self.token.starts_line
            && (self.at(TokenKind::OpenParen) || self.at(TokenKind::OpenBrace))
        {
            error = error.help("a juxtaposed operand cannot start with a bracket: join text with `+` here");
        }
        self.stop(error)
    }

    /// The first `{` whose `}` is indented less than the line it stands on.
    fn brace_closed_out_of_line(&self) -> Option<Token> {
        let mut open = Vec::new();
        let mut indentation = 0;
        for token in Lexer::new(self.text, self.dialect) {
            if token.starts_line {
                indentation = self.text[..token.start as usize].bytes().rev().take_while(|&byte| byte != b'\n').count();
            }
            match token.kind {
                TokenKind::OpenBrace => open.push((token, indentation)),
                TokenKind::CloseBrace => {
                    let (opener, opener_indentation) = open.pop()?;
                    if indentation < opener_indentation {
                        return Some(opener);
                    }
                }
                _ => {}
            }
        }
        None
    }

    /// Expects the `;` that ends a statement or declaration.
    pub(super) fn end_statement(&mut self) -> Parsed<()> {
        let ends_let = self.context.in_let && self.at(TokenKind::CloseParen);
        if self.eat(TokenKind::Semicolon) || ends_let || self.is_godiva() && self.statement_may_end(0) {
            return Ok(());
        }
        let mut error = self.absence(TokenKind::Semicolon);
        if self.is_godiva() {
            error = self.expectation("the end of the statement", self.span_of(self.token));
        }
        let reported = self.stop(error);
        if self.token.starts_line { Ok(()) } else { Err(reported) }
    }

    /// Parses statements or members up to a token of which `is_last` holds, skipping each faulty one.
    pub(super) fn sequence<T: Copy>(
        &mut self,
        is_last: impl Fn(TokenKind) -> bool,
        mut item: impl FnMut(&mut Self) -> Parsed<Option<T>>,
    ) -> &'a [T] {
        let mut items = Vec::new();
        let open_braces = self.open_braces;
        while !is_last(self.token.kind) && !self.at(TokenKind::End) {
            let start = self.token.start;
            match item(self) {
                Ok(item) => items.extend(item),
                Err(Reported) => self.skip_faulty(start, open_braces),
            }
        }
        self.slice(&items)
    }

    /// Moves to the next line that looks like a fresh start at the level of `open_braces`, or to the `}` that ends it.
    fn skip_faulty(&mut self, start: u32, open_braces: i32) {
        use TokenKind::*;
        self.skip((self.token.start == start).into());
        while !self.at(End) {
            if self.open_braces <= open_braces {
                let was_ended = matches!(self.previous.kind, Semicolon | CloseBrace | UnclosedString)
                    || self.is_godiva() && !matches!(self.previous.kind, Comma | OpenParen | Plus);
                let continues = matches!(self.token.kind, Else | Catch | Finally | OpenBrace | CloseParen | Dot);
                if self.at(CloseBrace) && open_braces > 0 || self.token.starts_line && was_ended && !continues {
                    return;
                }
            }
            self.advance();
        }
        // What was skipped may have held the brackets that now seem to be missing.
        self.errors.last_stop = Some(self.token.start);
    }
}
