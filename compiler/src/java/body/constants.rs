//! Constant expressions: their arithmetic, and the fields that hold them.

use std::cmp::Ordering;

use super::{Frame, FrameKind, Mode, Value};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, ExprKind};
use crate::ir::typed::{BinaryOp, Condition, Const, Type};
use crate::java::Checker;
use crate::java::model::{Field, Primitive, Ty};
use crate::source::Span;
use crate::unit::MAX_NESTING;

#[derive(Clone, Copy)]
enum Number {
    Integer(i64),
    Real(f64),
}

fn number(constant: Const) -> Option<Number> {
    match constant {
        Const::I32(value) => Some(Number::Integer(value.into())),
        Const::I64(value) => Some(Number::Integer(value)),
        Const::F32(bits) => Some(Number::Real(f32::from_bits(bits).into())),
        Const::F64(bits) => Some(Number::Real(f64::from_bits(bits))),
        _ => None,
    }
}

/// What a cast does to a number.
pub(crate) fn convert_constant(constant: Const, to: Primitive) -> Const {
    let Some(number) = number(constant) else { return constant };
    let (int, long, float, double) = match number {
        Number::Integer(value) => (value as i32, value, value as f32, value as f64),
        Number::Real(value) => (value as i32, value as i64, value as f32, value),
    };
    match to {
        Primitive::Boolean | Primitive::Int => Const::I32(int),
        Primitive::Byte => Const::I32((int as i8).into()),
        Primitive::Short => Const::I32((int as i16).into()),
        Primitive::Char => Const::I32((int as u16).into()),
        Primitive::Long => Const::I64(long),
        Primitive::Float => Const::F32(float.to_bits()),
        Primitive::Double => Const::F64(double.to_bits()),
    }
}

/// `a op b` in the type `ty`, which both have unless `b` is a shift count. A division by zero is left to run.
pub(super) fn fold_arithmetic(op: BinaryOp, a: Const, b: Const, ty: Primitive) -> Option<Const> {
    let wide = match (number(a)?, number(b)?) {
        (Number::Integer(a), Number::Integer(b)) => {
            let bits = if ty == Primitive::Long { 64 } else { 32 };
            let count = b as u32 & (bits - 1);
            Const::I64(match op {
                BinaryOp::Add => a.wrapping_add(b),
                BinaryOp::Sub => a.wrapping_sub(b),
                BinaryOp::Mul => a.wrapping_mul(b),
                BinaryOp::Div if b != 0 => a.wrapping_div(b),
                BinaryOp::Rem if b != 0 => a.wrapping_rem(b),
                BinaryOp::And => a & b,
                BinaryOp::Or => a | b,
                BinaryOp::Xor => a ^ b,
                BinaryOp::Shl => a << count,
                BinaryOp::Shr => a >> count,
                BinaryOp::Ushr => ((a as u64 & u64::MAX >> (64 - bits)) >> count) as i64,
                _ => return None,
            })
        }
        // A double holds enough bits that rounding its result to a float is the same as computing with floats.
        (Number::Real(a), Number::Real(b)) => Const::F64(f64::to_bits(match op {
            BinaryOp::Add => a + b,
            BinaryOp::Sub => a - b,
            BinaryOp::Mul => a * b,
            BinaryOp::Div => a / b,
            BinaryOp::Rem => a % b,
            _ => return None,
        })),
        _ => return None,
    };
    Some(convert_constant(wide, ty))
}

pub(super) fn fold_comparison(condition: Condition, a: Const, b: Const) -> bool {
    match (number(a), number(b)) {
        (Some(Number::Integer(a)), Some(Number::Integer(b))) => condition.holds(a, b),
        (Some(Number::Real(a)), Some(Number::Real(b))) => condition.holds(a, b),
        _ => condition.holds(if a == b { Ordering::Equal } else { Ordering::Less }, Ordering::Equal),
    }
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
    pub(crate) fn constant(&self, constant: Const, ty: Ty<'a>, span: Span) -> Value<'a> {
        Value { expr: self.at(span).constant(constant), ty, is_constant: true }
    }

    pub(crate) fn boolean(&self, truth: bool, span: Span) -> Value<'a> {
        self.constant(Const::I32(truth.into()), Ty::BOOLEAN, span)
    }

    pub(crate) fn string(&mut self, text: &str, span: Span) -> Value<'a> {
        let constant = self.program.string(text);
        self.constant(constant, self.world.string(), span)
    }

    /// The text of a constant, as concatenation gives it. Numbers that need an exponent are left to the library.
    pub(crate) fn constant_text(&self, value: Value<'a>) -> Option<Vec<u16>> {
        let is_plain = |real: f64| real == 0.0 || (1e-3..1e7).contains(&real.abs());
        let text = match (value.constant()?, value.ty) {
            (Const::String(id), _) => return Some(self.program.module.strings[id.index()].to_vec()),
            (Const::I32(unit), Ty::Prim(Primitive::Char)) => return Some(vec![unit as u16]),
            (Const::I32(truth), Ty::Prim(Primitive::Boolean)) => (truth != 0).to_string(),
            (Const::I32(number), _) => number.to_string(),
            (Const::I64(number), _) => number.to_string(),
            (Const::F32(bits), _) if is_plain(f32::from_bits(bits).into()) => format!("{:?}", f32::from_bits(bits)),
            (Const::F64(bits), _) if is_plain(f64::from_bits(bits)) => format!("{:?}", f64::from_bits(bits)),
            _ => return None,
        };
        Some(text.encode_utf16().collect())
    }

    /// The value of a final field whose initialiser is a constant expression. Such a field needs no storage.
    pub(crate) fn field_constant(&mut self, field: &'a Field<'a>) -> Option<Value<'a>> {
        let initializer = field.initializer().filter(|_| field.is_final())?;
        if let Some(&known) = self.constants.get(field) {
            return known;
        }
        // An initialiser that leads back to its own field finds this entry.
        self.constants.insert(field, None);
        let (depth, outside) = (constant_depth(initializer)?, self.constant_nesting);
        if outside + depth > MAX_NESTING {
            let message = format!("the constants that lead here are nested more than {MAX_NESTING} deep");
            self.world.report_last(Diagnostic::error(field.name.span, message));
            return None;
        }
        self.constant_nesting += depth;
        let ty = self.type_of_field(field);
        let value = self.in_mode(Mode::Trial, |checker| {
            checker.in_initializer_of(field, |checker| checker.value_as(initializer, ty))
        });
        self.constant_nesting = outside;
        let constant = Some(value).filter(|value| value.is_constant);
        self.constants.insert(field, constant);
        constant
    }

    /// Runs `check` where the field's initialiser stands, in a function that is then thrown away.
    pub(crate) fn in_initializer_of<T>(&mut self, field: &'a Field<'a>, check: impl FnOnce(&mut Self) -> T) -> T {
        let frame = Frame::new(FrameKind::Initializer, field.owner, field.is_static(), &[Type::OBJECT]);
        self.in_frame(frame, self.world.member_scope(field.owner, field.is_static()), check).0
    }
}
