//! A model's integer expressions.

use super::Parser;
use super::scanner::is_reserved;
use crate::diagnostic::Diagnostic;
use crate::moc::operators::{Grammar, Infix, wrapping_number};
use crate::moc::text::{quote, show};

impl Parser<'_, '_, '_> {
    pub(super) fn integer(&mut self) -> Result<i32, Diagnostic> {
        let start = self.scanner.span;
        self.expression(0)?.ok_or_else(|| Diagnostic::error(start, "division by zero"))
    }
}

impl Grammar for Parser<'_, '_, '_> {
    type Value = Option<i32>;
    type Error = Diagnostic;

    fn operand(&mut self, depth: usize) -> Result<Option<i32>, Diagnostic> {
        if self.scanner.eat("-") {
            return Ok(self.nested_operand(depth + 1)?.map(i32::wrapping_neg));
        }
        if self.scanner.eat("(") {
            let value = self.expression(depth + 1)?;
            return self.scanner.expect(")").map(|()| value);
        }
        let rest = self.scanner.rest();
        let word =
            &rest[..rest.iter().take_while(|&&byte| byte.is_ascii_alphanumeric() || b"_.".contains(&byte)).count()];
        let value = match word {
            _ if word.is_empty() || is_reserved(word) => return Err(self.scanner.expected("a number or a constant")),
            [b'0'..=b'9', ..] => {
                number(word).ok_or_else(|| self.error(format!("{} is not an integer", quote(word))))?
            }
            _ => *self.constants.get(&*show(word)).ok_or_else(|| {
                Diagnostic::error(self.scanner.span, format!("unknown constant {}", quote(word)))
                    .suggest(&show(word), self.constants.keys().copied())
            })?,
        };
        self.scanner.advance(word.len());
        Ok(Some(value))
    }

    fn peek_infix(&mut self) -> Option<Infix> {
        use Infix::*;
        let (operator, _) = Infix::starting(self.scanner.rest())?;
        (!matches!(operator, Less | LessOrEqual | Greater | GreaterOrEqual | Equal | NotEqual | BitXor))
            .then_some(operator)
    }

    fn skip_infix(&mut self) {
        self.scanner.advance(Infix::starting(self.scanner.rest()).map_or(0, |(_, length)| length));
    }

    fn combine(&mut self, operator: Infix, left: Option<i32>, right: Option<i32>) -> Option<i32> {
        operator.apply_narrow(left, right)
    }

    fn error(&mut self, message: String) -> Diagnostic {
        Diagnostic::error(self.scanner.span, message)
    }
}

fn number(text: &[u8]) -> Option<i32> {
    match text {
        [b'0', b'x' | b'X', digits @ ..] => wrapping_number(digits, 16),
        digits => wrapping_number(digits, 10),
    }
}
