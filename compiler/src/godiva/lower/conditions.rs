//! Conditions, comparisons, and the operators that steer evaluation.

use super::{Lowerer, Value};
use crate::godiva::types::{Sort, has_truth};
use crate::ir::checked::godiva::{self, Comparison, Relation, Test};
use crate::ir::checked::{BinaryOp, Expr, ExprKind};
use crate::ir::symbols::Ty;
use crate::ir::typed::Type;
use crate::java::lower::{Code, machine_condition};
use crate::library::KnownMethod;
use crate::source::Span;

fn dynamic_comparison(op: BinaryOp) -> KnownMethod {
    match op {
        BinaryOp::Less => KnownMethod::Less,
        BinaryOp::LessOrEqual => KnownMethod::LessOrEqual,
        BinaryOp::Greater => KnownMethod::Greater,
        BinaryOp::GreaterOrEqual => KnownMethod::GreaterOrEqual,
        BinaryOp::NotEqual => KnownMethod::Unequal,
        _ => KnownMethod::Equal,
    }
}

impl<'a> Lowerer<'_, '_, 'a, '_> {
    /// Code that completes each time that `expr` succeeds as a condition.
    pub(super) fn test(&mut self, expr: &'a Expr<'a>) -> Code<'a> {
        let b = self.java.at(expr.span);
        match (expr.kind, expr.godiva()) {
            _ if !expr.is_test() && has_truth(self.types, expr.ty) => {
                let value = self.value(expr);
                b.backtrack_unless(self.truth(value))
            }
            (ExprKind::Conditional { condition, then, otherwise }, _) if expr.is_test() => {
                b.if_else(Type::Void, self.java.expr(condition), self.test(then), self.test(otherwise))
            }
            (_, Some(&godiva::Expr::Conjunction([left, right]))) => b.statements(&[self.test(left), self.test(right)]),
            (_, Some(&godiva::Expr::Disjunction([left, right]))) => {
                b.first_or(Type::Void, self.test(left), b.at_most_once(self.test(right)))
            }
            (_, Some(godiva::Expr::Alternation(operands))) if expr.is_test() => {
                b.alternatives(&operands.iter().map(|operand| self.test(operand)).collect::<Vec<_>>())
            }
            // It need not keep its operands, if it takes them in the order in which they are written.
            (_, Some(&godiva::Expr::Comparison(it))) if !matches!(it.test, Test::Subset(_) | Test::Membership(_)) => {
                let operands = it.operands.map(|operand| self.value(operand));
                b.backtrack_unless(self.holds(it.test, operands, expr.span))
            }
            _ => b.statements(&[self.java.expr(expr)]),
        }
    }

    /// Whether a result counts as success, for a type that [`has_truth`].
    fn truth(&mut self, value: Value<'a>) -> Code<'a> {
        if self.sort(value.ty) == Sort::Boolean {
            return self.convert(value, Ty::BOOLEAN);
        }
        let dynamic = self.as_dynamic(value);
        self.java.library(KnownMethod::IsTrue, &[dynamic], value.code.span)
    }

    /// The results of `expr` that succeed as a condition, as a `to`.
    pub(super) fn successes(&mut self, expr: &'a Expr<'a>, to: Ty<'a>) -> Code<'a> {
        if expr.is_test() || !has_truth(self.types, expr.ty) {
            return self.java.converted(expr, to);
        }
        let mut steps = Vec::new();
        let result = self.hold(expr, &mut steps);
        steps.push(self.java.at(expr.span).backtrack_unless(self.truth(result)));
        let converted = self.convert(result, to);
        self.java.after(steps, converted)
    }

    pub(super) fn alternation(&mut self, operands: &[&'a Expr<'a>], ty: Ty<'a>, span: Span) -> Code<'a> {
        let b = self.java.at(span);
        if ty == Ty::Void {
            return b.alternatives(&self.java.exprs(operands));
        }
        let result = self.java.temporary_for(ty);
        let branches: Vec<_> = operands.iter().map(|operand| b.set(result, self.java.converted(operand, ty))).collect();
        b.block(&[b.alternatives(&branches), b.get(result)])
    }

    /// A comparison as a value.
    pub(super) fn comparison(&mut self, comparison: Comparison<'a>, span: Span) -> Code<'a> {
        let mut steps = Vec::new();
        let operands @ [left, right] = comparison.operands.map(|operand| self.hold(operand, &mut steps));
        steps.push(self.java.at(span).backtrack_unless(self.holds(comparison.test, operands, span)));
        self.java.after(steps, if comparison.relation == Relation::In { left.code } else { right.code })
    }

    fn holds(&mut self, test: Test<'a>, operands: [Value<'a>; 2], span: Span) -> Code<'a> {
        let b = self.java.at(span);
        let negated_if = |is_negated, code| if is_negated { b.not(code) } else { code };
        let [left, right] = operands.map(|operand| operand.code);
        match test {
            Test::Direct(op, ty) => {
                let [left, right] = operands.map(|operand| self.convert(operand, ty));
                b.compare(machine_condition(op), left, right)
            }
            Test::Null(op) => b.compare(machine_condition(op), left, right),
            Test::Dynamic(op) => {
                let Some(fallback) = self.types.library_method(dynamic_comparison(op)) else { return b.bool(false) };
                let [left, right] = operands.map(|operand| self.as_dynamic(operand));
                b.small_compare(machine_condition(op), left, right, self.java.link.func_of(fallback))
            }
            Test::Order(op, compare, ty) => {
                let operands = operands.map(|operand| self.convert(operand, ty));
                b.compare(machine_condition(op), self.java.library(compare, &operands, span), b.i32(0))
            }
            Test::Equality { is_text: true, is_negated } => {
                negated_if(is_negated, self.java.library(KnownMethod::TextsEqual, &[left, right], span))
            }
            Test::Equality { is_text: false, is_negated } => {
                let operands = operands.map(|operand| self.as_dynamic(operand));
                negated_if(is_negated, self.java.library(KnownMethod::Equal, &operands, span))
            }
            Test::Subset(op) => {
                let is_strict = matches!(op, BinaryOp::Less | BinaryOp::Greater);
                let method = if is_strict { KnownMethod::SetIsStrictSubset } else { KnownMethod::SetIsSubset };
                let sets =
                    if matches!(op, BinaryOp::Less | BinaryOp::LessOrEqual) { [left, right] } else { [right, left] };
                self.java.library(method, &sets, span)
            }
            Test::Membership(contains) => {
                let container =
                    if contains == KnownMethod::DynamicContains { self.as_dynamic(operands[1]) } else { right };
                let member = self.as_dynamic(operands[0]);
                self.java.library(contains, &[container, member], span)
            }
            Test::Likeness { is_deep, has_literal, is_negated } => {
                let [left, right] = operands.map(|operand| self.as_dynamic(operand));
                let method = if is_deep { KnownMethod::AlikeDeep } else { KnownMethod::AlikeOneLevel };
                negated_if(is_negated, self.java.library(method, &[left, right, b.bool(has_literal)], span))
            }
        }
    }
}
