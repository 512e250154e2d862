//! Integers of any size. Bits are counted as in two's complement, and division truncates.

mod linear;
mod primes;
mod work;

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

pub(crate) use self::work::Work;
use super::bytes::{self, new_bytes};
use crate::{Array, Big, Fault, FaultKind, Natives, Runtime, Str, memory};

/// No result may be longer.
const MAX_BITS: u64 = i32::MAX as u64;

pub fn register(natives: &mut Natives) {
    let mut binary = |name, work: Work, operation: fn(BigInt, BigInt) -> Result<BigInt, Fault>| {
        natives.add(name, move |rt: &mut Runtime, a: Big, b: Big| {
            rt.heap.new_big(&operation(work.operand(a)?, work.operand(b)?)?)
        });
    };
    binary("bigint.divide", Work::Product, |a, b| Ok(a / divisor(b)?));
    binary("bigint.remainder", Work::Product, |a, b| Ok(a % divisor(b)?));
    binary("bigint.gcd", Work::Product, |a, b| Ok(gcd(a.abs(), b.abs())));
    binary("bigint.and", Work::Linear, |a, b| Ok(a & b));
    binary("bigint.or", Work::Linear, |a, b| Ok(a | b));
    binary("bigint.xor", Work::Linear, |a, b| Ok(a ^ b));
    binary("bigint.mod_inverse", Work::Product, |a, b| {
        a.modinv(&divisor(b)?).ok_or_else(|| arithmetic("BigInteger not invertible."))
    });
    natives.add("bigint.add", |rt: &mut Runtime, a, b: Big| linear::add(rt, a, b.is_negative(), b.digits()));
    natives.add("bigint.subtract", |rt: &mut Runtime, a, b: Big| linear::add(rt, a, !b.is_negative(), b.digits()));
    natives.add("bigint.multiply", multiply);
    natives.add("bigint.multiply_long", linear::multiply_long);
    natives.add("bigint.divide_long", linear::divide_long);
    natives.add("bigint.remainder_long", linear::remainder_long);
    natives.add("bigint.pow", pow);
    natives.add("bigint.mod_pow", mod_pow);
    natives.add("bigint.sqrt", |rt: &mut Runtime, a: Big| rt.heap.new_big(&Work::Product.operand(a)?.abs().sqrt()));
    natives.add("bigint.shift", shift);
    natives.add("bigint.compare", |_: &mut Runtime, a, b| compare(a, b) as i32);
    natives.add("bigint.bit_length", bit_length);
    natives.add("bigint.bit_count", bit_count);
    natives.add("bigint.lowest_set_bit", |_: &mut Runtime, a| lowest_set_bit(a).map_or(-1, |bit| bit as i32));
    natives.add("bigint.test_bit", test_bit);
    natives.add("bigint.hash", hash);
    natives.add("bigint.is_prime", |_: &mut Runtime, a: Big| {
        Work::ModularPower.operand(a).map(|a| primes::is_prime(a.magnitude()))
    });
    natives.add("bigint.from_long", linear::from_long);
    natives.add("bigint.to_long", to_long);
    natives.add("bigint.to_double", |_: &mut Runtime, a: Big| {
        let (leading, shift) = leading_bits(a);
        libm::scalbn(leading as f64, shift)
    });
    natives.add("bigint.to_float", |_: &mut Runtime, a: Big| {
        let (leading, shift) = leading_bits(a);
        libm::scalbnf(leading as f32, shift)
    });
    natives.add("bigint.to_bytes", |rt: &mut Runtime, a: Big| {
        new_bytes(&mut rt.heap, &Work::Linear.operand(a)?.to_signed_bytes_be())
    });
    natives.add("bigint.from_bytes", from_bytes);
    natives.add("bigint.text", |rt: &mut Runtime, a: Big, base| {
        rt.heap.new_string(&Work::Text.operand(a)?.to_str_radix(radix(base)?))
    });
    natives.add("bigint.parse", parse);
}

fn arithmetic(message: &str) -> Fault {
    Fault::new(FaultKind::Arithmetic, message)
}

