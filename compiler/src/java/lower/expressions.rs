//! The walk over expressions, and operators.

use super::concatenation::Part;
use super::{Code, Lowerer};
use crate::ir::checked::{BinaryOp, Expr, ExprKind, Operation, StepOp, UnaryOp, Variable};
use crate::ir::symbols::{Constant, Primitive, Ty, promoted};
use crate::ir::typed::{self, Condition, Const, Type};
use crate::library::{CLONE_NATIVE, KnownMethod};
use crate::source::Span;

/// `None` for a comparison, `&&` and `||`.
pub fn machine_operator(op: BinaryOp) -> Option<typed::BinaryOp> {
    Some(match op {
        BinaryOp::Multiply => typed::BinaryOp::Mul,
        BinaryOp::Divide => typed::BinaryOp::Div,
        BinaryOp::Remainder => typed::BinaryOp::Rem,
        BinaryOp::Add => typed::BinaryOp::Add,
        BinaryOp::Subtract => typed::BinaryOp::Sub,
        BinaryOp::ShiftLeft => typed::BinaryOp::Shl,
        BinaryOp::ShiftRight => typed::BinaryOp::Shr,
        BinaryOp::UnsignedShiftRight => typed::BinaryOp::Ushr,
        BinaryOp::BitAnd => typed::BinaryOp::And,
        BinaryOp::BitXor => typed::BinaryOp::Xor,
        BinaryOp::BitOr => typed::BinaryOp::Or,
        _ => return None,
    })
}

/// That of a comparison.
pub fn machine_condition(op: BinaryOp) -> Condition {
    match op {
        BinaryOp::Less => Condition::Lt,
        BinaryOp::LessOrEqual => Condition::Le,
        BinaryOp::Greater => Condition::Gt,
        BinaryOp::GreaterOrEqual => Condition::Ge,
        BinaryOp::NotEqual => Condition::Ne,
        _ => Condition::Eq,
    }
}

