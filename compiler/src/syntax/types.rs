//! Types and type parameters.

use super::parser::{Parsed, Parser};
use super::token::TokenKind;
use crate::ir::tree::{Primitive, Type, TypeKind, TypeParameter, TypeSegment, Wildcard};

fn primitive(kind: TokenKind) -> Option<Primitive> {
    Some(match kind {
        TokenKind::Boolean => Primitive::Boolean,
        TokenKind::Byte => Primitive::Byte,
        TokenKind::Short => Primitive::Short,
        TokenKind::Char => Primitive::Char,
        TokenKind::Int => Primitive::Int,
        TokenKind::Long => Primitive::Long,
        TokenKind::Float => Primitive::Float,
        TokenKind::Double => Primitive::Double,
        _ => return None,
    })
}

impl<'a> Parser<'a> {
    pub(super) fn ty(&mut self) -> Parsed<Type<'a>> {
        self.nested(|parser| {
            let element = parser.element_type()?;
            parser.dimensions(element)
        })
    }

    pub(super) fn type_or_void(&mut self) -> Parsed<Type<'a>> {
        if self.eat(TokenKind::Void) {
            return Ok(Type { kind: TypeKind::Void, span: self.span_of(self.previous) });
        }
        self.ty()
    }

    pub(super) fn type_or_var(&mut self) -> Parsed<Type<'a>> {
        if self.word(0) == "var" && self.kind(1) == TokenKind::Identifier {
            return Ok(Type { kind: TypeKind::Inferred, span: self.token_as_name().span });
        }
        self.type_or_void()
    }

    /// The types after a keyword such as `throws`, if it is here.
    pub(super) fn types_after(&mut self, keyword: TokenKind) -> Parsed<&'a [Type<'a>]> {
        if self.eat(keyword) { self.separated(TokenKind::Comma, Self::ty) } else { Ok(&[]) }
    }

    /// A type without the brackets of an array.
    pub(super) fn element_type(&mut self) -> Parsed<Type<'a>> {
        self.annotations()?;
        let start = self.token.start;
        let kind = if let Some(primitive) = primitive(self.token.kind) {
            self.advance();
            TypeKind::Primitive(primitive)
        } else if self.at(TokenKind::Identifier) {
            TypeKind::Named(self.type_segments()?)
        } else {
            return Err(self.expected("a type"));
        };
        Ok(Type { kind, span: self.span_from(start) })
    }

    fn type_segments(&mut self) -> Parsed<&'a [TypeSegment<'a>]> {
        let mut segments = smallvec::SmallVec::<[_; 2]>::new();
        loop {
            let name = self.name()?;
            let arguments = if self.at(TokenKind::Less) { Some(self.type_arguments()?) } else { None };
            segments.push(TypeSegment { name, arguments });
            if !self.at(TokenKind::Dot) || !matches!(self.kind(1), TokenKind::Identifier | TokenKind::At) {
                return Ok(self.slice(&segments));
            }
            self.advance();
            self.annotations()?;
        }
    }

    /// Makes an array type of `ty` for each `[]` that follows.
    pub(super) fn dimensions(&mut self, mut ty: Type<'a>) -> Parsed<Type<'a>> {
        while matches!(self.token.kind, TokenKind::OpenBracket | TokenKind::At) && self.past_dimensions(0) > 0 {
            self.annotations()?;
            self.skip(2);
            ty = self.array_of(ty)?;
        }
        Ok(ty)
    }

    /// An array type that ends at the last token passed.
    pub(super) fn array_of(&mut self, element: Type<'a>) -> Parsed<Type<'a>> {
        const MAX_DIMENSIONS: usize = 255;
        let span = element.span.to(self.span_of(self.previous));
        let inner = |ty: &&Type<'a>| if let TypeKind::Array(inner) = ty.kind { Some(inner) } else { None };
        let element = self.alloc(element);
        if std::iter::successors(Some(element), inner).count() > MAX_DIMENSIONS {
            return Err(self.error(span, format!("an array type has at most {MAX_DIMENSIONS} dimensions")));
        }
        Ok(Type { kind: TypeKind::Array(element), span })
    }

    /// None unless a `<` is here.
    pub(super) fn type_arguments(&mut self) -> Parsed<&'a [Type<'a>]> {
        if !self.at(TokenKind::Less) {
            return Ok(&[]);
        }
        self.bracketed(TokenKind::Less, TokenKind::Greater, |parser| {
            if parser.at(TokenKind::Greater) {
                return Ok(&[][..]);
            }
            parser.separated(TokenKind::Comma, Self::type_argument)
        })
    }

    fn type_argument(&mut self) -> Parsed<Type<'a>> {
        self.annotations()?;
        let start = self.token.start;
        if !self.eat(TokenKind::Question) {
            return self.ty();
        }
        let wildcard = if self.eat(TokenKind::Extends) {
            Wildcard::Extends(self.arena.alloc(self.ty()?))
        } else if self.eat(TokenKind::Super) {
            Wildcard::Super(self.arena.alloc(self.ty()?))
        } else {
            Wildcard::Unbounded
        };
        Ok(Type { kind: TypeKind::Wildcard(wildcard), span: self.span_from(start) })
    }

    /// None unless a `<` is here.
    pub(super) fn type_parameters(&mut self) -> Parsed<&'a [TypeParameter<'a>]> {
        if !self.at(TokenKind::Less) {
            return Ok(&[]);
        }
        self.bracketed(TokenKind::Less, TokenKind::Greater, |parser| {
            parser.separated(TokenKind::Comma, Self::type_parameter)
        })
    }

    fn type_parameter(&mut self) -> Parsed<TypeParameter<'a>> {
        self.annotations()?;
        let name = self.name()?;
        self.declared.add_type(name.text);
        let bounds = if self.eat(TokenKind::Extends) { self.separated(TokenKind::Ampersand, Self::ty)? } else { &[] };
        Ok(TypeParameter { name, bounds })
    }
}
