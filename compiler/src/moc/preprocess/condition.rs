//! The value of an `#if`: 64-bit arithmetic, signed unless an operand is unsigned.

use super::token::{Kind, Token};
use crate::diagnostic::Diagnostic;
use crate::moc::operators::{Grammar, Infix, Prefix};
use crate::moc::text::quote;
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
            _ => character(token.text).map(Number::signed),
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

/// C's `char` is signed here.
fn character(text: &[u8]) -> Option<i8> {
    let number = |digits, radix| u8::from_str_radix(str::from_utf8(digits).ok()?, radix).ok();
    let byte = match text.strip_prefix(b"'")?.strip_suffix(b"'")? {
        [byte] => *byte,
        [b'\\', b'x', digits @ ..] => number(digits, 16)?,
        [b'\\', digits @ ..] if digits[0].is_ascii_digit() => number(digits, 8)?,
        [b'\\', letter] => b"abtnvfr".iter().position(|known| known == letter).map_or(*letter, |index| 7 + index as u8),
        _ => return None,
    };
    Some(byte as i8)
}
