//! The values of literals.

use std::borrow::Cow;

use super::parser::{Parsed, Parser};
use super::rewritten::unicode_escape;
use super::token::TokenKind;
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{ExprKind, Literal};

/// What is wrong with a literal.
struct Flaw {
    message: String,
    help: Option<&'static str>,
}

fn flaw<T>(message: impl Into<String>, help: Option<&'static str>) -> Result<T, Flaw> {
    Err(Flaw { message: message.into(), help })
}

impl<'a> Parser<'a> {
    pub(super) fn literal(&mut self) -> Parsed<ExprKind<'a>> {
        let is_negated = self.previous.kind == TokenKind::Minus && self.negated == self.token.start;
        let token = self.advance();
        let text = token.text(self.text);
        let in_arena = |units: Vec<u16>| Literal::String(self.arena.alloc_slice_copy(&units));
        let value = match token.kind {
            TokenKind::Number => match self.bigint_literal(text) {
                Some(bigint) => return Ok(bigint),
                None => number(text, is_negated),
            },
            TokenKind::Character => character(&text[1..text.len() - 1]),
            TokenKind::String => unescape(&text[1..text.len() - 1]).map(in_arena),
            TokenKind::TextBlock => text_block(&text[3..text.len() - 3]).map(in_arena),
            TokenKind::True => Ok(Literal::Boolean(true)),
            TokenKind::False => Ok(Literal::Boolean(false)),
            _ => Ok(Literal::Null),
        };
        Ok(ExprKind::Literal(value.unwrap_or_else(|Flaw { message, help }| {
            let error = Diagnostic::error(self.span_of(token), message);
            self.report(Diagnostic { help: help.map(String::from), ..error });
            Literal::Null
        })))
    }
}

fn number(text: &str, is_negated: bool) -> Result<Literal<'static>, Flaw> {
    let (radix, body) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &text[2..]),
        [b'0', b'b' | b'B', ..] => (2, &text[2..]),
        _ => (10, text),
    };
    let body = without_underscores(body, radix)?;
    let float_marks: &[char] = if radix == 16 { &['.', 'p', 'P'] } else { &['.', 'e', 'E', 'f', 'F', 'd', 'D'] };
    let value = if radix != 2 && body.contains(float_marks) {
        float(&body, radix)
    } else if radix == 10 && body.starts_with('0') {
        integer(&body, 8, is_negated)
    } else {
        integer(&body, radix, is_negated)
    };
    value.unwrap_or_else(|| flaw(format!("`{text}` is not a well-formed number"), None))
}

fn without_underscores(text: &str, radix: u32) -> Result<Cow<'_, str>, Flaw> {
    if !text.contains('_') {
        return Ok(text.into());
    }
    let is_inside = |c: char| c == '_' || c.is_digit(radix);
    if text.match_indices('_').all(|(at, _)| text[..at].ends_with(is_inside) && text[at + 1..].starts_with(is_inside)) {
        Ok(text.replace('_', "").into())
    } else {
        flaw("an underscore in a number must stand between digits", None)
    }
}

/// `None` if it is malformed.
fn integer(text: &str, radix: u32, is_negated: bool) -> Option<Result<Literal<'static>, Flaw>> {
    let (digits, is_long) = text.strip_suffix(['l', 'L']).map_or((text, false), |digits| (digits, true));
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        let meant_decimal = radix == 8 && digits.bytes().all(|digit| digit.is_ascii_digit());
        return meant_decimal.then(|| flaw("an octal number has no digit 8 or 9", Some("remove the leading `0`")));
    }
    let all_bits = if is_long { u64::MAX } else { u32::MAX.into() };
    let limit = if radix == 10 { all_bits / 2 + u64::from(is_negated) } else { all_bits };
    Some(match u64::from_str_radix(digits, radix) {
        Ok(value) if value <= limit && is_long => Ok(Literal::Long(value as i64)),
        Ok(value) if value <= limit => Ok(Literal::Int(value as i32)),
        Ok(_) if !is_long => flaw("this integer is too large for an `int`", Some("add `L` to make it a `long`")),
        _ => flaw("this integer is too large for a `long`", None),
    })
}

/// `None` if it is malformed.
fn float(text: &str, radix: u32) -> Option<Result<Literal<'static>, Flaw>> {
    let is_single = text.ends_with(['f', 'F']);
    let digits = text.strip_suffix(['f', 'F', 'd', 'D']).unwrap_or(text);
    let value = match (radix, is_single) {
        (16, true) => hex_float(digits, f32::MANTISSA_DIGITS, f32::MIN_EXP).map(|value| f64::from(value as f32))?,
        (16, false) => hex_float(digits, f64::MANTISSA_DIGITS, f64::MIN_EXP)?,
        (_, true) => digits.parse::<f32>().ok()?.into(),
        (_, false) => digits.parse::<f64>().ok()?,
    };
    let mantissa = digits.split(if radix == 16 { ['p', 'P'] } else { ['e', 'E'] }).next()?;
    let type_name = if is_single { "float" } else { "double" };
    Some(if value.is_infinite() {
        flaw(format!("this number is too large for a `{type_name}`"), None)
    } else if value == 0.0 && mantissa.contains(|digit| digit != '0' && digit != '.') {
        flaw(format!("this number is too small for a `{type_name}`"), None)
    } else if is_single {
        Ok(Literal::Float(value as f32))
    } else {
        Ok(Literal::Double(value))
    })
}

