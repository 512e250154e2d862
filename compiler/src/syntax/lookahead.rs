//! Telling what comes next without parsing it.
//!
//! Positions here are distances from the current token. A search for a closing bracket remembers its answer for every
//! opener it passes, which keeps `((((…` and `a < b < c < …` linear.

use super::parser::Parser;
use super::token::TokenKind::{self, *};
use crate::ir::tree::Flags;

/// Where the partner of a `(` or `<` is.
#[derive(Clone, Copy)]
pub(super) enum Closer {
    Unknown,
    Absent,
    /// So many tokens on.
    After(u32),
}

impl Parser<'_> {
    /// Past the `)` that matches the `(` at `open`, if no `;` lies between them.
    pub(super) fn past_parentheses(&mut self, open: usize) -> Option<usize> {
        self.past_brackets(open, OpenParen, CloseParen, |parser, at| {
            (!matches!(parser.kind(at), Semicolon | End)).then_some(at + 1)
        })
    }

    /// Past the `>` that matches the `<` at `open`, if only what may be types lies between them.
    pub(super) fn past_type_arguments(&mut self, open: usize) -> Option<usize> {
        self.past_brackets(open, Less, Greater, |parser, at| match parser.kind(at) {
            Identifier | Dot | Comma | Question | Extends | Super | Ampersand => Some(at + 1),
            OpenBracket if parser.kind(at + 1) == CloseBracket => Some(at + 2),
            At => parser.past_annotation(at),
            kind => kind.is_primitive().then_some(at + 1),
        })
    }

    fn past_brackets(
        &mut self,
        open: usize,
        opener: TokenKind,
        closer: TokenKind,
        past_other: impl Fn(&mut Self, usize) -> Option<usize>,
    ) -> Option<usize> {
        match self.known_closer(open) {
            Closer::After(count) => return Some(open + count as usize + 1),
            Closer::Absent => return None,
            Closer::Unknown => {}
        }
        let mut inner = Vec::new();
        let mut position = Some(open + 1);
        while let Some(at) = position {
            position = Some(at + 1);
            match self.kind(at) {
                kind if kind == opener => inner.push(at),
                kind if kind == closer => match inner.pop() {
                    Some(partner) => self.entry_ahead(partner).1 = Closer::After((at - partner) as u32),
                    None => return position,
                },
                _ => position = past_other(self, at),
            }
        }
        for unmatched in inner {
            self.entry_ahead(unmatched).1 = Closer::Absent;
        }
        None
    }

    /// Past the dotted name that starts at `at`.
    pub(super) fn past_path(&mut self, mut at: usize) -> usize {
        while self.kind(at + 1) == Dot && self.kind(at + 2) == Identifier {
            at += 2;
        }
        at + 1
    }

    pub(super) fn past_annotation(&mut self, at: usize) -> Option<usize> {
        if self.kind(at) != At || self.kind(at + 1) != Identifier || self.is_godiva() && !self.is_annotation(at) {
            return None;
        }
        let end = self.past_path(at + 1);
        if self.kind(end) == OpenParen { self.past_parentheses(end) } else { Some(end) }
    }

    pub(super) fn past_annotations(&mut self, mut at: usize) -> usize {
        while let Some(end) = self.past_annotation(at) {
            at = end;
        }
        at
    }

    /// The modifier at `at`, and how many tokens it takes.
    pub(super) fn modifier_at(&mut self, at: usize) -> Option<(Flags, usize)> {
        let flag = match self.kind(at) {
            Public => Flags::PUBLIC,
            Protected => Flags::PROTECTED,
            Private => Flags::PRIVATE,
            Abstract => Flags::ABSTRACT,
            Static => Flags::STATIC,
            Final => Flags::FINAL,
            Transient => Flags::TRANSIENT,
            Volatile => Flags::VOLATILE,
            Native => Flags::NATIVE,
            Strictfp => Flags::STRICTFP,
            Default if !matches!(self.kind(at + 1), Colon | Arrow) => Flags::DEFAULT,
            Synchronized if self.kind(at + 1) != OpenParen => Flags::SYNCHRONIZED,
            Identifier => {
                let (flag, length) = match self.word(at) {
                    "sealed" => (Flags::SEALED, 1),
                    "non" if self.is_joined(at + 1, Minus) && self.word(at + 2) == "sealed" => (Flags::NON_SEALED, 3),
                    _ => return None,
                };
                let next = self.kind(at + length);
                let precedes_class = matches!(
                    next,
                    Class | Interface | Abstract | Static | Final | Strictfp | Public | Protected | Private | At
                );
                return precedes_class.then_some((flag, length));
            }
            _ => return None,
        };
        Some((flag, 1))
    }

    pub(super) fn past_modifiers(&mut self, mut at: usize) -> usize {
        loop {
            at = self.past_annotations(at);
            match self.modifier_at(at) {
                Some((_, length)) => at += length,
                None => return at,
            }
        }
    }

    pub(super) fn past_dimensions(&mut self, mut at: usize) -> usize {
        loop {
            let open = self.past_annotations(at);
            if self.kind(open) != OpenBracket || self.kind(open + 1) != CloseBracket {
                return at;
            }
            at = open + 2;
        }
    }

    /// Past the type, or `void`, that starts at `at`.
    pub(super) fn past_type(&mut self, at: usize) -> Option<usize> {
        let mut at = self.past_annotations(at);
        if self.kind(at).is_primitive() || self.kind(at) == Void {
            return Some(self.past_dimensions(at + 1));
        }
        if self.kind(at) != Identifier {
            return None;
        }
        loop {
            at += 1;
            if self.kind(at) == Less {
                at = self.past_type_arguments(at)?;
            }
            if self.kind(at) != Dot {
                return Some(self.past_dimensions(at));
            }
            let name = self.past_annotations(at + 1);
            if self.kind(name) != Identifier {
                return Some(at);
            }
            at = name;
        }
    }

    /// The position of the name, if a type and a name start at `at`.
    pub(super) fn declared_name(&mut self, at: usize) -> Option<usize> {
        self.past_type(at).filter(|&name| self.kind(name) == Identifier)
    }

    /// Whether the keyword of a class, interface, enum or record is at `at`.
    pub(super) fn starts_class(&mut self, at: usize) -> bool {
        match self.kind(at) {
            Class | Interface | Enum => true,
            At => self.kind(at + 1) == Interface,
            _ => {
                self.word(at) == "record"
                    && self.kind(at + 1) == Identifier
                    && matches!(self.kind(at + 2), OpenParen | Less)
            }
        }
    }

    /// Whether a statement that starts here declares variables or a class.
    pub(super) fn starts_declaration(&mut self) -> bool {
        if self.is_godiva() {
            return self.starts_godiva_declaration();
        }
        let is_primitive = self.token.kind.is_primitive() && !matches!(self.kind(1), Dot | OpenBracket);
        is_primitive
            || self.at(At)
            || self.modifier_at(0).is_some()
            || self.starts_class(0)
            || self.declared_name(0).is_some()
    }

    pub(super) fn starts_lambda(&mut self) -> bool {
        let arrow = match self.token.kind {
            _ if self.context.in_case_label => None,
            Identifier => Some(1),
            OpenParen => self.past_parentheses(0),
            _ => None,
        };
        arrow.is_some_and(|at| self.kind(at) == Arrow)
    }

    /// Whether the `(` here opens a cast.
    pub(super) fn starts_cast(&mut self) -> bool {
        let Some(mut end) = self.past_type(1) else { return false };
        while self.kind(end) == Ampersand {
            let Some(next) = self.past_type(end + 1) else { return false };
            end = next;
        }
        if self.kind(end) != CloseParen {
            return false;
        }
        if self.kind(end - 1).is_primitive() || self.kind(end - 1) == Greater {
            return true;
        }
        if self.is_godiva()
            && let Some(verdict) = self.is_godiva_cast(end)
        {
            return verdict;
        }
        let is_sign = matches!(self.kind(end + 1), Plus | Minus | PlusPlus | MinusMinus);
        self.starts_java_expression(end + 1) && !is_sign && !self.starts_clause(end + 1)
    }

    pub(super) fn starts_java_expression(&mut self, at: usize) -> bool {
        let kind = self.kind(at);
        matches!(kind, Identifier | This | Super | New | Switch | OpenParen | Void)
            || matches!(kind, Bang | Tilde | Plus | Minus | PlusPlus | MinusMinus)
            || kind.is_literal()
            || kind.is_primitive()
    }
}