fn divisor(value: BigInt) -> Result<BigInt, Fault> {
    if value.is_zero() { Err(Fault::divide_by_zero()) } else { Ok(value) }
}

fn radix(radix: i32) -> Result<u32, Fault> {
    if (2..=36).contains(&radix) { Ok(radix as u32) } else { Err(Fault::illegal_argument("Radix out of range")) }
}

/// Refuses a result before it is computed, since the computing is outside the heap and its limit.
fn check_size(rt: &Runtime, work: Work, bits: u64) -> Result<(), Fault> {
    if bits > MAX_BITS {
        return Err(arithmetic("BigInteger would overflow supported range"));
    }
    if bits / 8 > rt.heap.limit() as u64 { Err(Fault::out_of_memory()) } else { work.ensure((bits / 8) as usize) }
}

fn magnitude_bits(a: Big) -> u64 {
    a.digits().last().map_or(0, |top| 32 * a.digits().len() as u64 - u64::from(top.leading_zeros()))
}

fn multiply(rt: &mut Runtime, a: Big, b: Big) -> Result<Big, Fault> {
    check_size(rt, Work::Product, magnitude_bits(a) + magnitude_bits(b))?;
    rt.heap.new_big(&(a.get() * b.get()))
}

fn pow(rt: &mut Runtime, base: Big, exponent: i32) -> Result<Big, Fault> {
    let exponent = u32::try_from(exponent).map_err(|_| arithmetic("Negative exponent"))?;
    check_size(rt, Work::Linear, magnitude_bits(base).saturating_sub(1) * u64::from(exponent) + 1)?;
    // Factors of two cost only a shift.
    let twos = lowest_set_bit(base).unwrap_or(0);
    let odd_bits = magnitude_bits(base) - twos;
    if odd_bits > 1 {
        Work::Product.ensure((odd_bits * u64::from(exponent) / 8) as usize)?;
    }
    rt.heap.new_big(&((Work::Linear.operand(base)? >> twos).pow(exponent) << (twos * u64::from(exponent))))
}

fn mod_pow(rt: &mut Runtime, base: Big, exponent: Big, modulus: Big) -> Result<Big, Fault> {
    if exponent.is_negative() {
        return Err(arithmetic("Negative exponent"));
    }
    let base = Work::Product.operand(base)?;
    let exponent = Work::Linear.operand(exponent)?;
    let modulus = divisor(Work::ModularPower.operand(modulus)?)?;
    let power = match (base.to_u64(), exponent.to_u64(), modulus.to_u64()) {
        (Some(base), Some(exponent), Some(modulus)) => primes::power_modulo(base, exponent, modulus).into(),
        _ => base.modpow(&exponent, &modulus),
    };
    rt.heap.new_big(&power)
}

/// Lehmer's method: the quotients of Euclid's steps are found from the leading bits, and applied many at once.
fn gcd(a: BigInt, b: BigInt) -> BigInt {
    let (mut a, mut b) = if a < b { (b, a) } else { (a, b) };
    while b.bits() > 64 {
        let leading = |value: &BigInt| (value >> (a.bits() - 62)).to_i64().unwrap_or(0);
        let (mut x, mut y) = (leading(&a), leading(&b));
        let [mut p, mut q, mut r, mut s] = [1_i64, 0, 0, 1];
        while y + r > 0 && y + s > 0 && (x + p) / (y + r) == (x + q) / (y + s) {
            let quotient = (x + p) / (y + r);
            [p, q, r, s] = [r, s, p - quotient * r, q - quotient * s];
            (x, y) = (y, x - quotient * y);
        }
        (a, b) = if q == 0 { (b.clone(), a % b) } else { (&a * p + &b * q, a * r + b * s) };
    }
    match b.to_u64() {
        Some(small @ 1..) => small.gcd(&(a % small).to_u64().unwrap_or(0)).into(),
        _ => a,
    }
}

