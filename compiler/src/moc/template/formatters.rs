//! `@(:NAME ARG)`.

use super::Compiler;
use super::parser::loop_header;
use super::source::{OwnedText, Text};
use crate::diagnostic::Diagnostic;
use crate::ir::typed::Type;
use crate::moc::expression::Test;
use crate::moc::host::{Case, Escape};
use crate::moc::text::{is_blank, quote, show};

const MAX_FILL: i32 = 200;

#[derive(Clone, Copy)]
enum Formatter {
    Case(Case),
    Escape(Escape),
    Replace,
    Fill,
    If,
    Default,
    Length,
    Nth,
    List,
    Sequence,
}

const FORMATTERS: [(&str, Formatter); 28] = [
    ("snake-case", Formatter::Case(Case::Snake)),
    ("camelCase", Formatter::Case(Case::Camel)),
    ("PascalCase", Formatter::Case(Case::Pascal)),
    ("uppercase-prefix", Formatter::Case(Case::UpperPrefix)),
    ("upp", Formatter::Case(Case::UpperPrefix)),
    ("uppercase-all", Formatter::Case(Case::Upper)),
    ("up", Formatter::Case(Case::Upper)),
    ("uppercase-first", Formatter::Case(Case::UpperFirst)),
    ("up1", Formatter::Case(Case::UpperFirst)),
    ("lowercase-all", Formatter::Case(Case::Lower)),
    ("low", Formatter::Case(Case::Lower)),
    ("c-string", Formatter::Escape(Escape::C)),
    ("java-string", Formatter::Escape(Escape::Java)),
    ("json", Formatter::Escape(Escape::Json)),
    ("html", Formatter::Escape(Escape::Html)),
    ("sql", Formatter::Escape(Escape::Sql)),
    ("shell", Formatter::Escape(Escape::Shell)),
    ("replace", Formatter::Replace),
    ("fill", Formatter::Fill),
    ("f", Formatter::Fill),
    ("if", Formatter::If),
    ("?", Formatter::Default),
    ("length", Formatter::Length),
    ("len", Formatter::Length),
    ("nth", Formatter::Nth),
    ("format-list", Formatter::List),
    ("generate-sequence-number", Formatter::Sequence),
    ("g", Formatter::Sequence),
];

/// What `format-list` writes between items.
#[derive(Clone, Copy)]
enum Separator {
    Suffix(u8),
    Prefix(u8),
}

fn expected(wanted: &str, found: Text<'_>) -> Diagnostic {
    let found = found.trim();
    let text = if found.is_empty() { "nothing".to_owned() } else { quote(found.bytes) };
    Diagnostic::error(found.span(), format!("expected {wanted}, found {text}"))
}

