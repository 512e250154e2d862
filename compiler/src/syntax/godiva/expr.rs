//! Godiva's operators, subscripts and literals.

use crate::ir::tree::godiva::{self, InfixOp, PrefixOp};
use crate::ir::tree::{Expr, ExprKind};
use crate::syntax::expr::{Infix, Precedence};
use crate::syntax::parser::{Parsed, Parser};
use crate::syntax::token::TokenKind::*;

pub(in crate::syntax) fn precedence(op: InfixOp) -> Precedence {
    match op {
        InfixOp::Minimum | InfixOp::Maximum => Precedence::Extremum,
        InfixOp::In => Precedence::Relation,
        InfixOp::OneLevelEqual | InfixOp::DeepEqual => Precedence::Equality,
        InfixOp::Alternate => Precedence::Alternation,
        InfixOp::OneLevelAssign | InfixOp::DeepAssign | InfixOp::Swap => Precedence::Assignment,
        // It is recognised by its left operand, which it takes before `<` could. To the right it is an assignment.
        InfixOp::Insert => Precedence::Relation,
    }
}

impl<'a> Parser<'a> {
    pub(super) fn godiva_expr(&self, expr: godiva::Expr<'a>) -> ExprKind<'a> {
        ExprKind::Godiva(self.alloc(expr))
    }

    pub(in crate::syntax) fn starts_expression(&mut self, at: usize) -> bool {
        self.starts_java_expression(at)
            || self.godiva_prefix(at).is_some()
            || self.is_godiva() && self.kind(at) == OpenBrace
    }

    pub(in crate::syntax) fn bigint_literal(&self, text: &str) -> Option<ExprKind<'a>> {
        let digits = text.strip_suffix(['b', 'B']).filter(|digits| self.is_godiva() && !digits.ends_with('_'))?;
        let digits = digits.replace('_', "");
        let is_decimal = digits.bytes().all(|digit| digit.is_ascii_digit());
        is_decimal.then(|| self.godiva_expr(godiva::Expr::BigInt(self.arena.alloc_str(&digits))))
    }

    /// The operator at `at`, and how many tokens it takes.
    pub(in crate::syntax) fn godiva_prefix(&mut self, at: usize) -> Option<(PrefixOp, usize)> {
        match self.kind(at) {
            _ if !self.is_godiva() => None,
            At => Some((PrefixOp::Generate, 1)),
            Hash => Some((PrefixOp::Size, 1)),
            Star => Some((PrefixOp::Product, 1)),
            Slash => Some((PrefixOp::Quotient, 1)),
            Less if self.is_joined(at + 1, Question) => Some((PrefixOp::Minimum, 2)),
            Greater if self.is_joined(at + 1, Question) => Some((PrefixOp::Maximum, 2)),
            _ => None,
        }
    }

