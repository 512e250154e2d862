//! Arithmetic on dynamic values, and what else the machine or one call does not do.

use super::{Lowerer, Value};
use crate::godiva::types::is_dynamic;
use crate::ir::checked::godiva::{self, Operator};
use crate::ir::checked::{Expr, Operation};
use crate::ir::symbols::{Primitive, Ty, promoted};
use crate::ir::typed::{self, Condition, Type, UnaryOp};
use crate::java::lower::Code;
use crate::library::KnownMethod;
use crate::source::Span;

/// A value with its usual case apart, in which its dynamic operands are `int`s. Whatever consumes it can then go on
/// with a primitive, so that `total += l[i] * 2L` boxes nothing.
#[derive(Clone, Copy)]
pub(super) struct Split<'a> {
    /// When `fast` may be used; always, if there is no test.
    pub applies: Option<Code<'a>>,
    pub fast: Option<Value<'a>>,
    /// As a dynamic value.
    pub slow: Code<'a>,
}

impl<'a> Lowerer<'_, '_, 'a, '_> {
    /// Calls the library's `entry(op, left, right)`, unless the operands turn out to be primitive numbers.
    pub(super) fn dynamic_operation(
        &mut self,
        op: Operator,
        entry: KnownMethod,
        operands: [&'a Expr<'a>; 2],
        span: Span,
    ) -> Code<'a> {
        let mut steps = Vec::new();
        let Split { applies, fast, slow } = self.split_operation(op, entry, operands, &mut steps, span);
        let code = match applies.zip(fast) {
            Some((applies, fast)) => self.java.at(span).if_else(Type::Any, applies, self.as_dynamic(fast), slow),
            None => slow,
        };
        self.java.after(steps, code)
    }

    fn split_operation(
        &mut self,
        op: Operator,
        entry: KnownMethod,
        [left, right]: [&'a Expr<'a>; 2],
        steps: &mut Vec<Code<'a>>,
        span: Span,
    ) -> Split<'a> {
        let b = self.java.at(span);
        let first = self.split(left, !right.effects.writes() && !right.effects.is_open(), steps);
        let second = self.split(right, true, steps);
        let arguments = [self.java.library_field(op.code(), None, span), first.slow, second.slow];
        Split {
            applies: first.applies.into_iter().chain(second.applies).reduce(|one, other| b.and(one, other)),
            fast: first.fast.zip(second.fast).and_then(|(left, right)| self.on_primitives(op, left, right, span)),
            slow: self.java.library(entry, &arguments, span),
        }
    }

    /// Evaluates the operands of `expr` into `steps`. With `may_wait`, its last operations can be left for later.
    pub(super) fn split(&mut self, expr: &'a Expr<'a>, may_wait: bool, steps: &mut Vec<Code<'a>>) -> Split<'a> {
        let value = match expr.godiva() {
            Some(&godiva::Expr::Dynamic { op, entry, operands }) if may_wait => {
                let split = self.split_operation(op, entry, operands, steps, expr.span);
                if split.applies.is_some() && split.fast.is_some() {
                    return split;
                }
                Value { code: self.java.keep(split.slow, steps), ty: expr.ty }
            }
            _ => self.hold(expr, steps),
        };
        let b = self.java.at(expr.span);
        let slow = self.as_dynamic(value);
        match value.ty {
            ty if is_dynamic(ty) => {
                let fast = Value { code: b.convert(b.convert(slow, Type::I64), Type::I32), ty: Ty::INT };
                Split { applies: Some(b.unary(UnaryOp::IsSmall, slow)), fast: Some(fast), slow }
            }
            Ty::Prim(primitive) if primitive != Primitive::Boolean => Split { applies: None, fast: Some(value), slow },
            _ => Split { applies: None, fast: None, slow },
        }
    }

    /// `None` unless `op` takes these two primitive numbers.
    pub(super) fn on_primitives(
        &mut self,
        op: Operator,
        left: Value<'a>,
        right: Value<'a>,
        span: Span,
    ) -> Option<Value<'a>> {
        let (Ty::Prim(first), Ty::Prim(second)) = (left.ty, right.ty) else { return None };
        let Operator::Java(op) = op else {
            let ty = Ty::Prim(promoted(first, second));
            let op = if op == Operator::Minimum { typed::BinaryOp::Min } else { typed::BinaryOp::Max };
            return Some(Value {
                code: self.java.at(span).binary(op, self.convert(left, ty), self.convert(right, ty)),
                ty,
            });
        };
        let [ty, right_type] = self.java.operand_types(Operation::on(op, first, second)?);
        let left = self.convert(left, ty);
        let right = self.convert(right, right_type);
        Some(Value { code: self.java.operate(op, left, right, span), ty })
    }

    /// `<?` or `>?`.
    pub(super) fn extreme(&mut self, op: Operator, operands: [&'a Expr<'a>; 2], ty: Ty<'a>, span: Span) -> Code<'a> {
        let b = self.java.at(span);
        if ty.is_primitive() {
            let [left, right] = operands.map(|operand| self.java.converted(operand, ty));
            return b.binary(
                if op == Operator::Minimum { typed::BinaryOp::Min } else { typed::BinaryOp::Max },
                left,
                right,
            );
        }
        let mut steps = Vec::new();
        let texts @ [left, right] = operands.map(|operand| self.java.hold(operand, &mut steps));
        let order = self.java.library(KnownMethod::StringCompare, &texts, span);
        let takes_left =
            b.compare(if op == Operator::Minimum { Condition::Le } else { Condition::Ge }, order, b.i32(0));
        self.java.after(steps, b.if_else(Type::STRING, takes_left, left, right))
    }

    pub(super) fn big_literal(&mut self, digits: &str, span: Span) -> Code<'a> {
        let text = self.java.string(digits, span);
        let parsed = self.java.library_new(KnownMethod::NewBig, &[text], span);
        self.java.made_once(format!("{digits}b"), parsed)
    }
}
