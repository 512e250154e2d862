//! Macro expansion. Expansions wait on a stack and are read again, so only arguments make this recurse.

use std::rc::Rc;

use super::macros::{Definition, Macro, Meaning, Parameters, Piece};
use super::token::{Kind, Spacing, Token, recognise};
use super::writer::c_string;
use super::{Preprocessor, Reading};
use crate::diagnostic::Diagnostic;
use crate::moc::text::quote;
use crate::unit::MAX_NESTING;

/// Tokens that are read before the rest of the file.
pub struct Pending<'a> {
    tokens: Vec<Token<'a>>,
    next: usize,
    /// The macro that they are the expansion of.
    origin: Option<Rc<Macro<'a>>>,
}

struct Argument<'a> {
    written: Vec<Token<'a>>,
    expanded: Option<Vec<Token<'a>>>,
}

impl Macro<'_> {
    fn set_active(&self, is_active: bool) {
        if let Self::Defined(definition) = self {
            definition.is_active.set(is_active);
        }
    }

    fn is_active(&self) -> bool {
        matches!(self, Self::Defined(definition) if definition.is_active.get())
    }
}

impl<'a> Preprocessor<'_, '_, 'a> {
    fn push(&mut self, tokens: Vec<Token<'a>>, origin: Option<Rc<Macro<'a>>>) {
        origin.iter().for_each(|origin| origin.set_active(true));
        self.pending.push(Pending { tokens, next: 0, origin });
    }

