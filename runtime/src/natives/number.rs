//! Numbers as text, in Java's forms, and back.

use std::fmt::LowerExp;
use std::str::FromStr;

use super::text::span;
use crate::{Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("number.integer_text", |rt: &mut Runtime, value: i64, radix| {
        rt.heap.new_utf16(integer_digits(value.unsigned_abs(), value < 0, radix, &mut [0; _]))
    });
    natives.add("number.unsigned_text", |rt: &mut Runtime, value: i64, radix| {
        rt.heap.new_utf16(integer_digits(value as u64, false, radix, &mut [0; _]))
    });
    natives.add("number.write_integer", write_integer);
    natives.add("number.double_text", |rt: &mut Runtime, value: f64| rt.heap.new_string(&float_text(value)));
    natives.add("number.float_text", |rt: &mut Runtime, value: f32| rt.heap.new_string(&float_text(value)));
    natives.add("number.double_hex_text", |rt: &mut Runtime, value: f64| rt.heap.new_string(&hex_text(value)));
    natives.add("number.float_hex_text", |rt: &mut Runtime, value: f32| rt.heap.new_string(&hex_text(value)));
    natives.add("number.parse_double", |_: &mut Runtime, text: Str| {
        crate::memory::decoded(text.units()).map(|text| parse(&text).unwrap_or(f64::NAN))
    });
    natives.add("number.parse_float", |_: &mut Runtime, text: Str| {
        crate::memory::decoded(text.units()).map(|text| parse(&text).unwrap_or(f32::NAN))
    });
    natives.add("number.format_fixed", |rt: &mut Runtime, value, decimals| format(rt, value, decimals, Decimal::fixed));
    natives.add("number.format_scientific", |rt: &mut Runtime, value, decimals| {
        format(rt, value, decimals, Decimal::scientific)
    });
}

/// Writes into the end of `buffer`. A radix outside 2 to 36 means 10.
#[inline]
fn integer_digits(mut magnitude: u64, negative: bool, radix: i32, buffer: &mut [u16; 65]) -> &[u16] {
    let radix = if (2..=36).contains(&radix) { radix as u64 } else { 10 };
    let mut start = buffer.len();
    loop {
        // Dividing by a constant is several times faster.
        let quotient = if radix == 10 { magnitude / 10 } else { magnitude / radix };
        let digit = (magnitude - quotient * radix) as u8;
        start -= 1;
        buffer[start] = u16::from(if digit < 10 { b'0' + digit } else { b'a' + digit - 10 });
        magnitude = quotient;
        if magnitude == 0 {
            break;
        }
    }
    if negative {
        start -= 1;
        buffer[start] = b'-'.into();
    }
    &buffer[start..]
}

/// Gives the index after the digits, and writes them only if they fit.
fn write_integer(rt: &mut Runtime, value: i64, target: Array<u16>, at: i32) -> Result<i32, Fault> {
    let mut magnitude = value.unsigned_abs();
    let length = magnitude.checked_ilog10().unwrap_or(0) as i32 + 1 + i32::from(value < 0);
    let range = span(at, length, i32::MAX as usize)?;
    if let Some(units) = rt.heap.slice_mut(target).get_mut(range) {
        for unit in units.iter_mut().rev() {
            *unit = u16::from(b'0') + (magnitude % 10) as u16;
            magnitude /= 10;
        }
        if value < 0 {
            units[0] = b'-'.into();
        }
    }
    Ok(at + length)
}

trait Float: Copy + Into<f64> + LowerExp + FromStr {
    /// The bits of the significand, the hidden one included.
    const PRECISION: i32;
    const MIN_NORMAL: f64;

    fn nearest(value: f64) -> Self;
}

impl Float for f64 {
    const PRECISION: i32 = 53;
    const MIN_NORMAL: f64 = f64::MIN_POSITIVE;

    fn nearest(value: f64) -> Self {
        value
    }
}

impl Float for f32 {
    const PRECISION: i32 = 24;
    const MIN_NORMAL: f64 = f32::MIN_POSITIVE as f64;

    fn nearest(value: f64) -> Self {
        value as f32
    }
}