/// To the left, or for a negative distance to the right.
fn shift(rt: &mut Runtime, a: Big, distance: i64) -> Result<Big, Fault> {
    if distance < 0 || a.digits().is_empty() {
        return rt.heap.new_big(&(Work::Linear.operand(a)? >> distance.unsigned_abs()));
    }
    check_size(rt, Work::Linear, magnitude_bits(a) + distance as u64)?;
    rt.heap.new_big(&(a.get() << distance))
}

fn compare(a: Big, b: Big) -> Ordering {
    let (x, y) = if a.is_negative() { (b.digits(), a.digits()) } else { (a.digits(), b.digits()) };
    b.is_negative().cmp(&a.is_negative()).then_with(|| linear::compare_magnitudes(x, y))
}

/// The bits that differ from the sign bit. For a negative number those are the ones of its magnitude less one.
fn bit_count(_: &mut Runtime, a: Big) -> i32 {
    let ones: u32 = a.digits().iter().map(|digit| digit.count_ones()).sum();
    match lowest_set_bit(a) {
        Some(lowest) if a.is_negative() => (ones - 1 + lowest as u32) as i32,
        _ => ones as i32,
    }
}

fn lowest_set_bit(a: Big) -> Option<u64> {
    let index = a.digits().iter().position(|&digit| digit != 0)?;
    Some(32 * index as u64 + u64::from(a.digits()[index].trailing_zeros()))
}

/// Without the sign bit.
fn bit_length(_: &mut Runtime, a: Big) -> i32 {
    let bits = magnitude_bits(a);
    bits as i32 - i32::from(a.is_negative() && lowest_set_bit(a) == Some(bits - 1))
}

fn test_bit(_: &mut Runtime, a: Big, bit: i32) -> bool {
    let bit = bit as u32;
    let in_magnitude = a.digits().get(bit as usize / 32).is_some_and(|digit| digit >> (bit % 32) & 1 == 1);
    // Negating flips every bit above the lowest set one.
    in_magnitude != (a.is_negative() && lowest_set_bit(a).is_some_and(|lowest| u64::from(bit) > lowest))
}

/// The polynomial in 31 of the digits from the highest, times the sign.
fn hash(_: &mut Runtime, a: Big) -> i32 {
    let hash = a.digits().iter().rev().fold(0_i32, |hash, &digit| hash.wrapping_mul(31).wrapping_add(digit as i32));
    if a.is_negative() { hash.wrapping_neg() } else { hash }
}

/// The signed top three digits, and the number of bits below them. If any of those is set then so is the last bit of the
/// result, which therefore rounds as the whole does.
fn leading_bits(a: Big) -> (i128, i32) {
    let (low, top) = a.digits().split_at(a.digits().len().saturating_sub(3));
    let leading = top.iter().rev().fold(0, |bits, &digit| bits << 32 | i128::from(digit));
    let marked = leading | i128::from(low.iter().any(|&digit| digit != 0));
    (if a.is_negative() { -marked } else { marked }, 32 * low.len() as i32)
}

/// The low 64 bits.
fn to_long(_: &mut Runtime, a: Big) -> i64 {
    let low = a.digits().iter().take(2).rev().fold(0, |bits, &digit| bits << 32 | i64::from(digit));
    if a.is_negative() { low.wrapping_neg() } else { low }
}

/// The bytes are in two's complement, highest first.
fn from_bytes(rt: &mut Runtime, bytes: Array<i8>, offset: i32, count: i32) -> Result<Big, Fault> {
    let bytes = bytes::bytes(&rt.heap, bytes, offset, count)?;
    Work::Linear.ensure(bytes.len())?;
    let value = BigInt::from_signed_bytes_be(bytes);
    rt.heap.new_big(&value)
}

/// Null unless the text is an optional sign and digits.
fn parse(rt: &mut Runtime, text: Str, base: i32) -> Result<Option<Big>, Fault> {
    let text = memory::decoded(text.units())?;
    Work::Linear.ensure(text.len())?;
    let radix = radix(base)?;
    let value = BigInt::parse_bytes(text.as_bytes(), radix).filter(|_| !text.contains('_'));
    value.map(|value| rt.heap.new_big(&value)).transpose()
}
