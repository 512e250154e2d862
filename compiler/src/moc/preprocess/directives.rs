//! The directives, other than `#include`.

use std::rc::Rc;

use super::expand::spell;
use super::macros::{Definition, Macro};
use super::token::{Kind, Token};
use super::{Preprocessor, Reading, condition};
use crate::diagnostic::Diagnostic;
use crate::moc::positions::Numbering;
use crate::moc::text::{quote, show};
use crate::source::Span;

const DIRECTIVES: [&str; 15] = [
    "include", "define", "undef", "if", "ifdef", "ifndef", "elif", "elifdef", "elifndef", "else", "endif", "error",
    "warning", "line", "pragma",
];

/// An `#if` whose `#endif` has not come yet.
pub struct Conditional {
    pub span: Span,
    is_decided: bool,
    is_in_else: bool,
}

impl<'a> Preprocessor<'_, '_, 'a> {
    /// The `#` has been read.
    pub(super) fn directive(&mut self, reading: Reading) -> Result<(), Diagnostic> {
        let name = self.file.reader.next_in_line()?;
        if name.is("include") {
            return match reading {
                Reading::Text => self.include(name),
                _ => Err(Diagnostic::error(name.span, "`#include` cannot stand among a macro's arguments")),
            };
        }
        let tokens = self.file.reader.rest_of_line()?;
        if !self.file.is_new {
            self.spend(tokens.len())?;
        }
        let message = || show(&spell(&tokens, |text, token| text.extend(token.text))).into_owned();
        match name.text {
            b"" => {}
            b"define" => {
                let parse = |name: Token<'a>| Ok((name.text, Definition::parse(name, &tokens[1..])?));
                if let Some((name, definition)) = self.recover(macro_name(name, &tokens).and_then(parse))? {
                    self.macros.insert(name, Rc::new(Macro::Defined(definition)));
                }
            }
            b"undef" => {
                if let Some(name) = self.recover(macro_name(name, &tokens))? {
                    self.macros.remove(name.text);
                }
            }
            b"if" | b"ifdef" | b"ifndef" => {
                self.file.conditionals.push(Conditional { span: name.span, is_decided: false, is_in_else: false });
                self.enter_group(name, &tokens)?;
            }
            b"elif" | b"elifdef" | b"elifndef" | b"else" => self.enter_group(name, &tokens)?,
            b"endif" if self.file.conditionals.is_empty() => self.report(without_if(name))?,
            b"endif" => drop(self.file.conditionals.pop()),
            b"error" => self.report(Diagnostic::error(name.span, format!("#error {}", message())))?,
            b"warning" => {
                self.positions.report(Diagnostic::warning(name.span, format!("#warning {}", message())));
            }
            b"line" => {
                let operands = self.operands(&tokens, false)?;
                let outcome = self.line(name, operands);
                self.recover(outcome)?;
            }
            b"pragma" if tokens.first().is_some_and(|token| token.is("once")) => {
                self.once.insert(Rc::clone(&self.file.reader.content.identity));
            }
            b"pragma" => {}
            other => {
                let error = Diagnostic::error(name.span, format!("unknown directive `#{}`", show(other)))
                    .note("in a code block, `!#` at the start of a line gives a `#`")
                    .suggest(&show(other), DIRECTIVES);
                self.report(error)?;
            }
        }
        Ok(())
    }