/// A magnitude: 0.`digits` times ten to the power of `point`. The digits are ASCII, without zeros at either end.
struct Decimal {
    digits: Vec<u8>,
    point: i64,
}

impl Decimal {
    /// The digits that Java 17 prints for a finite value. They are the fewest that read back, except that large whole
    /// numbers and powers of two can get more.
    fn of<F: Float>(value: F) -> Self {
        let magnitude = value.into().abs();
        if magnitude.fract() == 0.0 && magnitude < i64::MAX as f64 {
            return Self::of_whole(magnitude as u64, F::PRECISION);
        }
        let (fraction, exponent) = libm::frexp(magnitude);
        let significand = libm::scalbn(fraction, F::PRECISION) as u128;
        if significand.is_power_of_two() && magnitude >= F::MIN_NORMAL {
            // The gap below is half the gap above, and Java stays within the narrower one on both sides.
            return Self::within(magnitude, 4 * significand);
        }
        if (i64::MAX as f64..1e30).contains(&magnitude) {
            // Here a short decimal can lie just halfway to a neighbour, and Java does not count on it reading back.
            return Self::within(magnitude, 2 * significand);
        }
        let shortest = Self::parse(&format!("{:e}", F::nearest(magnitude)));
        let count = shortest.digits.len();
        if magnitude < F::MIN_NORMAL && count == 1 {
            return Self::parse(&format!("{magnitude:.1e}"));
        }
        // A binary fraction has as many decimals as bits, and ends in 5. Java breaks that tie towards even.
        let decimals = i64::from(F::PRECISION - exponent - significand.trailing_zeros() as i32);
        let is_tie = decimals > 0 && decimals == count as i64 - shortest.point + 1;
        if is_tie { Self::parse(&format!("{magnitude:.*e}", count - 1)) } else { shortest }
    }

    /// Reads Rust's scientific notation.
    fn parse(text: &str) -> Self {
        let (significand, exponent) = text.split_once('e').unwrap_or_default();
        let digits = significand.trim_end_matches('0').bytes().filter(u8::is_ascii_digit).collect();
        Self { digits, point: exponent.parse().unwrap_or(0) + 1 }
    }

    /// All the digits that lie above a quarter of the gap to the next value.
    fn of_whole(whole: u64, precision: i32) -> Self {
        let quarter_gap = whole.checked_ilog2().map_or(0, |exponent| 1_u64 << exponent >> (precision + 1));
        let digits = whole.to_string().into_bytes();
        let mut decimal = Self { point: digits.len() as i64, digits };
        decimal.round(decimal.point - i64::from(quarter_gap.checked_ilog10().unwrap_or(0)));
        decimal
    }

    /// The fewest digits that are off by less than one part in `parts`.
    fn within(magnitude: f64, parts: u128) -> Self {
        const DIGITS: u32 = 32;
        let decimal = Self::parse(&format!("{magnitude:.*e}", DIGITS as usize));
        let scaled = (0..DIGITS.into()).fold(0, |sum, index| 10 * sum + u128::from(decimal.digit(index) as u8 - b'0'));
        let is_enough = |&count: &u32| {
            let unit = 10_u128.pow(DIGITS - count);
            (scaled % unit).min(unit - scaled % unit) < scaled / parts
        };
        let count = (1..DIGITS).find(is_enough).unwrap_or(DIGITS);
        Self::parse(&format!("{magnitude:.*e}", count as usize - 1))
    }

    /// Keeps `count` digits, rounding half up.
    fn round(&mut self, count: i64) {
        let up = self.digit(count) >= '5';
        self.digits.truncate(count.max(0) as usize);
        let dropped = if up { b'9' } else { b'0' };
        while self.digits.pop_if(|digit| *digit == dropped).is_some() {}
        match self.digits.last_mut() {
            Some(last) => *last += u8::from(up),
            None if up => (self.digits, self.point) = (vec![b'1'], self.point + 1),
            None => {}
        }
    }

    fn digit(&self, index: i64) -> char {
        usize::try_from(index).ok().and_then(|index| self.digits.get(index)).map_or('0', |&digit| digit.into())
    }

