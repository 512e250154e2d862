//! Where a line break ends a Godiva statement.
//!
//! No semicolon is ever inserted into the tokens. The parser takes as much as it can, as for Java, and only then lets a
//! line break stand for `;`. These are the few places where it must stop before it has to.

use crate::diagnostic::Diagnostic;
use crate::syntax::parser::{Parser, Returns};
use crate::syntax::token::TokenKind::*;

impl Parser<'_> {
    /// Whether a statement needs no `;` before the token at `at`.
    pub(in crate::syntax) fn statement_may_end(&mut self, at: usize) -> bool {
        let token = self.peek(at);
        token.starts_line || matches!(token.kind, CloseBrace | Else | Case | End)
    }

    /// Warns if the token here continues a statement but looks like the start of the next: it could start one, and
    /// its line is indented no deeper.
    pub(in crate::syntax) fn warn_of_ambiguous_line(&mut self) {
        let Some(statement) = self.context.statement.filter(|_| self.is_godiva() && self.token.starts_line) else {
            return;
        };
        let indentation = |offset: u32| {
            let line = self.text[..offset as usize].rsplit('\n').next().unwrap_or_default();
            line.len() - line.trim_start().len()
        };
        if indentation(self.token.start) <= indentation(statement)
            && (self.at(OpenBracket) || self.starts_expression(0))
            && !self.at(Identifier)
        {
            let warning = Diagnostic::warning(self.span_of(self.token), "this line continues the statement above it")
                .also(self.span_of(self.previous), "the statement does not end here")
                .help("indent the line if that is meant, or end the one above with `;`");
            self.errors.warnings.push(warning);
        }
    }

    /// Whether the `++` or `--` here, after an operand, belongs to the next statement.
    pub(in crate::syntax) fn step_starts_statement(&mut self) -> bool {
        self.is_godiva()
            && self.token.starts_line
            && matches!(self.kind(1), Identifier | This | Super | OpenParen | New)
    }

    /// Whether the name here, after `instanceof T`, starts the next statement rather than naming a binding.
    pub(in crate::syntax) fn name_starts_statement(&mut self) -> bool {
        self.is_godiva()
            && self.token.starts_line
            && !matches!(self.kind(1), CloseParen | AndAnd | OrOr | Question | Colon | Semicolon | Comma)
    }

    pub(in crate::syntax) fn value_follows_return(&mut self) -> bool {
        if !self.token.starts_line {
            return !self.at(Semicolon) && !self.statement_may_end(0);
        }
        if !self.starts_expression(0) || self.starts_suspend() || self.starts_fail() || self.starts_declaration() {
            return false;
        }
        match self.context.returns {
            Returns::Nothing => false,
            Returns::Value => true,
            Returns::Unknown => self.semicolon_ends_expression(),
        }
    }

    /// Whether a `;` comes before anything that no expression could hold.
    fn semicolon_ends_expression(&mut self) -> bool {
        let mut depth = 0_usize;
        (0..)
            .find_map(|at| {
                match self.kind(at) {
                    End => return Some(false),
                    OpenBrace | OpenParen => depth += 1,
                    CloseBrace | CloseParen if depth > 0 => depth -= 1,
                    _ if depth > 0 => {}
                    Semicolon => return Some(true),
                    CloseBrace | CloseParen | If | Else | For | While | Do | Try | Return => return Some(false),
                    _ => {}
                }
                None
            })
            .unwrap_or(false)
    }
}
