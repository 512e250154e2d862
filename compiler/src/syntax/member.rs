//! Fields, methods, constructors and initialisers.

use super::declaration::DECLARATION_KEYWORDS;
use super::lexer::end_of_block;
use super::parser::{Context, Parsed, Parser, Returns};
use super::token::TokenKind::*;
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{
    Body, Declarator, ExprKind, Flags, Initializer, Member, Method, MethodKind, Modifiers, Parameter, Type, TypeKind,
    TypeParameter, Variables,
};

impl<'a> Parser<'a> {
    pub(super) fn member(&mut self, class_name: &str) -> Parsed<Member<'a>> {
        let start = self.token.start;
        let modifiers = self.modifiers()?;
        if self.at(OpenBrace) {
            return self.initializer_block(start, modifiers);
        }
        if self.starts_class(0) {
            return self.class(start, modifiers).map(Member::Class);
        }
        if self.is_godiva() && self.starts_pattern(0) {
            return self.pattern(start, modifiers);
        }
        if self.is_mocca() && self.starts_mocca_member(0) {
            return self.mocca_member(start, modifiers).map(Member::Mocca);
        }
        self.refuse_misspelt_keyword()?;
        self.refuse_statement()?;
        let type_parameters = self.type_parameters()?;
        self.annotations()?;
        let (kind, result) = self.result_type(class_name)?;
        if kind == MethodKind::Method && type_parameters.is_empty() && self.kind(1) != OpenParen {
            let field = self.variables(start, modifiers, result)?;
            self.end_statement()?;
            return Ok(Member::Field(self.alloc(Variables { span: self.span_from(start), ..*field })));
        }
        let scope = self.declared.open_scope();
        let header = self.method_header(kind, modifiers, type_parameters, result, Self::parameters)?;
        let body = self.method_body(&header)?;
        self.declared.close_scope(scope);
        Ok(Member::Method(self.alloc(Method { body, span: self.span_from(start), ..header })))
    }

    /// `pubic void f()` would otherwise be a field of type `pubic` that lacks its name.
    fn refuse_misspelt_keyword(&mut self) -> Parsed<()> {
        let word = self.word(0);
        if word.is_empty() {
            return Ok(());
        }
        let next = self.kind(1);
        let is_one_too_many = next.is_keyword() || next == Identifier && matches!(self.kind(2), Identifier | OpenBrace);
        if is_one_too_many && !self.peek(2).starts_line {
            let error = Diagnostic::error(self.span_of(self.token), format!("`{word}` is not a keyword"));
            let error = error.suggest(word, DECLARATION_KEYWORDS);
            if error.help.is_some() {
                return Err(self.report(error));
            }
        }
        Ok(())
    }

    fn refuse_statement(&mut self) -> Parsed<()> {
        let is_statement = match self.kind(0) {
            If | For | While | Do | Switch | Try | Return | Throw => true,
            Identifier if matches!(self.kind(1), Dot | Assign | PlusPlus) => {
                let end = self.past_path(0);
                matches!(self.kind(end), OpenParen | Assign | PlusPlus)
            }
            _ => false,
        };
        if !is_statement {
            return Ok(());
        }
        let error = Diagnostic::error(self.span_of(self.token), "a statement must stand inside a method");
        Err(self.report(error.help("move it into one, or check for a `}` too many above it")))
    }

    fn initializer_block(&mut self, start: u32, modifiers: Modifiers<'a>) -> Parsed<Member<'a>> {
        if modifiers.flags.without(Flags::STATIC) != Flags::NONE {
            self.error(self.span_from(start), "an initialiser takes no modifier but `static`");
        }
        let body = self.body(Returns::Nothing)?;
        let is_static = modifiers.flags.has(Flags::STATIC);
        Ok(Member::Initializer(self.alloc(Initializer { is_static, body, span: self.span_from(start) })))
    }

    /// The type that starts a field or method. A constructor has none, and in Godiva a method need not.
    pub(super) fn result_type(&mut self, class_name: &str) -> Parsed<(MethodKind, Type<'a>)> {
        let name = self.word(0);
        let span = self.span_of(self.token);
        let unwritten = |kind| Type { kind, span };
        if name.is_empty() {
            let starts_type = self.token.kind.is_primitive() || self.at(Void);
            return if starts_type {
                Ok((MethodKind::Method, self.type_or_void()?))
            } else {
                Err(self.expected("a member"))
            };
        }
        match self.kind(1) {
            OpenParen if name == class_name => Ok((MethodKind::Constructor, unwritten(TypeKind::Void))),
            OpenBrace if name == class_name => Ok((MethodKind::CompactConstructor, unwritten(TypeKind::Void))),
            OpenParen if self.is_godiva() => Ok((MethodKind::Method, unwritten(TypeKind::Inferred))),
            OpenParen => {
                let error = Diagnostic::error(span, format!("the method `{name}` needs a result type"));
                Err(self.report(
                    error
                        .note("only a constructor, which is named after its class, has none")
                        .suggest(name, [class_name]),
                ))
            }
            _ => Ok((MethodKind::Method, self.type_or_var()?)),
        }
    }

    /// From the method's name to the end of its `throws`.
    pub(super) fn method_header(
        &mut self,
        kind: MethodKind,
        modifiers: Modifiers<'a>,
        type_parameters: &'a [TypeParameter<'a>],
        result: Type<'a>,
        parameters: impl FnOnce(&mut Self) -> Parsed<&'a [Parameter<'a>]>,
    ) -> Parsed<Method<'a>> {
        let name = self.name()?;
        let parameters = if kind == MethodKind::CompactConstructor { &[] } else { parameters(self)? };
        let result = self.dimensions(result)?;
        let throws = self.types_after(Throws)?;
        Ok(Method { kind, modifiers, type_parameters, result, name, parameters, throws, body: None, span: name.span })
    }

    pub(super) fn method_body(&mut self, header: &Method<'a>) -> Parsed<Option<Body<'a>>> {
        if self.at(OpenBrace) {
            let has_value = !matches!(header.result.kind, TypeKind::Void | TypeKind::Inferred);
            return self.body(if has_value { Returns::Value } else { Returns::Nothing }).map(Some);
        }
        // An annotation's element may have a default. In Godiva, `default` on a new line starts the next method.
        let is_next_method = self.is_godiva() && self.at(Default) && self.starts_method(1);
        if !is_next_method && self.eat(Default) {
            self.annotation_value()?;
        }
        if !self.at(Semicolon) && !self.statement_may_end(0) {
            return Err(self.expected("`{` or `;`"));
        }
        self.end_statement().map(|()| None)
    }

    fn body(&mut self, returns: Returns) -> Parsed<Body<'a>> {
        let start = self.token.start;
        if self.skips_bodies
            && let Some(end) = end_of_block(self.text, start)
        {
            self.resume_at(end);
            return Ok(Body::Skipped(self.span(start, end)));
        }
        self.within(Context { returns, ..Context::default() }, Self::block).map(Body::Parsed)
    }

    pub(super) fn parameters(&mut self) -> Parsed<&'a [Parameter<'a>]> {
        let parameters = self.parenthesized_list(Self::parameter)?;
        if let Some(early) = parameters.iter().rev().skip(1).find(|parameter| parameter.variadic) {
            self.error(early.ty.span, "only the last parameter can take `...`");
        }
        // A receiver parameter is there to be annotated, and declares nothing.
        Ok(match parameters {
            [receiver, rest @ ..] if receiver.name.text == "this" => rest,
            _ => parameters,
        })
    }

    pub(super) fn parameter(&mut self) -> Parsed<Parameter<'a>> {
        let modifiers = self.modifiers()?;
        let mut ty = self.type_or_var()?;
        self.annotations()?;
        let variadic = self.eat(Ellipsis);
        if variadic {
            ty = self.array_of(ty)?;
        }
        if self.at(Identifier) && self.kind(1) == Dot && self.kind(2) == This {
            self.skip(2);
        }
        let name = if self.at(This) { self.token_as_name() } else { self.name()? };
        let ty = self.dimensions(ty)?;
        self.declared.add_variable(name, Some(&ty));
        Ok(Parameter { modifiers, ty, name, variadic })
    }

    /// The declarators after a type, without the `;`.
    pub(super) fn variables(
        &mut self,
        start: u32,
        modifiers: Modifiers<'a>,
        ty: Type<'a>,
    ) -> Parsed<&'a Variables<'a>> {
        if ty.kind == TypeKind::Void && self.at(Identifier) {
            self.error(ty.span, "a variable cannot be `void`");
        }
        let declarators = self.separated(Comma, |parser| parser.declarator(ty))?;
        Ok(self.alloc(Variables { modifiers, declarators, span: self.span_from(start) }))
    }

    pub(super) fn declarator(&mut self, ty: Type<'a>) -> Parsed<Declarator<'a>> {
        let name = self.name()?;
        let ty = self.dimensions(ty)?;
        let initializer = if self.eat(Assign) { Some(self.initializer()?) } else { None };
        match initializer.map(|value| value.kind) {
            Some(ExprKind::New(new)) if ty.kind == TypeKind::Inferred => {
                self.declared.add_variable(name, Some(&new.ty))
            }
            _ => self.declared.add_variable(name, Some(&ty)),
        }
        Ok(Declarator { ty, name, initializer })
    }
}