    /// The digits with a point before the one at index `point`, and `decimals` of them after it.
    fn write(&self, point: i64, decimals: i64, text: &mut String) {
        text.extend((point.min(1) - 1..point).map(|index| self.digit(index)));
        if decimals > 0 {
            text.push('.');
            text.extend((point..point + decimals).map(|index| self.digit(index)));
        }
    }

    fn fixed(mut self, decimals: i64) -> String {
        let mut text = String::new();
        self.round(self.point + decimals);
        self.write(self.point, decimals, &mut text);
        text
    }

    fn scientific(mut self, decimals: i64) -> String {
        let mut text = String::new();
        self.round(1 + decimals);
        self.write(1, decimals, &mut text);
        format!("{text}e{:+03}", self.point - 1)
    }
}

/// The magnitude of a finite value, with `decimals` digits after the point.
fn format(rt: &mut Runtime, value: f64, decimals: i32, layout: fn(Decimal, i64) -> String) -> Result<Str, Fault> {
    if decimals < 0 || !value.is_finite() {
        return Err(Fault::illegal_argument("this number cannot be formatted"));
    }
    if decimals as usize > rt.heap.limit() / 2 {
        return Err(Fault::out_of_memory());
    }
    rt.heap.new_string(&layout(Decimal::of(value), decimals.into()))
}

/// Adds the sign to what `magnitude` makes of a finite value.
fn signed_text(value: f64, magnitude: impl FnOnce(&mut String)) -> String {
    let mut text = String::from(if value.is_sign_negative() && !value.is_nan() { "-" } else { "" });
    if value.is_finite() {
        magnitude(&mut text);
    } else {
        text.push_str(if value.is_nan() { "NaN" } else { "Infinity" });
    }
    text
}

fn float_text<F: Float>(value: F) -> String {
    signed_text(value.into(), |text| {
        let decimal = Decimal::of(value);
        let is_plain = (-2..=7).contains(&decimal.point);
        let point = if is_plain { decimal.point } else { 1 };
        decimal.write(point, (decimal.digits.len() as i64 - point).max(1), text);
        if !is_plain {
            text.push_str(&format!("E{}", decimal.point - 1));
        }
    })
}

fn hex_text<F: Float>(value: F) -> String {
    signed_text(value.into(), |text| {
        let magnitude = value.into().abs();
        let exponent = if magnitude == 0.0 { 0 } else { libm::ilogb(magnitude.max(F::MIN_NORMAL)) };
        let digits = format!("{:014x}", libm::scalbn(magnitude, 52 - exponent) as u64);
        text.push_str(&format!("0x{}.{:0<1}p{exponent}", &digits[..1], digits[1..].trim_end_matches('0')));
    })
}

/// A Java floating-point literal between blanks, or `Infinity`.
fn parse<F: Float>(text: &str) -> Option<F> {
    let text = text.trim_matches(|c| c <= ' ');
    let sign = if text.starts_with('-') { -1.0 } else { 1.0 };
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let literal = unsigned.strip_suffix(['f', 'F', 'd', 'D']).unwrap_or(unsigned);
    let magnitude = match literal.as_bytes() {
        _ if unsigned == "Infinity" => f64::INFINITY,
        [b'0', b'x' | b'X', ..] => parse_hex(&literal[2..])?,
        [b'0'..=b'9' | b'.', ..] => literal.parse::<F>().ok()?.into(),
        _ => return None,
    };
    Some(F::nearest(sign * magnitude))
}

fn parse_hex(text: &str) -> Option<f64> {
    let (significand, exponent) = text.split_once(['p', 'P'])?;
    let (whole, fraction) = significand.split_once('.').unwrap_or((significand, ""));
    let mut exponent = i64::from(exponent.parse::<i32>().ok()?) - 4 * fraction.len() as i64;
    let mut bits = 0_u64;
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = u64::from(digit.to_digit(16)?);
        if bits >> 60 == 0 {
            bits = bits << 4 | digit;
        } else {
            // Beyond the precision a digit can only break a tie.
            bits |= u64::from(digit != 0);
            exponent += 4;
        }
    }
    (whole.len() + fraction.len() > 0).then(|| libm::scalbn(bits as f64, exponent.clamp(-9999, 9999) as i32))
}
