//! Expressions other than calls.

use super::layout::Couple;
use super::statement::Body;
use super::{Helper, Lowering};
use crate::ir::typed::{BinaryOp, Builder, ClassId, Condition, Expr, Locals, Type, UnaryOp};
use crate::marie_curry::ast::{Exception, Infix, Prefix};
use crate::marie_curry::checked::{self, ExprKind, Setting};
use crate::marie_curry::types::Ty;

impl<'a> Body<'_, '_, 'a> {
    pub(super) fn expr(&mut self, expr: &checked::Expr<'a>) -> Expr<'a> {
        let b = self.b.at(expr.span);
        match expr.kind {
            ExprKind::Scalar(number) => self.scalar(expr.ty, number),
            ExprKind::EmptyList | ExprKind::Text("") => b.zero(self.lowering.machine(expr.ty)),
            ExprKind::Text(text) => self.lowering.text(text),
            ExprKind::Read { variable, is_assigned } => {
                if let Some(lambda) = self.lowering.checked.variables[variable.0].known_lambda() {
                    self.lowering.let_escape(lambda, 0);
                }
                let value = self.read(variable);
                if is_assigned { value } else { b.block(&[self.require_assigned(b, variable), value]) }
            }
            ExprKind::Pair(first, second) | ExprKind::Infix(Infix::Cons, first, second) => {
                let first = self.expr(first);
                let second = self.expr(second);
                self.lowering.couple(expr.ty).construct(b, &mut self.locals, first, second)
            }
            ExprKind::Prefix(operator, operand) => self.prefix(b, operator, operand),
            ExprKind::Infix(Infix::And, left, right) => b.and(self.expr(left), self.expr(right)),
            ExprKind::Infix(Infix::Or, left, right) => b.or(self.expr(left), self.expr(right)),
            ExprKind::Infix(Infix::Compare(condition), left, right) => self.comparison(condition, left, right),
            ExprKind::Infix(Infix::Arithmetic(op), left, right) => {
                let left = self.expr(left);
                let mut right = self.expr(right);
                if op.is_division() && self.lowering.checks_for_itself() {
                    right = self.lowering.divisor(right);
                }
                b.binary(op, left, right)
            }
            ExprKind::Apply(callee, args) => self.apply(b, callee, args).value(b),
            ExprKind::Lambda(lambda) => {
                self.lowering.let_escape(lambda, 0);
                self.closure(lambda)
            }
        }
    }

    pub(super) fn scalar(&mut self, ty: Ty, number: i64) -> Expr<'a> {
        if self.lowering.machine(ty) == Type::I64 { self.b.i64(number) } else { self.b.i32(number as i32) }
    }

    fn prefix(&mut self, b: Builder<'a>, operator: Prefix, operand: &checked::Expr<'a>) -> Expr<'a> {
        let mut value = self.expr(operand);
        // Otherwise the empty list causes a null fault, which the fault handler turns into the exception.
        if matches!(operator, Prefix::Head | Prefix::Tail) && self.lowering.checks_for_itself() {
            value = self.lowering.non_empty(operand.ty, value);
        }
        match operator {
            Prefix::Negate if let ExprKind::Scalar(number) = operand.kind => b.i64(number.wrapping_neg()),
            Prefix::Negate => b.unary(UnaryOp::Neg, value),
            Prefix::Not => b.not(value),
            Prefix::IsEmpty => b.is_null(value),
            Prefix::Head | Prefix::First => b.field(value, self.lowering.couple(operand.ty).first),
            Prefix::Tail | Prefix::Second => b.field(value, self.lowering.couple(operand.ty).second),
            Prefix::Consume => b.block(&[self.consume(operand, value)]),
            Prefix::HasMore => b.block(&[self.has_more(operand, value)]),
            Prefix::Show => b.block(&[self.lowering.show(operand.ty, value)]),
        }
    }
}

impl<'a> Lowering<'_, 'a> {
    pub(super) fn checks_for_itself(&self) -> bool {
        self.checked.setting == Setting::Imported
    }

    fn divisor(&mut self, number: Expr<'a>) -> Expr<'a> {
        self.helper(Helper::Divisor, &[(Type::I64, number)], Type::I64, |this, _, params| {
            let b = this.b;
            let number = this.b.get(params[0]);
            let is_zero = b.compare(Condition::Eq, number, b.i64(0));
            b.block(&[b.if_then(is_zero, this.throw(b, Exception::DivideByZero)), number])
        })
    }

    fn non_empty(&mut self, ty: Ty, list: Expr<'a>) -> Expr<'a> {
        let ty = self.settle(ty);
        let machine = self.machine(ty);
        self.helper(Helper::NonEmpty(ty), &[(machine, list)], machine, |this, _, params| {
            let b = this.b;
            let list = this.b.get(params[0]);
            b.block(&[b.if_then(b.is_null(list), this.throw(b, Exception::ListEmpty)), list])
        })
    }

    /// A string literal's list, which is built the first time it is needed.
    fn text(&mut self, text: &'a str) -> Expr<'a> {
        let b = self.b;
        let ty = self.machine(Ty::STRING);
        let global = *self.texts.entry(text).or_insert_with(|| self.program.global(format!("{text:?}"), ty));
        self.program.mark_stable(global);
        let string = self.string(text);
        b.block(&[b.if_then(b.is_null(b.get(global)), b.set(global, self.unpack(string))), b.get(global)])
    }

    /// The list of the characters of one of the machine's strings.
    pub(super) fn unpack(&mut self, string: Expr<'a>) -> Expr<'a> {
        let node = self.couple(Ty::STRING);
        self.helper(Helper::Unpack, &[(Type::STRING, string)], Type::Ref(node.class), |this, locals, params| {
            let b = this.b;
            let points = this.native("code_points.from_text", &[b.get(params[0])], Type::Ref(ClassId::I32_ARRAY));
            list_from_array(b, locals, node, points, |array, index| b.element(array, index, Type::I32))
        })
    }
}

/// A list of what `element` makes of an array and each index in it.
pub fn list_from_array<'a>(
    b: Builder<'a>,
    locals: &mut Locals,
    node: Couple,
    array: Expr<'a>,
    element: impl FnOnce(Expr<'a>, Expr<'a>) -> Expr<'a>,
) -> Expr<'a> {
    let source = locals.local(array.ty);
    let index = locals.local(Type::I32);
    let list = locals.local(Type::Ref(node.class));
    let previous = b.set(index, b.binary(BinaryOp::Sub, b.get(index), b.i32(1)));
    let prepend = b.set(list, node.construct(b, locals, element(b.get(source), previous), b.get(list)));
    let fill = b.while_loop(locals, b.compare(Condition::Gt, b.get(index), b.i32(0)), prepend);
    b.block(&[b.set(source, array), b.set(index, b.length(b.get(source))), fill, b.get(list)])
}
