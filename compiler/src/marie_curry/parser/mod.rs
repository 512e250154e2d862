//! Tokens to a tree and a list of errors. What does not parse becomes an error node, and parsing goes on after it.

mod declaration;
mod expr;
mod statement;

pub use statement::missing_semicolon;

use super::ast::{Block, Name, Statement, StatementKind};
use super::lexer::{self, Kind, Token};
use super::types::Types;
use crate::contract::Goal;
use crate::diagnostic::Diagnostic;
use crate::source::{SourceFile, Span};
use crate::unit::{MAX_NESTING, Reported, Unit};

type Parsed<T> = Result<T, Reported>;

struct Parser<'u, 'a> {
    unit: &'u Unit<'a>,
    types: &'u mut Types,
    goal: Goal,
    tokens: Vec<Token<'a>>,
    /// For each `(`, whether `->` follows its `)`, which makes it the start of a lambda.
    before_arrow: Vec<bool>,
    next: usize,
    depth: usize,
    /// The depth of the deepest node in the expression being built, which grows as a chain wraps it.
    deepest: usize,
    errors: Vec<Diagnostic>,
    /// The token at which the first error was found.
    first_error: Option<Kind<'a>>,
    gave_up: bool,
}

pub struct Syntax<'a> {
    pub statements: Vec<Statement<'a>>,
    pub errors: Vec<Diagnostic>,
}

pub fn parse<'a>(unit: &Unit<'a>, types: &mut Types, file: SourceFile<'a>, goal: Goal) -> Syntax<'a> {
    let mut parser = Parser::new(unit, types, file, goal);
    Syntax { statements: parser.file(), errors: parser.errors }
}

pub fn ends_too_soon<'a>(unit: &Unit<'a>, file: SourceFile<'a>) -> bool {
    let mut types = Types::default();
    let mut parser = Parser::new(unit, &mut types, file, Goal::Evaluate);
    let is_lexed = parser.errors.is_empty();
    parser.file();
    is_lexed && parser.first_error == Some(Kind::End)
}

fn parentheses_before_arrows(tokens: &[Token<'_>]) -> Vec<bool> {
    let mut before_arrow = vec![false; tokens.len()];
    let mut open = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Fixed("(") => open.push(index),
            Kind::Fixed(")") if let Some(start) = open.pop() => {
                before_arrow[start] = tokens[index + 1].kind == Kind::Fixed("->");
            }
            _ => {}
        }
    }
    before_arrow
}

impl<'u, 'a> Parser<'u, 'a> {
    fn new(unit: &'u Unit<'a>, types: &'u mut Types, file: SourceFile<'a>, goal: Goal) -> Self {
        let mut errors = Vec::new();
        let tokens = lexer::tokens(unit.arena, file, &mut errors);
        Self {
            unit,
            types,
            goal,
            before_arrow: parentheses_before_arrows(&tokens),
            tokens,
            next: 0,
            depth: 0,
            deepest: 0,
            errors,
            first_error: None,
            gave_up: false,
        }
    }