    /// The next token, with no macro expanded.
    fn next_written(&mut self, reading: Reading) -> Result<Token<'a>, Diagnostic> {
        let Some(pending) = self.pending.last_mut() else { return self.next_from_file(reading) };
        let Some(&token) = pending.tokens.get(pending.next) else {
            self.pending.pop().and_then(|pending| pending.origin).inspect(|origin| origin.set_active(false));
            return Ok(Token::LEAVING);
        };
        pending.next += usize::from(token.kind != Kind::End);
        Ok(token)
    }

    pub(super) fn next_expanded(&mut self) -> Result<Token<'a>, Diagnostic> {
        let is_outermost = self.pending.is_empty();
        let token = self.next_written(Reading::Text)?;
        let Some(found) = self.macros.get(token.text).filter(|_| token.kind == Kind::Name).cloned() else {
            return Ok(token);
        };
        if found.is_active() {
            return Ok(Token { kind: Kind::Painted, ..token });
        }
        if is_outermost {
            self.outermost = token.text;
        }
        let expansion = match &*found {
            Macro::File => vec![self.made(Kind::Quoted, c_string(self.site.file).as_bytes())],
            Macro::Line => vec![self.made(Kind::Number, self.site.line.to_string().as_bytes())],
            Macro::HasInclude => return Ok(token),
            Macro::Defined(definition) => match definition.parameters {
                None => self.substitute(definition, &mut [])?,
                Some(_) if !self.opens_arguments()? => return Ok(token),
                Some(parameters) => {
                    let mut arguments = self.arguments(token, parameters)?;
                    self.substitute(definition, &mut arguments)?
                }
            },
        };
        self.push(expansion, Some(found));
        Ok(Token::entering(token.is_spaced))
    }

    /// Expands `tokens` as if nothing followed them. In a condition, the operand of `defined` is left alone.
    pub(super) fn expand_alone(
        &mut self,
        tokens: &[Token<'a>],
        is_condition: bool,
    ) -> Result<Vec<Token<'a>>, Diagnostic> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return Err(self.endless());
        }
        self.push([tokens, &[Token::END]].concat(), None);
        let mut expanded = Vec::with_capacity(tokens.len());
        let mut is_after_defined = false;
        loop {
            let mut token = if is_after_defined { self.next_written(Reading::Text)? } else { self.next_expanded()? };
            if token.kind == Kind::End {
                break;
            }
            let is_operator = is_condition && !is_after_defined && token.kind == Kind::Name;
            if is_operator && self.macros.get(token.text).is_some_and(|found| matches!(**found, Macro::HasInclude)) {
                let value: &[u8] = if self.has_include(token)? { b"1" } else { b"0" };
                token = Token { kind: Kind::Number, text: value, ..token };
            }
            is_after_defined =
                is_condition && (token.is("defined") || (is_after_defined && (token.is("(") || token.is_edge())));
            expanded.push(token);
        }
        self.pending.pop();
        self.depth -= 1;
        Ok(expanded)
    }

    /// The tokens between the parentheses that come next, as they are written.
    pub(super) fn parenthesised(&mut self) -> Result<Option<Vec<Token<'a>>>, Diagnostic> {
        if !self.opens_arguments()? {
            return Ok(None);
        }
        let mut tokens = Vec::new();
        let mut open = 0_usize;
        loop {
            let token = self.next_written(Reading::Arguments)?;
            match (token.kind, token.text) {
                (Kind::End, _) => return Ok(None),
                (Kind::Entering | Kind::Leaving, _) => continue,
                (_, b")") if open == 0 => return Ok(Some(tokens)),
                (_, b")") => open -= 1,
                (_, b"(") => open += 1,
                _ => {}
            }
            tokens.push(token);
        }
    }

    fn made(&self, kind: Kind, text: &[u8]) -> Token<'a> {
        Token { kind, text: self.unit().arena.alloc_slice_copy(text), span: self.site.span, is_spaced: false }
    }

    /// Takes a `(` if one comes next.
    fn opens_arguments(&mut self) -> Result<bool, Diagnostic> {
        let mut edge: Option<Token<'a>> = None;
        loop {
            let is_from_file = self.pending.is_empty();
            let mark = self.mark();
            let token = self.next_written(Reading::Ahead)?;
            if token.is_edge() {
                let is_outweighed =
                    |kept: Token<'_>| kept.kind == Kind::Leaving || !kept.is_spaced && token.kind == Kind::Leaving;
                edge = edge.filter(|&kept| !is_outweighed(kept)).or(Some(token));
                continue;
            }
            if token.is("(") {
                return Ok(true);
            }
            match self.pending.last_mut() {
                Some(pending) if !is_from_file => pending.next -= usize::from(token.kind != Kind::End),
                _ => self.reset(mark),
            }
            if let Some(edge) = edge {
                self.push(vec![edge], None);
            }
            return Ok(false);
        }
    }

    fn arguments(&mut self, name: Token<'a>, parameters: Parameters) -> Result<Vec<Argument<'a>>, Diagnostic> {
        let site = self.site;
        let mut arguments = Vec::new();
        let mut written: Vec<Token<'a>> = Vec::new();
        let mut open = 0_usize;
        loop {
            let mut token = self.next_written(Reading::Arguments)?;
            self.site = site;
            self.spend(1)?;
            let takes_the_rest = parameters.is_variadic && arguments.len() + 1 >= parameters.count;
            match (token.kind, token.text) {
                (Kind::End, _) => {
                    let message = format!("the arguments of {} lack their `)`", quote(name.text));
                    return Err(Diagnostic::error(site.span, message));
                }
                (Kind::Entering | Kind::Leaving, _) if written.is_empty() => continue,
                (Kind::Name, text) if self.macros.get(text).is_some_and(|found| found.is_active()) => {
                    token.kind = Kind::Painted;
                }
                (_, b"(") => open += 1,
                (_, b")") if open > 0 => open -= 1,
                (_, b"," | b")") if open == 0 && !(takes_the_rest && token.is(",")) => {
                    while written.pop_if(|last| last.is_edge()).is_some() {}
                    arguments.push(Argument { written: std::mem::take(&mut written), expanded: None });
                    if token.is(")") {
                        break;
                    }
                    continue;
                }
                _ => {}
            }
            written.push(token);
        }
        let is_bare = arguments.len() == 1 && arguments[0].written.is_empty();
        let given = if is_bare && (parameters.count == 0 || parameters.is_variadic) { 0 } else { arguments.len() };
        let least = parameters.count - usize::from(parameters.is_variadic);
        if given > parameters.count || arguments.len() < least {
            let plural = if least == 1 { "" } else { "s" };
            let message = format!("{} takes {least} argument{plural}, not {given}", quote(name.text));
            self.report(Diagnostic::error(site.span, message))?;
        }
        // Variable arguments that were left out are told from empty ones by their absence.
        arguments.truncate(given.max(least));
        Ok(arguments)
    }

    fn substitute(
        &mut self,
        definition: &Definition<'a>,
        arguments: &mut [Argument<'a>],
    ) -> Result<Vec<Token<'a>>, Diagnostic> {
        let mut body = &definition.body;
        if let Some(short_body) = &definition.short_body {
            let variable = definition.parameters.and_then(|parameters| arguments.get_mut(parameters.count - 1));
            let is_empty = match variable {
                Some(argument) => self.expanded(argument)?.iter().all(Token::is_edge),
                None => true,
            };
            if is_empty {
                body = short_body;
            }
        }
        self.fill(definition, body, arguments)
    }

    fn expanded<'r>(&mut self, argument: &'r mut Argument<'a>) -> Result<&'r [Token<'a>], Diagnostic> {
        if argument.expanded.is_none() {
            argument.expanded = Some(self.expand_alone(&argument.written, false)?);
        }
        Ok(argument.expanded.as_deref().unwrap_or_default())
    }

    /// `body` is the definition's, or a part of it.
    fn fill(
        &mut self,
        definition: &Definition<'a>,
        body: &[Piece<'a>],
        arguments: &mut [Argument<'a>],
    ) -> Result<Vec<Token<'a>>, Diagnostic> {
        let mut out: Vec<Token<'a>> = Vec::with_capacity(body.len() + 2 * arguments.len());
        // Whether `out` ends in a token that a `##` would paste onto: an empty argument leaves none.
        let mut has_operand = false;
        let variadic = definition.parameters.filter(|it| it.is_variadic).map(|it| Meaning::Argument(it.count - 1));
        for (index, piece) in body.iter().enumerate() {
            let is_pasted_onto = body.get(index + 1).is_some_and(|next| next.is_pasted);
            let has_edges = piece.meaning != Meaning::Itself;
            if has_edges && index > 0 && !piece.is_pasted {
                out.push(Token::entering(piece.token.is_spaced));
            }
            let start = out.len();
            match piece.meaning {
                Meaning::Itself => out.push(piece.token),
                Meaning::ArgumentAsString(number) => {
                    let written = arguments.get(number).map_or(&[][..], |argument| &argument.written);
                    out.push(self.made(Kind::Quoted, &stringify(written)));
                }
                Meaning::Nothing => {}
                Meaning::OptionAsString(number) => {
                    let tokens = self.fill(definition, &definition.quoted_options[number], arguments)?;
                    out.push(self.made(Kind::Quoted, &stringify(&tokens)));
                }
                Meaning::Argument(number) => match arguments.get_mut(number) {
                    None => {}
                    Some(argument) if piece.is_unexpanded => out.extend(&argument.written),
                    // At the edge of a `__VA_OPT__`, an argument is expanded and then pasted.
                    Some(argument) if piece.is_pasted || is_pasted_onto => {
                        out.extend(without_outer_edges(self.expanded(argument)?));
                    }
                    Some(argument) => out.extend(self.expanded(argument)?),
                },
            }
            self.spend(1 + out[start..].iter().map(|token| 1 + token.text.len() / 16).sum::<usize>())?;
            let is_empty = out.len() == start;
            if piece.is_pasted && has_operand {
                if Some(piece.meaning) == variadic && piece.is_unexpanded && out[start - 1].is(",") {
                    // GNU C's `, ## __VA_ARGS__` pastes nothing, and drops the comma when there are none.
                    if definition.parameters.is_some_and(|it| arguments.len() < it.count) {
                        out.pop();
                    }
                } else if !is_empty {
                    let right = out.remove(start);
                    out[start - 1] = self.paste(out[start - 1], right)?;
                    if out.len() > start {
                        out.insert(start, Token::LEAVING);
                    }
                }
            }
            has_operand = (!is_empty || (piece.is_pasted && has_operand)) && out.last().is_some_and(|it| !it.is_edge());
            if !is_pasted_onto && (has_edges || piece.is_pasted) {
                out.push(Token::LEAVING);
            }
        }
        Ok(out)
    }

    fn paste(&mut self, left: Token<'a>, right: Token<'a>) -> Result<Token<'a>, Diagnostic> {
        let text = [left.text, right.text].concat();
        self.spend(text.len() / 16)?;
        let (kind, length) = recognise(&text);
        if length < text.len() {
            let message = format!("pasting {} and {} does not give one token", quote(left.text), quote(right.text));
            self.report(Diagnostic::error(self.site.span, message))?;
            return Ok(left);
        }
        Ok(Token { is_spaced: left.is_spaced, ..self.made(kind, &text) })
    }
}

fn without_outer_edges<'t, 'a>(tokens: &'t [Token<'a>]) -> &'t [Token<'a>] {
    let end = tokens.iter().rposition(|token| !token.is_edge()).map_or(0, |last| last + 1);
    let start = tokens.iter().position(|token| !token.is_edge()).unwrap_or(0);
    &tokens[start..end]
}

/// The tokens' text, with one space wherever there were blanks between two.
pub fn spell(tokens: &[Token<'_>], mut write: impl FnMut(&mut Vec<u8>, &Token<'_>)) -> Vec<u8> {
    let mut text = Vec::new();
    let mut spacing = Spacing::default();
    for token in tokens {
        if token.is_edge() {
            spacing.pass(token);
            continue;
        }
        if std::mem::take(&mut spacing).is_spaced(token) && !text.is_empty() {
            text.push(b' ');
        }
        write(&mut text, token);
    }
    text
}

fn stringify(tokens: &[Token<'_>]) -> Vec<u8> {
    let inside = spell(tokens, |text, token| {
        for &byte in token.text {
            if token.kind == Kind::Quoted && matches!(byte, b'"' | b'\\') {
                text.push(b'\\');
            }
            text.push(byte);
        }
    });
    [b"\"", &inside[..], b"\""].concat()
}
