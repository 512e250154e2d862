//! A recursive-descent parser. After an error it goes on at the next statement, so that one run reports several.

use bumpalo::Bump;
use smallvec::{SmallVec, smallvec};

use super::lexer::{Flaw, Token, TokenKind, token_at, unescape};
use super::{Content, Marks, Node, NodeKind, Tree};
use crate::diagnostic::Diagnostic;
use crate::mozzarella::error::{At, ErrorName, MAX_ERRORS, named};
use crate::mozzarella::operator;
use crate::source::{Origin, SourceFile, Span};
use crate::unit::{MAX_NESTING, Reported, Unit};

/// The program as a `Block`.
pub fn parse<'a>(unit: &Unit<'a>, file: SourceFile<'a>) -> Result<Tree<'a>, Reported> {
    let mut parser = Parser::new(unit.arena, file);
    let program = parser.program();
    for error in parser.errors {
        unit.report(error);
    }
    program
}

/// Whether the only fault of `text` is that it stops too soon.
pub fn is_unfinished(text: &str) -> bool {
    let arena = Bump::new();
    let mut parser = Parser::new(&arena, SourceFile { path: "", text, origin: Origin::User, base: 1 });
    parser.program().is_err() && parser.stopped_short
}

type Parsed<'a> = Result<Tree<'a>, Reported>;
type Trees<'a> = SmallVec<[Tree<'a>; 4]>;

/// Where a statement stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Setting {
    List,
    /// After `do`, where it needs no `;` and an operator may follow.
    Operand,
}

struct Parser<'a> {
    arena: &'a Bump,
    file: SourceFile<'a>,
    token: Token<'a>,
    previous_end: usize,
    depth: usize,
    open_quotes: usize,
    errors: Vec<Diagnostic>,
    /// The first error is that the text ended.
    stopped_short: bool,
    gave_up: bool,
}

impl<'a> Parser<'a> {
    fn new(arena: &'a Bump, file: SourceFile<'a>) -> Self {
        Self {
            arena,
            file,
            token: token_at(file.text, 0),
            previous_end: 0,
            depth: 0,
            open_quotes: 0,
            errors: Vec::new(),
            stopped_short: false,
            gave_up: false,
        }
    }

