//! Statements.

use super::parser::{Context, Parsed, Parser};
use super::token::TokenKind::{self, *};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{
    self, Block, ConstructorCall, Expr, ExprKind, ForEach, Name, Parameter, Resource, Stmt, StmtKind, Variables,
};
use crate::unit::Reported;

/// Keywords that a name at the start of a statement may be a misspelling of.
const STATEMENT_KEYWORDS: [&str; 11] =
    ["if", "else", "for", "while", "switch", "return", "break", "continue", "throw", "try", "catch"];

impl<'a> Parser<'a> {
    pub(super) fn block(&mut self) -> Parsed<Block<'a>> {
        let start = self.token.start;
        let scope = self.declared.open_scope();
        let statements = self.bracketed(OpenBrace, CloseBrace, |parser| {
            Ok(parser.sequence(|kind| kind == CloseBrace, |parser| parser.statement().map(Some)))
        })?;
        self.declared.close_scope(scope);
        Ok(Block { statements, span: self.span_from(start) })
    }

    pub(super) fn statement(&mut self) -> Parsed<Stmt<'a>> {
        let start = self.token.start;
        let kind =
            self.within(Context { statement: Some(start), ..self.context }, |it| it.nested(Self::statement_kind))?;
        Ok(Stmt { kind, span: self.span_from(start) })
    }

    /// The body of an `if`, a loop or a label.
    fn substatement(&mut self) -> Parsed<&'a Stmt<'a>> {
        let statement = self.statement()?;
        if matches!(statement.kind, StmtKind::Variables(_) | StmtKind::Class(_)) {
            let error = Diagnostic::error(statement.span, "a declaration is not allowed here");
            self.report(error.help("put braces around it"));
        }
        Ok(self.alloc(statement))
    }

    fn statement_kind(&mut self) -> Parsed<StmtKind<'a>> {
        match self.kind(0) {
            OpenBrace => self.block().map(StmtKind::Block),
            If => self.if_statement(),
            While => self.while_statement(),
            For => self.for_statement(Self::substatement),
            Switch => self.switch(false).map(StmtKind::Switch),
            Try => self.try_statement(),
            Synchronized if self.kind(1) == OpenParen => self.synchronized_statement(),
            Identifier if self.kind(1) == Colon => self.labeled_statement(),
            Else | Catch | Finally | Case | Default => Err(self.orphaned_keyword()),
            _ => match self.extension_statement()? {
                Some(kind) => Ok(kind),
                None => {
                    let kind = self.unterminated_statement()?;
                    if !matches!(kind, StmtKind::Class(_)) {
                        self.end_statement()?;
                    }
                    Ok(kind)
                }
            },
        }
    }

    fn extension_statement(&mut self) -> Parsed<Option<StmtKind<'a>>> {
        match self.dialect {
            super::Dialect::Java => Ok(None),
            super::Dialect::Godiva => self.godiva_statement(),
            super::Dialect::Mocca => self.mocca_statement(),
        }
    }

    fn orphaned_keyword(&mut self) -> Reported {
        let owner = match self.token.kind {
            Else => "an `if`",
            Catch | Finally => "a `try`",
            _ => "a `switch`",
        };
        let message = format!("`{}` without {owner}", self.token.kind.spelling());
        self.stop(Diagnostic::error(self.span_of(self.token), message))
    }

    /// A statement that ends with `;`, up to there; or a class.
    fn unterminated_statement(&mut self) -> Parsed<StmtKind<'a>> {
        Ok(match self.kind(0) {
            Semicolon => StmtKind::Empty,
            Do => {
                self.advance();
                let body = self.substatement()?;
                self.expect(While)?;
                let is_bare = self.is_godiva() && !self.at(OpenParen);
                StmtKind::DoWhile { body, condition: if is_bare { self.expression()? } else { self.condition()? } }
            }
            Break => StmtKind::Break(self.jump_label()?),
            Continue => StmtKind::Continue(self.jump_label()?),
            Return => {
                self.advance();
                let has_value = if self.is_godiva() { self.value_follows_return() } else { !self.at_last_token() };
                StmtKind::Return(if has_value { Some(self.expression()?) } else { None })
            }
            Throw => StmtKind::Throw(self.expression_after_keyword()?),
            Assert => {
                let condition = self.expression_after_keyword()?;
                StmtKind::Assert { condition, message: if self.eat(Colon) { Some(self.expression()?) } else { None } }
            }
            _ if self.starts_yield() => StmtKind::Yield(self.expression_after_keyword()?),
            _ if self.starts_constructor_call(0) => self.constructor_call(None)?,
            _ if self.starts_declaration() => self.local_declaration()?,
            _ => {
                self.statement_start = self.token.start;
                let expr = self.expression()?;
                if self.eat(Dot) {
                    return self.constructor_call(Some(expr));
                }
                self.check_statement(expr)?;
                StmtKind::Expr(expr)
            }
        })
    }

    fn at_last_token(&self) -> bool {
        matches!(self.token.kind, Semicolon | CloseBrace | CloseParen)
    }

    pub(super) fn expression_after_keyword(&mut self) -> Parsed<&'a Expr<'a>> {
        self.advance();
        self.expression()
    }

    pub(super) fn statement_expression(&mut self) -> Parsed<&'a Expr<'a>> {
        self.statement_start = self.token.start;
        let expr = self.expression()?;
        self.check_statement(expr)?;
        Ok(expr)
    }

    /// Refuses an expression that has no effect, and a misspelt keyword that looks like a call before a block.
    fn check_statement(&mut self, expr: &Expr<'a>) -> Parsed<()> {
        if let ExprKind::Call(&tree::Call { target: None, name, .. }) = expr.kind
            && self.at(OpenBrace)
            && !(self.is_godiva() && self.token.starts_line)
        {
            let error = Diagnostic::error(name.span, format!("a block cannot follow a call of `{}`", name.text));
            return Err(self.report(error.suggest(name.text, STATEMENT_KEYWORDS)));
        }
        // Where the statement does not end either, that is the better thing to report.
        let is_ended = self.token.starts_line || matches!(self.token.kind, Semicolon | Comma | CloseParen);
        let error = || Diagnostic::error(expr.span, "this expression is not a statement");
        match expr.kind {
            _ if self.is_godiva() || expr.is_statement() || self.recovery.is_guessing => Ok(()),
            ExprKind::Name(name) if is_ended || self.starts_java_expression(0) => {
                Err(self.report(error().suggest(name, STATEMENT_KEYWORDS)))
            }
            _ if is_ended => Err(self.report(error().note("only an assignment, `++`, `--`, a call or `new` is"))),
            _ => Ok(()),
        }
    }

    fn jump_label(&mut self) -> Parsed<Option<Name<'a>>> {
        self.advance();
        let label = self.word(0);
        let is_next_statement = self.is_godiva() && self.token.starts_line && !self.labels.contains(&label);
        if label.is_empty() || is_next_statement { Ok(None) } else { self.name().map(Some) }
    }

    fn labeled_statement(&mut self) -> Parsed<StmtKind<'a>> {
        let label = self.name()?;
        self.advance();
        self.labels.push(label.text);
        let body = self.substatement();
        self.labels.pop();
        Ok(StmtKind::Labeled { label, body: body? })
    }

    fn starts_yield(&mut self) -> bool {
        self.word(0) == "yield"
            && match self.kind(1) {
                PlusPlus | MinusMinus => self.kind(2) != Semicolon && self.context.in_switch_expression,
                Identifier | Number | String => true,
                _ => self.context.in_switch_expression && self.starts_expression(1),
            }
    }

    /// Whether `this(` or `super(`, with any type arguments before it, is at `at`.
    pub(super) fn starts_constructor_call(&mut self, at: usize) -> bool {
        let keyword = if self.kind(at) == Less { self.past_type_arguments(at) } else { Some(at) };
        keyword.is_some_and(|at| matches!(self.kind(at), This | Super) && self.kind(at + 1) == OpenParen)
    }

    fn constructor_call(&mut self, outer: Option<&'a Expr<'a>>) -> Parsed<StmtKind<'a>> {
        let type_arguments = self.type_arguments()?;
        let is_super = self.advance().kind == Super;
        let arguments = self.arguments()?;
        Ok(StmtKind::ConstructorCall(self.alloc(ConstructorCall { is_super, outer, type_arguments, arguments })))
    }

    fn local_declaration(&mut self) -> Parsed<StmtKind<'a>> {
        let start = self.token.start;
        let modifiers = self.modifiers()?;
        if self.starts_class(0) {
            return self.class(start, modifiers).map(StmtKind::Class);
        }
        let ty = self.type_or_var()?;
        if self.at(Identifier) && self.kind(1) == OpenParen && !self.peek(1).starts_line {
            return Err(self.method_in_block(ty));
        }
        self.variables(start, modifiers, ty).map(StmtKind::Variables)
    }

    fn method_in_block(&mut self, result: tree::Type<'a>) -> Reported {
        let has_body = self.past_parentheses(1).is_some_and(|end| matches!(self.kind(end), OpenBrace | Throws));
        let span = self.span_of(self.token);
        let error = match result.simple_name() {
            _ if has_body => Diagnostic::error(span, "a method cannot be declared inside a block")
                .help("check for a missing `}` above it"),
            Some(word) => Diagnostic::error(word.span, format!("expected `;` or an operator after `{}`", word.text))
                .suggest(word.text, STATEMENT_KEYWORDS),
            None => Diagnostic::error(span, "expected a variable's name, found a call"),
        };
        self.report(error)
    }

    fn local_variables(&mut self) -> Parsed<&'a Variables<'a>> {
        let start = self.token.start;
        let modifiers = self.modifiers()?;
        let ty = self.type_or_var()?;
        self.variables(start, modifiers, ty)
    }

    /// The head of an `if` or `while`, whose content `inside` parses.
    fn head(&mut self, inside: fn(&mut Self) -> Parsed<&'a Expr<'a>>) -> Parsed<&'a Expr<'a>> {
        self.advance();
        if !self.is_godiva() || self.at(OpenParen) {
            return self.bracketed(OpenParen, CloseParen, inside);
        }
        let head = self.within(Context { in_bare_head: true, ..self.context }, inside)?;
        if self.at(OpenBrace) { Ok(head) } else { Err(self.expected("a block after a head without parentheses")) }
    }

    fn if_statement(&mut self) -> Parsed<StmtKind<'a>> {
        let condition = self.head(Self::expression)?;
        let then = self.substatement()?;
        let otherwise = if self.eat(Else) { Some(self.substatement()?) } else { None };
        Ok(StmtKind::If { condition, then, otherwise })
    }

    fn while_statement(&mut self) -> Parsed<StmtKind<'a>> {
        let condition = self.head(if self.is_godiva() { Self::godiva_loop_head } else { Self::expression })?;
        Ok(StmtKind::While { condition, body: self.substatement()? })
    }

    /// Either kind of `for`, with the body that `body` gives.
    pub(super) fn for_statement(&mut self, body: fn(&mut Self) -> Parsed<&'a Stmt<'a>>) -> Parsed<StmtKind<'a>> {
        self.advance();
        let opener = self.expect(OpenParen)?;
        let start = self.token.start;
        let init = if self.at(Semicolon) {
            &[][..]
        } else if self.starts_declaration() {
            let variables = self.local_variables()?;
            if let [tree::Declarator { ty, name, initializer: None }] = *variables.declarators
                && self.eat(Colon)
            {
                let variable = Parameter { modifiers: variables.modifiers, ty, name, variadic: false };
                let iterable = self.expression()?;
                self.close(opener, CloseParen)?;
                let body = body(self)?;
                return Ok(StmtKind::ForEach(self.alloc(ForEach { variable, iterable, body })));
            }
            self.slice(&[Stmt { kind: StmtKind::Variables(variables), span: self.span_from(start) }])
        } else {
            self.separated(Comma, |parser| {
                parser.statement_expression().map(|expr| Stmt { kind: StmtKind::Expr(expr), span: expr.span })
            })?
        };
        self.expect(Semicolon)?;
        let condition = if self.at(Semicolon) { None } else { Some(self.expression()?) };
        self.expect(Semicolon)?;
        let update = match self.token.kind {
            CloseParen => &[],
            _ => self.separated(Comma, |parser| parser.statement_expression().copied())?,
        };
        self.close(opener, CloseParen)?;
        let body = body(self)?;
        Ok(StmtKind::For(self.alloc(tree::For { init, condition, update, body })))
    }

    fn synchronized_statement(&mut self) -> Parsed<StmtKind<'a>> {
        self.advance();
        Ok(StmtKind::Synchronized { lock: self.condition()?, body: self.block()? })
    }

    fn try_statement(&mut self) -> Parsed<StmtKind<'a>> {
        let keyword = self.advance();
        let resources = if self.at(OpenParen) { self.bracketed(OpenParen, CloseParen, Self::resources)? } else { &[] };
        let body = self.block()?;
        let mut catches = Vec::new();
        while self.eat(TokenKind::Catch) {
            let (modifiers, types, name) = self.bracketed(OpenParen, CloseParen, |parser| {
                Ok((parser.modifiers()?, parser.separated(Bar, Self::ty)?, parser.name()?))
            })?;
            catches.push(tree::Catch { modifiers, types, name, body: self.block()? });
        }
        let finally = if self.eat(Finally) { Some(self.block()?) } else { None };
        if resources.is_empty() && catches.is_empty() && finally.is_none() {
            let error = Diagnostic::error(self.span_of(keyword), "`try` needs a `catch`, a `finally` or a resource");
            self.stop(error);
        }
        Ok(StmtKind::Try(self.alloc(tree::Try { resources, body, catches: self.slice(&catches), finally })))
    }

    fn resources(&mut self) -> Parsed<&'a [Resource<'a>]> {
        let mut resources = Vec::new();
        loop {
            let start = self.token.start;
            resources.push(self.resource()?);
            let is_separated = self.eat(Semicolon) || self.is_godiva() && self.token.starts_line;
            if !is_separated || self.at(CloseParen) || !self.has_moved_from(start) {
                return Ok(self.slice(&resources));
            }
        }
    }

    fn resource(&mut self) -> Parsed<Resource<'a>> {
        if !self.starts_declaration() {
            let expr = self.expression()?;
            if !matches!(expr.kind, ExprKind::Name(_) | ExprKind::Field { .. } | ExprKind::This(_)) {
                self.error(expr.span, "a resource is a variable, or the declaration of one");
            }
            return Ok(Resource::Existing(expr));
        }
        let variables = self.local_variables()?;
        if !matches!(variables.declarators, [tree::Declarator { initializer: Some(_), .. }]) {
            self.error(variables.span, "a resource declares one variable, with its value");
        }
        Ok(Resource::Declared(variables))
    }
}
