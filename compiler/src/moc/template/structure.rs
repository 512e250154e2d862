//! A template's lines and blocks.

use super::source::Text;
use super::{Compiler, Loop};
use crate::diagnostic::Diagnostic;
use crate::ir::typed::{Expr, Label};
use crate::moc::text::{is_blank, quote, show};
use crate::source::Span;

enum Block {
    Open,
    If {
        /// Where the last condition goes when it is false; `None` after `else`.
        otherwise: Option<Label>,
        end: Label,
    },
    Foreach(Loop),
    /// Already reported.
    Faulty,
}

#[derive(Default)]
struct Blocks {
    open: Vec<(Block, Span)>,
    open_files: usize,
    has_any: bool,
}

/// The letters at the start of a directive, and the rest.
fn keyword(text: Text<'_>) -> (Text<'_>, Text<'_>) {
    text.trim_start().split_while(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

/// The keyword for a message, or what stands in its place.
fn offender<'t>(keyword: Text<'t>, rest: Text<'t>) -> (Span, String) {
    let word = if keyword.is_empty() { rest.word().0 } else { keyword };
    (word.span(), if word.is_empty() { "nothing".to_owned() } else { quote(word.bytes) })
}

impl<'a> Compiler<'_, 'a> {
    pub(super) fn template(&mut self, mut rest: Text<'_>) {
        let (start, mut blocks) = (rest.slice(0..0).span(), Blocks::default());
        while !rest.is_empty() {
            let line;
            (line, rest) = rest.split_at(memchr::memchr(b'\n', rest.bytes).map_or(rest.len(), |end| end + 1));
            if let Err(error) = self.line(line, &mut blocks) {
                self.unit.report(error);
            }
        }
        for (_, span) in blocks.open {
            self.unit.report(Diagnostic::error(span, "this block is never closed").help("end it with a line `@}`"));
        }
        if !blocks.has_any && self.unit.check().is_ok() {
            self.unit
                .report(Diagnostic::error(start, "the template has no block").help("start one with `@{open FILE`"));
        }
    }

    fn line(&mut self, line: Text<'_>, blocks: &mut Blocks) -> Result<(), Diagnostic> {
        let content = line.bytes.strip_suffix(b"\n").unwrap_or(line.bytes);
        let content = line.slice(0..content.strip_suffix(b"\r").unwrap_or(content).len());
        let error = |message: String| Err(Diagnostic::error(content.span(), message));
        match content.bytes {
            [b'@', b'#', ..] => {}
            [b'@', b'{', ..] => {
                blocks.has_any = true;
                let (block, outcome) = match self.begin_block(content.skip(2)) {
                    Ok(block) => (block, Ok(())),
                    Err(error) => (Block::Faulty, Err(error)),
                };
                blocks.open_files += usize::from(matches!(block, Block::Open));
                blocks.open.push((block, content.span()));
                return outcome;
            }
            [b'@', b'|', ..] => return self.alternative(content, blocks.open.last_mut().map(|open| &mut open.0)),
            [b'@', b'}', ..] => {
                let Some((block, _)) = blocks.open.pop() else { return error("this `@}` closes no block".to_owned()) };
                blocks.open_files -= usize::from(matches!(block, Block::Open));
                self.end_block(block);
            }
            [b'@', b'>', ..] => self.command(content.skip(2)),
            [b'@', rest @ ..] if !matches!(rest, [b'@' | b'(', ..]) => {
                let error =
                    Diagnostic::error(content.span(), format!("unknown directive {}", quote(content.word().0.bytes)));
                return Err(error.help("a directive starts with `@{`, `@|`, `@}`, `@>` or `@#`; write `@@` for an `@`"));
            }
            _ if blocks.open.is_empty() && !content.trim().is_empty() => {
                return error(format!("the output line {} is outside every block", quote(content.trim().bytes)));
            }
            _ if blocks.open_files == 0 => {}
            _ => self.expand_line(line),
        }
        Ok(())
    }

    fn begin_block(&mut self, header: Text<'_>) -> Result<Block, Diagnostic> {
        let (keyword, rest) = keyword(header);
        match keyword.bytes {
            b"if" => Ok(Block::If { otherwise: Some(self.branch_unless(rest)), end: self.locals.label() }),
            b"foreach" => self.begin_loop(rest).map(Block::Foreach),
            b"open" => {
                let rest = rest.trim_start();
                let path = rest.slice(0..rest.find_outside(false, is_blank));
                if path.is_empty() {
                    return Err(Diagnostic::error(keyword.span(), "`open` needs a path"));
                }
                let args = [self.operand(path), self.place(path)];
                self.emit("moc.open", &args);
                Ok(Block::Open)
            }
            _ => {
                let (span, found) = offender(keyword, rest);
                Err(Diagnostic::error(span, format!("expected `open`, `if` or `foreach`, found {found}"))
                    .suggest(&show(keyword.bytes), ["open", "if", "foreach"]))
            }
        }
    }

    fn alternative(&mut self, line: Text<'_>, block: Option<&mut Block>) -> Result<(), Diagnostic> {
        let (first, rest) = keyword(line.skip(2));
        let (second, condition) = keyword(rest);
        if first.bytes != b"else" || !(rest.trim().is_empty() || second.bytes == b"if") {
            let found = quote(line.skip(2).trim().bytes);
            return Err(Diagnostic::error(line.span(), format!("expected `else` or `else if …`, found {found}")));
        }
        match block {
            Some(Block::If { otherwise, end }) => {
                self.jump(*end);
                otherwise.inspect(|&label| self.put_label(label));
                *otherwise = (!second.is_empty()).then(|| self.branch_unless(condition));
                Ok(())
            }
            Some(Block::Faulty) => Ok(()),
            _ => Err(Diagnostic::error(line.span(), "this `else` is not directly in an `if`")),
        }
    }

    fn end_block(&mut self, block: Block) {
        match block {
            Block::Open => self.emit("moc.close", &[]),
            Block::If { otherwise, end } => otherwise.into_iter().chain([end]).for_each(|label| self.put_label(label)),
            Block::Foreach(labels) => self.end_loop(labels),
            Block::Faulty => {}
        }
    }

    fn command(&mut self, command: Text<'_>) {
        let (keyword, rest) = keyword(command);
        let text = rest.trim();
        let (native, place) = match keyword.bytes {
            b"set" => ("moc.set", self.place(command.trim())),
            b"error" => ("moc.error", self.place(command.trim())),
            b"warning" => ("moc.warn", self.heading(keyword, "warning: ")),
            b"message" => ("moc.inform", self.heading(keyword, "")),
            _ => {
                let (span, found) = offender(keyword, rest);
                let error =
                    Diagnostic::error(span, format!("expected `set`, `error`, `warning` or `message`, found {found}"));
                return self.fail(&error.suggest(&show(keyword.bytes), ["set", "error", "warning", "message"]));
            }
        };
        let start = self.operand(text);
        self.emit(native, &[start, place]);
    }

    fn heading(&mut self, command: Text<'_>, label: &str) -> Expr<'a> {
        let heading =
            self.unit.sources.locate(command.span()).map(|at| format!("{}:{}: {label}", at.file.path, at.line));
        self.bytes(heading.unwrap_or_default().as_bytes())
    }
}
