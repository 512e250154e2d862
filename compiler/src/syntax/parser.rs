//! The parser's state, and how it moves over tokens.

use bumpalo::Bump;

use super::Dialect;
use super::declared::Declared;
use super::errors::Errors;
use super::lexer::Lexer;
use super::lookahead::Closer;
use super::recovery::Recovery;
use super::rewritten::Rewritten;
use super::token::{Token, TokenKind};
use crate::ir::tree::Name;
use crate::source::{Origin, SourceFile, Span};
use crate::unit::{MAX_NESTING, Reported};

pub(super) type Parsed<T> = Result<T, Reported>;

/// What a `return` may be followed by.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Returns {
    /// Also where the result type is left out.
    #[default]
    Nothing,
    Value,
    /// In a lambda.
    Unknown,
}

/// What surrounds the code being parsed.
#[derive(Clone, Copy, Default)]
pub(super) struct Context {
    pub returns: Returns,
    pub in_switch_expression: bool,
    /// Where the statement starts, unless brackets have been opened in it.
    pub statement: Option<u32>,
    /// Where `->` ends the expression.
    pub in_case_label: bool,
    /// In the head of a Godiva `if` or `while` without parentheses, where `{` ends the expression.
    pub in_bare_head: bool,
    /// Among a Mocca comprehension's elements, where `let(` and `until(` end the expression.
    pub in_comprehension: bool,
    /// In a Mocca `let(…)`, where `)` ends the statement.
    pub in_let: bool,
}

pub(super) struct Parser<'a> {
    pub arena: &'a Bump,
    pub text: &'a str,
    pub dialect: Dialect,
    pub skips_bodies: bool,
    base: u32,
    /// The steps that led from the file to `text`.
    rewrites: Vec<Rewritten<'a>>,

    lexer: Lexer<'a>,
    pub token: Token,
    pub previous: Token,
    /// Tokens that lookahead has read. The one after `token` is at `next`.
    ahead: Vec<(Token, Closer)>,
    next: usize,
    /// How many `{` have been passed and not closed.
    pub open_braces: i32,

    depth: usize,
    /// The depth of the deepest node within the innermost call of `nested`.
    deepest: usize,
    pub errors: Errors,
    pub recovery: Recovery,

    pub context: Context,
    pub declared: Declared<'a>,
    pub labels: Vec<&'a str>,
    /// Where the last expression statement starts.
    pub statement_start: u32,
    /// Where the operand of the last prefix `-` starts.
    pub negated: u32,
    /// Mocca's arguments marked `var` that no `call` statement has claimed.
    pub var_arguments: Vec<Span>,
}

impl<'a> Parser<'a> {
    pub fn new(arena: &'a Bump, file: SourceFile<'a>, rewrites: Vec<Rewritten<'a>>, dialect: Dialect, at: u32) -> Self {
        let text = rewrites.last().map_or(file.text, |last| last.text);
        let mut lexer = Lexer::new(text, dialect);
        lexer.resume_at(at);
        Self {
            arena,
            text,
            dialect,
            skips_bodies: file.origin == Origin::Library && dialect == Dialect::Java,
            base: file.base,
            rewrites,
            token: lexer.next_token(),
            previous: Token { kind: TokenKind::End, starts_line: true, start: at, end: at },
            lexer,
            ahead: Vec::new(),
            next: 0,
            open_braces: 0,
            depth: 0,
            deepest: 0,
            errors: Errors::default(),
            recovery: Recovery::default(),
            context: Context::default(),
            declared: Declared::survey(text, dialect),
            labels: Vec::new(),
            statement_start: u32::MAX,
            negated: u32::MAX,
            var_arguments: Vec::new(),
        }
    }

    pub fn is_godiva(&self) -> bool {
        self.dialect == Dialect::Godiva
    }

    pub fn is_mocca(&self) -> bool {
        self.dialect == Dialect::Mocca
    }

    /// Gives the token it passes.
    pub fn advance(&mut self) -> Token {
        self.previous = self.token;
        self.open_braces += i32::from(self.at(TokenKind::OpenBrace)) - i32::from(self.at(TokenKind::CloseBrace));
        if let Some(&(token, _)) = self.ahead.get(self.next) {
            self.token = token;
            self.next += 1;
        } else {
            self.forget_lookahead();
            self.token = self.lexer.next_token();
        }
        self.previous
    }

    pub fn skip(&mut self, count: usize) {
        for _ in 0..count {
            self.advance();
        }
    }

    /// Goes on after text that was read without the lexer.
    pub fn resume_at(&mut self, offset: u32) {
        self.forget_lookahead();
        self.lexer.resume_at(offset);
        self.previous.end = offset;
        self.token = self.lexer.next_token();
    }

    fn forget_lookahead(&mut self) {
        self.ahead.clear();
        self.next = 0;
    }

    /// The entry for the token `distance` places on, where `distance` is at least 1.
    pub fn entry_ahead(&mut self, distance: usize) -> &mut (Token, Closer) {
        let index = self.next + distance - 1;
        while self.ahead.len() <= index {
            self.ahead.push((self.lexer.next_token(), Closer::Unknown));
        }
        &mut self.ahead[index]
    }

    /// What lookahead has found out about the bracket `distance` places on.
    pub fn known_closer(&mut self, distance: usize) -> Closer {
        (self.next + distance).checked_sub(1).and_then(|index| self.ahead.get(index)).map_or(Closer::Unknown, |it| it.1)
    }

