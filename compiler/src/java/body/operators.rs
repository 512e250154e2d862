//! Unary and binary operators on checked values.

use super::Value;
use super::constants::{convert_constant, fold_arithmetic, fold_comparison};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{BinaryOp, UnaryOp};
use crate::ir::typed::{self, Condition, Const};
use crate::java::Checker;
use crate::java::model::{Primitive, Ty, is_integral, promoted};
use crate::source::Span;

enum Operation {
    Arithmetic(typed::BinaryOp),
    Shift(typed::BinaryOp),
    Bitwise(typed::BinaryOp),
    Comparison(Condition),
    ShortCircuit,
}

fn operation(op: BinaryOp) -> Operation {
    match op {
        BinaryOp::Multiply => Operation::Arithmetic(typed::BinaryOp::Mul),
        BinaryOp::Divide => Operation::Arithmetic(typed::BinaryOp::Div),
        BinaryOp::Remainder => Operation::Arithmetic(typed::BinaryOp::Rem),
        BinaryOp::Add => Operation::Arithmetic(typed::BinaryOp::Add),
        BinaryOp::Subtract => Operation::Arithmetic(typed::BinaryOp::Sub),
        BinaryOp::ShiftLeft => Operation::Shift(typed::BinaryOp::Shl),
        BinaryOp::ShiftRight => Operation::Shift(typed::BinaryOp::Shr),
        BinaryOp::UnsignedShiftRight => Operation::Shift(typed::BinaryOp::Ushr),
        BinaryOp::Less => Operation::Comparison(Condition::Lt),
        BinaryOp::LessOrEqual => Operation::Comparison(Condition::Le),
        BinaryOp::Greater => Operation::Comparison(Condition::Gt),
        BinaryOp::GreaterOrEqual => Operation::Comparison(Condition::Ge),
        BinaryOp::Equal => Operation::Comparison(Condition::Eq),
        BinaryOp::NotEqual => Operation::Comparison(Condition::Ne),
        BinaryOp::BitAnd => Operation::Bitwise(typed::BinaryOp::And),
        BinaryOp::BitXor => Operation::Bitwise(typed::BinaryOp::Xor),
        BinaryOp::BitOr => Operation::Bitwise(typed::BinaryOp::Or),
        BinaryOp::And | BinaryOp::Or => Operation::ShortCircuit,
    }
}

