//! Java's unary and binary operators on checked values.

use super::constants::{compare, fold_binary, fold_unary};
use super::{Checker, Value};
use crate::diagnostic::Diagnostic;
use crate::ir::checked::{BinaryOp, ExprKind, Operation, StepOp, UnaryOp};
use crate::ir::symbols::{Constant, Primitive, Ty, is_integral, promoted};
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    pub fn unary(&self, op: UnaryOp, operand: Value<'a>, span: Span) -> Value<'a> {
        let ty = match (op, self.types.unboxed(operand.ty)) {
            _ if operand.ty.is_error() => return self.node(ExprKind::Unary(op, operand), Ty::Error, span),
            (UnaryOp::Not, Some(Primitive::Boolean)) => Primitive::Boolean,
            (UnaryOp::Plus | UnaryOp::Minus, Some(ty)) if ty != Primitive::Boolean => promoted(ty, ty),
            (UnaryOp::Complement, Some(ty)) if is_integral(ty) => promoted(ty, ty),
            _ => return self.refuse_operand(op.symbol(), operand, span),
        };
        let constant = self.converted_constant(operand, Ty::Prim(ty)).and_then(|constant| fold_unary(op, constant, ty));
        self.folded(ExprKind::Unary(op, operand), Ty::Prim(ty), span, constant)
    }

    fn refuse_operand(&self, symbol: &str, operand: Value<'a>, span: Span) -> Value<'a> {
        self.refuse_with(
            Diagnostic::error(span, format!("`{symbol}` cannot be applied to `{}`", operand.ty)),
            &[operand],
        )
    }

    pub fn binary(&self, op: BinaryOp, left: Value<'a>, right: Value<'a>, span: Span) -> Value<'a> {
        if left.ty.is_error() || right.ty.is_error() {
            return self.invalid(&[left, right], span);
        }
        self.try_binary(op, left, right, span).unwrap_or_else(|| {
            let message = format!("`{}` cannot be applied to `{}` and `{}`", op.symbol(), left.ty, right.ty);
            let mut error = Diagnostic::error(span, message);
            if op.is_comparison() && self.types.is_string(left.ty) && self.types.is_string(right.ty) {
                error = error.help("order strings with `compareTo`");
            }
            self.refuse_with(error, &[left, right])
        })
    }

    /// `None` if Java has no such operator for these types.
    pub fn try_binary(&self, op: BinaryOp, left: Value<'a>, right: Value<'a>, span: Span) -> Option<Value<'a>> {
        if op == BinaryOp::Add && (self.types.is_string(left.ty) || self.types.is_string(right.ty)) {
            return Some(self.concatenate(&[left, right], span));
        }
        let operation = self.operation(op, left.ty, right.ty)?;
        let ty = match operation.operands {
            Some(primitive) if !op.is_comparison() => Ty::Prim(primitive),
            _ => Ty::BOOLEAN,
        };
        let constant = match (left.constant, right.constant, operation.operands) {
            (Some(a), Some(b), Some(primitive)) => {
                let second = if op.is_shift() { Primitive::Int } else { primitive };
                fold_binary(op, a.converted(primitive), b.converted(second), primitive)
            }
            (Some(Constant::String(a)), Some(Constant::String(b)), None) => compare(op, a, b).map(Constant::boolean),
            _ => None,
        };
        Some(self.folded(ExprKind::Binary(operation, left, right), ty, span, constant))
    }

    /// What `op` is on these types, apart from concatenation.
    pub fn operation(&self, op: BinaryOp, left: Ty<'a>, right: Ty<'a>) -> Option<Operation> {
        let types = self.types;
        let on_primitives = types.unboxed(left).zip(types.unboxed(right)).and_then(|(a, b)| Operation::on(op, a, b));
        if !matches!(op, BinaryOp::Equal | BinaryOp::NotEqual) {
            return on_primitives;
        }
        let compares_objects = || {
            let is_null_beside_primitive =
                left.is_primitive() != right.is_primitive() && [left, right].contains(&Ty::Null);
            !is_null_beside_primitive && types.is_castable(types.as_reference(left), types.as_reference(right))
        };
        on_primitives
            .filter(|_| left.is_primitive() || right.is_primitive())
            .or_else(|| compares_objects().then_some(Operation { op, operands: None }))
    }

    pub fn concatenate(&self, operands: &[Value<'a>], span: Span) -> Value<'a> {
        if let Some(void) = operands.iter().find(|operand| operand.ty == Ty::Void) {
            let error = Diagnostic::error(void.position(), "this gives no value to add to a string");
            return self.refuse_with(error, operands);
        }
        let is_constant = operands.iter().all(|operand| operand.constant.is_some());
        let texts = || operands.iter().map(|operand| operand.constant?.text(operand.ty)).collect::<Option<Vec<_>>>();
        let text = is_constant.then(texts).flatten().map(|texts| &*self.types.arena.alloc_slice_copy(&texts.concat()));
        self.folded(
            ExprKind::Concatenation(self.values(operands)),
            self.types.string(),
            span,
            text.map(Constant::String),
        )
    }

    /// `target op= operand`.
    pub fn compound_assignment(
        &mut self,
        op: BinaryOp,
        target: Value<'a>,
        operand: Value<'a>,
        span: Span,
    ) -> Value<'a> {
        let result = self.binary(op, target, operand, span);
        let is_castable = !self.cast(result, target.ty, span).ty.is_error();
        let operation = match result.kind {
            _ if !self.check_assignable(target) => return self.invalid(&[target, operand], span),
            ExprKind::Binary(operation, ..) if is_castable => operation,
            ExprKind::Concatenation(_) if is_castable => Operation { op, operands: None },
            _ => return self.retyped(self.invalid(&[target, operand], span), target.ty),
        };
        self.node(ExprKind::Compound { operation, target, operand }, target.ty, span)
    }

    /// `++` or `--`.
    pub fn step(&self, op: StepOp, target: Value<'a>, gives_old: bool, span: Span) -> Value<'a> {
        if self.types.numeric(target.ty).is_none() && !target.ty.is_error() {
            return self.refuse_operand(op.symbol(), target, span);
        }
        if !self.check_assignable(target) {
            return self.retyped(self.invalid(&[target], span), target.ty);
        }
        self.node(ExprKind::Step { op, target, gives_old }, target.ty, span)
    }
}
