//! Numeric functions. Most come from `libm`, a descendant of fdlibm, so their results are the same everywhere.
//!
//! The `math.host_*` ones come from the system's library instead, which like HotSpot nearly always rounds correctly.
//! Of 5,000 random arguments each, glibc and OpenJDK's `Math` differ for 1 to 18, and fdlibm for 160 to 511.

use std::f64::consts::{LN_2, LOG10_2, LOG10_E, SQRT_2};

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
    unary("math.rounded_log10", rounded_log10);
    unary("math.cbrt", cbrt);
    unary("math.host_sin", f64::sin);
    unary("math.host_cos", f64::cos);
    unary("math.host_tan", f64::tan);
    unary("math.host_exp", f64::exp);
    unary("math.host_log", f64::ln);
    natives.add("math.host_pow", |_: &mut Runtime, base, exponent| pow(base, exponent, f64::powf));
    natives.add("math.atan2", |_: &mut Runtime, y, x| libm::atan2(y, x));
    natives.add("math.hypot", |_: &mut Runtime, x, y| hypot(x, y));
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
    let whole_base = base as i32;
    let whole_exponent = exponent as u8;
    if f64::from(whole_base) != base || f64::from(whole_exponent) != exponent || whole_base == 0 {
        return None;
    }
    let power = i64::from(whole_base).checked_pow(whole_exponent.into())?;
    (power.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS).then_some(power as f64)
}

// `libm` picks other identities than Java for the functions below, which changes the last bit of many results.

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

/// Nearly always the nearest value, as in HotSpot: the leading terms are summed with twice the precision.
fn rounded_log10(x: f64) -> f64 {
    // What the `f64` constants lack of the true values.
    const LOG10_2_REST: f64 = -2.803_728_127_785_170_4e-18;
    const LOG10_E_REST: f64 = 1.098_319_650_216_765e-17;
    if !(x > 0.0 && x.is_finite()) {
        return libm::log(x);
    }
    let (fraction, exponent) = libm::frexp(x);
    let (near_one, twos) = if fraction < SQRT_2 / 2.0 { (2.0 * fraction, exponent - 1) } else { (fraction, exponent) };
    let twos = f64::from(twos);

    // ln(m) = 2 (s + s^3/3 + s^5/5 + …), where s = (m - 1) / (m + 1).
    let (above, (below, below_rest)) = (near_one - 1.0, exact_sum(near_one, 1.0));
    let s = above / below;
    let s_rest = (libm::fma(-s, below, above) - s * below_rest) / below;
    let series = (1..=12).rev().fold(0.0, |sum, n| (sum + 1.0 / f64::from(2 * n + 1)) * (s * s));
    let (log, log_rest) = exact_sum(2.0 * s, 2.0 * (s * series + s_rest / (1.0 - s * s)));

    let whole = twos * LOG10_2;
    let part = log * LOG10_E;
    let whole_rest = libm::fma(twos, LOG10_2, -whole) + twos * LOG10_2_REST;
    let part_rest = libm::fma(log, LOG10_E, -part) + log * LOG10_E_REST + log_rest * LOG10_E;
    let (sum, sum_rest) = exact_sum(whole, part);
    sum + (sum_rest + whole_rest + part_rest)
}

/// The rounded sum, and what rounding lost.
fn exact_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let b_taken = sum - a;
    (sum, (a - (sum - b_taken)) + (b - b_taken))
}

/// Between these, squares and their rounding errors are normal numbers.
const SAFE_TO_SQUARE: std::ops::Range<f64> = 1e-100..1e100;

/// The value of the last bit of the upper word of an `f64`.
const UPPER_WORD_UNIT: u64 = 1 << 32;

/// The leading 21 bits, whose products are exact.
fn head(x: f64) -> f64 {
    f64::from_bits(x.to_bits() & !(UPPER_WORD_UNIT - 1))
}

/// One step of Halley's method, from a short estimate just above the root.
fn cbrt(x: f64) -> f64 {
    let nearest = libm::cbrt(x);
    if !SAFE_TO_SQUARE.contains(&x.abs()) {
        return nearest;
    }
    let estimate = f64::from_bits(head(nearest).to_bits() + UPPER_WORD_UNIT);
    let quotient = x / (estimate * estimate);
    estimate + estimate * ((quotient - estimate) / (2.0 * estimate + quotient))
}

/// Sums the squares as an exact product and a correction. Sides of like length go by `2ab + (a - b)^2`.
fn hypot(x: f64, y: f64) -> f64 {
    if !SAFE_TO_SQUARE.contains(&x.abs()) || !SAFE_TO_SQUARE.contains(&y.abs()) {
        return libm::hypot(x, y);
    }
    let long = x.abs().max(y.abs());
    let short = x.abs().min(y.abs());
    let gap = long - short;
    let twice = 2.0 * long;
    let (exact, correction) = if gap > short {
        (head(long) * head(long), short * short + (long - head(long)) * (long + head(long)))
    } else {
        let tails = head(twice) * (short - head(short)) + (twice - head(twice)) * short;
        (head(twice) * head(short), gap * gap + tails)
    };
    (exact + correction).sqrt()
}