impl Compiler<'_, '_> {
    /// `text` is what follows the colon.
    pub(super) fn formatter(&mut self, text: Text<'_>) -> Result<(), Diagnostic> {
        let is_named = |&&(name, formatter): &&(&str, _)| match text.bytes.strip_prefix(name.as_bytes()) {
            // `json-string` is a slip, and no `json` of `-string`.
            Some([b'-', ..]) => !matches!(formatter, Formatter::Escape(_) | Formatter::Replace),
            Some([next, ..]) => name == "?" || !next.is_ascii_alphanumeric(),
            rest => rest.is_some(),
        };
        let (name, _) = text.split_while(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
        let Some(&(known, formatter)) = FORMATTERS.iter().find(is_named) else {
            return Err(Diagnostic::error(name.span(), format!("unknown formatter {}", quote(name.bytes)))
                .suggest(&show(name.bytes), FORMATTERS.map(|(name, _)| name)));
        };
        let arg = text.skip(known.len()).trim_start();
        match formatter {
            Formatter::Case(case) => {
                let start = self.operand(arg);
                self.emit("moc.change_case", &[start, self.b.i32(case as i32)]);
            }
            Formatter::Escape(escape) => {
                let args = [self.operand(arg), self.b.i32(escape as i32), self.place(text)];
                self.emit("moc.escape", &args);
            }
            Formatter::Replace => self.replace(arg)?,
            Formatter::Fill => {
                let column = show(arg.trim().bytes).parse().ok().filter(|column| (1..=MAX_FILL).contains(column));
                let column = column.ok_or_else(|| expected(&format!("a column from 1 to {MAX_FILL}"), arg))?;
                self.needs_column = true;
                self.emit("moc.fill", &[self.b.i32(column)]);
            }
            Formatter::If => self.choice(arg)?,
            Formatter::Default => self.default(arg)?,
            Formatter::Length if arg.is_empty() => return Err(expected("a list", arg)),
            Formatter::Length => {
                let list = self.bytes(arg.trim().bytes);
                self.emit("moc.length", &[list]);
            }
            Formatter::Nth => self.nth(arg)?,
            Formatter::List => self.format_list(arg)?,
            Formatter::Sequence => {
                self.summary.uses_sequences = true;
                let args = [self.operand(arg), self.place(text)];
                self.emit("moc.sequence_number", &args);
            }
        }
        Ok(())
    }

    fn replace(&mut self, arg: Text<'_>) -> Result<(), Diagnostic> {
        let mut rest = arg;
        let malformed = || expected("`OLD NEW TEXT`", arg);
        let old = rest.take_argument()?.ok_or_else(malformed)?;
        let new = rest.take_argument()?.filter(|_| !rest.is_empty()).ok_or_else(malformed)?;
        let args = [self.argument(old), self.argument(new), self.operand(rest.trim_start()), self.place(arg)];
        self.emit("moc.replace", &args);
        Ok(())
    }

    fn choice(&mut self, arg: Text<'_>) -> Result<(), Diagnostic> {
        let (condition, rest) =
            split_at_keyword(arg, ":then").ok_or_else(|| expected("`CONDITION :then TEXT`", arg))?;
        let (then, otherwise) = split_at_keyword(rest, ":else").unwrap_or((rest, rest.skip(rest.len())));
        let skip = self.branch_unless(condition);
        let end = self.locals.label();
        self.expand(then);
        self.jump(end);
        self.put_label(skip);
        self.expand(otherwise);
        self.put_label(end);
        Ok(())
    }

    fn default(&mut self, arg: Text<'_>) -> Result<(), Diagnostic> {
        let mut end = 0;
        loop {
            end += match arg.bytes[end..] {
                [b':', b':', ..] => 2,
                [] | [b':' | b',', ..] => break,
                _ => 1,
            };
        }
        let name = arg.slice(0..end).trim();
        if name.is_empty() {
            return Err(expected("a name", arg));
        }
        let exists = self.test(Test::Exists, name.bytes);
        let skip = self.jump_unless(exists);
        let done = self.locals.label();
        self.substitute(b"", name);
        self.jump(done);
        self.put_label(skip);
        self.expand(arg.skip(end + 1).trim_start());
        self.put_label(done);
        Ok(())
    }

    fn nth(&mut self, arg: Text<'_>) -> Result<(), Diagnostic> {
        let (index, rest) = arg.word();
        let (list, rest) = rest.word();
        let (name, fallback) = rest.split_while(|byte| byte != b',');
        let index = show(index.bytes).parse::<i64>().ok().filter(|_| !name.trim().is_empty());
        let index = index.ok_or_else(|| expected("`INDEX LIST NAME`", arg))?;
        let args = [self.b.i64(index), self.bytes(list.bytes), self.bytes(name.trim().bytes)];
        let is_hit = self.call("moc.nth", &args, Type::I32);
        let done = self.jump_unless(self.b.not(is_hit));
        self.write(fallback.skip(1).bytes);
        self.put_label(done);
        Ok(())
    }

    fn format_list(&mut self, arg: Text<'_>) -> Result<(), Diagnostic> {
        let b = self.b;
        let (separator, rest) = separator(arg.after(":").ok_or_else(|| expected("`:`", arg))?)?;
        let mut rest = rest.after(":").unwrap_or(rest);
        let has_item = self.locals.local(Type::Bool);
        self.code.push(b.set(has_item, b.bool(false)));
        loop {
            let header = rest.after("foreach").ok_or_else(|| expected("`foreach`", rest))?;
            let (header, body) = header.split_while(|byte| byte != b':');
            let body = body.after(":").ok_or_else(|| expected("`foreach NAME in LIST : TEXT`", rest))?;
            let labels = self.begin_loop(loop_header(header)?);
            if let Some(separator) = separator {
                let first = self.jump_unless(b.get(has_item));
                self.separate(separator);
                self.put_label(first);
                self.code.push(b.set(has_item, b.bool(true)));
            }
            let (body, after) = body.split_at(body.find_outside(true, |byte| byte == b':'));
            let unescaped = body.bytes.contains(&b'\\').then(|| body.unescaped());
            self.expand(unescaped.as_ref().map_or(body, OwnedText::text).trim());
            self.end_loop(labels);
            rest = after.skip(1);
            if rest.trim().is_empty() {
                return Ok(());
            }
        }
    }

    fn separate(&mut self, separator: Separator) {
        let (before, after): (&[u8], &[u8]) = match &separator {
            Separator::Suffix(byte) => (std::slice::from_ref(byte), &[]),
            Separator::Prefix(byte) => (&[], std::slice::from_ref(byte)),
        };
        self.needs_column = true;
        self.write(before);
        self.emit("moc.break_line", &[]);
        self.write(after);
    }
}

/// The separator at the start of `text`, if it has one, and the rest.
fn separator(text: Text<'_>) -> Result<(Option<Separator>, Text<'_>), Diagnostic> {
    let (make, rest): (fn(u8) -> Separator, _) = match (text.after("suffix-sep"), text.after("prefix-sep")) {
        (Some(rest), _) => (Separator::Suffix, rest),
        (_, Some(rest)) => (Separator::Prefix, rest),
        _ => return Ok((None, text)),
    };
    let quoted = rest.after("=").unwrap_or(rest.slice(0..0)).trim_start();
    match *quoted.bytes {
        [b'\'', b'\\', byte, b'\'', ..] => Ok((Some(make(byte)), quoted.skip(4))),
        [b'\'', byte, b'\'', ..] => Ok((Some(make(byte)), quoted.skip(3))),
        _ => Err(expected("`=` and one character in single quotes", rest)),
    }
}

/// The text on either side of the keyword and the blank that follows it. A keyword that is quoted, escaped,
/// parenthesised or the start of a longer word is plain text.
fn split_at_keyword<'t>(text: Text<'t>, keyword: &str) -> Option<(Text<'t>, Text<'t>)> {
    let mut at = 0;
    let mut open = 0_usize;
    while let [byte, rest @ ..] = &text.bytes[at..] {
        match byte {
            b'(' => open += 1,
            b')' => open = open.saturating_sub(1),
            b'"' if open == 0 => at += memchr::memchr(b'"', rest).map_or(0, |close| close + 1),
            b':' if open == 0 && !text.bytes[..at].ends_with(b"\\") => {
                let after = text.bytes[at..].strip_prefix(keyword.as_bytes());
                if after.is_some_and(|after| after.first().is_none_or(|&next| is_blank(next))) {
                    return Some((text.slice(0..at), text.skip(at + keyword.len() + 1)));
                }
            }
            _ => {}
        }
        at += 1;
    }
    None
}
