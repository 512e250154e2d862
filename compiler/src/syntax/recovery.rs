//! Going on after a syntax error, so that the tree still holds the rest of the file.
//!
//! There are three ways, from the smallest loss to the largest. What is plainly missing is assumed: an operand, a name
//! after a dot, a closing bracket. A statement or member that makes no sense is skipped, and becomes an error node.
//! And if a `}` is lacking, the file is parsed again with one where the indentation suggests.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::lexer::Lexer;
use super::parser::{Parsed, Parser};
use super::token::Token;
use super::token::TokenKind::{self, *};
use crate::diagnostic::Damage;
use crate::ir::tree::{self, Member, Stmt, StmtKind};
use crate::source::{SourceFile, Span};

/// What recovery has done. Ranges are of the parser's text.
#[derive(Default)]
pub(super) struct Recovery {
    /// Whether something was assumed in the current statement, so that further errors in it would only be echoes.
    pub is_guessing: bool,
    /// Whether the text ended inside a block.
    pub lacks_brace: bool,
    /// Whether the errors leave every part in doubt, as a broken import does.
    pub doubts_everything: bool,
    /// Where the text has a `}` that the file lacks.
    pub guessed_brace: Option<u32>,
    /// The token before which a bracket was last assumed.
    assumed_closer_at: Option<u32>,
    intact: Vec<Range<u32>>,
    skipped: Vec<Range<u32>>,
}

/// An item of a [`Parser::sequence`].
pub(super) trait Item: Copy {
    /// What stands for skipped text, if the tree has a node for that.
    fn error(_: Span) -> Option<Self> {
        None
    }
}

impl Item for Stmt<'_> {
    fn error(span: Span) -> Option<Self> {
        Some(Stmt { kind: StmtKind::Error, span })
    }
}

impl Item for Member<'_> {
    fn error(span: Span) -> Option<Self> {
        Some(Member::Error(span))
    }
}

impl Item for tree::Case<'_> {}

impl Item for tree::mocca::UnionCase<'_> {}

/// A block that, by the indentation, lacks its `}`.
pub(super) struct OpenBlock {
    pub opener: Token,
    /// The block's last token.
    pub last: Token,
}

