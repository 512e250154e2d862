//! Text with `@(…)` in it.

use super::Compiler;
use super::source::{Argument, Text};
use crate::diagnostic::Diagnostic;
use crate::ir::typed::{Expr, Type};
use crate::moc::operators::wrapping_number;
use crate::moc::text::quote;

/// A text cut up at its substitutions.
#[derive(Default)]
pub struct Parts<'t> {
    /// Each is the plain text before a substitution, and what is between its parentheses.
    pub substitutions: Vec<(Vec<u8>, Text<'t>)>,
    /// The plain text after them.
    pub last: Vec<u8>,
    /// What is wrong with the rest, if there is more.
    pub error: Option<Diagnostic>,
}

impl<'t> Parts<'t> {
    pub fn of(mut rest: Text<'t>) -> Self {
        let mut parts = Self::default();
        while let Some(at) = memchr::memchr(b'@', rest.bytes) {
            let before = &rest.bytes[..at];
            rest = rest.skip(at);
            if let Some(before) = before.strip_suffix(b"\\") {
                parts.last.extend_from_slice(before);
                parts.last.push(b'@');
                rest = rest.skip(1);
                continue;
            }
            parts.last.extend_from_slice(before);
            if rest.bytes.starts_with(b"@@") {
                parts.last.push(b'@');
                rest = rest.skip(2);
                continue;
            }
            let close = if rest.bytes.starts_with(b"@(") { rest.closing_parenthesis(1) } else { Err("a stray `@`") };
            match close {
                Ok(close) => {
                    parts.substitutions.push((std::mem::take(&mut parts.last), rest.slice(2..close)));
                    rest = rest.skip(close + 1);
                }
                Err(problem) => {
                    let (word, _) = rest.split_while(|byte| !byte.is_ascii_whitespace());
                    let error = Diagnostic::error(word.span(), format!("{problem} in {}", quote(word.bytes)));
                    parts.error = Some(error.help("for a plain `@`, write `@@`"));
                    return parts;
                }
            }
        }
        parts.last.extend_from_slice(rest.bytes);
        parts
    }
}

/// The plain text of a quoted argument, with its escapes undone.
fn unescape(mut rest: &[u8]) -> Vec<u8> {
    let mut text = Vec::with_capacity(rest.len());
    loop {
        let (byte, length) = match *rest {
            [] => return text,
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b'r', ..] => (b'\r', 2),
            [b'\\', b't', ..] => (b'\t', 2),
            [b'\\', byte @ (b'\\' | b'"'), ..] => (byte, 2),
            [b'\\', b'x', high, low, ..] if let Some(byte) = wrapping_number(&[high, low], 16) => (byte as u8, 4),
            [byte, ..] => (byte, 1),
        };
        text.push(byte);
        rest = &rest[length..];
    }
}

impl<'a> Compiler<'_, 'a> {
    /// Like [`expand`](Self::expand), for text that goes to the file, and so has columns.
    pub(super) fn expand_line(&mut self, line: Text<'_>) {
        let last = self.expand_parts(Parts::of(line), true);
        let args = [self.bytes(&last), self.place(line)];
        self.emit("moc.end_line", &args);
    }

    /// Compiles code that appends the expansion of `text` to the host's buffer.
    pub(super) fn expand(&mut self, text: Text<'_>) {
        let last = self.expand_parts(Parts::of(text), false);
        self.write(&last);
    }

    /// Like [`operand`](Self::operand).
    pub(super) fn argument(&mut self, argument: Argument<'_>) -> Expr<'a> {
        let start = self.mark();
        let mut parts = Parts::of(argument.text);
        if argument.is_quoted {
            for plain in parts.substitutions.iter_mut().map(|(before, _)| before).chain([&mut parts.last]) {
                *plain = unescape(plain);
            }
        }
        let last = self.expand_parts(parts, false);
        self.write(&last);
        start
    }

    /// Gives the plain text after the last substitution, which is yet to be written.
    fn expand_parts(&mut self, parts: Parts<'_>, has_columns: bool) -> Vec<u8> {
        for (before, inside) in parts.substitutions {
            self.substitution(&before, inside, has_columns);
        }
        if let Some(error) = parts.error {
            self.fail(&error);
        }
        parts.last
    }

    pub(super) fn substitution(&mut self, before: &[u8], inside: Text<'_>, has_columns: bool) {
        let Some(formatter) = inside.after(":").filter(|rest| !rest.bytes.starts_with(b":")) else {
            return self.substitute(before, inside.trim());
        };
        self.write(before);
        let start = self.code.len();
        self.code.push(self.b.nothing());
        self.depth += 1;
        if let Err(error) = self.formatter(formatter) {
            self.code.truncate(start + 1);
            self.fail(&error);
        }
        self.depth -= 1;
        if self.depth == 0 && std::mem::take(&mut self.needs_column) && has_columns {
            self.code[start] = self.call("moc.fix_column", &[], Type::Void);
        }
    }

    /// Writes `before` too, which saves a call.
    pub(super) fn substitute(&mut self, before: &[u8], name: Text<'_>) {
        let args = [self.bytes(before), self.bytes(name.bytes), self.place(name)];
        self.emit("moc.substitute", &args);
    }
}
