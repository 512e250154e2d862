//! Primary expressions and what may follow them: selections, calls, subscripts and method references.

use super::parser::{Parsed, Parser};
use super::token::TokenKind::{self, *};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{
    self, Call, Expr, ExprKind, MethodReference, Name, NewArray, ReferenceTarget, StepOp, Type, TypeKind, TypeSegment,
};

impl<'a> Parser<'a> {
    pub(super) fn postfixed(&mut self) -> Parsed<&'a Expr<'a>> {
        let start = self.token.start;
        let kind = self.primary()?;
        let mut expr = self.node(kind, start);
        while let Some(kind) = self.postfix(expr)? {
            self.deepen()?;
            expr = self.node(kind, start);
        }
        Ok(expr)
    }

    fn primary(&mut self) -> Parsed<ExprKind<'a>> {
        match self.kind(0) {
            Identifier => self.starting_with_name(),
            kind if kind.is_literal() => self.literal(),
            OpenParen => Ok(ExprKind::Parenthesized(self.condition()?)),
            This | Super => self.this_or_super(None),
            New => self.creation(None),
            Switch => Ok(ExprKind::Switch(self.switch(true)?)),
            OpenBrace if self.is_godiva() => self.braces(),
            kind if (kind.is_primitive() || kind == Void) && matches!(self.kind(1), Dot | OpenBracket) => {
                self.starting_with_type()
            }
            _ => self.assume("an expression").map(|_| ExprKind::Error),
        }
    }

    /// An expression in parentheses.
    pub(super) fn condition(&mut self) -> Parsed<&'a Expr<'a>> {
        self.bracketed(OpenParen, CloseParen, Self::expression)
    }

    fn starting_with_name(&mut self) -> Parsed<ExprKind<'a>> {
        if self.kind(1) == OpenParen {
            return self.member_access(None);
        }
        if matches!(self.kind(1), Dot | Less | OpenBracket)
            && let Some(end) = self.past_type(0)
        {
            let is_plain_name = self.kind(end - 1) == Identifier;
            let needs_type = match (self.kind(end), self.kind(end + 1)) {
                (Dot, Class) | (ColonColon, New) => true,
                (ColonColon, _) => !is_plain_name,
                _ => false,
            };
            if needs_type {
                return self.starting_with_type();
            }
            if self.is_mocca() && self.starts_generic_comprehension(end) {
                return self.generic_comprehension();
            }
        } else if self.kind(1) == ColonColon && self.kind(2) == New {
            return self.starting_with_type();
        }
        Ok(ExprKind::Name(self.advance().text(self.text)))
    }

    /// `T.class` or `T::name`.
    fn starting_with_type(&mut self) -> Parsed<ExprKind<'a>> {
        let ty = self.arena.alloc(self.type_or_void()?);
        if self.at(ColonColon) {
            return self.method_reference(ReferenceTarget::Type(ty));
        }
        self.expect(Dot)?;
        self.expect(Class)?;
        Ok(ExprKind::ClassLiteral(ty))
    }

    fn this_or_super(&mut self, qualifier: Option<&'a Type<'a>>) -> Parsed<ExprKind<'a>> {
        let keyword = self.advance();
        if self.at(OpenParen) && !self.token.starts_line {
            let message = format!("`{}(…)` must be the first statement of a constructor", keyword.kind.spelling());
            return Err(self.error(self.span_of(keyword), message));
        }
        match keyword.kind {
            This => Ok(ExprKind::This(qualifier)),
            _ if matches!(self.token.kind, Dot | ColonColon) => Ok(ExprKind::Super(qualifier)),
            _ => Err(self.missing(Dot)),
        }
    }

    fn postfix(&mut self, target: &'a Expr<'a>) -> Parsed<Option<ExprKind<'a>>> {
        let kind = match self.kind(0) {
            Dot if self.starts_constructor_call(1) => return Ok(None),
            Dot => self.selection(target)?,
            OpenBracket => {
                self.warn_of_ambiguous_line();
                self.bracketed(OpenBracket, CloseBracket, |parser| parser.subscript(target))?
            }
            ColonColon => self.method_reference(ReferenceTarget::Expr(target))?,
            PlusPlus | MinusMinus if !self.step_starts_statement() => {
                let op = if self.advance().kind == PlusPlus { StepOp::Increment } else { StepOp::Decrement };
                ExprKind::Step { op, prefix: false, target }
            }
            _ => return Ok(None),
        };
        Ok(Some(kind))
    }

    fn selection(&mut self, target: &'a Expr<'a>) -> Parsed<ExprKind<'a>> {
        self.advance();
        match self.token.kind {
            New => self.creation(Some(target)),
            This | Super => {
                let Some(qualifier) = self.as_type(target) else { return Err(self.expected("a name")) };
                self.this_or_super(Some(self.alloc(qualifier)))
            }
            Identifier | Less => self.member_access(Some(target)),
            _ => Ok(ExprKind::Field { target, name: Name { text: "", span: self.assume("a name")? } }),
        }
    }

    /// The type that a dotted name spells.
    pub(super) fn as_type(&self, expr: &Expr<'a>) -> Option<Type<'a>> {
        let segments = expr.as_path()?.into_iter().map(|name| TypeSegment { name, arguments: None });
        Some(Type { kind: TypeKind::Named(self.arena.alloc_slice_fill_iter(segments)), span: expr.span })
    }

    /// A field or a call, from its name or type arguments on.
    fn member_access(&mut self, target: Option<&'a Expr<'a>>) -> Parsed<ExprKind<'a>> {
        let type_arguments = self.type_arguments()?;
        let name = self.name()?;
        match target {
            Some(target) if type_arguments.is_empty() && !self.at(OpenParen) => Ok(ExprKind::Field { target, name }),
            _ => {
                self.warn_of_ambiguous_line();
                let arguments = self.arguments()?;
                Ok(ExprKind::Call(self.alloc(Call { target, type_arguments, name, arguments })))
            }
        }
    }

    pub(super) fn arguments(&mut self) -> Parsed<&'a [Expr<'a>]> {
        self.parenthesized_list(|parser| {
            if parser.is_mocca() { parser.mocca_argument().copied() } else { parser.expression().copied() }
        })
    }

    /// What stands between the brackets.
    fn subscript(&mut self, target: &'a Expr<'a>) -> Parsed<ExprKind<'a>> {
        match self.dialect {
            super::Dialect::Java => Ok(ExprKind::Index { target, index: self.expression()? }),
            super::Dialect::Godiva => self.godiva_subscript(target),
            super::Dialect::Mocca => self.subscript_or_comprehension(target),
        }
    }

    fn method_reference(&mut self, target: ReferenceTarget<'a>) -> Parsed<ExprKind<'a>> {
        self.advance();
        let type_arguments = self.type_arguments()?;
        let name = if self.at(TokenKind::New) { self.token_as_name() } else { self.name()? };
        Ok(ExprKind::MethodReference(self.alloc(MethodReference { target, type_arguments, name })))
    }

    fn creation(&mut self, outer: Option<&'a Expr<'a>>) -> Parsed<ExprKind<'a>> {
        self.advance();
        let type_arguments = self.type_arguments()?;
        let ty = self.element_type()?;
        if matches!(self.token.kind, OpenBracket | At) || matches!(ty.kind, TypeKind::Primitive(_)) {
            return self.array_creation(ty);
        }
        let arguments = self.arguments()?;
        let has_body = self.at(OpenBrace) && !self.context.in_bare_head;
        let body = if has_body { Some(self.class_body("")?) } else { None };
        Ok(ExprKind::New(self.alloc(tree::New { outer, type_arguments, ty, arguments, body })))
    }

    fn array_creation(&mut self, mut ty: Type<'a>) -> Parsed<ExprKind<'a>> {
        let mut lengths = Vec::new();
        loop {
            let open = if self.is_godiva() && self.token.starts_line { 0 } else { self.past_annotations(0) };
            if self.kind(open) != OpenBracket || self.kind(open + 1) == CloseBracket {
                break;
            }
            self.skip(open);
            lengths.push(*self.bracketed(OpenBracket, CloseBracket, Self::expression)?);
            ty = self.array_of(ty)?;
        }
        let ty = self.dimensions(ty)?;
        if !matches!(ty.kind, TypeKind::Array(_)) {
            return Err(self.missing(OpenBracket));
        }
        let initializer = match (lengths.is_empty(), self.at(OpenBrace)) {
            (true, true) => Some(self.initializer()?),
            (true, false) => return Err(self.error(ty.span, "a new array needs a length or an initialiser")),
            (false, true) if !self.is_godiva() => {
                let error = Diagnostic::error(ty.span, "a new array cannot have both a length and an initialiser");
                return Err(self.report(error.help("leave the brackets empty")));
            }
            (false, _) => None,
        };
        Ok(ExprKind::NewArray(self.alloc(NewArray { ty, lengths: self.slice(&lengths), initializer })))
    }

    /// What a variable may start as: an expression, or braces around such initialisers.
    pub(super) fn initializer(&mut self) -> Parsed<&'a Expr<'a>> {
        // Godiva's braces are an operand like any other, except after `new T[]`.
        if !self.at(OpenBrace) || self.is_godiva() && self.previous.kind != CloseBracket {
            return self.expression();
        }
        let start = self.token.start;
        let kind = self.nested(Self::braces)?;
        Ok(self.node(kind, start))
    }

    fn braces(&mut self) -> Parsed<ExprKind<'a>> {
        Ok(ExprKind::Braces(self.braced_list(|parser| parser.initializer().copied())?))
    }
}
