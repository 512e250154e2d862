//! Expressions, by precedence climbing.

use smallvec::smallvec;

use super::{Parsed, Parser, Setting, Trees};
use crate::mozzarella::operator;
use crate::mozzarella::syntax::lexer::{Token, TokenKind, unescape};
use crate::mozzarella::syntax::{Content, Marks, Node, NodeKind, Tree};
use crate::unit::Reported;

impl<'a> Parser<'a> {
    pub(super) fn expression(&mut self) -> Parsed<'a> {
        self.operation(operator::ASSIGNMENT)
    }

    /// An expression whose operators bind at least as tightly as `loosest`.
    fn operation(&mut self, loosest: u8) -> Parsed<'a> {
        let start = self.token.start;
        let mut left = self.operand()?;
        while let Some(precedence) = self.precedence().filter(|&precedence| precedence >= loosest) {
            let operator = self.leaf();
            let tighter = if precedence == operator::ASSIGNMENT { precedence } else { precedence + 1 };
            let right = self.nested(|parser| parser.operation(tighter))?;
            left = if precedence == operator::COMPARISON && self.precedence() == Some(precedence) {
                let links = self.chain(operator, right)?;
                self.node(NodeKind::ChainedOpExpr, start, &[left, links])?
            } else {
                self.node(NodeKind::InfixOpExpr, start, &[left, operator, right])?
            };
        }
        Ok(left)
    }

    fn chain(&mut self, first_operator: Tree<'a>, first_operand: Tree<'a>) -> Parsed<'a> {
        let start = (first_operator.span.start - self.file.base) as usize;
        let mut links: Trees = smallvec![self.node(NodeKind::ChainElement, start, &[first_operator, first_operand])?];
        while self.precedence() == Some(operator::COMPARISON) {
            let link_start = self.token.start;
            let parts = [self.leaf(), self.nested(|parser| parser.operation(operator::COMPARISON + 1))?];
            links.push(self.node(NodeKind::ChainElement, link_start, &parts)?);
        }
        self.node(NodeKind::ChainList, start, &links)
    }

    fn precedence(&self) -> Option<u8> {
        operator::precedence(self.token.text)
    }

    fn operand(&mut self) -> Parsed<'a> {
        let start = self.token.start;
        if operator::Prefix::spelled(self.token.text).is_some() {
            let parts = [self.leaf(), self.nested(Self::operand)?];
            return self.node(NodeKind::PrefixOpExpr, start, &parts);
        }
        let mut operand = self.primary()?;
        loop {
            let opening = self.token;
            operand = if self.eat("[") {
                let index = self.enclosed(opening, "]")?;
                self.node(NodeKind::IndexingExpr, start, &[operand, index])?
            } else if self.eat("(") {
                let arguments =
                    self.list(opening, ")", |parser| parser.wrapped(NodeKind::Argument, Self::expression))?;
                let arguments = self.node(NodeKind::ArgumentList, opening.start, &arguments)?;
                self.node(NodeKind::CallExpr, start, &[operand, arguments])?
            } else {
                return Ok(operand);
            };
        }
    }

    pub(super) fn at_expression(&self) -> bool {
        match self.token.kind {
            TokenKind::Name | TokenKind::Int | TokenKind::Str | TokenKind::QuoteOpening => true,
            TokenKind::Keyword | TokenKind::Symbol => {
                matches!(self.token.text, "true" | "false" | "none" | "do" | "(" | "[" | "{" | "${" | "$(")
                    || operator::Prefix::spelled(self.token.text).is_some()
            }
            TokenKind::End | TokenKind::Bad(_) => false,
        }
    }

    fn primary(&mut self) -> Parsed<'a> {
        if !self.at_expression() {
            return Err(self.unexpected("an expression"));
        }
        let arena = self.arena;
        let token = self.advance();
        let span = self.span_of(token);
        let leaf = |content| smallvec![Node::leaf(arena, span, content)];
        let (kind, parts): (_, Trees) = match (token.kind, token.text) {
            (TokenKind::Name, name) => (NodeKind::VarRefExpr, leaf(Content::Str(name, Marks::NONE))),
            (TokenKind::Int, digits) => {
                (NodeKind::IntLitExpr, leaf(Content::Int(arena.alloc_str(&digits.replace('_', "")))))
            }
            (TokenKind::Str, text) => {
                (NodeKind::StrLitExpr, leaf(Content::Str(arena.alloc_str(&unescape(text)), Marks::NONE)))
            }
            (TokenKind::QuoteOpening, _) => (NodeKind::QuoteExpr, self.quoted(token)?),
            (_, "true" | "false") => (NodeKind::BoolLitExpr, leaf(Content::Bool(token.is("true")))),
            (_, "(") => (NodeKind::ParenExpr, smallvec![self.enclosed(token, ")")?]),
            (_, "$(") => (NodeKind::UnquoteExpr, smallvec![self.enclosed(token, ")")?]),
            (_, "${") => (NodeKind::UnquoteExpr, smallvec![self.braced(|parser| parser.enclosed(token, "}"))?]),
            (_, "{") => (NodeKind::DictInitializerExpr, self.braced(|parser| parser.list(token, "}", Self::entry))?),
            (_, "[") => (NodeKind::ArrayInitializerExpr, self.list(token, "]", Self::expression)?),
            (_, "do") => {
                self.skip_comments();
                (NodeKind::DoExpr, smallvec![self.nested(|parser| parser.statement(Setting::Operand))?])
            }
            _ => (NodeKind::NoneLitExpr, Trees::new()),
        };
        self.node(kind, token.start, &parts)
    }

    fn quoted(&mut self, opening: Token<'a>) -> Result<Trees<'a>, Reported> {
        self.open_quotes += 1;
        let statements = self.statements_until(opening, "`");
        self.open_quotes -= 1;
        statements
    }

    fn braced<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T, Reported>) -> Result<T, Reported> {
        self.open_braces += 1;
        let parsed = parse(self)?;
        self.open_braces -= 1;
        Ok(parsed)
    }

    fn entry(&mut self) -> Parsed<'a> {
        let start = self.token.start;
        let key = self.expression()?;
        self.expect(":")?;
        let value = self.expression()?;
        self.node(NodeKind::DictEntry, start, &[key, value])
    }

    fn enclosed(&mut self, opening: Token<'a>, closer: &str) -> Parsed<'a> {
        let expression = self.nested(Self::expression)?;
        self.close(opening, closer)?;
        Ok(expression)
    }
}
