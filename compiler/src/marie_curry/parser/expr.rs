//! Expressions, by precedence climbing.

use super::{Parsed, Parser};
use crate::diagnostic::Diagnostic;
use crate::ir::typed::{BinaryOp, Condition};
use crate::marie_curry::ast::{Expr, ExprKind, Infix, Prefix};
use crate::marie_curry::lexer::Kind;
use crate::marie_curry::types::Ty;
use crate::source::Span;

pub fn prefix_operator(kind: Kind<'_>) -> Option<Prefix> {
    let Kind::Fixed(text) = kind else { return None };
    Some(match text {
        "-" => Prefix::Negate,
        "!" => Prefix::Not,
        "head" => Prefix::Head,
        "tail" => Prefix::Tail,
        "isEmpty" => Prefix::IsEmpty,
        "fst" => Prefix::First,
        "snd" => Prefix::Second,
        "consume" => Prefix::Consume,
        _ => return None,
    })
}

/// With its precedence; higher binds tighter.
fn infix_operator(kind: Kind<'_>) -> Option<(Infix, u8)> {
    let Kind::Fixed(text) = kind else { return None };
    Some(match text {
        "||" => (Infix::Or, 1),
        "&&" => (Infix::And, 2),
        "==" => (Infix::Compare(Condition::Eq), 3),
        "!=" => (Infix::Compare(Condition::Ne), 3),
        "<" => (Infix::Compare(Condition::Lt), 3),
        "<=" => (Infix::Compare(Condition::Le), 3),
        ">" => (Infix::Compare(Condition::Gt), 3),
        ">=" => (Infix::Compare(Condition::Ge), 3),
        "cons" => (Infix::Cons, 4),
        "+" => (Infix::Arithmetic(BinaryOp::Add), 5),
        "-" => (Infix::Arithmetic(BinaryOp::Sub), 5),
        "*" => (Infix::Arithmetic(BinaryOp::Mul), 6),
        "/" => (Infix::Arithmetic(BinaryOp::FloorDiv), 6),
        "%" => (Infix::Arithmetic(BinaryOp::FloorMod), 6),
        _ => return None,
    })
}

