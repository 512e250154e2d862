//! Works out the operations on constants that front ends commonly leave behind. `None` leaves one to the machine.

use mvm_vm::bytecode::Src;

use crate::ir::typed::{BinaryOp, Condition, Const, Type, UnaryOp};

fn constant(src: Src) -> Option<Const> {
    match src {
        Src::Const(constant) => Some(constant),
        Src::Reg(_) => None,
    }
}

/// Keeps the 63 bits that a small integer has.
fn small(value: i64) -> i64 {
    value << 1 >> 1
}

pub(super) fn unary(op: UnaryOp, operand: Src) -> Option<Src> {
    Some(Src::Const(match (op, constant(operand)?) {
        (UnaryOp::Neg, Const::I32(value)) => Const::I32(value.wrapping_neg()),
        (UnaryOp::Neg, Const::I64(value)) => Const::I64(value.wrapping_neg()),
        (UnaryOp::Neg, Const::F64(bits)) => Const::F64((-f64::from_bits(bits)).to_bits()),
        (UnaryOp::ToI8, Const::I32(value)) => Const::I32((value as i8).into()),
        (UnaryOp::ToU16, Const::I32(value)) => Const::I32((value as u16).into()),
        (UnaryOp::ToI16, Const::I32(value)) => Const::I32((value as i16).into()),
        (UnaryOp::IsSmall, value) if value.ty().is_pointer() => Const::I32(matches!(value, Const::Small(_)).into()),
        _ => return None,
    }))
}

pub(super) fn binary(op: BinaryOp, a: Src, b: Src) -> Option<Src> {
    let wrapping = |a: i64, b: i64| match op {
        BinaryOp::Add => Some(a.wrapping_add(b)),
        BinaryOp::Sub => Some(a.wrapping_sub(b)),
        BinaryOp::Mul => Some(a.wrapping_mul(b)),
        BinaryOp::And => Some(a & b),
        BinaryOp::Or => Some(a | b),
        BinaryOp::Xor => Some(a ^ b),
        _ => None,
    };
    Some(Src::Const(match (constant(a)?, constant(b)?) {
        (Const::I32(a), Const::I32(b)) => Const::I32(wrapping(a.into(), b.into())? as i32),
        (Const::I64(a), Const::I64(b)) => Const::I64(wrapping(a, b)?),
        _ => return None,
    }))
}

pub(super) fn convert(value: Src, to: Type) -> Option<Src> {
    Some(Src::Const(match (constant(value)?, to) {
        (Const::I32(value), Type::I64) => Const::I64(value.into()),
        (Const::I32(value), Type::F32) => Const::F32((value as f32).to_bits()),
        (Const::I32(value), Type::F64) => Const::F64(f64::from(value).to_bits()),
        (Const::I64(value), Type::I32) => Const::I32(value as i32),
        (Const::I64(value), Type::F64) => Const::F64((value as f64).to_bits()),
        (Const::I64(value), Type::Any) => Const::Small(small(value)),
        (Const::Small(value), Type::I64) => Const::I64(small(value)),
        _ => return None,
    }))
}

pub(super) fn compare(condition: Condition, a: Src, b: Src) -> Option<bool> {
    match (constant(a)?, constant(b)?) {
        (Const::I32(a), Const::I32(b)) => Some(condition.holds(a, b)),
        (Const::I64(a), Const::I64(b)) => Some(condition.holds(a, b)),
        (Const::Atom(a), Const::Atom(b)) => Some(condition.holds(a, b)),
        (Const::Null, Const::Null) => Some(condition.holds((), ())),
        _ => None,
    }
}

/// The same comparison with any constant on the right, where the interpreter has immediate forms.
pub(super) fn constant_last(condition: Condition, a: Src, b: Src) -> (Condition, Src, Src) {
    if constant(a).is_some() { (condition.swapped(), b, a) } else { (condition, a, b) }
}
