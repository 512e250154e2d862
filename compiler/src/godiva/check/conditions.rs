//! Conditions, and the operators that steer evaluation: `&&`, `||`, `!` and `\`.
//!
//! What a comparison means depends on where it stands, which is known only after it is checked. It gets Java's node if
//! it can, and [`Checker::non_boolean`] makes that over where no `boolean` is wanted.

use super::Checker;
use super::conversions::unify;
use crate::godiva::types::{Sort, has_truth};
use crate::ir::checked::godiva::{self, Relation};
use crate::ir::checked::{BinaryOp, Effects, ExprKind, Operation, UnaryOp};
use crate::ir::symbols::Ty;
use crate::ir::tree;
use crate::java::check::{Argument, Operand, Value};
use crate::library::KnownMethod;
use crate::source::Span;

/// How an expression passes on the results of its operands.
enum Shape<'a> {
    /// It is one of Java's comparisons.
    Comparison(BinaryOp, [Value<'a>; 2]),
    And([Value<'a>; 2]),
    Or([Value<'a>; 2]),
    Alternatives(&'a [Value<'a>]),
    Conditional(Value<'a>, [Value<'a>; 2]),
}

fn shape_of<'a>(value: Value<'a>) -> Option<Shape<'a>> {
    let tested =
        |operand: Value<'a>| if let Some(&godiva::Expr::Truth(inner)) = operand.godiva() { inner } else { operand };
    Some(match value.kind {
        ExprKind::Binary(Operation { op, .. }, left, right) if op.is_comparison() => {
            Shape::Comparison(op, [left, right])
        }
        _ if value.constant.is_some() => return None,
        ExprKind::Binary(Operation { op: BinaryOp::And, .. }, left, right) => Shape::And([left, right].map(tested)),
        ExprKind::Binary(Operation { op: BinaryOp::Or, .. }, left, right) => Shape::Or([left, right].map(tested)),
        ExprKind::Conditional { condition, then, otherwise } => Shape::Conditional(condition, [then, otherwise]),
        ExprKind::Extension(&godiva::Expr::Conjunction(operands)) => Shape::And(operands),
        ExprKind::Extension(&godiva::Expr::Disjunction(operands)) => Shape::Or(operands),
        ExprKind::Extension(&godiva::Expr::Alternation(operands)) => Shape::Alternatives(operands),
        _ => return None,
    })
}

/// Whether a result of the expression is that of one of Java's comparisons.
pub(super) fn has_non_boolean(value: Value<'_>) -> bool {
    let any = |operands: &[Value<'_>]| operands.iter().rev().any(|operand| has_non_boolean(operand));
    match shape_of(value) {
        None => false,
        Some(Shape::Comparison(..)) => true,
        Some(Shape::And([_, last])) => has_non_boolean(last),
        Some(Shape::Or(operands) | Shape::Conditional(_, operands)) => any(&operands),
        Some(Shape::Alternatives(operands)) => any(operands),
    }
}

impl<'a> Checker<'_, 'a, '_> {
    /// Whether it is a `boolean` as Java knows them.
    fn is_plain_boolean(&self, value: Value<'a>) -> bool {
        self.sort(value.ty) == Sort::Boolean && !value.effects.fails_or_generates() && !value.is_test()
    }

    /// Its effects as a condition, where `false` is failure.
    fn effects_as_test(&self, value: Value<'a>) -> Effects {
        if has_truth(self.types, value.ty) && !value.is_test() { value.effects | Effects::FAILS } else { value.effects }
    }

    /// `value` where a `boolean` is required.
    pub(super) fn truth_of(&self, value: Value<'a>) -> Value<'a> {
        if value.ty.is_error() || !value.effects.is_open() && self.is_plain_boolean(value) {
            return self.java.coerce(value, Ty::BOOLEAN);
        }
        self.node_with(godiva::Expr::Truth(value), Ty::BOOLEAN, value.span, Effects::bounded)
    }

    /// `value` where something other than a `boolean` is wanted.
    pub(super) fn non_boolean(&mut self, value: Value<'a>) -> Value<'a> {
        let span = value.span;
        match shape_of(value).filter(|_| has_non_boolean(value)) {
            None => value,
            Some(Shape::Comparison(op, operands)) => {
                self.producing_comparison(Relation::Plain(op), false, operands, span)
            }
            Some(Shape::And([left, right])) => {
                let right = self.non_boolean(right);
                self.conjunction(left, right, span)
            }
            Some(Shape::Or(operands)) => {
                let [left, right] = operands.map(|operand| self.non_boolean(operand));
                self.disjunction(left, right, span)
            }
            Some(Shape::Conditional(condition, branches)) => {
                let branches = branches.map(|branch| Argument::of(self.non_boolean(branch)));
                let operand = self.java.conditional(condition, branches, span);
                self.java.settle(operand, span)
            }
            Some(Shape::Alternatives(operands)) => {
                let operands: Vec<_> = operands.iter().map(|operand| self.non_boolean(operand)).collect();
                self.alternation(&operands, span)
            }
        }
    }

    /// `left && right` or `left || right`.
    pub(super) fn logical(
        &mut self,
        op: BinaryOp,
        left: &'a tree::Expr<'a>,
        right: &'a tree::Expr<'a>,
        span: Span,
    ) -> Operand<'a> {
        let is_and = op == BinaryOp::And;
        let first = self.java.value(left);
        let second = match self.keeping_declarations(|java| java.knowing(first, is_and, |java| java.operand(right))) {
            // Braces still wait for their target. The second branch is never taken.
            operand @ Operand::Braces(_) if is_and => {
                let branches = [Argument { operand, span: right.span }, Argument::of(self.java.zero(Ty::Null, span))];
                let required =
                    self.node(godiva::Expr::Require(first), Ty::BOOLEAN, left.span, self.effects_as_test(first));
                return Operand::Conditional(required, self.types.arena.alloc(branches));
            }
            operand => self.java.settle(operand, right.span),
        };
        Operand::Value(if self.is_plain_boolean(first) && self.is_plain_boolean(second) {
            self.java.binary(op, self.truth_of(first), self.truth_of(second), span)
        } else if is_and {
            self.conjunction(first, second, span)
        } else {
            self.disjunction(first, second, span)
        })
    }

    fn conjunction(&self, left: Value<'a>, right: Value<'a>, span: Span) -> Value<'a> {
        let effects = self.effects_as_test(left) | self.effects_as_test(right);
        self.node(godiva::Expr::Conjunction([left, right]), right.ty, span, effects)
    }

    fn disjunction(&self, left: Value<'a>, right: Value<'a>, span: Span) -> Value<'a> {
        // The right operand is evaluated only if the left fails.
        let failure =
            if self.effects_as_test(left).is_open() { self.effects_as_test(right).failure() } else { Effects::NONE };
        let ty = self.unify(&[left, right]);
        self.node_with(godiva::Expr::Disjunction([left, right]), ty, span, |effects| effects.bounded() | failure)
    }

    /// `a \ b \ …`.
    pub(super) fn alternation(&self, values: &[Value<'a>], span: Span) -> Value<'a> {
        self.node(godiva::Expr::Alternation(self.java.values(values)), self.unify(values), span, Effects::GENERATES)
    }

    pub(super) fn unify(&self, values: &[Value<'a>]) -> Ty<'a> {
        unify(self.types, values)
    }

    /// `!operand`.
    pub(super) fn negation(&mut self, operand: Value<'a>, span: Span) -> Value<'a> {
        if self.sort(operand.ty) == Sort::Set && !operand.is_test() {
            let complement = self.java.implied_call(KnownMethod::SetComplement, &[operand], span);
            return self.java.retyped(complement, operand.ty);
        }
        self.java.unary(UnaryOp::Not, self.truth_of(operand), span)
    }
}
