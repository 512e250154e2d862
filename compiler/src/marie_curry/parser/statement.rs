//! Statements other than declarations.

use super::{Parsed, Parser, expr};
use crate::contract::Goal;
use crate::diagnostic::Diagnostic;
use crate::marie_curry::ast::{Block, Exception, Expr, Name, Statement, StatementKind};
use crate::marie_curry::lexer::Kind;
use crate::source::Span;
use crate::unit::Unit;

impl<'a> Parser<'_, 'a> {
    pub(super) fn statement(&mut self) -> Parsed<Statement<'a>> {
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

    pub(super) fn semicolon(&mut self) -> Parsed<()> {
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
        let condition = self.condition()?;
        let then = self.block()?;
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
}

/// `last` is the token that the semicolon should follow.
pub fn missing_semicolon(unit: &Unit<'_>, last: Span) -> Diagnostic {
    let text = unit.sources.text(last);
    let after = if text.len() > 60 { "this".to_owned() } else { format!("`{text}`") };
    Diagnostic::error(last, format!("missing `;` after {after}")).label("add `;` after this")
}
