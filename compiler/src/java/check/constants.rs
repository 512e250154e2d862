//! Constant expressions: their arithmetic, and the fields that hold them. Also the types of fields that leave them out.

use super::{Checker, Frame, FrameKind, Value};
use crate::diagnostic::Diagnostic;
use crate::ir::symbols::{Constant, Field, Primitive, Ty};
use crate::ir::tree::{self, BinaryOp, ExprKind, TypeKind, UnaryOp};
use crate::unit::MAX_NESTING;

/// The fields whose initialisers are on trial for one another.
#[derive(Default)]
pub(super) struct FieldsOnTrial<'a> {
    for_value: rustc_hash::FxHashSet<&'a Field<'a>>,
    /// The total depth of the initialisers of those.
    nesting: usize,
    for_type: Vec<&'a Field<'a>>,
}

/// `a op b`, where both are of type `ty` unless `b` is a shift count. A division by zero is left to run.
pub(super) fn fold_binary<'a>(op: BinaryOp, a: Constant<'a>, b: Constant<'a>, ty: Primitive) -> Option<Constant<'a>> {
    let is_real = matches!(ty, Primitive::Float | Primitive::Double);
    let wide = if is_real { Primitive::Double } else { Primitive::Long };
    let result = match (a.converted(wide), b.converted(wide)) {
        (Constant::Long(a), Constant::Long(b)) => match compare(op, a, b) {
            Some(truth) => return Some(Constant::boolean(truth)),
            None => Constant::Long(fold_integers(op, a, b, if ty == Primitive::Long { 64 } else { 32 })?),
        },
        // A double holds enough bits that rounding its result to a float is the same as computing with floats.
        (Constant::Double(a), Constant::Double(b)) => Constant::Double(match op {
            BinaryOp::Add => a + b,
            BinaryOp::Subtract => a - b,
            BinaryOp::Multiply => a * b,
            BinaryOp::Divide => a / b,
            BinaryOp::Remainder => a % b,
            _ => return compare(op, a, b).map(Constant::boolean),
        }),
        _ => return None,
    };
    Some(result.converted(ty))
}

fn fold_integers(op: BinaryOp, a: i64, b: i64, bits: u32) -> Option<i64> {
    let count = b as u32 & (bits - 1);
    Some(match op {
        BinaryOp::Add => a.wrapping_add(b),
        BinaryOp::Subtract => a.wrapping_sub(b),
        BinaryOp::Multiply => a.wrapping_mul(b),
        BinaryOp::Divide if b != 0 => a.wrapping_div(b),
        BinaryOp::Remainder if b != 0 => a.wrapping_rem(b),
        BinaryOp::BitAnd | BinaryOp::And => a & b,
        BinaryOp::BitOr | BinaryOp::Or => a | b,
        BinaryOp::BitXor => a ^ b,
        BinaryOp::ShiftLeft => a << count,
        BinaryOp::ShiftRight => a >> count,
        BinaryOp::UnsignedShiftRight => ((a as u64 & (u64::MAX >> (64 - bits))) >> count) as i64,
        _ => return None,
    })
}

/// `None` if `op` is no comparison.
pub(super) fn compare<T: PartialOrd>(op: BinaryOp, a: T, b: T) -> Option<bool> {
    Some(match op {
        BinaryOp::Less => a < b,
        BinaryOp::LessOrEqual => a <= b,
        BinaryOp::Greater => a > b,
        BinaryOp::GreaterOrEqual => a >= b,
        BinaryOp::Equal => a == b,
        BinaryOp::NotEqual => a != b,
        _ => return None,
    })
}

pub(super) fn fold_unary(op: UnaryOp, operand: Constant<'_>, ty: Primitive) -> Option<Constant<'_>> {
    let (equivalent, with) = match op {
        UnaryOp::Plus => return Some(operand),
        UnaryOp::Minus => (BinaryOp::Multiply, -1),
        UnaryOp::Complement => (BinaryOp::BitXor, -1),
        UnaryOp::Not => (BinaryOp::BitXor, 1),
    };
    fold_binary(equivalent, operand, Constant::Int(with), ty)
}

/// The depth of an expression that has the form of a constant one. It is one if its names stand for constants.
fn constant_depth(expr: &tree::Expr<'_>) -> Option<usize> {
    let operands = match expr.kind {
        ExprKind::Literal(_) | ExprKind::Name(_) => &[][..],
        ExprKind::Parenthesized(inner)
        | ExprKind::Field { target: inner, .. }
        | ExprKind::Unary { operand: inner, .. }
        | ExprKind::Cast { operand: inner, .. } => &[inner],
        ExprKind::Binary { left, right, .. } => &[right, left],
        ExprKind::Conditional { condition, then, otherwise } => &[condition, then, otherwise],
        _ => return None,
    };
    operands.iter().try_fold(1, |depth, operand| Some((constant_depth(operand)? + 1).max(depth)))
}

impl<'a> Checker<'a, '_> {
    /// The value of a final field whose initialiser is a constant expression.
    pub(super) fn constant_of(&mut self, field: &'a Field<'a>) -> Option<Constant<'a>> {
        if let Some(&known) = field.parts.constant.get() {
            return known;
        }
        if !field.is_final() || !field.has_initializer {
            return None;
        }
        let initializer = self.names.declarator(field)?.initializer?;
        let Some(depth) = constant_depth(initializer) else { return *field.parts.constant.get_or_init(|| None) };
        let mut on_trial = self.analysis.fields.borrow_mut();
        // An initialiser that leads back to its own field finds it here.
        if !on_trial.for_value.insert(field) {
            return None;
        }
        if on_trial.nesting + depth > MAX_NESTING {
            let message = format!("the constants that lead here are nested more than {MAX_NESTING} deep");
            self.log.report_last(Diagnostic::error(field.name.span, message));
            return None;
        }
        on_trial.nesting += depth;
        drop(on_trial);
        let ty = self.type_of_field(field);
        let value = self.try_initializer(field, |checker| checker.value_as(initializer, ty));
        let mut on_trial = self.analysis.fields.borrow_mut();
        on_trial.nesting -= depth;
        on_trial.for_value.remove(field);
        *field.parts.constant.get_or_init(|| value.constant)
    }

    /// The declared type of a field, which a dialect may leave to its initialiser.
    pub fn type_of_field(&mut self, field: &'a Field<'a>) -> Ty<'a> {
        if field.parts.ty.get().is_none()
            && let Some(declarator) = self.names.declarator(field)
            && let (TypeKind::Inferred, Some(initializer)) = (declarator.ty.kind, declarator.initializer)
            && self.names.rules_of(field.owner).infers_field_types
            && !self.analysis.fields.borrow().for_type.contains(&field)
        {
            self.analysis.fields.borrow_mut().for_type.push(field);
            let value = self.try_initializer(field, |checker| checker.value(initializer));
            self.analysis.fields.borrow_mut().for_type.pop();
            field.parts.ty.get_or_init(|| self.types.without_captures(value.ty));
        }
        self.types.field_type(field)
    }

    /// Runs `check` on trial where the field's initialiser stands.
    fn try_initializer(&mut self, field: &'a Field<'a>, check: impl FnOnce(&mut Self) -> Value<'a>) -> Value<'a> {
        let frame = Frame::new(FrameKind::Initializer, field.owner, field.is_static());
        let scope = self.names.member_scope(field.owner, field.is_static());
        self.on_trial(|checker| checker.in_frame(frame, scope, check).0)
    }
}