/// The value of `1.8p3`, rounded once, half to even, to a format with the given precision and least exponent.
fn hex_float(text: &str, precision: u32, min_exponent: i32) -> Option<f64> {
    let (mantissa, exponent) = text.split_once(['p', 'P'])?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let mut exponent = i64::from(exponent.parse::<i32>().ok()?) - 4 * fraction.len() as i64;
    let mut bits = 0_u128;
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = u128::from(digit.to_digit(16)?);
        if bits >> 100 == 0 {
            bits = bits << 4 | digit;
        } else {
            // Far below the rounding point, it matters only whether anything is there.
            bits |= u128::from(digit != 0);
            exponent += 4;
        }
    }
    let width = i64::from(u128::BITS - bits.leading_zeros());
    let excess = (width.max(i64::from(min_exponent) - exponent) - i64::from(precision)).clamp(0, 127);
    if excess > 0 {
        let is_odd = bits >> excess & 1;
        bits = (bits + (1 << (excess - 1)) - 1 + is_odd) >> excess;
    }
    // In two steps, since the whole power of two may be out of range when the product is not.
    let scale = (exponent + excess).clamp(-2000, 2000) as i32;
    Some(bits as f64 * 2_f64.powi(scale / 2) * 2_f64.powi(scale - scale / 2))
}

fn character(inside: &str) -> Result<Literal<'static>, Flaw> {
    match unescape(inside)?[..] {
        [unit] => Ok(Literal::Char(unit)),
        [] => flaw("a character literal cannot be empty", None),
        _ => flaw("a character literal holds exactly one UTF-16 unit", Some("a string is written in double quotes")),
    }
}

fn text_block(inside: &str) -> Result<Vec<u16>, Flaw> {
    let Some((_, content)) = inside.split_once('\n').filter(|(opening, _)| opening.trim().is_empty()) else {
        return flaw("a text block starts on the line after its `\"\"\"`", None);
    };
    let is_space = |c: char| c.is_whitespace() && !matches!(c, '\u{85}' | '\u{A0}' | '\u{2007}' | '\u{202F}');
    let lines: Vec<&str> = content.split('\n').collect();
    let counts = |&(index, line): &(usize, &&str)| index + 1 == lines.len() || !line.chars().all(is_space);
    let indentation = |(_, line): (usize, &&str)| line.chars().take_while(|&c| is_space(c)).count();
    let margin = lines.iter().enumerate().filter(counts).map(indentation).min().unwrap_or(0);
    let stripped = lines.iter().map(|line| {
        let start = line.char_indices().nth(margin).map_or(line.len(), |(at, _)| at);
        line[start..].trim_end_matches(is_space)
    });
    unescape(&stripped.collect::<Vec<_>>().join("\n"))
}

fn unescape(mut text: &str) -> Result<Vec<u16>, Flaw> {
    let mut units = Vec::with_capacity(text.len());
    while let Some(at) = text.find('\\') {
        units.extend(text[..at].encode_utf16());
        let (unit, length) = escape(&text[at..])?;
        units.extend(unit);
        text = &text[at + length..];
    }
    units.extend(text.encode_utf16());
    Ok(units)
}

/// What the escape that starts `text` stands for, and its length.
fn escape(text: &str) -> Result<(Option<u16>, usize), Flaw> {
    let byte = match text[1..].chars().next().unwrap_or(' ') {
        'b' => 8,
        's' => b' ',
        't' => b'\t',
        'n' => b'\n',
        'f' => 12,
        'r' => b'\r',
        quoted @ ('"' | '\'' | '\\') => quoted as u8,
        '\n' => return Ok((None, 2)),
        first @ '0'..='7' => {
            let digits = text[1..].chars().take(if first <= '3' { 3 } else { 2 }).map_while(|digit| digit.to_digit(8));
            let (value, length) = digits.fold((0, 1), |(value, length), digit| (value * 8 + digit as u16, length + 1));
            return Ok((Some(value), length));
        }
        other => {
            return match unicode_escape(text) {
                Some((unit, length)) => Ok((Some(unit), length)),
                None => flaw(format!("`\\{other}` is not a valid escape"), Some("a backslash is written `\\\\`")),
            };
        }
    };
    Ok((Some(byte.into()), 2))
}