    pub(in crate::syntax) fn after_godiva_prefix(&mut self, op: PrefixOp, length: usize) -> Parsed<ExprKind<'a>> {
        self.skip(length);
        let operand = self.operand(Precedence::Prefix)?;
        Ok(self.godiva_expr(godiva::Expr::Prefix { op, operand }))
    }

    /// The operator after `left`, which starts at `start`, and how many tokens it takes.
    pub(in crate::syntax) fn godiva_infix(&mut self, left: &Expr<'a>, start: u32) -> Option<(Infix, usize)> {
        let (op, length) = match self.kind(0) {
            Backslash => (InfixOp::Alternate, 1),
            OneLevelEqual => (InfixOp::OneLevelEqual, 1),
            DeepEqual => (InfixOp::DeepEqual, 1),
            OneLevelAssign => (InfixOp::OneLevelAssign, 1),
            DeepAssign => (InfixOp::DeepAssign, 1),
            Swap => (InfixOp::Swap, 1),
            DotAssign => return Some((Infix::FieldAssign, 1)),
            Less if self.is_joined(1, Question) => (InfixOp::Minimum, 2),
            Greater if self.is_joined(1, Question) => (InfixOp::Maximum, 2),
            Less if self.is_joined(1, Minus) && self.takes_insertion(left, start) => (InfixOp::Insert, 2),
            Identifier if self.is_in_operator(0) => (InfixOp::In, 1),
            _ => return self.starts_juxtaposed(0).then_some((Infix::Juxtaposition, 0)),
        };
        Some((Infix::Godiva(op), length))
    }

    fn takes_insertion(&self, left: &Expr<'a>, start: u32) -> bool {
        match left.unparenthesized().kind {
            ExprKind::Name(name) if self.declared.is_set(name) => true,
            ExprKind::Field { name, .. } if self.declared.is_set(name.text) => true,
            ExprKind::Name(_) | ExprKind::Field { .. } | ExprKind::Index { .. } | ExprKind::Call(_) => {
                start == self.statement_start
            }
            _ => false,
        }
    }

    /// Whether an `in` at `at`, after an operand, is the operator rather than a variable.
    pub(super) fn is_in_operator(&mut self, at: usize) -> bool {
        if self.word(at) != "in" {
            return false;
        }
        if !self.declared.is_anything("in") {
            return self.starts_expression(at + 1) || !self.peek(at).starts_line && self.kind(at + 1) == End;
        }
        let is_operand = self.starts_juxtaposed(at + 1) || matches!(self.kind(at + 1), OpenBrace | OpenParen);
        is_operand && !self.peek(at).starts_line
    }

    pub(super) fn starts_juxtaposed(&mut self, at: usize) -> bool {
        let token = self.peek(at);
        !token.starts_line
            && (token.kind.is_literal() || matches!(token.kind, Identifier | This | Super | New | Hash | At))
    }

    pub(in crate::syntax) fn after_godiva_infix(&mut self, op: InfixOp, left: &'a Expr<'a>) -> Parsed<ExprKind<'a>> {
        let assigns = op == InfixOp::Insert || precedence(op) == Precedence::Assignment;
        let right = self.operand(if assigns { Precedence::Any } else { precedence(op) })?;
        Ok(self.godiva_expr(godiva::Expr::Infix { op, left, right }))
    }

    pub(in crate::syntax) fn juxtaposition(&mut self, first: &Expr<'a>) -> Parsed<ExprKind<'a>> {
        let mut operands = vec![*first];
        while self.starts_juxtaposed(0) && !self.is_in_operator(0) {
            operands.push(*self.operand(Precedence::Juxtaposition)?);
        }
        Ok(self.godiva_expr(godiva::Expr::Juxtaposition(self.slice(&operands))))
    }

    pub(in crate::syntax) fn field_assignment(&mut self, target: &'a Expr<'a>) -> Parsed<ExprKind<'a>> {
        let name = self.name()?;
        let arguments = if self.at(OpenParen) && !self.token.starts_line { Some(self.arguments()?) } else { None };
        Ok(self.godiva_expr(godiva::Expr::FieldAssign { target, name, arguments }))
    }

    pub(in crate::syntax) fn godiva_subscript(&mut self, target: &'a Expr<'a>) -> Parsed<ExprKind<'a>> {
        let from = self.slice_bound()?;
        if self.eat(Colon) {
            let to = self.slice_bound()?;
            return Ok(self.godiva_expr(godiva::Expr::Slice { target, from, to }));
        }
        Ok(match from {
            Some(index) => ExprKind::Index { target, index },
            None => self.godiva_expr(godiva::Expr::TableDefault(target)),
        })
    }

    fn slice_bound(&mut self) -> Parsed<Option<&'a Expr<'a>>> {
        if matches!(self.token.kind, Colon | CloseBracket) { Ok(None) } else { self.expression().map(Some) }
    }

    /// Whether the parentheses from here to `close`, which hold what may be a type, are a cast; `None` leaves it to
    /// Java's rule. In `(n) " items"` they are not, if `n` is a variable.
    pub(in crate::syntax) fn is_godiva_cast(&mut self, close: usize) -> Option<bool> {
        let first = self.word(1);
        let last = self.word(close - 1);
        let is_type_word = close == 2 && matches!(first, "list" | "set" | "table" | "string" | "bigint");
        let is_value = self.declared.is_variable(first)
            && (close == 2 || self.declared.is_variable(last) || last == "length" || last == "size");
        if is_value && !is_type_word || self.is_in_operator(close + 1) {
            return Some(false);
        }
        let operand = self.peek(close + 1);
        match operand.kind {
            Hash | At => Some(!operand.starts_line),
            OpenBrace => Some(!operand.starts_line && !self.context.in_bare_head),
            Plus | Minus | Star if first == "bigint" => Some(!self.declared.is_anything(first)),
            _ => None,
        }
    }
}
