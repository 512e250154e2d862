//! Copying the user's text with the expansions in their places, in the user's style of layout.

mod clashes;

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::Layout;
use super::lines::{self, Anchor, Claim};
use crate::mocca::lower::{Expansion, Replacement};
use crate::mocca::macros::Expanded;
use crate::mocca::neighbours::QUOTE_MARK;
use crate::mocca::quote::{self, Quote};
use crate::source::{SourceFile, Span};
use crate::syntax::Dialect;
use crate::syntax::lexer::Lexer;
use crate::syntax::token::TokenKind;

/// Indentation stops growing here, so that deep nesting does not make the output quadratic.
const MAX_INDENTATION: usize = 160;

/// What is printed from.
pub(super) struct Source<'a> {
    mocca: &'a str,
    mocca_lines: Vec<usize>,
    /// The text after macro expansion, which the spans point into.
    file: SourceFile<'a>,
    macros: Expanded<'a>,
    /// By where they start, an outer one before those inside it.
    expansions: Vec<Expansion<'a>>,
    indent_step: &'a str,
    /// Whether a `{` gets a line of its own.
    braces_stand_alone: bool,
    layout: Layout,
}

impl<'a> Source<'a> {
    pub fn new(
        mocca: &'a str,
        file: SourceFile<'a>,
        macros: Expanded<'a>,
        mut expansions: Vec<Expansion<'a>>,
        layout: Layout,
    ) -> Self {
        expansions.sort_by_key(|expansion| (expansion.span.start, Reverse(expansion.span.end)));
        // The first brace that ends a line sets the style.
        let tokens = Lexer::new(file.text, Dialect::Mocca);
        let mut pairs = tokens.clone().zip(tokens.skip(1));
        let sample = pairs.find(|(brace, next)| brace.kind == TokenKind::OpenBrace && next.starts_line);
        let indent_step = sample.map_or("", |(_, next)| {
            let before = &file.text[..next.start as usize];
            &before[before.trim_end_matches([' ', '\t']).len()..]
        });
        Self {
            mocca,
            mocca_lines: std::iter::once(0).chain(mocca.match_indices('\n').map(|(at, _)| at + 1)).collect(),
            file,
            macros,
            expansions,
            indent_step: if (1..=8).contains(&indent_step.len()) { indent_step } else { "    " },
            braces_stand_alone: sample.is_some_and(|(brace, _)| brace.starts_line),
            layout,
        }
    }

    /// The offset in the Mocca text, and the line there from 0, of what stands at `offset` in the expanded text.
    fn origin(&self, offset: u32) -> (u32, usize) {
        let offset = offset - self.file.base;
        let original = self.macros.text.original(offset..offset).start;
        (original, self.mocca_lines.partition_point(|&start| start <= original as usize) - 1)
    }

    fn indentation_of(&self, line: usize) -> &'a str {
        let rest = self.mocca_lines.get(line).map_or("", |&start| &self.mocca[start..]);
        &rest[..rest.len() - rest.trim_start_matches([' ', '\t']).len()]
    }

    pub fn text(&self, span: Span) -> &'a str {
        &self.file.text[(span.start - self.file.base) as usize..(span.end - self.file.base) as usize]
    }

    pub fn expansions_before(&self, offset: u32) -> &[Expansion<'a>] {
        &self.expansions[..self.expansions.partition_point(|expansion| expansion.span.start < offset)]
    }

    /// The first expansion that lies within `span`.
    fn expansion_in(&self, span: Span) -> Option<&Expansion<'a>> {
        let later = self.expansions[self.expansions_before(span.start).len()..].iter();
        later.take_while(|it| it.span.start < span.end).find(|it| it.span.end <= span.end)
    }
}

pub(super) struct Printer<'s, 'a> {
    source: &'s Source<'a>,
    java: String,
    line_start: usize,
    quotes: Vec<Quote>,
    /// Of the generated lines.
    indentation: String,
    /// What is put before each copied line, which has moved deeper by so much.
    shift: String,
    anchors: Vec<Anchor>,
    /// The offsets of the Mocca tokens that have been copied. Only the first copy of each is firmly anchored.
    copied: FxHashSet<u32>,
}

