//! Numeric functions. They come from `libm`, not from the host, so results are the same everywhere.

use crate::{Fault, Natives, Runtime};

pub fn register(natives: &mut Natives) {
    let mut unary = |name, function: fn(f64) -> f64| natives.add(name, move |_: &mut Runtime, x: f64| function(x));
    unary("math.sin", libm::sin);
    unary("math.cos", libm::cos);
    unary("math.tan", libm::tan);
    unary("math.asin", libm::asin);
    unary("math.acos", libm::acos);
    unary("math.atan", libm::atan);
    unary("math.sinh", libm::sinh);
    unary("math.cosh", libm::cosh);
    unary("math.tanh", libm::tanh);
    unary("math.exp", libm::exp);
    unary("math.expm1", libm::expm1);
    unary("math.log", libm::log);
    unary("math.log10", libm::log10);
    unary("math.log1p", libm::log1p);
    unary("math.cbrt", libm::cbrt);
    natives.add("math.atan2", |_: &mut Runtime, y, x| libm::atan2(y, x));
    natives.add("math.hypot", |_: &mut Runtime, x, y| libm::hypot(x, y));
    natives.add("math.pow", pow);
    natives.add("math.remainder", |_: &mut Runtime, a, b| libm::remainder(a, b));
    natives.add("math.fma", |_: &mut Runtime, a, b, c| libm::fma(a, b, c));
    natives.add("math.fma_float", |_: &mut Runtime, a, b, c| libm::fmaf(a, b, c));
    natives.add("math.scale", |_: &mut Runtime, x, exponent| libm::scalbn(x, exponent));
    natives.add("math.multiply_high", |_: &mut Runtime, a: i64, b: i64| ((i128::from(a) * i128::from(b)) >> 64) as i64);
    natives.add("math.reverse_bits", |_: &mut Runtime, bits: i64| bits.reverse_bits());
    natives.add("math.divide_unsigned", |_: &mut Runtime, a: i64, b: i64| {
        (a as u64).checked_div(b as u64).map(|quotient| quotient as i64).ok_or_else(Fault::divide_by_zero)
    });
}

/// Unlike in C, 1 and -1 have no power for an exponent that is not finite.
fn pow(_: &mut Runtime, base: f64, exponent: f64) -> f64 {
    if base.abs() == 1.0 && !exponent.is_finite() {
        return f64::NAN;
    }
    exact_power(base, exponent).unwrap_or_else(|| libm::pow(base, exponent))
}

/// Most powers that programs take are of small whole numbers, where multiplying is exact and far quicker.
fn exact_power(base: f64, exponent: f64) -> Option<f64> {
    let (whole_base, whole_exponent) = (base as i32, exponent as u8);
    if f64::from(whole_base) != base || f64::from(whole_exponent) != exponent || whole_base == 0 {
        return None;
    }
    let power = i64::from(whole_base).checked_pow(whole_exponent.into())?;
    (power.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS).then_some(power as f64)
}
