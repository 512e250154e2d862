//! Substitution. A use is replaced on the input and read again, so a body or an argument may use other macros.

use std::ops::Range;

use super::definition::{Macro, Macros};
use super::{Expanded, Origin, Piece, Use, arguments, bound};
use crate::diagnostic::Diagnostic;
use crate::source::{SourceFile, Span};
use crate::syntax::Dialect;
use crate::syntax::lexer::Lexer;
use crate::syntax::rewritten::Rewriter;
use crate::syntax::token::TokenKind::{self, *};
use crate::unit::{Reported, Unit};

/// Expansion may handle this many tokens, and [`WORK_PER_TOKEN`] more for each token of the file.
const WORK: usize = 4_000_000;
const WORK_PER_TOKEN: usize = 20;

struct Substitution<'m, 'a> {
    of: &'m Macro<'a>,
    /// The substitution whose body held this use.
    parent: Option<u32>,
    /// The use in the file that led to it.
    written: Range<u32>,
}

struct Expander<'m, 'a> {
    file: SourceFile<'a>,
    macros: &'m Macros<'a>,
    /// The next token is the last.
    input: Vec<Piece<'a>>,
    output: Rewriter<'a>,
    last_output: Option<Piece<'a>>,
    substitutions: Vec<Substitution<'m, 'a>>,
    uses: Vec<Use>,
    work: usize,
    max_work: usize,
}

pub(super) fn expand<'a>(
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    macros: &Macros<'a>,
    mut input: Vec<Piece<'a>>,
) -> Result<Expanded<'a>, Reported> {
    input.reverse();
    let mut expander = Expander {
        file,
        macros,
        max_work: WORK + WORK_PER_TOKEN * input.len(),
        input,
        output: Rewriter::new(file.text),
        last_output: None,
        substitutions: Vec::new(),
        uses: Vec::new(),
        work: 0,
    };
    while let Some(&next) = expander.input.last() {
        expander.step(next).map_err(|error| unit.report(error))?;
    }
    Ok(Expanded { text: expander.output.finish(file.text.len() as u32, unit.arena), uses: expander.uses })
}

impl<'m, 'a> Expander<'m, 'a> {
    fn step(&mut self, next: Piece<'a>) -> Result<(), Diagnostic> {
        if self.work > self.max_work {
            let error = Diagnostic::error(self.span(self.written(next)), "the macros here expand to too much text");
            return Err(error.note(format!("expanding this file may handle {} tokens", self.max_work)));
        }
        let is_selected = self.last_output.is_some_and(|last| matches!(last.kind, Dot | ColonColon));
        let macros = self.macros;
        for candidate in if is_selected { &[] } else { macros.starting_with(next.text) } {
            if self.substitute(candidate)? {
                return Ok(());
            }
        }
        self.input.pop();
        self.write(next);
        Ok(())
    }