impl<'s, 'a> Printer<'s, 'a> {
    pub fn new(source: &'s Source<'a>) -> Self {
        Self {
            source,
            java: String::new(),
            line_start: 0,
            quotes: Vec::new(),
            indentation: String::new(),
            shift: String::new(),
            anchors: Vec::new(),
            copied: FxHashSet::default(),
        }
    }

    pub fn keeps_lines(&self) -> bool {
        self.source.layout == Layout::KeepLines
    }

    /// Says that what is printed next belongs on the line of `offset`, unless that has gone by.
    pub fn anchor(&mut self, offset: u32) {
        if self.keeps_lines() {
            let (_, line) = self.source.origin(offset);
            self.anchors.push(Anchor { java_offset: self.java.len(), line, claim: None, is_firm: false });
        }
    }

    /// For what is written early and printed late, and is not worth taking the code between off its lines.
    pub fn unanchored(&mut self, print: impl FnOnce(&mut Self)) {
        let count = self.anchors.len();
        print(self);
        self.anchors.truncate(count);
    }

    pub fn finish(self) -> String {
        let java = if self.keeps_lines() {
            let aligned = lines::align(&self.java, &self.anchors, |line| self.source.indentation_of(line));
            let mark = format!("\n{QUOTE_MARK} emitted with the lines of its source\n");
            if self.quotes.is_empty() { aligned } else { aligned + &mark }
        } else {
            quote::insert(&self.java, self.source.mocca, &self.source.mocca_lines, &self.quotes)
        };
        // A `\u` that is no escape, as in a Windows path, can only be in a comment. There javac would refuse it.
        clashes::rename(quote::defuse_escapes(&java, |unit| unit.is_none()))
    }

    pub fn push(&mut self, text: &str) {
        if let Some(at) = text.rfind('\n') {
            self.line_start = self.java.len() + at + 1;
        }
        self.java.push_str(text);
    }

    pub fn ends_with(&self, last: char) -> bool {
        self.java.ends_with(last)
    }

    pub fn new_line(&mut self) {
        self.push("\n");
        self.java.push_str(&self.indentation[..self.indentation.len().min(MAX_INDENTATION)]);
    }

    pub fn indented(&mut self, print: impl FnOnce(&mut Self)) {
        self.indentation.push_str(self.source.indent_step);
        print(self);
        self.indentation.truncate(self.indentation.len() - self.source.indent_step.len());
    }

    /// Moves to where the `{` after a head goes.
    pub fn before_brace(&mut self) {
        if self.source.braces_stand_alone { self.new_line() } else { self.push(" ") }
    }

    /// `span` is that of the written braces that these stand for, or else empty.
    pub fn braces(&mut self, span: Span, inside: impl FnOnce(&mut Self)) {
        if span.end > span.start {
            self.anchor(span.start);
        }
        self.push("{");
        self.indented(inside);
        self.new_line();
        if span.end > span.start {
            self.anchor(span.end - 1);
        }
        self.push("}");
    }

    /// Copies the text of `span`, with the expansions in it.
    pub fn copy(&mut self, mut span: Span) {
        while let Some(expansion) = self.source.expansion_in(span) {
            self.copy_plain(Span { end: expansion.span.start, ..span });
            span.start = self.expand(expansion, span.end);
        }
        self.copy_plain(span);
    }

    /// Like [`copy`](Self::copy), for a statement, which may lack its `;`.
    pub fn copy_statement(&mut self, span: Span) {
        let count = self.anchors.len();
        self.copy(span);
        if let Some(claim) = self.anchors[count..].iter_mut().find_map(|anchor| anchor.claim.as_mut()) {
            *claim = Claim::Statement;
        }
    }

