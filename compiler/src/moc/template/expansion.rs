//! Text with `@(…)` in it.

use super::Compiler;
use super::source::Text;
use crate::diagnostic::Diagnostic;
use crate::ir::typed::Type;
use crate::moc::text::quote;

impl Compiler<'_, '_> {
    /// Like [`expand`](Self::expand), for text that goes to the file, and so has columns.
    pub(super) fn expand_line(&mut self, line: Text<'_>) {
        let last = self.expand_parts(line, true);
        let args = [self.bytes(&last), self.place(line)];
        self.emit("moc.end_line", &args);
    }

    /// Compiles code that appends the expansion of `text` to the host's buffer.
    pub(super) fn expand(&mut self, text: Text<'_>) {
        let last = self.expand_parts(text, false);
        self.write(&last);
    }

    /// Gives the plain text after the last substitution, which is yet to be written.
    fn expand_parts(&mut self, mut rest: Text<'_>, has_columns: bool) -> Vec<u8> {
        let mut plain = Vec::new();
        while let Some(at) = memchr::memchr(b'@', rest.bytes) {
            plain.extend_from_slice(&rest.bytes[..at]);
            let is_escaped = rest.bytes[..at].ends_with(b"\\");
            rest = rest.skip(at);
            if is_escaped || rest.bytes.starts_with(b"@@") {
                plain.truncate(plain.len() - usize::from(is_escaped));
                plain.push(b'@');
                rest = rest.skip(if is_escaped { 1 } else { 2 });
                continue;
            }
            let close = if rest.bytes.starts_with(b"@(") { rest.closing_parenthesis(1) } else { Err("a stray `@`") };
            let close = match close {
                Ok(close) => close,
                Err(problem) => {
                    let (word, _) = rest.split_while(|byte| !byte.is_ascii_whitespace());
                    let error = Diagnostic::error(word.span(), format!("{problem} in {}", quote(word.bytes)));
                    self.fail(&error.help("for a plain `@`, write `@@`"));
                    return plain;
                }
            };
            self.substitution(&std::mem::take(&mut plain), rest.slice(2..close), has_columns);
            rest = rest.skip(close + 1);
        }
        plain.extend_from_slice(rest.bytes);
        plain
    }

    fn substitution(&mut self, before: &[u8], inside: Text<'_>, has_columns: bool) {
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
