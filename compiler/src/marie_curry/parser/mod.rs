//! Tokens to statements. After an error the parser goes on from the next statement, so one run finds several.

mod expr;

use std::cell::Cell;

use super::ast::{Block, Exception, Expr, ExprKind, Name, Statement, StatementKind};
use super::lexer::{self, Kind, Token};
use super::types::{Shape, Ty, Types};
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
    /// The token at which the first error was found.
    first_error: Cell<Option<Kind<'a>>>,
    gave_up: bool,
}

/// Leaves out the statements whose errors it reports.
pub fn parse<'a>(unit: &Unit<'a>, types: &mut Types, file: SourceFile<'a>, goal: Goal) -> Vec<Statement<'a>> {
    Parser::new(unit, types, file, goal).file()
}

pub fn ends_too_soon<'a>(unit: &Unit<'a>, file: SourceFile<'a>) -> bool {
    let mut types = Types::default();
    let mut parser = Parser::new(unit, &mut types, file, Goal::Evaluate);
    let is_lexed = unit.check().is_ok();
    parser.file();
    is_lexed && parser.first_error.get() == Some(Kind::End)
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
        let tokens = lexer::tokens(unit, file);
        let (before_arrow, first_error) = (parentheses_before_arrows(&tokens), Cell::new(None));
        Self { unit, types, goal, tokens, before_arrow, next: 0, depth: 0, deepest: 0, first_error, gave_up: false }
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
    fn report(&self, diagnostic: Diagnostic) -> Reported {
        self.first_error.set(self.first_error.get().or(Some(self.peek(0))));
        let after_invalid = self.tokens[self.next.saturating_sub(1)].kind == Kind::Invalid;
        if self.gave_up || after_invalid || self.peek(0) == Kind::Invalid {
            return Reported;
        }
        self.unit.report(diagnostic)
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
                match self.statement() {
                    Ok(statement) => statements.push(statement),
                    Err(Reported) => self.skip_statement(),
                }
            }
        }
        statements
    }

    fn skip_statement(&mut self) {
        let mut open = 0_usize;
        loop {
            match self.peek(0) {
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
                _ => {}
            }
            self.advance();
        }
    }

    fn block(&mut self) -> Parsed<Block<'a>> {
        let open = self.expect("{")?;
        let statements = self.nested(|parser| Ok(parser.statements()))?;
        if !self.at("}") {
            let reported = self.report(Diagnostic::error(open, "this `{` is never closed"));
            self.gave_up = true;
            return Err(reported);
        }
        Ok(Block { statements: self.unit.arena.alloc_slice_copy(&statements), end: self.advance() })
    }

    fn statement(&mut self) -> Parsed<Statement<'a>> {
        let start = self.token().span;
        let kind = match self.peek(0) {
            Kind::Fixed("{") => StatementKind::Block(self.block()?),
            Kind::Fixed("if") => self.if_statement()?,
            Kind::Fixed("while") => StatementKind::While(self.condition()?, self.block()?),
            Kind::Fixed("try") => self.try_statement()?,
            Kind::Fixed("int" | "bool" | "char") => self.declaration()?,
            _ if self.type_before_name().is_some() => self.declaration()?,
            _ => {
                let kind = self.simple_statement()?;
                self.semicolon()?;
                kind
            }
        };
        Ok(Statement { kind, span: start.to(self.previous()) })
    }

    fn simple_statement(&mut self) -> Parsed<StatementKind<'a>> {
        Ok(match (self.peek(0), self.peek(1), self.peek(2)) {
            (Kind::Fixed("return"), Kind::Fixed(";"), _) => {
                let error = Diagnostic::error(self.advance(), "`return` needs a value");
                return Err(self.report(error.help("write `return void;` or `return ();`")));
            }
            (Kind::Fixed(keyword @ ("print" | "streams" | "return")), ..) => {
                self.advance();
                let value = self.expr()?;
                match keyword {
                    "print" => StatementKind::Print(value),
                    "streams" => StatementKind::Streams(value),
                    _ => StatementKind::Return(value),
                }
            }
            (Kind::Fixed("throw"), ..) => {
                self.advance();
                StatementKind::Throw(self.exception()?)
            }
            (Kind::Fixed("import" | "include"), path, _) => {
                self.advance();
                let Kind::Text(text) = path else { return Err(self.report(self.expected("a path in double quotes"))) };
                StatementKind::Import(Name { text, span: self.advance() })
            }
            (Kind::Name(_), Kind::Fixed("="), _) => {
                let name = self.name("a name")?;
                self.advance();
                StatementKind::Assign(name, self.expr()?)
            }
            (Kind::Name(_), Kind::Name(_), Kind::Fixed("=")) if !self.tokens[self.next + 1].starts_line => {
                return Err(self.not_a_type());
            }
            _ => StatementKind::Expr(self.expr()?),
        })
    }

    fn semicolon(&mut self) -> Parsed<()> {
        if self.eat(";") || (self.goal == Goal::Evaluate && self.peek(0) == Kind::End) {
            return Ok(());
        }
        let next = self.token();
        if self.at("=") {
            let error = Diagnostic::error(next.span, "only a variable can be assigned");
            return Err(self.report(error.help("to compare, write `==`")));
        }
        if !next.starts_line && matches!(next.kind, Kind::Fixed(")" | "]" | "," | "{" | "->")) {
            return Err(self.report(self.expected("`;`")));
        }
        let error = missing_semicolon(self.unit, self.previous());
        if !next.starts_line && expr::prefix_operator(next.kind).is_some() {
            let help = "if this is an argument, put it in parentheses, as in `f (head xs)`";
            return Err(self.report(error.also(next.span, "this starts another expression").help(help)));
        }
        let reported = self.report(error);
        if next.starts_line || self.at("}") { Ok(()) } else { Err(reported) }
    }

    /// Steps over the keyword before it too.
    fn condition(&mut self) -> Parsed<&'a Expr<'a>> {
        self.advance();
        self.expect("(")?;
        let condition = self.expr()?;
        if self.at("=") {
            return Err(self.report(self.expected("`)`").help("to compare, write `==`")));
        }
        self.expect(")")?;
        Ok(condition)
    }

    fn if_statement(&mut self) -> Parsed<StatementKind<'a>> {
        let (condition, then) = (self.condition()?, self.block()?);
        let otherwise = if !self.eat("else") {
            None
        } else if self.at("if") {
            let chained = self.nested(Self::statement)?;
            Some(Block { statements: self.unit.arena.alloc([chained]), end: self.previous() })
        } else {
            Some(self.block()?)
        };
        Ok(StatementKind::If(condition, then, otherwise))
    }

    fn try_statement(&mut self) -> Parsed<StatementKind<'a>> {
        self.advance();
        let body = self.block()?;
        let mut handlers = Vec::new();
        while handlers.is_empty() || self.at("catch") {
            self.expect("catch")?;
            self.expect("(")?;
            let exception = self.exception()?;
            self.expect(")")?;
            handlers.push((exception, self.block()?));
        }
        Ok(StatementKind::Try(body, self.unit.arena.alloc_slice_copy(&handlers)))
    }

    fn exception(&mut self) -> Parsed<Exception> {
        let name = self.name("the name of an exception")?;
        Ok(Exception::named(name.text).unwrap_or_else(|| {
            let names = Exception::ALL.map(Exception::name);
            let error = Diagnostic::error(name.span, format!("there is no exception `{}`", name.text));
            self.report(error.note(format!("the exceptions are {}", names.join(", "))).suggest(name.text, names));
            Exception::Trap
        }))
    }

    /// How many tokens of a type come next, if a name follows them.
    fn type_before_name(&self) -> Option<usize> {
        let mut open = 0_usize;
        for length in 0.. {
            match self.peek(length) {
                Kind::Fixed("(" | "[") => open += 1,
                Kind::Fixed(")" | "]") => open = open.checked_sub(1)?,
                Kind::Fixed("int" | "bool" | "char" | "void" | "," | "->") => {}
                Kind::Name(_) if open == 0 && length > 0 => return Some(length),
                _ => break,
            }
        }
        None
    }

    fn declaration(&mut self) -> Parsed<StatementKind<'a>> {
        let mut ty = self.ty()?;
        let name = self.name("a name to declare")?;
        if self.at("(") {
            let (params, body) = (self.params()?, self.block()?);
            for &(param, _) in params.iter().rev() {
                ty = self.types.of(Shape::Function(param, ty));
            }
            let lambda = Expr { kind: ExprKind::Lambda(params, body), span: name.span };
            return Ok(StatementKind::Declare(ty, name, Some(self.unit.arena.alloc(lambda))));
        }
        let value = if self.eat("=") { Some(self.expr()?) } else { None };
        self.semicolon()?;
        Ok(StatementKind::Declare(ty, name, value))
    }

    fn params(&mut self) -> Parsed<&'a [(Ty, Name<'a>)]> {
        let open = self.expect("(")?;
        let mut params = Vec::new();
        if self.at(")") {
            params.push((Ty::UNIT, Name { text: "", span: open }));
        }
        while params.is_empty() || self.eat(",") {
            self.reach(self.depth + params.len())?;
            params.push((self.ty()?, self.name("the parameter's name")?));
        }
        self.expect(")")?;
        Ok(self.unit.arena.alloc_slice_copy(&params))
    }

    fn ty(&mut self) -> Parsed<Ty> {
        let param = self.simple_type()?;
        if !self.eat("->") {
            return Ok(param);
        }
        let result = self.nested(Self::ty)?;
        Ok(self.types.of(Shape::Function(param, result)))
    }

    fn simple_type(&mut self) -> Parsed<Ty> {
        for (keyword, ty) in [("int", Ty::INT), ("bool", Ty::BOOL), ("char", Ty::CHAR), ("void", Ty::VOID)] {
            if self.eat(keyword) {
                return Ok(ty);
            }
        }
        if self.eat("[") {
            let element = self.nested(Self::ty)?;
            self.expect("]")?;
            return Ok(self.types.of(Shape::List(element)));
        }
        if !self.eat("(") {
            return Err(self.not_a_type());
        }
        if self.eat(")") {
            return Ok(Ty::UNIT);
        }
        let mut ty = self.nested(Self::ty)?;
        if self.eat(",") {
            let second = self.nested(Self::ty)?;
            ty = self.types.of(Shape::Pair(ty, second));
        }
        self.close_pair()?;
        Ok(ty)
    }

    fn close_pair(&mut self) -> Parsed<Span> {
        if self.at(",") {
            return Err(self.report(self.expected("`)`").help("a pair has two parts; nest them, as in `(a, (b, c))`")));
        }
        self.expect(")")
    }

    fn not_a_type(&self) -> Reported {
        let error = self.expected("a type");
        self.report(match self.peek(0) {
            Kind::Name("string" | "String" | "str") => error.help("a string is a `[char]`"),
            Kind::Name("boolean") => error.help("did you mean `bool`?"),
            Kind::Name(name) => error.suggest(name, ["int", "bool", "char", "void"]),
            _ => error,
        })
    }
}

/// `last` is the token that the semicolon should follow.
pub fn missing_semicolon(unit: &Unit<'_>, last: Span) -> Diagnostic {
    let text = unit.sources.text(last);
    let after = if text.len() > 60 { "this".to_owned() } else { format!("`{text}`") };
    Diagnostic::error(last, format!("missing `;` after {after}")).label("add `;` after this")
}