impl<'a> Parser<'_, 'a> {
    /// A node that reaches from `start` to the last token taken.
    fn node(&self, start: Span, kind: ExprKind<'a>) -> &'a Expr<'a> {
        self.unit.arena.alloc(Expr { kind, span: start.to(self.previous()) })
    }

    pub(super) fn expr(&mut self) -> Parsed<&'a Expr<'a>> {
        self.infix(0)
    }

    fn infix(&mut self, weakest: u8) -> Parsed<&'a Expr<'a>> {
        let outer = std::mem::replace(&mut self.deepest, self.depth);
        let mut left = self.prefix()?;
        while let Some((operator, precedence)) = infix_operator(self.peek(0))
            && precedence >= weakest
        {
            self.reach(self.deepest + 1)?;
            let at = self.advance();
            let right = self.nested(|parser| parser.infix(precedence + u8::from(operator != Infix::Cons)))?;
            left = self.node(left.span, ExprKind::Infix(operator, at, left, right));
        }
        self.deepest = self.deepest.max(outer);
        Ok(left)
    }

    fn prefix(&mut self) -> Parsed<&'a Expr<'a>> {
        let Some(operator) = prefix_operator(self.peek(0)) else { return self.application() };
        let start = self.advance();
        if operator == Prefix::Negate && self.peek(0) == Kind::Number(i64::MIN.unsigned_abs()) {
            self.advance();
            return Ok(self.node(start, ExprKind::Scalar(Ty::INT, i64::MIN)));
        }
        let operand = self.nested(Self::prefix)?;
        Ok(self.node(start, ExprKind::Prefix(operator, operand)))
    }

    fn application(&mut self) -> Parsed<&'a Expr<'a>> {
        let callee = self.atom()?;
        let mut args = Vec::new();
        // So that `show head xs` reads as `consume head xs` does. A `-` would subtract.
        if matches!(callee.kind, ExprKind::Name(name) if Prefix::named(name).is_some())
            && !self.token().starts_line
            && prefix_operator(self.peek(0)).is_some_and(|operator| operator != Prefix::Negate)
        {
            args.push(self.nested(Self::prefix)?);
        }
        while self.at_argument() {
            self.reach(self.deepest + 1)?;
            args.push(self.atom()?);
        }
        if args.is_empty() {
            return Ok(callee);
        }
        Ok(self.node(callee.span, ExprKind::Apply(callee, self.unit.arena.alloc_slice_copy(&args))))
    }

    /// An assignment or a declaration is not taken for an argument, so that a missing `;` is found where it is.
    fn at_argument(&self) -> bool {
        let starts_line = self.token().starts_line;
        match self.peek(0) {
            Kind::Name(_) => self.peek(1) != Kind::Fixed("="),
            Kind::Number(_) | Kind::Char(_) | Kind::Text(_) | Kind::Fixed("true" | "false" | "\\") => true,
            Kind::Fixed(first @ ("(" | "[" | "void")) => {
                let declares = |length| {
                    (0..length).any(|ahead| matches!(self.peek(ahead), Kind::Fixed("int" | "bool" | "char" | "->")))
                        || matches!((first, self.peek(length + 1)), (_, Kind::Fixed("=")) | ("void", Kind::Fixed("(")))
                };
                !(starts_line && self.type_before_name().is_some_and(declares))
            }
            _ => false,
        }
    }

    fn atom(&mut self) -> Parsed<&'a Expr<'a>> {
        let start = self.token().span;
        let kind = match self.peek(0) {
            Kind::Name(name) => ExprKind::Name(name),
            Kind::Text(text) => ExprKind::Text(text),
            Kind::Char(character) => ExprKind::Scalar(Ty::CHAR, u32::from(character).into()),
            Kind::Number(number) => ExprKind::Scalar(Ty::INT, self.int(number)?),
            Kind::Fixed("true") => ExprKind::Scalar(Ty::BOOL, 1),
            Kind::Fixed("false") => ExprKind::Scalar(Ty::BOOL, 0),
            Kind::Fixed("void") => ExprKind::Scalar(Ty::VOID, 0),
            Kind::Fixed("\\") => return self.lambda(),
            Kind::Fixed("(") if self.before_arrow[self.next] => return self.lambda(),
            Kind::Fixed("(") => return self.parenthesised(),
            Kind::Fixed("[") => {
                self.advance();
                if !self.at("]") {
                    return Err(self.report(self.expected("`]`").help("a list is written `1 cons 2 cons []`")));
                }
                ExprKind::EmptyList
            }
            Kind::Fixed("/") if self.peek(1) == Kind::Fixed("/") || self.peek(1) == Kind::Fixed("*") => {
                return Err(self.report(self.expected("an expression").help("a comment starts with `--`")));
            }
            _ => return Err(self.report(self.expected("an expression"))),
        };
        self.advance();
        Ok(self.node(start, kind))
    }

    fn int(&mut self, number: u64) -> Parsed<i64> {
        i64::try_from(number).map_err(|_| {
            let error = Diagnostic::error(self.token().span, "this number is too large for an `int`");
            self.report(error.note(format!("the largest is {}", i64::MAX)))
        })
    }

    fn parenthesised(&mut self) -> Parsed<&'a Expr<'a>> {
        let start = self.advance();
        if self.eat(")") {
            return Ok(self.node(start, ExprKind::Scalar(Ty::UNIT, 0)));
        }
        let first = self.nested(Self::expr)?;
        let kind = if self.eat(",") { ExprKind::Pair(first, self.nested(Self::expr)?) } else { first.kind };
        self.close_pair()?;
        Ok(self.node(start, kind))
    }

    fn lambda(&mut self) -> Parsed<&'a Expr<'a>> {
        let start = self.token().span;
        self.eat("\\");
        let params = self.params()?;
        self.expect("->")?;
        let body = self.block()?;
        Ok(self.node(start, ExprKind::Lambda(params, body)))
    }
}
