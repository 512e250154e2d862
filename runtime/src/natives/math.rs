//! Numeric functions. Most come from `libm`, a descendant of fdlibm, so their results are the same everywhere.
//!
//! The `math.host_*` ones come from the system's library instead, which like HotSpot nearly always rounds correctly.
//! Of 5,000 random arguments each, glibc and OpenJDK's `Math` differ for 1 to 18, and fdlibm for 160 to 511.

use std::f64::consts::{LN_2, LOG10_E};

use crate::{Fault, Natives, Runtime};

pub fn register(natives: &mut Natives) {
    let mut unary = |name, function: fn(f64) -> f64| natives.add(name, move |_: &mut Runtime, x: f64| function(x));
    unary("math.sin", libm::sin);
    unary("math.cos", libm::cos);
    unary("math.tan", libm::tan);
    unary("math.asin", libm::asin);
    unary("math.acos", libm::acos);
    unary("math.atan", libm::atan);
    unary("math.sinh", sinh);
    unary("math.cosh", cosh);
    unary("math.tanh", tanh);
    unary("math.exp", libm::exp);
    unary("math.expm1", libm::expm1);
    unary("math.log", libm::log);
    unary("math.log10", log10);
    unary("math.log1p", libm::log1p);
    unary("math.cbrt", libm::cbrt);
    unary("math.host_sin", f64::sin);
    unary("math.host_cos", f64::cos);
    unary("math.host_tan", f64::tan);
    unary("math.host_exp", f64::exp);
    unary("math.host_log", f64::ln);
    natives.add("math.host_pow", |_: &mut Runtime, base, exponent| pow(base, exponent, f64::powf));
    natives.add("math.atan2", |_: &mut Runtime, y, x| libm::atan2(y, x));
    natives.add("math.hypot", |_: &mut Runtime, x, y| libm::hypot(x, y));
    natives.add("math.pow", |_: &mut Runtime, base, exponent| pow(base, exponent, libm::pow));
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
fn pow(base: f64, exponent: f64, general: impl Fn(f64, f64) -> f64) -> f64 {
    if base.abs() == 1.0 && !exponent.is_finite() {
        return f64::NAN;
    }
    exact_power(base, exponent).unwrap_or_else(|| general(base, exponent))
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

// `libm` picks other identities than Java for the next four functions, which changes the last bit of many results.

/// Beyond this, `e^-x` is too small to change `e^x`.
const NEGLIGIBLE_RECIPROCAL: f64 = 22.0;

/// Half of `e^x`, which can be finite when `e^x` is not.
fn half_exp(x: f64) -> f64 {
    match libm::exp(x) {
        f64::INFINITY => 0.5 * libm::exp(0.5 * x) * libm::exp(0.5 * x),
        power => 0.5 * power,
    }
}

fn sinh(x: f64) -> f64 {
    let t = libm::expm1(x.abs());
    let magnitude = match x.abs() {
        ..1.0 => 0.5 * (2.0 * t - t * t / (t + 1.0)),
        ..NEGLIGIBLE_RECIPROCAL => 0.5 * (t + t / (t + 1.0)),
        large => half_exp(large),
    };
    magnitude.copysign(x)
}

fn cosh(x: f64) -> f64 {
    match x.abs() {
        small if small < LN_2 / 2.0 => {
            let t = libm::expm1(small);
            1.0 + t * t / (2.0 * (1.0 + t))
        }
        middle @ ..NEGLIGIBLE_RECIPROCAL => half_exp(middle) + 0.5 / libm::exp(middle),
        large => half_exp(large),
    }
}

fn tanh(x: f64) -> f64 {
    let magnitude = if x.abs() < 1.0 {
        let t = libm::expm1(-2.0 * x.abs());
        -t / (t + 2.0)
    } else {
        1.0 - 2.0 / (libm::expm1(2.0 * x.abs()) + 2.0)
    };
    magnitude.copysign(x)
}

/// Takes out a power of two first, with `log10(2)` in two parts so that the larger product is exact.
fn log10(x: f64) -> f64 {
    const LOG10_2_HIGH: f64 = 0.301_029_995_663_611_77;
    const LOG10_2_LOW: f64 = 3.694_239_077_158_931e-13;
    if !(x > 0.0 && x.is_finite()) {
        return libm::log(x);
    }
    let twos = libm::ilogb(x) + i32::from(x < 1.0);
    let rest = f64::from(twos) * LOG10_2_LOW + LOG10_E * libm::log(libm::scalbn(x, -twos));
    rest + f64::from(twos) * LOG10_2_HIGH
}