    /// Expands a directive's operands.
    pub(super) fn operands(&mut self, tokens: &[Token<'a>], is_condition: bool) -> Result<Vec<Token<'a>>, Diagnostic> {
        self.outermost =
            tokens.iter().find(|token| self.macros.contains_key(token.text)).map_or(b"", |token| token.text);
        self.expand_alone(tokens, is_condition)
    }

    /// Skips the group that `directive` heads, unless it is the one to take.
    fn enter_group(&mut self, directive: Token<'a>, tokens: &[Token<'a>]) -> Result<(), Diagnostic> {
        let Some(mut conditional) = self.file.conditionals.pop() else { return self.report(without_if(directive)) };
        if conditional.is_in_else {
            self.report(Diagnostic::error(directive.span, format!("`#{}` after `#else`", show(directive.text))))?;
        }
        let is_defined = || macro_name(directive, tokens).map(|name| self.macros.contains_key(name.text));
        let holds = match directive.text {
            _ if conditional.is_decided => Ok(false),
            b"else" => Ok(true),
            b"ifdef" | b"elifdef" => is_defined(),
            b"ifndef" | b"elifndef" => is_defined().map(|is_defined| !is_defined),
            _ => {
                let mut tokens = self.operands(tokens, true)?;
                tokens.retain(|token| !token.is_edge());
                condition::holds(&tokens, directive.span, &|name| self.macros.contains_key(name))
            }
        };
        let is_taken = self.recover(holds)?.unwrap_or(false);
        conditional.is_in_else |= directive.is("else");
        conditional.is_decided |= is_taken;
        self.file.conditionals.push(conditional);
        if is_taken { Ok(()) } else { self.skip_group() }
    }

    /// Stops before the line that ends the group. That is remembered, so including a guarded file again costs little.
    fn skip_group(&mut self) -> Result<(), Diagnostic> {
        let reader = &mut self.file.reader;
        let start = reader.offset;
        let content = Rc::clone(&reader.content);
        if let Some(&end) = content.skips.borrow().get(&start) {
            reader.offset = end;
            return Ok(());
        }
        let mut open = 0_usize;
        while !reader.rest().is_empty() {
            let line = reader.offset;
            let tokens = reader.rest_of_line()?;
            let directive = tokens.get(1).filter(|_| tokens[0].is("#"));
            match directive.map_or(&b""[..], |name| name.text) {
                b"if" | b"ifdef" | b"ifndef" => open += 1,
                b"elif" | b"elifdef" | b"elifndef" | b"else" | b"endif" if open == 0 => {
                    reader.offset = line;
                    break;
                }
                b"endif" => open -= 1,
                _ => {}
            }
        }
        content.skips.borrow_mut().insert(start, reader.offset);
        Ok(())
    }

    fn line(&mut self, directive: Token<'a>, operands: Vec<Token<'a>>) -> Result<(), Diagnostic> {
        let mut operands = operands.into_iter().filter(|token| !token.is_edge());
        let malformed = |found: Option<Token<'_>>| {
            let found = found.map_or("nothing".to_owned(), |token| quote(token.text));
            Diagnostic::error(directive.span, format!("`#line` takes a number and perhaps a \"file\", not {found}"))
        };
        let number = operands.next();
        let line = number.and_then(|token| show(token.text).parse::<i32>().ok()).ok_or_else(|| malformed(number))?;
        let file = match operands.next() {
            None => self.file.reader.numbering.file,
            Some(Token { kind: Kind::Quoted, text: [b'"', name @ .., b'"'], .. }) => {
                let parts: Vec<String> = show(name).split("\\\\").map(|part| part.replace("\\\"", "\"")).collect();
                self.unit().arena.alloc_str(&parts.join("\\"))
            }
            other => return Err(malformed(other)),
        };
        let reader = &mut self.file.reader;
        let here = reader.here();
        reader.numbering = Numbering { file, shift: reader.numbering.shift.wrapping_add(line.wrapping_sub(here.line)) };
        self.positions.renumber(here.span.start, reader.numbering);
        self.library.retire(reader.source.path);
        self.writer.marker(reader.here());
        Ok(())
    }
}

fn macro_name<'a>(directive: Token<'a>, tokens: &[Token<'a>]) -> Result<Token<'a>, Diagnostic> {
    let needs = || format!("`#{}` needs the name of a macro", show(directive.text));
    match tokens.first() {
        Some(&name) if name.kind == Kind::Name && !name.is("defined") => Ok(name),
        Some(other) => Err(Diagnostic::error(other.span, format!("{}, not {}", needs(), quote(other.text)))),
        None => Err(Diagnostic::error(directive.span, needs())),
    }
}

fn without_if(directive: Token<'_>) -> Diagnostic {
    Diagnostic::error(directive.span, format!("`#{}` without `#if`", show(directive.text)))
}