impl<'a> Lowerer<'_, 'a, '_> {
    /// Every expression is lowered through here.
    pub fn expr(&mut self, expr: &'a Expr<'a>) -> Code<'a> {
        let span = expr.span;
        if let Some(constant) = expr.constant {
            return self.constant(constant, span);
        }
        self.explain_use(expr);
        let b = self.at(span);
        match expr.kind {
            ExprKind::Literal if expr.ty == Ty::Null => b.constant(Const::Null),
            // An error can only be the library's own, and has been reported.
            ExprKind::Literal | ExprKind::Error(_) => b.zero(self.link.erase(expr.ty)),
            ExprKind::Local(variable) => self.read_variable(variable, span),
            ExprKind::Field { .. } | ExprKind::Element { .. } => {
                let place = self.place(expr);
                self.read(place, expr.position())
            }
            ExprKind::This(class) => self.enclosing_this(class, span).unwrap_or_else(|| b.zero(Type::OBJECT)),
            ExprKind::Length(operand, position) => self.at(position).length(self.exact(operand)),
            ExprKind::Call(call) => self.call(call),
            ExprKind::New(new) => self.new_object(new),
            ExprKind::NewArray { lengths, fill } => self.new_array(expr.ty, lengths, fill, span),
            ExprKind::ArrayOf(elements) => {
                let elements = self.exprs(elements);
                let element = self.link.erase(expr.ty.parts().first().copied().unwrap_or(Ty::Error));
                self.array_with(element, elements, span)
            }
            ExprKind::CloneArray(array) => {
                let clone = self.link.program.import(CLONE_NATIVE, &[Type::OBJECT], Type::OBJECT);
                b.call(clone, &[b.check_null(self.expr(array))])
            }
            ExprKind::Unary(op, operand) => {
                let operand = self.converted(operand, expr.ty);
                match op {
                    UnaryOp::Plus => operand,
                    UnaryOp::Minus => b.unary(typed::UnaryOp::Neg, operand),
                    UnaryOp::Complement => b.unary(typed::UnaryOp::Not, operand),
                    UnaryOp::Not => b.not(operand),
                }
            }
            ExprKind::Binary(operation, left, right) => {
                let [first, second] = self.operand_types(operation);
                let left = self.converted(left, first);
                let right = self.converted(right, second);
                self.operate(operation.op, left, right, span)
            }
            ExprKind::Concatenation(operands) => {
                let parts = operands.iter().map(|operand| self.part(operand)).collect();
                self.concatenate(parts, span)
            }
            ExprKind::Assign { target, value } => {
                let place = self.place(target);
                let value = self.expr(value);
                self.write(place, value, target.position())
            }
            ExprKind::Compound { operation, target, operand } => self.compound(operation, target, operand, span),
            ExprKind::Step { op, target, gives_old } => self.step(op, target, gives_old, span),
            ExprKind::Conditional { condition, then, otherwise } => {
                let condition = self.expr(condition);
                let then = self.converted(then, expr.ty);
                let otherwise = self.converted(otherwise, expr.ty);
                b.if_else(self.link.erase(expr.ty), condition, then, otherwise)
            }
            ExprKind::Convert(operand) => self.converted(operand, expr.ty),
            ExprKind::Cast(operand) => self.cast(operand, expr.ty, span),
            ExprKind::InstanceOf { operand, tested, binding } => self.instance_test(operand, *tested, binding, span),
            ExprKind::ClassLiteral(&ty) => self.class_literal(ty, span),
            ExprKind::Lambda(lambda) => self.lambda(lambda, expr.ty, span),
            ExprKind::Switch(switch) => self.switch_expression(switch, expr),
            ExprKind::Extension(_) => {
                let extension = self.extension;
                extension.expression(self, expr)
            }
        }
    }

    pub fn exprs(&mut self, exprs: &[&'a Expr<'a>]) -> Vec<Code<'a>> {
        exprs.iter().map(|expr| self.expr(expr)).collect()
    }

    pub fn constant(&mut self, constant: Constant<'_>, span: Span) -> Code<'a> {
        self.at(span).constant(match constant {
            Constant::Int(number) => Const::I32(number),
            Constant::Long(number) => Const::I64(number),
            // Which NaN an operation gives depends on the processor that folds it.
            Constant::Float(number) if number.is_nan() => Const::F32(0x7fc0_0000),
            Constant::Double(number) if number.is_nan() => Const::F64(0x7ff8 << 48),
            Constant::Float(number) => Const::F32(number.to_bits()),
            Constant::Double(number) => Const::F64(number.to_bits()),
            Constant::String(text) => self.link.program.utf16(text),
        })
    }

    pub fn string(&mut self, text: &str, span: Span) -> Code<'a> {
        self.at(span).constant(self.link.program.string(text))
    }

    /// What the left and the right operand are converted to.
    pub fn operand_types(&self, operation: Operation) -> [Ty<'a>; 2] {
        let ty = operation.operands.map_or_else(|| self.types.object(), Ty::Prim);
        [ty, if operation.op.is_shift() { Ty::INT } else { ty }]
    }

    /// An operator on operands that have been converted for it.
    pub fn operate(&self, op: BinaryOp, left: Code<'a>, right: Code<'a>, span: Span) -> Code<'a> {
        let b = self.at(span);
        match (op, machine_operator(op)) {
            (_, Some(operator)) => b.binary(operator, left, right),
            (BinaryOp::And, _) => b.and(left, right),
            (BinaryOp::Or, _) => b.or(left, right),
            _ => b.compare(machine_condition(op), left, right),
        }
    }

    fn compound(&mut self, operation: Operation, target: &'a Expr<'a>, operand: &'a Expr<'a>, span: Span) -> Code<'a> {
        let mut prelude = Vec::new();
        let place = self.place(target);
        let place = self.pin(place, &mut prelude);
        let old = self.read(place, target.position());
        let new = if operation.operands.is_some() {
            let [first, second] = self.operand_types(operation);
            let left = self.coerce_operand(target, old, first);
            let right = self.converted(operand, second);
            self.coerce(self.operate(operation.op, left, right, span), first, target.ty)
        } else {
            let parts = vec![Part::Value(old, target.ty), self.part(operand)];
            self.concatenate(parts, span)
        };
        let new = self.check_class(new, target.ty, span);
        let stored = self.write(place, new, target.position());
        self.after(prelude, stored)
    }

    fn step(&mut self, op: StepOp, target: &'a Expr<'a>, gives_old: bool, span: Span) -> Code<'a> {
        let mut steps = Vec::new();
        let place = self.place(target);
        let place = self.pin(place, &mut steps);
        let old = self.read(place, target.position());
        let old = if gives_old { self.keep(old, &mut steps) } else { old };
        let primitive = promoted(self.types.numeric(target.ty).unwrap_or(Primitive::Int), Primitive::Int);
        let number = self.coerce_operand(target, old, Ty::Prim(primitive));
        let one = self.constant(Constant::Int(1).converted(primitive), span);
        let op = if op == StepOp::Increment { BinaryOp::Add } else { BinaryOp::Subtract };
        let new = self.coerce(self.operate(op, number, one, span), Ty::Prim(primitive), target.ty);
        let stored = self.write(place, new, target.position());
        if !gives_old {
            return self.after(steps, stored);
        }
        steps.push(stored);
        self.after(steps, old)
    }

    fn instance_test(
        &mut self,
        operand: &'a Expr<'a>,
        ty: Ty<'a>,
        binding: Option<&'a Variable<'a>>,
        span: Span,
    ) -> Code<'a> {
        let b = self.at(span);
        let value = self.expr(operand);
        let class = self.link.erased_class(ty);
        let Some(binding) = binding else { return b.instance_of(value, class) };
        let local = self.local_of(binding);
        let kept = self.temporary(value.ty);
        let bind = b.block(&[b.set(local, b.cast(b.get(kept), local.ty)), b.bool(true)]);
        b.and(b.instance_of(b.set(kept, value), class), bind)
    }

    fn class_literal(&mut self, ty: Ty<'a>, span: Span) -> Code<'a> {
        if ty.is_reference() {
            let number = self.at(span).constant(Const::Class(self.link.erased_class(ty)));
            return self.library(KnownMethod::ClassOf, &[number], span);
        }
        let name = self.string(&ty.to_string(), span);
        self.library(KnownMethod::ClassPrimitive, &[name], span)
    }
}
