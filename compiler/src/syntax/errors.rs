//! Wording syntax errors.

use super::parser::{Parsed, Parser};
use super::token::{Token, TokenKind};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::unit::{MAX_NESTING, Reported};

/// After this many errors the text is hardly the language it was taken for.
const MAX_ERRORS: usize = 25;

#[derive(Default)]
pub(super) struct Errors {
    pub diagnostics: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    /// Of all the errors met, shown or not.
    pub count: usize,
    /// The token that the last error stopped at, which is not blamed twice.
    pub last_stop: Option<u32>,
    gave_up: bool,
    /// Whether the first error is that the text ends.
    pub ended_too_soon: bool,
}

impl Parser<'_> {
    pub(super) fn report(&mut self, diagnostic: Diagnostic) -> Reported {
        self.errors.count += 1;
        if !self.errors.gave_up && !self.recovery.is_guessing {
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
        self.recovery.doubts_everything = true;
        self.resume_at(self.text.len() as u32);
    }

    pub(super) fn too_deep(&mut self) -> Reported {
        self.recovery.is_guessing = false;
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
        self.errors.count += 1;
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
        if self.is_godiva()
            && !self.token.starts_line
            && (self.at(TokenKind::OpenParen) || self.at(TokenKind::OpenBrace))
        {
            error = error.help("a juxtaposed operand cannot start with a bracket: join text with `+` here");
        }
        self.stop(error)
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
}