impl<'a> Parser<'a> {
    /// Parses statements or members up to a token of which `is_last` holds, skipping each faulty one.
    pub(super) fn sequence<T: Item>(
        &mut self,
        is_last: impl Fn(TokenKind) -> bool,
        mut item: impl FnMut(&mut Self) -> Parsed<Option<T>>,
    ) -> &'a [T] {
        let mut items = Vec::new();
        let open_braces = self.open_braces;
        while !is_last(self.token.kind) && !self.at(End) {
            let start = self.token.start;
            let earlier_errors = self.errors.count;
            let earlier_intact = self.recovery.intact.len();
            self.recovery.is_guessing = false;
            match item(self) {
                Ok(item) if self.has_moved_from(start) => items.extend(item),
                _ => {
                    self.skip_faulty(start, open_braces);
                    self.recovery.skipped.push(start..self.previous.end);
                    self.errors.count += 1;
                    items.extend(T::error(self.span_from(start)));
                }
            }
            self.recovery.is_guessing = false;
            let extent = start..self.previous.end;
            let holds_guess = self.recovery.guessed_brace.is_some_and(|brace| extent.contains(&brace));
            if self.errors.count == earlier_errors && !holds_guess {
                self.recovery.intact.truncate(earlier_intact);
                self.recovery.intact.push(extent);
            }
        }
        self.slice(&items)
    }

    /// An item that consists of assumptions alone takes no token. A list without separators must not try for another.
    pub(super) fn has_moved_from(&self, start: u32) -> bool {
        self.token.start != start
    }

    /// Moves to the next line that looks like a fresh start at the level of `open_braces`, or to the `}` that ends it.
    fn skip_faulty(&mut self, start: u32, open_braces: i32) {
        self.skip((self.token.start == start).into());
        while !self.at(End) {
            if self.open_braces <= open_braces {
                let was_ended = matches!(self.previous.kind, Semicolon | CloseBrace | UnclosedString)
                    || self.is_godiva() && !matches!(self.previous.kind, Comma | OpenParen | Plus);
                let continues = matches!(self.token.kind, Else | Catch | Finally | OpenBrace | CloseParen | Dot);
                if self.at(CloseBrace) && open_braces > 0 || self.token.starts_line && was_ended && !continues {
                    return;
                }
            }
            self.advance();
        }
        // What was skipped may have held the brackets that now seem to be missing.
        self.errors.last_stop = Some(self.token.start);
    }

    /// Reports that `what` is missing. Succeeds if the token here could follow it, so that parsing may go on.
    pub(super) fn assume(&mut self, what: &str) -> Parsed<Span> {
        let reported = self.expected(what);
        if !self.may_follow_an_operand() {
            return Err(reported);
        }
        self.recovery.is_guessing = true;
        Ok(self.span_from(self.previous.end))
    }

    fn may_follow_an_operand(&self) -> bool {
        match self.token.kind {
            Semicolon | Comma | CloseParen | CloseBracket | CloseBrace | End => true,
            kind => self.token.starts_line && (kind.is_keyword() || kind == Identifier),
        }
    }

    /// Reports that the bracket to match `opener` is not here. Succeeds if it is not further on either.
    pub(super) fn assume_closer(&mut self, opener: Token, closer: TokenKind) -> Parsed<()> {
        let reported = self.unclosed(opener, closer);
        let is_absent = self.recovery.assumed_closer_at == Some(self.token.start)
            || (self.may_follow_an_operand() || self.at(OpenBrace)) && !self.is_closed_later(opener.kind, closer);
        if closer == Greater || !is_absent {
            return Err(reported);
        }
        self.recovery.is_guessing = true;
        self.recovery.assumed_closer_at = Some(self.token.start);
        if closer == CloseBrace {
            self.open_braces -= 1;
            self.recovery.lacks_brace |= self.at(End);
        }
        Ok(())
    }

    /// Whether an unmatched `closer` comes before the statement or its block ends.
    fn is_closed_later(&mut self, opener: TokenKind, closer: TokenKind) -> bool {
        /// Errors that are not shown are not limited in number, so the search must be.
        const FARTHEST: usize = 200;
        let mut brackets = 0;
        let mut braces = 0;
        for distance in 0..FARTHEST {
            match self.kind(distance) {
                kind if kind == closer && brackets == 0 => return true,
                kind if kind == closer => brackets -= 1,
                kind if kind == opener => brackets += 1,
                OpenBrace => braces += 1,
                CloseBrace if braces > 0 => braces -= 1,
                Semicolon if braces > 0 => {}
                Semicolon | CloseBrace | End => break,
                _ => {}
            }
        }
        false
    }

    /// The first block whose `}` is indented less than the statement that opens it.
    pub(super) fn block_closed_out_of_line(&self) -> Option<OpenBlock> {
        let tokens: Vec<Token> = Lexer::new(self.text, self.dialect).collect();
        let indentation_of =
            |token: Token| self.text[..token.start as usize].bytes().rev().take_while(|&byte| byte != b'\n').count();
        let starts_statement = |index: usize| {
            tokens[index].starts_line && (index == 0 || !continues_line(tokens[index - 1].kind, tokens[index].kind))
        };
        let mut open = Vec::new();
        let mut indentation = 0;
        for (index, &token) in tokens.iter().enumerate() {
            if starts_statement(index) {
                indentation = indentation_of(token);
            }
            match token.kind {
                OpenBrace => open.push((index, indentation)),
                CloseBrace => {
                    let (opener, opener_indentation) = open.pop()?;
                    if indentation < opener_indentation {
                        let is_outside = |&next: &usize| {
                            starts_statement(next) && indentation_of(tokens[next]) <= opener_indentation
                        };
                        let first_outside = (opener + 1..=index).find(is_outside)?;
                        return Some(OpenBlock { opener: tokens[opener], last: tokens[first_outside - 1] });
                    }
                }
                _ => {}
            }
        }
        None
    }

    pub(super) fn damage(&self, file: SourceFile<'a>) -> Damage<'a> {
        let mut skipped_names = FxHashSet::default();
        for range in &self.recovery.skipped {
            let text = self.text.get(range.start as usize..range.end as usize).unwrap_or_default();
            let names = Lexer::new(text, self.dialect).filter(|token| token.kind == Identifier);
            skipped_names.extend(names.map(|token| token.text(text)));
        }
        let Recovery { lacks_brace, doubts_everything, .. } = self.recovery;
        let intact = if lacks_brace || doubts_everything { &[] } else { &self.recovery.intact[..] };
        let mut intact: Vec<Span> = intact.iter().map(|range| self.span(range.start, range.end)).collect();
        // One complaint is enough for a line that is being written. An error at the start of a part is about what
        // comes before it.
        for error in &self.errors.diagnostics {
            let line = file.line_around(error.span());
            intact.retain(|&part| !line.holds(part) || part.start == error.span().start);
        }
        Damage { extent: file.span(0, file.text.len()), intact, skipped_names }
    }
}

/// Whether a line that starts with `first`, after one that ends with `last`, is surely part of the same statement.
fn continues_line(last: TokenKind, first: TokenKind) -> bool {
    first != CloseBrace && matches!(last, Comma | OpenParen | AndAnd | OrOr | Plus | Assign | Arrow)
        || matches!(first, Dot | AndAnd | OrOr | Plus | Question | Colon | Throws | Extends | Implements)
}
