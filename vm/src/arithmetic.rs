//! What the numeric instructions compute, on the contents of registers. The interpreter's rarer instructions and the
//! JIT's constant folding both come here, so they cannot disagree.

use mvm_runtime::{Any, Value};

use crate::bytecode::{BinaryOp, Condition, Type, UnaryOp};

fn from_i32(value: i32) -> u64 {
    Value::I32(value).bits()
}

fn as_f32(bits: u64) -> f32 {
    f32::from_bits(bits as u32)
}

/// Every `f32` is exactly an `f64`.
fn as_f64(bits: u64, ty: Type) -> f64 {
    if ty == Type::F32 { as_f32(bits).into() } else { f64::from_bits(bits) }
}

/// An `f64` has over twice an `f32`'s digits, so rounding one operation's result twice equals rounding it once.
fn from_f64(value: f64, ty: Type) -> u64 {
    if ty == Type::F32 { (value as f32).to_bits().into() } else { value.to_bits() }
}

fn from_i64(value: i64, ty: Type) -> u64 {
    if ty == Type::I32 { from_i32(value as i32) } else { value as u64 }
}

pub fn unary(op: UnaryOp, ty: Type, a: u64) -> u64 {
    let width = ty.size() * 8;
    let unsigned = a & (u64::MAX >> (64 - width));
    let sign_bit = 1 << (width - 1);
    match op {
        UnaryOp::Neg if ty.is_float() => unsigned ^ sign_bit,
        UnaryOp::Abs if ty.is_float() => unsigned & !sign_bit,
        UnaryOp::Neg => from_i64((a as i64).wrapping_neg(), ty),
        UnaryOp::Abs => from_i64((a as i64).wrapping_abs(), ty),
        UnaryOp::Not => !a,
        UnaryOp::Sqrt => from_f64(as_f64(a, ty).sqrt(), ty),
        UnaryOp::Floor => from_f64(as_f64(a, ty).floor(), ty),
        UnaryOp::Ceil => from_f64(as_f64(a, ty).ceil(), ty),
        UnaryOp::Nearest => from_f64(as_f64(a, ty).round_ties_even(), ty),
        UnaryOp::Popcount => unsigned.count_ones().into(),
        UnaryOp::LeadingZeros => (unsigned.leading_zeros() - (64 - width)).into(),
        UnaryOp::TrailingZeros => unsigned.trailing_zeros().min(width).into(),
        UnaryOp::ToI8 => a as i8 as u64,
        UnaryOp::ToU16 => (a as u16).into(),
        UnaryOp::ToI16 => a as i16 as u64,
        UnaryOp::Bits if ty == Type::F32 => from_i32(a as i32),
        UnaryOp::Bits => unsigned,
        UnaryOp::IsSmall => a & 1,
    }
}

#[inline(always)]
pub fn floor_div(a: i64, b: i64) -> i64 {
    a.wrapping_div(b) - i64::from(a.wrapping_rem(b) != 0 && (a ^ b) < 0)
}

#[inline(always)]
pub fn floor_mod(a: i64, b: i64) -> i64 {
    let remainder = a.wrapping_rem(b);
    if remainder != 0 && (remainder ^ b) < 0 { remainder + b } else { remainder }
}

/// `None` for an integer division by zero.
pub fn binary(op: BinaryOp, ty: Type, a: u64, b: u64) -> Option<u64> {
    if ty.is_float() {
        return Some(from_f64(float_binary(op, as_f64(a, ty), as_f64(b, ty)), ty));
    }
    let width = ty.size() * 8;
    let (a, b, shift) = (a as i64, b as i64, b as u32 & (width - 1));
    let result = match op {
        _ if op.is_division() && b == 0 => return None,
        BinaryOp::Add => a.wrapping_add(b),
        BinaryOp::Sub => a.wrapping_sub(b),
        BinaryOp::Mul => a.wrapping_mul(b),
        BinaryOp::Div => a.wrapping_div(b),
        BinaryOp::Rem => a.wrapping_rem(b),
        BinaryOp::FloorDiv => floor_div(a, b),
        BinaryOp::FloorMod => floor_mod(a, b),
        BinaryOp::Min => a.min(b),
        BinaryOp::Max => a.max(b),
        BinaryOp::And => a & b,
        BinaryOp::Or => a | b,
        BinaryOp::Xor => a ^ b,
        BinaryOp::Shl => a << shift,
        BinaryOp::Shr => a >> shift,
        BinaryOp::Ushr => ((a as u64 & (u64::MAX >> (64 - width))) >> shift) as i64,
    };
    Some(from_i64(result, ty))
}

fn float_binary(op: BinaryOp, a: f64, b: f64) -> f64 {
    match op {
        BinaryOp::Add => a + b,
        BinaryOp::Sub => a - b,
        BinaryOp::Mul => a * b,
        BinaryOp::Div => a / b,
        BinaryOp::Rem => a % b,
        _ if a.is_nan() || b.is_nan() => f64::NAN,
        BinaryOp::Min => std::cmp::min_by(a, b, f64::total_cmp),
        // The verifier allows no other operator on floats.
        _ => std::cmp::max_by(a, b, f64::total_cmp),
    }
}

/// `None` unless both operands and the result are small integers.
#[inline(always)]
pub fn small_binary(op: BinaryOp, a: u64, b: u64) -> Option<u64> {
    if a & b & 1 == 0 {
        return None;
    }
    let (a, b) = (a as i64, b as i64);
    match op {
        BinaryOp::Add => a.checked_add(b - 1).map(|tagged| tagged as u64),
        BinaryOp::Sub => a.checked_sub(b - 1).map(|tagged| tagged as u64),
        BinaryOp::Mul => (a >> 1).checked_mul(b - 1).map(|doubled| doubled as u64 | 1),
        _ if b >> 1 == 0 => None,
        BinaryOp::FloorDiv => Any::small(floor_div(a >> 1, b >> 1)).map(Any::bits),
        // The verifier allows no other operator.
        _ => Some(Any::wrapping(floor_mod(a >> 1, b >> 1)).bits()),
    }
}

pub fn convert(from: Type, to: Type, a: u64) -> u64 {
    match (from, to) {
        (_, Type::Any) => Any::wrapping(a as i64).bits(),
        (Type::Any | Type::Ref(_), _) => (a as i64 >> 1) as u64,
        (Type::F32 | Type::F64, Type::I32) => from_i32(as_f64(a, from) as i32),
        (Type::F32 | Type::F64, Type::I64) => as_f64(a, from) as i64 as u64,
        (Type::F32 | Type::F64, _) => from_f64(as_f64(a, from), to),
        (_, Type::F32) => (a as i64 as f32).to_bits().into(),
        (_, Type::F64) => (a as i64 as f64).to_bits(),
        _ => from_i64(a as i64, to),
    }
}

pub fn compare(condition: Condition, ty: Type, a: u64, b: u64) -> bool {
    if ty.is_float() { condition.holds(as_f64(a, ty), as_f64(b, ty)) } else { condition.holds(a as i64, b as i64) }
}