    pub fn peek(&mut self, distance: usize) -> Token {
        if distance == 0 { self.token } else { self.entry_ahead(distance).0 }
    }

    pub fn kind(&mut self, distance: usize) -> TokenKind {
        self.peek(distance).kind
    }

    /// The identifier `distance` places on, or `""`.
    pub fn word(&mut self, distance: usize) -> &'a str {
        let token = self.peek(distance);
        if token.kind == TokenKind::Identifier { token.text(self.text) } else { "" }
    }

    /// Whether the token `distance` places on is a `kind` that touches the one before it.
    pub fn is_joined(&mut self, distance: usize, kind: TokenKind) -> bool {
        self.kind(distance) == kind && self.peek(distance - 1).end == self.peek(distance).start
    }

    pub fn at(&self, kind: TokenKind) -> bool {
        self.token.kind == kind
    }

    pub fn eat(&mut self, kind: TokenKind) -> bool {
        let found = self.at(kind);
        self.skip(found.into());
        found
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        let found = self.word(0) == word;
        self.skip(found.into());
        found
    }

    pub fn expect(&mut self, kind: TokenKind) -> Parsed<Token> {
        if self.at(kind) { Ok(self.advance()) } else { Err(self.missing(kind)) }
    }

    /// Expects the bracket that matches `opener`.
    pub fn close(&mut self, opener: Token, closer: TokenKind) -> Parsed<()> {
        if self.eat(closer) { Ok(()) } else { self.assume_closer(opener, closer) }
    }

    pub fn name(&mut self) -> Parsed<Name<'a>> {
        if self.at(TokenKind::Identifier) { Ok(self.token_as_name()) } else { Err(self.expected("a name")) }
    }

    pub fn token_as_name(&mut self) -> Name<'a> {
        let token = self.advance();
        Name { text: token.text(self.text), span: self.span_of(token) }
    }

    pub fn span(&self, start: u32, end: u32) -> Span {
        let range = self.rewrites.iter().rfold(start..end, |range, rewrite| rewrite.original(range));
        Span { start: self.base + range.start, end: self.base + range.end }
    }

    pub fn span_of(&self, token: Token) -> Span {
        self.span(token.start, token.end)
    }

    /// From `start` to the end of the last token passed.
    pub fn span_from(&self, start: u32) -> Span {
        self.span(start, self.previous.end.max(start))
    }

    pub fn alloc<T>(&self, node: T) -> &'a T {
        self.arena.alloc(node)
    }

    pub fn slice<T: Copy>(&self, nodes: &[T]) -> &'a [T] {
        self.arena.alloc_slice_copy(nodes)
    }

    /// One item or more.
    pub fn separated<T: Copy>(
        &mut self,
        separator: TokenKind,
        mut item: impl FnMut(&mut Self) -> Parsed<T>,
    ) -> Parsed<&'a [T]> {
        let first = item(self)?;
        if !self.at(separator) {
            return Ok(self.slice(&[first]));
        }
        let mut items = vec![first];
        while self.eat(separator) {
            items.push(item(self)?);
        }
        Ok(self.slice(&items))
    }

    /// `(a, b)` or `()`.
    pub fn parenthesized_list<T: Copy>(&mut self, item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<&'a [T]> {
        self.bracketed(TokenKind::OpenParen, TokenKind::CloseParen, |parser| {
            if parser.at(TokenKind::CloseParen) { Ok(&[][..]) } else { parser.separated(TokenKind::Comma, item) }
        })
    }

    /// `{a, b}`, with or without a last comma.
    pub fn braced_list<T: Copy>(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<&'a [T]> {
        self.bracketed(TokenKind::OpenBrace, TokenKind::CloseBrace, |parser| {
            let mut items = Vec::new();
            let is_lone_comma = parser.eat(TokenKind::Comma);
            while !is_lone_comma && !parser.at(TokenKind::CloseBrace) {
                items.push(item(parser)?);
                if !parser.eat(TokenKind::Comma) {
                    break;
                }
            }
            Ok(parser.slice(&items))
        })
    }

    /// Inside brackets, nothing that would end an expression outside them does.
    pub fn bracketed<T>(
        &mut self,
        opener: TokenKind,
        closer: TokenKind,
        inside: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        let opener = self.expect(opener)?;
        let Context { returns, in_switch_expression, .. } = self.context;
        let context = Context { returns, in_switch_expression, ..Context::default() };
        let result = self.within(context, inside)?;
        self.close(opener, closer)?;
        Ok(result)
    }

    pub fn within<T>(&mut self, context: Context, parse: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.context, context);
        let result = parse(self);
        self.context = outer;
        result
    }

    /// Parses a child node. Every recursion of the grammar passes through here.
    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth >= MAX_NESTING {
            return Err(self.too_deep());
        }
        self.depth += 1;
        let deepest_sibling = std::mem::replace(&mut self.deepest, self.depth);
        let result = parse(self);
        self.deepest = self.deepest.max(deepest_sibling);
        self.depth -= 1;
        result
    }

    /// Notes that what has been parsed so far becomes the child of a new node, as a left operand does.
    pub fn deepen(&mut self) -> Parsed<()> {
        self.deepest += 1;
        if self.deepest > MAX_NESTING { Err(self.too_deep()) } else { Ok(()) }
    }
}
