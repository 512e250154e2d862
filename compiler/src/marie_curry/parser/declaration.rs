//! Declarations, parameters and types.

use super::{Parsed, Parser};
use crate::marie_curry::ast::{Expr, ExprKind, Name, StatementKind};
use crate::marie_curry::lexer::Kind;
use crate::marie_curry::types::{Shape, Ty};
use crate::source::Span;
use crate::unit::Reported;

impl<'a> Parser<'_, 'a> {
    /// How many tokens of a type come next, if a name follows them.
    pub(super) fn type_before_name(&self) -> Option<usize> {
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

    /// Once it has its name, a declaration stands whatever follows, so that the uses of the name can be checked.
    pub(super) fn declaration(&mut self) -> Parsed<StatementKind<'a>> {
        let start = self.next;
        let ty = self.ty()?;
        let name = self.name("a name to declare")?;
        let is_function = self.at("(");
        let declaration = if is_function { self.function(ty, name) } else { self.variable(ty, name) };
        Ok(declaration.unwrap_or_else(|Reported| {
            self.skip_statement(start);
            let value = self.unit.arena.alloc(Expr { kind: ExprKind::Malformed, span: name.span });
            StatementKind::Declare(if is_function { Ty::ERROR } else { ty }, name, Some(value))
        }))
    }

    fn function(&mut self, result: Ty, name: Name<'a>) -> Parsed<StatementKind<'a>> {
        let params = self.params()?;
        let body = self.block()?;
        let ty = params.iter().rfold(result, |rest, &(param, _)| self.types.of(Shape::Function(param, rest)));
        let lambda = Expr { kind: ExprKind::Lambda(params, body), span: name.span };
        Ok(StatementKind::Declare(ty, name, Some(self.unit.arena.alloc(lambda))))
    }

    fn variable(&mut self, ty: Ty, name: Name<'a>) -> Parsed<StatementKind<'a>> {
        let value = if self.eat("=") { Some(self.expr()?) } else { None };
        self.semicolon()?;
        Ok(StatementKind::Declare(ty, name, value))
    }

    pub(super) fn params(&mut self) -> Parsed<&'a [(Ty, Name<'a>)]> {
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

    pub(super) fn close_pair(&mut self) -> Parsed<Span> {
        if self.at(",") {
            return Err(self.report(self.expected("`)`").help("a pair has two parts; nest them, as in `(a, (b, c))`")));
        }
        self.expect(")")
    }

    pub(super) fn not_a_type(&mut self) -> Reported {
        let error = self.expected("a type");
        self.report(match self.peek(0) {
            Kind::Name("string" | "String" | "str") => error.help("a string is a `[char]`"),
            Kind::Name("boolean") => error.help("did you mean `bool`?"),
            Kind::Name(name) => error.suggest(name, ["int", "bool", "char", "void"]),
            _ => error,
        })
    }
}