    fn upcoming(&self) -> impl Iterator<Item = Piece<'a>> {
        self.input.iter().rev().copied()
    }

    /// Replaces the use of `candidate` that comes next, if one does.
    fn substitute(&mut self, candidate: &'m Macro<'a>) -> Result<bool, Diagnostic> {
        self.work += 1;
        let name_length = candidate.name.len();
        if !self.upcoming().take(name_length).map(|piece| piece.text).eq(candidate.name.iter().copied()) {
            return Ok(false);
        }
        let mut list = Vec::new();
        let mut arguments = Vec::new();
        if let Some(parameters) = &candidate.parameters {
            list = arguments::parenthesized(self.upcoming().skip(name_length));
            self.work += list.len();
            let Some(found) = arguments::split(&list, parameters.len()) else { return Ok(false) };
            arguments = found;
            let after = self.upcoming().nth(name_length + list.len()).map_or(End, |piece| piece.kind);
            if candidate.span.is_none() && is_method(self.last_output, arguments[0], after) {
                return Ok(false);
            }
        }
        let rest = self.input.len() - name_length - list.len();
        let first = self.input[self.input.len() - 1];
        let last = self.input[rest];
        let origin = self.record(candidate, first, last)?;
        self.input.truncate(rest);
        self.write(Piece { text: "", ..first });
        self.uses
            .push(Use { offset: self.output.text().len() as u32, original: self.written(Piece { origin, ..first }) });

        // Of the predefined macros, only `range` has arguments.
        let enclosed;
        if candidate.span.is_none()
            && let [_, _, high] = &mut arguments[..]
            && bound::needs_parentheses(high, self.macros, &mut self.work)
        {
            enclosed = in_parentheses(high, origin);
            *high = &enclosed;
        }
        let parameters = candidate.parameters.as_deref().unwrap_or_default();
        for piece in candidate.body.iter().rev() {
            if self.input.len() - rest > self.max_work {
                break;
            }
            match parameters.iter().position(|&parameter| parameter == piece.text) {
                Some(index) => self.input.extend(arguments[index].iter().rev()),
                None => self.input.push(Piece { origin, ..*piece }),
            }
            if let Some(first) = self.input[rest..].last_mut() {
                first.gap = piece.gap;
            }
        }
        if let Some(first) = self.input[rest..].last_mut() {
            first.gap = "";
        }
        self.work += self.input.len() - rest;
        Ok(true)
    }

    /// Notes a substitution for the use from `first` to `last`, unless the macro is being substituted already.
    fn record(&mut self, of: &'m Macro<'a>, first: Piece<'a>, last: Piece<'a>) -> Result<Origin, Diagnostic> {
        // A name that was passed as an argument is used by the body that supplies its parentheses.
        let source =
            |piece: Piece<'_>| if let Origin::Substituted(number) = piece.origin { Some(number) } else { None };
        let parent = source(first).max(source(last));
        let from = self.written(first);
        let to = self.written(last);
        let written = from.start.min(to.start)..from.end.max(to.end);
        let ancestors = std::iter::successors(parent, |&number| self.substitutions[number as usize].parent);
        let chain: Vec<_> = ancestors.map(|number| self.substitutions[number as usize].of).collect();
        self.work += chain.len();
        if let Some(repeat) = chain.iter().position(|&ancestor| std::ptr::eq(ancestor, of)) {
            let cycle: Vec<_> = chain[..=repeat].iter().rev().chain([&of]).map(|it| it.name.concat()).collect();
            let error = Diagnostic::error(self.span(written), format!("the macro `{}` expands to itself", cycle[0]));
            let error = error.note(cycle.join(" -> "));
            return Err(of.span.into_iter().fold(error, |error, span| error.also(span, "defined here")));
        }
        self.substitutions.push(Substitution { of, parent, written });
        Ok(Origin::Substituted(self.substitutions.len() as u32 - 1))
    }

    /// The part of the file that is answerable for a token.
    fn written(&self, piece: Piece<'a>) -> Range<u32> {
        match piece.origin {
            Origin::Written(offset) => offset..offset + piece.text.len() as u32,
            Origin::Definition(offset) => offset..offset,
            Origin::Substituted(number) => self.substitutions[number as usize].written.clone(),
        }
    }

    fn span(&self, range: Range<u32>) -> Span {
        self.file.span(range.start as usize, range.end as usize)
    }

    fn write(&mut self, piece: Piece<'a>) {
        // A long string or comment is as much work as many tokens.
        self.work += (piece.gap.len() + piece.text.len()) / 16;
        let written = self.written(piece);
        let gap = if piece.gap.is_empty() && self.would_join(piece) { " " } else { piece.gap };
        let is_written = matches!(piece.origin, Origin::Written(_));
        if is_written && self.file.text[..written.start as usize].ends_with(gap) {
            self.output.copy(written.start - gap.len() as u32..written.end);
        } else if is_written {
            self.output.replace(written.clone(), gap);
            self.output.copy(written);
        } else {
            self.output.replace(written, &[gap, piece.text].concat());
        }
        if !piece.text.is_empty() {
            self.last_output = Some(piece);
        }
    }

    /// Whether it would be read as one token with the last, as `-` and `-1` would.
    fn would_join(&self, piece: Piece<'a>) -> bool {
        self.last_output.is_some_and(|last| {
            let were_neighbours = matches!((last.origin, piece.origin), (Origin::Written(_), Origin::Written(start))
                if self.written(last).end == start);
            !were_neighbours
                && self.output.text().ends_with(last.text)
                && Lexer::new(&[last.text, piece.text].concat(), Dialect::Mocca).next_token().end as usize
                    != last.text.len()
        })
    }
}

fn in_parentheses<'a>(pieces: &[Piece<'a>], origin: Origin) -> Vec<Piece<'a>> {
    let parenthesis = |kind: TokenKind| Piece { kind, gap: "", text: kind.spelling(), origin };
    let mut enclosed = [&[parenthesis(OpenParen)], pieces, &[parenthesis(CloseParen)]].concat();
    enclosed[1].gap = "";
    enclosed
}

/// Whether `range(…)` is a plain Java method being declared or called, since a loop would make no sense there.
fn is_method(before: Option<Piece<'_>>, first_argument: &[Piece<'_>], after: TokenKind) -> bool {
    let follows_element = before.is_some_and(|it| it.kind.is_literal() || it.kind == Identifier && it.text != "yield");
    let has_body = matches!(after, Identifier | OpenBrace | OpenParen | CloseBracket | PlusPlus | MinusMinus)
        || after.is_keyword() && after != Instanceof;
    !(follows_element || has_body) || !matches!(first_argument, [Piece { kind: Identifier, .. }])
}