    fn program(&mut self) -> Parsed<'a> {
        let statements = self.statements()?;
        if self.token.kind != TokenKind::End {
            return Err(self.unexpected("a statement"));
        }
        if self.errors.is_empty() { self.node(NodeKind::Block, 0, &statements) } else { Err(Reported) }
    }

    fn statements(&mut self) -> Result<Trees<'a>, Reported> {
        let mut statements = Trees::new();
        loop {
            self.skip_comments();
            if self.at_end_of_list() {
                return Ok(statements);
            }
            match self.declaration_or_statement() {
                Ok(statement) => statements.push(statement),
                Err(Reported) => self.recover()?,
            }
        }
    }

    fn at_end_of_list(&self) -> bool {
        self.token.kind == TokenKind::End || self.token.is("}") || self.token.is("`") && self.open_quotes > 0
    }

    /// Skips the rest of a malformed statement. Fails where going on would only report the same fault again.
    fn recover(&mut self) -> Result<(), Reported> {
        let mut open = 0;
        while !self.gave_up && self.open_quotes == 0 && self.token.kind != TokenKind::End {
            if open == 0 && self.token.is("}") && self.depth > 0 {
                return Ok(());
            }
            let token = self.advance();
            if token.is("{") || token.is("${") || token.kind == TokenKind::QuoteOpening {
                open += 1;
            } else if token.is("}") || token.is("`") {
                open -= 1;
            }
            if token.is("{") || token.is(";") {
                self.skip_comments();
            }
            let starts_statement = self.token.kind == TokenKind::Keyword && !self.token.is("else");
            if open == 0 && (token.is(";") || token.is("}") && starts_statement) {
                return Ok(());
            }
            self.gave_up = open < 0;
        }
        self.gave_up = true;
        Err(Reported)
    }

    fn declaration_or_statement(&mut self) -> Parsed<'a> {
        let start = self.token.start;
        if self.eat("my") {
            let mut parts: Trees = smallvec![self.name()?];
            if self.eat("=") {
                parts.push(self.expression()?);
            }
            return self.terminated(NodeKind::VarDecl, start, &parts, Setting::List);
        }
        let kind = match self.token.text {
            "func" => NodeKind::FuncDecl,
            "macro" => NodeKind::MacroDecl,
            _ => return self.statement(Setting::List),
        };
        self.advance();
        let name = self.name()?;
        let opening = self.expect("(")?;
        let parameters = self.list(opening, ")", |parser| parser.wrapped(NodeKind::Parameter, Self::name))?;
        let parameters = self.node(NodeKind::ParameterList, opening.start, &parameters)?;
        let body = self.block()?;
        self.node(kind, start, &[name, parameters, body])
    }

    fn statement(&mut self, setting: Setting) -> Parsed<'a> {
        let start = self.token.start;
        let (kind, parts): (_, Trees) = match self.token.text {
            "{" => return self.wrapped(NodeKind::BlockStatement, Self::block),
            "if" => return self.if_statement(setting),
            "while" | "for" => return self.loop_statement(),
            ";" => (NodeKind::EmptyStatement, Trees::new()),
            "last" | "next" => {
                let is_last = self.advance().is("last");
                (if is_last { NodeKind::LastStatement } else { NodeKind::NextStatement }, Trees::new())
            }
            "return" => {
                self.advance();
                let value = self.at_expression().then(|| self.expression()).transpose()?;
                (NodeKind::ReturnStatement, value.into_iter().collect())
            }
            _ => (NodeKind::ExprStatement, smallvec![self.expression()?]),
        };
        self.terminated(kind, start, &parts, setting)
    }

    /// Ends a statement that takes a `;`.
    fn terminated(&mut self, kind: NodeKind, start: usize, parts: &[Tree<'a>], setting: Setting) -> Parsed<'a> {
        if self.eat(";") || setting == Setting::Operand || self.at_end_of_list() {
            return self.node(kind, start, parts);
        }
        let on_later_line = self.file.text[self.previous_end..self.token.start].contains('\n');
        if !on_later_line || !matches!(self.token.kind, TokenKind::Name | TokenKind::Keyword) {
            return Err(self.unexpected("`;`"));
        }
        let gap = self.file.span(self.previous_end, self.previous_end);
        let error = ErrorName::Syntax.at(gap, format!("expected `;`, found `{}`", self.token.text));
        self.report(error.label("add `;` here").also(self.span_of(self.token), "before this"));
        self.node(kind, start, parts)
    }

    fn if_statement(&mut self, setting: Setting) -> Parsed<'a> {
        let start = self.token.start;
        let mut clauses = Trees::new();
        let has_else = loop {
            let clause_start = self.advance().start;
            let parts = [self.expression()?, self.block()?];
            clauses.push(self.node(NodeKind::IfClause, clause_start, &parts)?);
            if setting == Setting::List {
                self.skip_comments();
            }
            let has_else = self.eat("else");
            if !has_else || !self.token.is("if") {
                break has_else;
            }
        };
        let mut parts: Trees = smallvec![self.node(NodeKind::IfClauseList, start, &clauses)?];
        if has_else {
            parts.push(self.block()?);
        }
        self.node(NodeKind::IfStatement, start, &parts)
    }

    fn loop_statement(&mut self) -> Parsed<'a> {
        let keyword = self.advance();
        if keyword.is("while") {
            let parts = [self.expression()?, self.block()?];
            return self.node(NodeKind::WhileStatement, keyword.start, &parts);
        }
        let variable = self.name()?;
        self.expect("in")?;
        let parts = [variable, self.expression()?, self.block()?];
        self.node(NodeKind::ForStatement, keyword.start, &parts)
    }

    fn block(&mut self) -> Parsed<'a> {
        let opening = self.expect("{")?;
        let statements = self.nested(Self::statements)?;
        self.close(opening, "}")?;
        self.node(NodeKind::Block, opening.start, &statements)
    }

    fn expression(&mut self) -> Parsed<'a> {
        self.operation(operator::ASSIGNMENT)
    }

    /// An expression whose operators bind at least as tightly as `loosest`.
    fn operation(&mut self, loosest: u8) -> Parsed<'a> {
        let start = self.token.start;
        let mut left = self.operand()?;
        while let Some(precedence) = self.precedence().filter(|&precedence| precedence >= loosest) {
            let operator = self.leaf();
            let tighter = if precedence == operator::ASSIGNMENT { precedence } else { precedence + 1 };
            let right = self.nested(|parser| parser.operation(tighter))?;
            left = if precedence == operator::COMPARISON && self.precedence() == Some(precedence) {
                let links = self.chain(operator, right)?;
                self.node(NodeKind::ChainedOpExpr, start, &[left, links])?
            } else {
                self.node(NodeKind::InfixOpExpr, start, &[left, operator, right])?
            };
        }
        Ok(left)
    }

    fn chain(&mut self, first_operator: Tree<'a>, first_operand: Tree<'a>) -> Parsed<'a> {
        let start = (first_operator.span.start - self.file.base) as usize;
        let mut links: Trees = smallvec![self.node(NodeKind::ChainElement, start, &[first_operator, first_operand])?];
        while self.precedence() == Some(operator::COMPARISON) {
            let link_start = self.token.start;
            let parts = [self.leaf(), self.nested(|parser| parser.operation(operator::COMPARISON + 1))?];
            links.push(self.node(NodeKind::ChainElement, link_start, &parts)?);
        }
        self.node(NodeKind::ChainList, start, &links)
    }

    fn precedence(&self) -> Option<u8> {
        operator::precedence(self.token.text)
    }

    fn operand(&mut self) -> Parsed<'a> {
        let start = self.token.start;
        if operator::Prefix::spelled(self.token.text).is_some() {
            let parts = [self.leaf(), self.nested(Self::operand)?];
            return self.node(NodeKind::PrefixOpExpr, start, &parts);
        }
        let mut operand = self.primary()?;
        loop {
            let opening = self.token;
            operand = if self.eat("[") {
                let index = self.enclosed(opening, "]")?;
                self.node(NodeKind::IndexingExpr, start, &[operand, index])?
            } else if self.eat("(") {
                let arguments =
                    self.list(opening, ")", |parser| parser.wrapped(NodeKind::Argument, Self::expression))?;
                let arguments = self.node(NodeKind::ArgumentList, opening.start, &arguments)?;
                self.node(NodeKind::CallExpr, start, &[operand, arguments])?
            } else {
                return Ok(operand);
            };
        }
    }

    fn at_expression(&self) -> bool {
        match self.token.kind {
            TokenKind::Name | TokenKind::Int | TokenKind::Str | TokenKind::QuoteOpening => true,
            TokenKind::Keyword | TokenKind::Symbol => {
                matches!(self.token.text, "true" | "false" | "none" | "do" | "(" | "[" | "${" | "$(")
                    || operator::Prefix::spelled(self.token.text).is_some()
            }
            TokenKind::End | TokenKind::Bad(_) => false,
        }
    }

    fn primary(&mut self) -> Parsed<'a> {
        if !self.at_expression() {
            return Err(self.unexpected("an expression"));
        }
        let (arena, token) = (self.arena, self.advance());
        let span = self.span_of(token);
        let leaf = |content| smallvec![Node::leaf(arena, span, content)];
        let (kind, parts): (_, Trees) = match (token.kind, token.text) {
            (TokenKind::Name, name) => (NodeKind::VarRefExpr, leaf(Content::Str(name, Marks::NONE))),
            (TokenKind::Int, digits) => {
                (NodeKind::IntLitExpr, leaf(Content::Int(arena.alloc_str(&digits.replace('_', "")))))
            }
            (TokenKind::Str, text) => {
                (NodeKind::StrLitExpr, leaf(Content::Str(arena.alloc_str(&unescape(text)), Marks::NONE)))
            }
            (TokenKind::QuoteOpening, _) => (NodeKind::QuoteExpr, self.quoted(token)?),
            (_, "true" | "false") => (NodeKind::BoolLitExpr, leaf(Content::Bool(token.is("true")))),
            (_, "(") => (NodeKind::ParenExpr, smallvec![self.enclosed(token, ")")?]),
            (_, "$(") => (NodeKind::UnquoteExpr, smallvec![self.enclosed(token, ")")?]),
            (_, "${") => (NodeKind::UnquoteExpr, smallvec![self.enclosed(token, "}")?]),
            (_, "[") => (NodeKind::ArrayInitializerExpr, self.list(token, "]", Self::expression)?),
            (_, "do") => {
                self.skip_comments();
                (NodeKind::DoExpr, smallvec![self.nested(|parser| parser.statement(Setting::Operand))?])
            }
            _ => (NodeKind::NoneLitExpr, Trees::new()),
        };
        self.node(kind, token.start, &parts)
    }

    fn quoted(&mut self, opening: Token<'a>) -> Result<Trees<'a>, Reported> {
        self.open_quotes += 1;
        let statements = self.nested(Self::statements)?;
        self.close(opening, "`")?;
        self.open_quotes -= 1;
        Ok(statements)
    }

    fn enclosed(&mut self, opening: Token<'a>, closer: &str) -> Parsed<'a> {
        let expression = self.nested(Self::expression)?;
        self.close(opening, closer)?;
        Ok(expression)
    }

    /// Items with commas between them, and perhaps one after them.
    fn list(
        &mut self,
        opening: Token<'a>,
        closer: &str,
        item: impl Fn(&mut Self) -> Parsed<'a>,
    ) -> Result<Trees<'a>, Reported> {
        let mut items = Trees::new();
        while !self.token.is(closer) {
            items.push(self.nested(&item)?);
            if !self.eat(",") {
                break;
            }
        }
        self.close(opening, closer)?;
        Ok(items)
    }

    fn name(&mut self) -> Parsed<'a> {
        if self.token.kind == TokenKind::Name { Ok(self.leaf()) } else { Err(self.unexpected("a name")) }
    }

    /// Takes the token as a name or operator.
    fn leaf(&mut self) -> Tree<'a> {
        let token = self.advance();
        Node::leaf(self.arena, self.span_of(token), Content::Str(token.text, Marks::NONE))
    }

    fn wrapped(&mut self, kind: NodeKind, child: fn(&mut Self) -> Parsed<'a>) -> Parsed<'a> {
        let start = self.token.start;
        let child = child(self)?;
        self.node(kind, start, &[child])
    }

    fn node(&mut self, kind: NodeKind, start: usize, children: &[Tree<'a>]) -> Parsed<'a> {
        let node = Node::branch(self.arena, kind, self.file.span(start, self.previous_end), children);
        if usize::from(node.nesting) > MAX_NESTING { Err(self.too_deep()) } else { Ok(node) }
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T, Reported>) -> Result<T, Reported> {
        if self.depth == MAX_NESTING {
            return Err(self.too_deep());
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn too_deep(&mut self) -> Reported {
        let error = ErrorName::Syntax.at(self.span_of(self.token), format!("code nests more than {MAX_NESTING} deep"));
        self.report(error.note("each operator of a run such as `a + b + c` counts as a level"));
        self.gave_up = true;
        Reported
    }

    fn skip_comments(&mut self) {
        while self.token.is("//") {
            let (text, start) = (self.file.text, self.token.start);
            self.token = token_at(text, text[start..].find('\n').map_or(text.len(), |length| start + length));
        }
    }

    fn advance(&mut self) -> Token<'a> {
        self.previous_end = self.token.end();
        std::mem::replace(&mut self.token, token_at(self.file.text, self.previous_end))
    }

    fn eat(&mut self, text: &str) -> bool {
        let is_there = self.token.is(text);
        if is_there {
            self.advance();
        }
        is_there
    }

    fn expect(&mut self, text: &str) -> Result<Token<'a>, Reported> {
        if self.token.is(text) { Ok(self.advance()) } else { Err(self.unexpected(&format!("`{text}`"))) }
    }

    fn close(&mut self, opening: Token<'a>, closer: &str) -> Result<(), Reported> {
        if self.eat(closer) {
            return Ok(());
        }
        let wanted = if closer == "`" { "a closing backquote".to_owned() } else { format!("`{closer}`") };
        Err(self.report(self.complaint(&wanted).also(self.span_of(opening), "to close this")))
    }

    fn span_of(&self, token: Token<'a>) -> Span {
        self.file.span(token.start, token.end())
    }

    fn unexpected(&mut self, wanted: &str) -> Reported {
        self.report(self.complaint(wanted))
    }

    fn report(&mut self, error: Diagnostic) -> Reported {
        if self.errors.is_empty() {
            self.stopped_short = matches!(self.token.kind, TokenKind::End | TokenKind::Bad(Flaw::OpenString));
        }
        if self.errors.len() < MAX_ERRORS {
            self.errors.push(error);
        }
        Reported
    }

    /// Says what is wrong with the token, where `wanted` should stand.
    fn complaint(&self, wanted: &str) -> Diagnostic {
        let (token, mut span) = (self.token, self.span_of(self.token));
        let found = match token.kind {
            TokenKind::Bad(flaw) => return self.lexer_error(flaw),
            TokenKind::End => {
                span = self.file.span(self.previous_end, self.previous_end);
                "the end of the text".to_owned()
            }
            TokenKind::Str => "a string".to_owned(),
            TokenKind::QuoteOpening => "a quote".to_owned(),
            TokenKind::Keyword => format!("the reserved word `{}`", token.text),
            TokenKind::Symbol if token.is("`") => "a backquote".to_owned(),
            TokenKind::Name | TokenKind::Int | TokenKind::Symbol => format!("`{}`", token.text),
        };
        let error = ErrorName::Syntax.at(span, format!("expected {wanted}, found {found}"));
        match (wanted, token.text) {
            (_, "//") => error.help("`//` starts a comment only where a statement could start; `#` does anywhere"),
            ("a name", "${" | "$(") => error.note("an unquote is an expression, so it cannot be a declared name"),
            ("an expression", "if" | "for" | "while" | "{") => {
                error.help("put `do` before a statement to get its value")
            }
            ("an expression", "my" | "func" | "macro") => error.help("a declaration needs a block: `do { … }`"),
            ("`;`", _) if self.file.text[..self.previous_end].ends_with(';') => {
                error.note("the `;` before it belongs to the statement after `do`, and the expression goes on")
            }
            _ => error,
        }
    }

    fn lexer_error(&self, flaw: Flaw) -> Diagnostic {
        let Token { text, start, .. } = self.token;
        let span = self.span_of(self.token);
        match flaw {
            Flaw::StrayCharacter => {
                let error = Diagnostic::stray_character(span, text.chars().next().unwrap_or_default());
                let error = named(ErrorName::Lexer, error);
                match text {
                    "/" | "&" | "|" => error.help(format!("the operator is `{text}{text}`")),
                    "'" => error.help("strings stand between double quotes"),
                    "." => error.note("the only numbers are integers, and values have no members"),
                    _ => error,
                }
            }
            Flaw::MisplacedUnderscore => {
                ErrorName::Lexer.at(span, "misplaced `_` in a number").note("a single `_` may stand between two digits")
            }
            Flaw::OpenString => ErrorName::Lexer.at(self.file.span(start, start + 1), "this string is never closed"),
            Flaw::BadEscape(offset) => {
                let end = text.ceil_char_boundary(offset + 2);
                let error = ErrorName::Lexer.at(self.file.span(start + offset, start + end), "unknown escape");
                error.note(r#"the escapes are `\n`, `\r`, `\t`, `\"` and `\\`"#)
            }
        }
    }
}