    /// Copies what is between the braces of `span` onto new lines, `deeper` than it was or not.
    pub fn copy_inside(&mut self, span: Span, deeper: bool) {
        let inside = self.source.text(Span { start: span.start + 1, end: span.end - 1 });
        let content = inside.trim_start();
        if content.is_empty() {
            return;
        }
        if self.keeps_lines() {
            return self.copy(Span { start: span.start + 1, end: span.start + 1 + inside.trim_end().len() as u32 });
        }
        let outer_shift = self.shift.len();
        if deeper && outer_shift < MAX_INDENTATION {
            self.shift.push_str(self.source.indent_step);
        }
        let start = span.end - 1 - content.len() as u32;
        self.new_line();
        self.copy(Span { start, end: start + content.trim_end().len() as u32 });
        self.shift.truncate(outer_shift);
    }

    fn copy_plain(&mut self, span: Span) {
        if self.keeps_lines() {
            for token in Lexer::new(self.source.text(span), Dialect::Mocca) {
                let (original, line) = self.source.origin(span.start + token.start);
                let java_offset = self.java.len() + token.start as usize;
                let is_firm = self.copied.insert(original);
                self.anchors.push(Anchor { java_offset, line, claim: Some(Claim::of(token.kind)), is_firm });
            }
        }
        let uses = &self.source.macros.uses;
        let mut offset = span.start - self.source.file.base;
        let mut next_use = uses.partition_point(|it| it.offset < offset);
        for (index, line) in self.source.text(span).split_inclusive('\n').enumerate() {
            if index > 0 && line != "\n" {
                self.java.push_str(&self.shift);
            }
            offset += line.len() as u32;
            while let Some(used) = uses.get(next_use).filter(|it| it.offset < offset) {
                self.quote_original(used.original.clone());
                next_use += 1;
            }
            self.push(line);
        }
    }

    fn quote_original(&mut self, mocca: std::ops::Range<u32>) {
        self.quotes.push(Quote { java_offset: self.java.len(), mocca: mocca.start as usize..mocca.end as usize });
    }

    /// Quotes the lines of `span`, unless it is blank.
    fn quote(&mut self, span: Span) {
        let content = self.source.text(span).trim_start();
        let start = span.end - self.source.file.base - content.len() as u32;
        if !content.is_empty() {
            self.quote_original(self.source.macros.text.original(start..start + content.trim_end().len() as u32));
        }
    }

    /// Gives the place to go on copying from, which is not past `limit`.
    fn expand(&mut self, expansion: &Expansion<'a>, limit: u32) -> u32 {
        let mut start = expansion.span.start;
        for kept in expansion.kept {
            self.quote(Span { start, end: kept.start });
            start = kept.end;
        }
        self.quote(Span { start, ..expansion.span });

        let line = &self.java[self.line_start..];
        let indentation = line[..line.len() - line.trim_start_matches([' ', '\t']).len()].to_owned();
        let outer = std::mem::replace(&mut self.indentation, indentation);
        self.anchor(expansion.span.start);
        match expansion.replacement {
            Replacement::Members(members) => self.members(members),
            Replacement::Statements(statements) => self.separated(statements, Self::new_line, Self::statement),
            Replacement::Expr(expr) => self.expr(expr),
            Replacement::Type(ty) => self.push(&ty.to_string()),
            Replacement::Text(text) => self.push(text),
        }
        // Code that shares a line with a loop would seem to be inside it.
        let rest = self.source.text(Span { start: expansion.span.end, end: limit });
        let next = rest.trim_start_matches([' ', '\t']);
        let is_whole = matches!(expansion.replacement, Replacement::Members(_) | Replacement::Statements(_));
        let breaks_line = is_whole && !next.is_empty() && !next.starts_with(['\n', '/']);
        if breaks_line {
            self.new_line();
        }
        self.indentation = outer;
        limit - if breaks_line { next.len() } else { rest.len() } as u32
    }

    pub fn separated<T>(&mut self, items: &[T], between: impl Fn(&mut Self), print: impl Fn(&mut Self, &T)) {
        for (index, item) in items.iter().enumerate() {
            if index > 0 {
                between(self);
            }
            print(self, item);
        }
    }
}
