//! `switch`, as a statement and as an expression.

use super::parser::{Context, Parsed, Parser};
use super::token::TokenKind::{self, *};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, Expr, Stmt, StmtKind};

impl<'a> Parser<'a> {
    pub(super) fn switch(&mut self, is_expression: bool) -> Parsed<&'a tree::Switch<'a>> {
        self.advance();
        let selector = self.condition()?;
        let mut arrows = None;
        let in_switch_expression = is_expression || self.context.in_switch_expression;
        let cases = self.within(Context { in_switch_expression, ..self.context }, |parser| {
            parser.bracketed(OpenBrace, CloseBrace, |parser| {
                Ok(parser.sequence(|kind| kind == CloseBrace, |it| it.case(is_expression, &mut arrows).map(Some)))
            })
        })?;
        Ok(self.alloc(tree::Switch { selector, cases, arrows: arrows.unwrap_or(false) }))
    }

    /// `arrows` tells how the cases before this one are written.
    fn case(&mut self, is_expression: bool, arrows: &mut Option<bool>) -> Parsed<tree::Case<'a>> {
        let start = self.token.start;
        let labels = if self.eat(TokenKind::Default) {
            &[]
        } else if self.eat(TokenKind::Case) {
            self.within(Context { in_case_label: true, ..self.context }, |it| it.separated(Comma, Self::case_label))?
        } else {
            return Err(self.expected("`case` or `default`"));
        };
        let has_arrow = self.eat(Arrow);
        if !has_arrow && !self.eat(Colon) {
            return Err(self.expected("`:` or `->`"));
        }
        let span = self.span_from(start);
        if *arrows.get_or_insert(has_arrow) != has_arrow {
            self.error(span, "a `switch` cannot mix cases with `:` and cases with `->`");
        }
        let body = if has_arrow {
            std::slice::from_ref(self.arena.alloc(self.arrow_body(is_expression)?))
        } else {
            let ends_case = |kind| matches!(kind, TokenKind::Case | TokenKind::Default | CloseBrace);
            self.sequence(ends_case, |parser| parser.statement().map(Some))
        };
        Ok(tree::Case { labels, body, span })
    }

    fn case_label(&mut self) -> Parsed<Expr<'a>> {
        if self.declared_name(0).is_some() {
            let error = Diagnostic::error(self.span_of(self.token), "a type pattern in a `case` is not supported");
            return Err(self.report(error.note("it is not part of Java 17").help("test with `instanceof`")));
        }
        self.expression().copied()
    }

    fn arrow_body(&mut self, is_expression: bool) -> Parsed<Stmt<'a>> {
        // Godiva's own statements, such as `suspend x`, stand where Java takes an expression statement.
        if matches!(self.token.kind, OpenBrace | Throw) || self.is_godiva() && !is_expression {
            return self.statement();
        }
        let start = self.token.start;
        let kind = if is_expression {
            StmtKind::Yield(self.expression()?)
        } else if self.is_mocca() && self.starts_call_statement() {
            return self.statement();
        } else {
            StmtKind::Expr(self.statement_expression()?)
        };
        self.end_statement()?;
        Ok(Stmt { kind, span: self.span_from(start) })
    }
}
