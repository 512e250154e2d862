//! The value of an `#if`: 64-bit arithmetic, signed unless an operand is unsigned.

use super::token::{Kind, Token};
use crate::diagnostic::Diagnostic;
use crate::moc::operators::{Grammar, Infix, Prefix, wrapping_number};
use crate::moc::text::{first_char, quote};
use crate::source::Span;

#[derive(Clone, Copy)]
struct Number {
    /// `None` after a division by zero.
    bits: Option<i64>,
    is_unsigned: bool,
}

impl Number {
    fn signed(value: impl Into<i64>) -> Self {
        Self { bits: Some(value.into()), is_unsigned: false }
    }
}

struct Condition<'t, 'a> {
    tokens: &'t [Token<'a>],
    directive: Span,
    is_defined: &'t dyn Fn(&[u8]) -> bool,
}

/// `tokens` have been expanded.
pub fn holds(tokens: &[Token<'_>], directive: Span, is_defined: &dyn Fn(&[u8]) -> bool) -> Result<bool, Diagnostic> {
    let mut condition = Condition { tokens, directive, is_defined };
    let value = condition.conditional(0)?;
    if !condition.tokens.is_empty() {
        return Err(condition.expected("an operator"));
    }
    value.bits.map(|bits| bits != 0).ok_or_else(|| condition.error("division by zero in a condition".to_owned()))
}

impl Condition<'_, '_> {
    fn expected(&mut self, wanted: &str) -> Diagnostic {
        let found = self.tokens.first().map_or("the end of the line".to_owned(), |token| quote(token.text));
        self.error(format!("expected {wanted} in the condition, found {found}"))
    }

    fn eat(&mut self, punctuator: &str) -> bool {
        let found = self.tokens.first().is_some_and(|token| token.is(punctuator));
        self.tokens = &self.tokens[usize::from(found)..];
        found
    }

    fn expect(&mut self, punctuator: &str) -> Result<(), Diagnostic> {
        if self.eat(punctuator) { Ok(()) } else { Err(self.expected(&format!("`{punctuator}`"))) }
    }

    fn conditional(&mut self, depth: usize) -> Result<Number, Diagnostic> {
        let test = self.expression(depth)?;
        if !self.eat("?") {
            return Ok(test);
        }
        let then = self.conditional(depth + 1)?;
        self.expect(":")?;
        let otherwise = self.conditional(depth + 1)?;
        let bits = test.bits.and_then(|test| if test != 0 { then.bits } else { otherwise.bits });
        Ok(Number { bits, is_unsigned: then.is_unsigned || otherwise.is_unsigned })
    }

    fn defined(&mut self) -> Result<Number, Diagnostic> {
        let is_parenthesised = self.eat("(");
        let [Token { kind: Kind::Name | Kind::Painted, text, .. }, rest @ ..] = self.tokens else {
            return Err(self.expected("a name after `defined`"));
        };
        self.tokens = rest;
        if is_parenthesised {
            self.expect(")")?;
        }
        Ok(Number::signed((self.is_defined)(text)))
    }
}

impl Grammar for Condition<'_, '_> {
    type Value = Number;
    type Error = Diagnostic;

    fn operand(&mut self, depth: usize) -> Result<Number, Diagnostic> {
        if self.eat("defined") {
            return self.defined();
        }
        if self.eat("(") {
            let value = self.conditional(depth + 1)?;
            return self.expect(")").map(|()| value);
        }
        let [token, rest @ ..] = self.tokens else { return Err(self.expected("a value")) };
        if let Some(operator) = Prefix::spelt(token.text) {
            self.tokens = rest;
            let Number { bits, is_unsigned } = self.nested_operand(depth + 1)?;
            let is_unsigned = is_unsigned && operator != Prefix::Not;
            return Ok(Number { bits: bits.map(|bits| operator.apply(bits)), is_unsigned });
        }
        let value = match token.kind {
            Kind::Name | Kind::Painted => Some(Number::signed(0)),
            Kind::Number => integer(token.text),
            _ => character(token.text),
        };
        let value = value.ok_or_else(|| self.expected("an integer"))?;
        self.tokens = rest;
        Ok(value)
    }

    fn peek_infix(&mut self) -> Option<Infix> {
        let text = self.tokens.first()?.text;
        Infix::starting(text).filter(|&(_, length)| length == text.len()).map(|(operator, _)| operator)
    }

    fn skip_infix(&mut self) {
        self.tokens = &self.tokens[1..];
    }

    fn combine(&mut self, operator: Infix, left: Number, right: Number) -> Number {
        use Infix::*;
        let is_unsigned = left.is_unsigned || (right.is_unsigned && !matches!(operator, ShiftLeft | ShiftRight));
        let unsigned = left.bits.zip(right.bits).filter(|_| is_unsigned).map(|(a, b)| (a as u64, b as u64));
        let bits = match (operator, unsigned) {
            (Divide, Some((a, b))) => a.checked_div(b).map(|bits| bits as i64),
            (Remainder, Some((a, b))) => a.checked_rem(b).map(|bits| bits as i64),
            (ShiftRight, Some((a, b))) => Some(a.wrapping_shr(b as u32) as i64),
            (Less | LessOrEqual | Greater | GreaterOrEqual, Some((a, b))) => {
                operator.apply(Some(a.cmp(&b) as i64), Some(0))
            }
            _ => operator.apply(left.bits, right.bits),
        };
        let is_truth = matches!(operator, Less | LessOrEqual | Greater | GreaterOrEqual | Equal | NotEqual | And | Or);
        Number { bits, is_unsigned: is_unsigned && !is_truth }
    }

    fn error(&mut self, message: String) -> Diagnostic {
        Diagnostic::error(self.directive, message)
    }
}

fn integer(text: &[u8]) -> Option<Number> {
    let text = str::from_utf8(text).ok()?.to_ascii_lowercase();
    let digits = text.trim_end_matches(['u', 'l']);
    let (digits, radix) = match digits.as_bytes() {
        [b'0', b'x', ..] => (&digits[2..], 16),
        [b'0', b'b', ..] => (&digits[2..], 2),
        [b'0', ..] => (digits, 8),
        _ => (digits, 10),
    };
    let bits = u64::from_str_radix(digits, radix).ok()? as i64;
    Some(Number { bits: Some(bits), is_unsigned: bits < 0 || text.contains('u') })
}

/// A character constant, with the types of GCC on x86-64: `char` and `wchar_t` are signed.
fn character(text: &[u8]) -> Option<Number> {
    let (prefix, quoted) = text.split_at(text.iter().position(|&byte| byte == b'\'')?);
    let mut rest = quoted[1..].strip_suffix(b"'")?;
    let is_wide = matches!(prefix, b"L" | b"u" | b"U");
    let mut units: Vec<u32> = Vec::new();
    while !rest.is_empty() {
        match take_character(&mut rest)? {
            Character::Unit(unit) => units.push(unit),
            Character::Unicode(character) if is_wide => units.push(character.into()),
            Character::Unicode(character) => units.extend(character.to_string().bytes().map(u32::from)),
        }
    }
    let unsigned = |unit: u32| Number { bits: Some(unit.into()), is_unsigned: true };
    match (prefix, &units[..]) {
        (b"", &[unit]) => Some(Number::signed(u8::try_from(unit).ok()? as i8)),
        (b"", [_, ..]) => Some(Number::signed(units.iter().fold(0, |all, &unit| all << 8 | i32::from(unit as u8)))),
        (b"L", &[unit]) => Some(Number::signed(unit as i32)),
        (b"u8", &[unit @ ..=0xFF]) | (b"u", &[unit @ ..=0xFFFF]) | (b"U", &[unit]) => Some(unsigned(unit)),
        _ => None,
    }
}

enum Character {
    /// What a numeric escape or a byte of a legacy code page gives.
    Unit(u32),
    Unicode(char),
}

fn take_character(text: &mut &[u8]) -> Option<Character> {
    // The value and the number of the digits that `text` starts with.
    let number = |text: &[u8], radix: u32, most: usize| {
        let length = text.iter().take(most).take_while(|&&digit| char::from(digit).is_digit(radix)).count();
        wrapping_number(&text[..length], radix).map(|value| (value as u32, length))
    };
    let (character, length) = match **text {
        [b'\\', b'x', ..] => {
            number(&text[2..], 16, usize::MAX).map(|(unit, digits)| (Character::Unit(unit), 2 + digits))?
        }
        [b'\\', b'0'..=b'7', ..] => {
            number(&text[1..], 8, 3).map(|(unit, digits)| (Character::Unit(unit), 1 + digits))?
        }
        [b'\\', letter @ (b'u' | b'U'), ..] => {
            let wanted = if letter == b'u' { 4 } else { 8 };
            let (code, _) = number(&text[2..], 16, wanted).filter(|&(_, digits)| digits == wanted)?;
            (Character::Unicode(char::from_u32(code)?), 2 + wanted)
        }
        [b'\\', b'e', ..] => (Character::Unit(0x1B), 2),
        [b'\\', letter, ..] => {
            // These letters stand for the codes from 7 on, in order.
            let control = b"abtnvfr".iter().position(|&known| known == letter);
            (Character::Unit(control.map_or(letter.into(), |index| 7 + index as u32)), 2)
        }
        _ => match first_char(text) {
            Some(character) => (Character::Unicode(character), character.len_utf8()),
            None => (Character::Unit(text[0].into()), 1),
        },
    };
    *text = &text[length..];
    Some(character)
}