impl<'a> Checker<'a, '_> {
    pub(crate) fn unary(&mut self, op: UnaryOp, operand: Value<'a>, span: Span) -> Value<'a> {
        let ty = match (op, self.world.unboxed(operand.ty)) {
            _ if operand.ty.is_error() => return operand,
            (UnaryOp::Not, Some(Primitive::Boolean)) => Primitive::Boolean,
            (UnaryOp::Plus | UnaryOp::Minus, Some(ty)) if ty != Primitive::Boolean => promoted(ty, ty),
            (UnaryOp::Complement, Some(ty)) if is_integral(ty) => promoted(ty, ty),
            _ => return self.refuse(span, format!("`{}` cannot be applied to `{}`", op.symbol(), operand.ty)),
        };
        let (b, operand) = (self.at(span), self.coerce(operand, Ty::Prim(ty)));
        let (expr, (equivalent, with)) = match op {
            UnaryOp::Plus => return operand,
            UnaryOp::Minus => (b.unary(typed::UnaryOp::Neg, operand.expr), (typed::BinaryOp::Mul, -1)),
            UnaryOp::Complement => (b.unary(typed::UnaryOp::Not, operand.expr), (typed::BinaryOp::Xor, -1)),
            UnaryOp::Not => (b.not(operand.expr), (typed::BinaryOp::Xor, 1)),
        };
        let with = convert_constant(Const::I32(with), ty);
        match operand.constant().and_then(|constant| fold_arithmetic(equivalent, constant, with, ty)) {
            Some(folded) => self.constant(folded, operand.ty, span),
            None => Value::new(expr, operand.ty),
        }
    }

    pub(crate) fn binary(&mut self, op: BinaryOp, left: Value<'a>, right: Value<'a>, span: Span) -> Value<'a> {
        if left.ty.is_error() || right.ty.is_error() {
            return self.error_value();
        }
        self.try_binary(op, left, right, span).unwrap_or_else(|| {
            let message = format!("`{}` cannot be applied to `{}` and `{}`", op.symbol(), left.ty, right.ty);
            let mut error = Diagnostic::error(span, message);
            if self.world.is_string(left.ty)
                && self.world.is_string(right.ty)
                && matches!(operation(op), Operation::Comparison(_))
            {
                error = error.help("order strings with `compareTo`");
            }
            self.refuse_with(error)
        })
    }

    /// `None` if Java has no such operator for these types.
    pub(crate) fn try_binary(
        &mut self,
        op: BinaryOp,
        left: Value<'a>,
        right: Value<'a>,
        span: Span,
    ) -> Option<Value<'a>> {
        let world = &self.world;
        if op == BinaryOp::Add && (world.is_string(left.ty) || world.is_string(right.ty)) {
            return Some(self.concatenate(&[left, right], span));
        }
        let unboxed = world.unboxed(left.ty).zip(world.unboxed(right.ty));
        let booleans = (unboxed == Some((Primitive::Boolean, Primitive::Boolean))).then_some(Primitive::Boolean);
        let numbers = world.numeric(left.ty).zip(world.numeric(right.ty)).map(|(a, b)| promoted(a, b));
        let integers = numbers.filter(|&ty| is_integral(ty));
        Some(match operation(op) {
            Operation::Arithmetic(op) => self.arithmetic(op, left, right, numbers?, span),
            Operation::Bitwise(op) => self.arithmetic(op, left, right, integers.or(booleans)?, span),
            Operation::Shift(op) => {
                let ty = promoted(integers.and(unboxed)?.0, Primitive::Int);
                self.arithmetic(op, left, right, ty, span)
            }
            Operation::Comparison(condition @ (Condition::Eq | Condition::Ne)) => {
                let ty =
                    match numbers.or(booleans).filter(|_| left.ty.is_primitive() || right.ty.is_primitive()) {
                        Some(primitive) => Ty::Prim(primitive),
                        None if world.is_castable(world.as_reference(left.ty), world.as_reference(right.ty))
                            && (left.ty.is_primitive() == right.ty.is_primitive()
                                || ![left.ty, right.ty].contains(&Ty::Null)) =>
                        {
                            if left.is_constant && right.is_constant { left.ty } else { world.object() }
                        }
                        None => return None,
                    };
                self.comparison(condition, left, right, ty, span)
            }
            Operation::Comparison(condition) => self.comparison(condition, left, right, Ty::Prim(numbers?), span),
            Operation::ShortCircuit => {
                booleans?;
                self.short_circuit(op == BinaryOp::And, left, right, span)
            }
        })
    }

    fn arithmetic(
        &mut self,
        op: typed::BinaryOp,
        left: Value<'a>,
        right: Value<'a>,
        ty: Primitive,
        span: Span,
    ) -> Value<'a> {
        let left = self.coerce(left, Ty::Prim(ty));
        let right = self.coerce(right, if op.is_shift() { Ty::INT } else { left.ty });
        match left.constant().zip(right.constant()).and_then(|(a, b)| fold_arithmetic(op, a, b, ty)) {
            Some(folded) => self.constant(folded, left.ty, span),
            None => Value::new(self.at(span).binary(op, left.expr, right.expr), left.ty),
        }
    }

    fn comparison(
        &mut self,
        condition: Condition,
        left: Value<'a>,
        right: Value<'a>,
        ty: Ty<'a>,
        span: Span,
    ) -> Value<'a> {
        let (left, right) = (self.coerce(left, ty), self.coerce(right, ty));
        match left.constant().zip(right.constant()) {
            Some((a, b)) => self.boolean(fold_comparison(condition, a, b), span),
            None => Value::new(self.at(span).compare(condition, left.expr, right.expr), Ty::BOOLEAN),
        }
    }

    fn short_circuit(&mut self, is_and: bool, left: Value<'a>, right: Value<'a>, span: Span) -> Value<'a> {
        let (b, left, right) = (self.at(span), self.coerce(left, Ty::BOOLEAN), self.coerce(right, Ty::BOOLEAN));
        match left.int_constant() {
            Some(truth) if right.is_constant => {
                if (truth != 0) == is_and {
                    right
                } else {
                    left
                }
            }
            _ if is_and => Value::new(b.and(left.expr, right.expr), Ty::BOOLEAN),
            _ => Value::new(b.or(left.expr, right.expr), Ty::BOOLEAN),
        }
    }
}