    fn file(&mut self) -> Vec<Statement<'a>> {
        let mut statements = self.statements();
        while self.at("}") {
            self.report(Diagnostic::error(self.token().span, "this `}` closes nothing"));
            self.advance();
            statements.extend(self.statements());
        }
        statements
    }

    fn token(&self) -> Token<'a> {
        self.tokens[self.next]
    }

    fn peek(&self, ahead: usize) -> Kind<'a> {
        self.tokens.get(self.next + ahead).map_or(Kind::End, |token| token.kind)
    }

    fn previous(&self) -> Span {
        self.tokens[self.next.saturating_sub(1)].span
    }

    fn advance(&mut self) -> Span {
        let span = self.token().span;
        self.next = (self.next + 1).min(self.tokens.len() - 1);
        span
    }

    fn at(&self, fixed: &str) -> bool {
        self.peek(0) == Kind::Fixed(fixed)
    }

    fn eat(&mut self, fixed: &str) -> bool {
        let found = self.at(fixed);
        self.next += usize::from(found);
        found
    }

    fn expect(&mut self, fixed: &str) -> Parsed<Span> {
        if self.at(fixed) { Ok(self.advance()) } else { Err(self.report(self.expected(&format!("`{fixed}`")))) }
    }

    /// Stays quiet about what follows from an earlier error.
    fn report(&mut self, diagnostic: Diagnostic) -> Reported {
        self.first_error = self.first_error.or(Some(self.peek(0)));
        let after_invalid = self.tokens[self.next.saturating_sub(1)].kind == Kind::Invalid;
        if !self.gave_up && !after_invalid && self.peek(0) != Kind::Invalid {
            self.errors.push(diagnostic);
        }
        Reported
    }

    fn expected(&self, wanted: &str) -> Diagnostic {
        let Token { kind, span, .. } = self.token();
        let (span, found) = match kind {
            Kind::End => (self.previous(), "the end of the file".to_owned()),
            Kind::Text(_) => (span, "a string".to_owned()),
            _ => (span, format!("`{}`", self.unit.sources.text(span))),
        };
        Diagnostic::error(span, format!("expected {wanted}, found {found}"))
    }

    fn reach(&mut self, depth: usize) -> Parsed<()> {
        self.deepest = self.deepest.max(depth);
        if depth <= MAX_NESTING {
            return Ok(());
        }
        let error = Diagnostic::error(self.token().span, "the program is nested too deeply here");
        self.report(error.note(format!("the limit is {MAX_NESTING} levels, and each operator of a chain is one")));
        self.gave_up = true;
        self.next = self.tokens.len() - 1;
        Err(Reported)
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.reach(self.depth + 1)?;
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn name(&mut self, wanted: &str) -> Parsed<Name<'a>> {
        match self.peek(0) {
            Kind::Name(text) => Ok(Name { text, span: self.advance() }),
            Kind::Fixed(word) if word.starts_with(char::is_alphabetic) => {
                Err(self.report(self.expected(wanted).note(format!("`{word}` is a keyword"))))
            }
            _ => Err(self.report(self.expected(wanted))),
        }
    }

    fn statements(&mut self) -> Vec<Statement<'a>> {
        let mut statements = Vec::new();
        while !self.at("}") && self.peek(0) != Kind::End {
            if !self.eat(";") {
                let start = self.next;
                statements.push(self.statement().unwrap_or_else(|Reported| self.malformed(start)));
            }
        }
        statements
    }

    /// The error node for the statement whose first token has the index `start`.
    fn malformed(&mut self, start: usize) -> Statement<'a> {
        self.skip_statement(start);
        let mut names = Vec::new();
        // Only the head of a statement can declare anything for the code after it.
        for token in self.tokens[start..self.next].iter().take_while(|token| token.kind != Kind::Fixed("{")) {
            if let Kind::Name(name) = token.kind {
                names.push(name);
            }
        }
        let kind = StatementKind::Malformed(self.unit.arena.alloc_slice_copy(&names));
        Statement { kind, span: self.tokens[start].span.to(self.previous()) }
    }

    /// Goes to the end of the statement, or, if that was left unfinished, to the next line that is indented no deeper.
    fn skip_statement(&mut self, start: usize) {
        let mut open = 0_usize;
        loop {
            let token = self.token();
            let starts_anew = token.starts_line && token.indentation <= self.tokens[start].indentation;
            match token.kind {
                Kind::End => return,
                Kind::Fixed(";" | "}") if open == 0 => return,
                Kind::Fixed("{") => open += 1,
                Kind::Fixed("}") => {
                    open -= 1;
                    if open == 0 && !matches!(self.peek(1), Kind::Fixed("else" | "catch" | ")" | ",")) {
                        self.advance();
                        return;
                    }
                }
                Kind::Fixed("else" | "catch" | ")" | "]") => {}
                _ if open == 0 && starts_anew && self.next > start => return,
                _ => {}
            }
            self.advance();
        }
    }

    fn block(&mut self) -> Parsed<Block<'a>> {
        let open = self.expect("{")?;
        let mut statements = self.nested(|parser| Ok(parser.statements()))?;
        if !self.at("}") {
            self.report(Diagnostic::error(open, "this `{` is never closed"));
            self.gave_up = true;
            statements.push(Statement { kind: StatementKind::Malformed(&[]), span: self.previous() });
        }
        Ok(Block { statements: self.unit.arena.alloc_slice_copy(&statements), end: self.advance() })
    }
}
