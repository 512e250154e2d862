//! The operations that take one pass over a number. They work on its digits where they lie, because copying them to
//! `num-bigint` and back takes several times as long as the arithmetic.

use std::cmp::Ordering;

use crate::{Big, Fault, Runtime, memory};

/// 64 bits as two digits, the lower first.
type Limb = [u32; 2];

/// Where a result grows until its length is known.
#[derive(Default)]
struct Scratch(Vec<Limb>);

fn join([low, high]: Limb) -> u64 {
    u64::from(high) << 32 | u64::from(low)
}

fn split(value: u64) -> Limb {
    [value as u32, (value >> 32) as u32]
}

/// The whole limbs, and the digit that may be left above them.
fn limbs(digits: &[u32]) -> (impl DoubleEndedIterator<Item = u64>, Option<u64>) {
    let (pairs, odd) = digits.as_chunks();
    (pairs.iter().copied().map(join), odd.first().copied().map(u64::from))
}

/// The result is at most two limbs longer than `operand`.
fn build(rt: &mut Runtime, negative: bool, operand: &[u32], fill: impl FnOnce(&mut Vec<Limb>)) -> Result<Big, Fault> {
    let (Scratch(result), heap, _) = rt.split();
    result.clear();
    memory::reserve(result, operand.len() / 2 + 2)?;
    fill(result);
    heap.new_big_from_digits(negative, result.as_flattened())
}

/// Appends what `step` makes of each limb, from the lowest, and of one zero above them.
fn map_limbs(result: &mut Vec<Limb>, digits: &[u32], mut step: impl FnMut(u64) -> u64) {
    let (whole, odd) = limbs(digits);
    result.extend(whole.map(|limb| split(step(limb))));
    result.extend(odd.into_iter().chain([0]).map(|limb| split(step(limb))));
}

/// Adds or subtracts, as `step` does with two limbs and a carry.
fn ripple(result: &mut Vec<Limb>, larger: &[u32], smaller: &[u32], step: impl Fn(u64, u64, bool) -> (u64, bool)) {
    let mut carry = false;
    let mut next = |a, b| {
        let limb;
        (limb, carry) = step(a, b, carry);
        limb
    };
    let (shared, mut odd) = limbs(smaller);
    result.extend(limbs(larger).0.zip(shared).map(|(a, b)| split(next(a, b))));
    map_limbs(result, &larger[smaller.len() & !1..], |a| next(a, odd.take().unwrap_or(0)));
}

pub fn compare_magnitudes(a: &[u32], b: &[u32]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// `a` plus the number with that sign and those digits.
pub fn add(rt: &mut Runtime, a: Big, negative: bool, digits: &[u32]) -> Result<Big, Fault> {
    let (larger, smaller, is_negative) = match compare_magnitudes(a.digits(), digits) {
        Ordering::Less => (digits, a.digits(), negative),
        _ => (a.digits(), digits, a.is_negative()),
    };
    if a.is_negative() == negative {
        build(rt, is_negative, larger, |result| ripple(result, larger, smaller, u64::carrying_add))
    } else {
        build(rt, is_negative, larger, |result| ripple(result, larger, smaller, u64::borrowing_sub))
    }
}

pub fn from_long(rt: &mut Runtime, value: i64) -> Result<Big, Fault> {
    rt.heap.new_big_from_digits(value < 0, &split(value.unsigned_abs()))
}

pub fn multiply_long(rt: &mut Runtime, a: Big, factor: i64) -> Result<Big, Fault> {
    let mut carry = 0;
    let step = |limb: u64| {
        let low;
        (low, carry) = limb.carrying_mul(factor.unsigned_abs(), carry);
        low
    };
    build(rt, a.is_negative() != (factor < 0), a.digits(), |result| map_limbs(result, a.digits(), step))
}

/// Hands on the quotient's limbs from the highest, and gives the remainder.
fn divide_magnitude(digits: &[u32], divisor: u64, mut take: impl FnMut(u64)) -> u64 {
    let (whole, odd) = limbs(digits);
    odd.into_iter().chain(whole.rev()).fold(0, |rest, limb| {
        let quotient = ((u128::from(rest) << 64 | u128::from(limb)) / u128::from(divisor)) as u64;
        take(quotient);
        limb.wrapping_sub(quotient.wrapping_mul(divisor))
    })
}

fn magnitude_of_divisor(divisor: i64) -> Result<u64, Fault> {
    if divisor == 0 { Err(Fault::divide_by_zero()) } else { Ok(divisor.unsigned_abs()) }
}

pub fn divide_long(rt: &mut Runtime, a: Big, divisor: i64) -> Result<Big, Fault> {
    let magnitude = magnitude_of_divisor(divisor)?;
    build(rt, a.is_negative() != (divisor < 0), a.digits(), |result| {
        divide_magnitude(a.digits(), magnitude, |limb| result.push(split(limb)));
        result.reverse();
    })
}

pub fn remainder_long(_: &mut Runtime, a: Big, divisor: i64) -> Result<i64, Fault> {
    let rest = divide_magnitude(a.digits(), magnitude_of_divisor(divisor)?, drop) as i64;
    Ok(if a.is_negative() { -rest } else { rest })
}
