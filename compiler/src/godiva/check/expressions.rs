//! The walk over expressions.

use super::Checker;
use super::collections::is_braces;
use crate::godiva::methods::alternatives_of;
use crate::godiva::types::is_dynamic;
use crate::ir::checked::godiva::{Operator, Relation};
use crate::ir::checked::{self, Effects};
use crate::ir::symbols::{Constant, Ty};
use crate::ir::tree::godiva::{self, InfixOp, PrefixOp};
use crate::ir::tree::{self, BinaryOp, ExprKind, TypeKind, UnaryOp};
use crate::java::check::{Operand, Value};
use crate::library::KnownClass;
use crate::source::Span;

impl<'a> Checker<'_, 'a, '_> {
    pub(super) fn operand(&mut self, expr: &'a tree::Expr<'a>) -> Operand<'a> {
        let operand = match expr.kind {
            ExprKind::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right } => {
                self.logical(op, left, right, expr.span)
            }
            _ => self.own_value(expr).map_or_else(|| self.java.java_operand(expr), Operand::Value),
        };
        if matches!(operand, Operand::Value(value) if value.ty.rank() > 0) {
            self.state.has_arrays.set(true);
        }
        operand
    }

    /// `None` if the expression means what it does in Java.
    fn own_value(&mut self, expr: &'a tree::Expr<'a>) -> Option<Value<'a>> {
        let span = expr.span;
        Some(match expr.kind {
            ExprKind::Godiva(node) => self.own_expression(node, expr),
            ExprKind::Unary { op, operand } => self.prefixed(op, operand, span),
            ExprKind::Step { op, prefix, target } => self.step(op, target, !prefix, span),
            ExprKind::Binary { op: BinaryOp::Add, .. } => self.sum(expr),
            ExprKind::Binary { op, left, right } if op.is_comparison() => {
                self.relate(Relation::Plain(op), left, right, span)
            }
            ExprKind::Binary { op, left, right } => self.infix_operation(Operator::Java(op), left, right, span),
            ExprKind::Assign { op: Some(op), target, value } => self.update(op, target, value, span),
            ExprKind::Assign { op: None, target, value } => self.assignment(target, value, span),
            ExprKind::InstanceOf { operand, ty, binding } => {
                let value = self.java.value(operand);
                let object = if is_dynamic(value.ty) { self.java.coerce(value, self.types.object()) } else { value };
                self.java.instance_test(object, ty, binding, span)
            }
            ExprKind::Cast { types: [ty], operand } if is_braces(operand) => {
                self.java.value_as(operand, self.java.resolve(ty))
            }
            _ => return None,
        })
    }

    fn own_expression(&mut self, node: &'a godiva::Expr<'a>, expr: &'a tree::Expr<'a>) -> Value<'a> {
        let span = expr.span;
        match *node {
            godiva::Expr::BigInt(digits) => self.bigint_literal(digits, span),
            godiva::Expr::Prefix { op, operand } => match op {
                PrefixOp::Generate => self.generation(operand, span),
                PrefixOp::Size => {
                    let value = self.java.value(operand);
                    self.size_of(value, span)
                }
                PrefixOp::Product => self.reduction(Operator::MULTIPLY, operand, span),
                PrefixOp::Quotient => self.reduction(Operator::DIVIDE, operand, span),
                PrefixOp::Minimum => self.reduction(Operator::Minimum, operand, span),
                PrefixOp::Maximum => self.reduction(Operator::Maximum, operand, span),
            },
            godiva::Expr::Infix { op, left, right } => match op {
                InfixOp::Alternate => {
                    let values: Vec<_> =
                        alternatives_of(expr).into_iter().map(|operand| self.java.value(operand)).collect();
                    self.alternation(&values, span)
                }
                InfixOp::Minimum => self.infix_operation(Operator::Minimum, left, right, span),
                InfixOp::Maximum => self.infix_operation(Operator::Maximum, left, right, span),
                InfixOp::In => self.relate(Relation::In, left, right, span),
                InfixOp::OneLevelEqual => self.relate(Relation::OneLevelEqual, left, right, span),
                InfixOp::DeepEqual => self.relate(Relation::DeepEqual, left, right, span),
                InfixOp::OneLevelAssign | InfixOp::DeepAssign => {
                    self.assign_copy(op == InfixOp::DeepAssign, left, right, span)
                }
                InfixOp::Swap => self.swap(left, right, span),
                InfixOp::Insert => self.insert(left, right, span),
            },
            godiva::Expr::Juxtaposition(operands) => self.juxtapose(operands, span),
            godiva::Expr::Slice { target, from, to } => self.slice(target, [from, to], span),
            godiva::Expr::TableDefault(_) => self.java.variable(expr),
            godiva::Expr::FieldAssign { target, name, arguments } => self.assign_member(target, name, arguments, span),
            godiva::Expr::Declare(declarator) => {
                let ty = (declarator.ty.kind != TypeKind::Inferred).then(|| self.java.resolve(&declarator.ty));
                match declarator.initializer {
                    Some(value) => self.declare_in_head(declarator.name, ty, value, span),
                    None => self.java.invalid(&[], span),
                }
            }
        }
    }

    fn prefixed(&mut self, op: UnaryOp, operand: &'a tree::Expr<'a>, span: Span) -> Value<'a> {
        match op {
            UnaryOp::Plus => self.reduction(Operator::ADD, operand, span),
            UnaryOp::Minus => self.reduction(Operator::SUBTRACT, operand, span),
            UnaryOp::Not => {
                let value = self.java.value(operand);
                self.negation(value, span)
            }
            UnaryOp::Complement => {
                let value = self.java.value(operand);
                let value = self.non_boolean(value);
                self.sign(op, value, span)
            }
        }
    }

    fn reduction(&mut self, op: Operator, operand: &'a tree::Expr<'a>, span: Span) -> Value<'a> {
        if let ExprKind::Braces(elements) = operand.unparenthesized().kind {
            return self.reduce_braces(op, elements, span);
        }
        let value = self.java.value(operand);
        self.reduce(op, value, span)
    }

    fn infix_operation(
        &mut self,
        op: Operator,
        left: &'a tree::Expr<'a>,
        right: &'a tree::Expr<'a>,
        span: Span,
    ) -> Value<'a> {
        let (left, right) = self.operand_pair(left, right);
        self.operate(op, left, right, span)
    }

    /// A chain of `+`, which from its first string on is one concatenation.
    fn sum(&mut self, expr: &'a tree::Expr<'a>) -> Value<'a> {
        let (first, mut rest) = expr.addends();
        let mut total: Option<Value<'a>> = None;
        while let Some((operand, span)) = rest.pop() {
            let (left, right) = match total {
                Some(total) => (total, self.operand_beside(operand, total.ty)),
                None => self.operand_pair(first, operand),
            };
            if self.sort(left.ty).is_string() || self.sort(right.ty).is_string() {
                let mut parts = vec![left, right];
                parts.extend(rest.iter().rev().map(|(operand, _)| self.java.value(operand)));
                return self.join_text(&parts, expr.span);
            }
            total = Some(self.operate(Operator::ADD, left, right, span));
        }
        total.unwrap_or_else(|| self.java.value(first))
    }

    fn bigint_literal(&self, digits: &'a str, span: Span) -> Value<'a> {
        let ty = self.own_type(KnownClass::Bigint);
        match digits.parse() {
            Ok(small) => self.java.coerce(self.java.constant(Constant::Long(small), Ty::LONG, span), ty),
            Err(_) => self.node(checked::godiva::Expr::BigInt(digits), ty, span, Effects::NONE),
        }
    }
}
