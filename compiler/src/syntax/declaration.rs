//! Files, classes, modifiers and annotations.

use super::Dialect;
use super::parser::{Context, Parsed, Parser};
use super::token::TokenKind::{self, *};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{
    self, Annotation, AnnotationValue, ClassKind, EnumConstant, File, Flags, Member, Modifiers, Name, Path,
};
use crate::unit::Reported;

/// Keywords that a name at the start of a declaration may be a misspelling of.
pub(super) const DECLARATION_KEYWORDS: [&str; 12] = [
    "class",
    "interface",
    "enum",
    "record",
    "import",
    "package",
    "public",
    "private",
    "protected",
    "static",
    "final",
    "abstract",
];

impl<'a> Parser<'a> {
    pub(super) fn file(&mut self) -> &'a File<'a> {
        let mut package: Path<'a> = &[];
        let mut imports = Vec::new();
        let mut is_first = true;
        let mut takes_imports = true;
        let members = self.sequence(
            |_| false,
            |parser| {
                let keyword = parser.past_annotations(0);
                let was_first = std::mem::take(&mut is_first);
                let is_header = matches!(parser.kind(keyword), Package | Import);
                let earlier_errors = parser.errors.count;
                let member = match parser.kind(keyword) {
                    Package if was_first => parser.package().map(|path| package = path).map(|()| None),
                    Import if parser.is_godiva() && parser.kind(1) == String => parser.file_import().map(Some),
                    Import if takes_imports => parser.import().map(|import| imports.push(import)).map(|()| None),
                    Package => Err(parser.misplaced("`package` must come first in its file")),
                    Import => Err(parser.misplaced("an `import` must come before the file's classes")),
                    Semicolon if keyword == 0 => parser.expect(Semicolon).map(|_| None),
                    _ => {
                        // A REPL session is one growing Godiva file, so there an import may come at any time.
                        takes_imports = parser.is_godiva();
                        parser.top_level_member().map(Some)
                    }
                };
                // Any name may depend on the package and the imports.
                parser.recovery.doubts_everything |= is_header && parser.errors.count > earlier_errors;
                member
            },
        );
        self.refuse_unclaimed_var_arguments();
        self.alloc(File { package, imports: self.slice(&imports), members, span: self.span(0, self.text.len() as u32) })
    }

    fn misplaced(&mut self, message: &str) -> Reported {
        self.error(self.span_of(self.token), message)
    }

    fn package(&mut self) -> Parsed<Path<'a>> {
        self.annotations()?;
        self.advance();
        let path = self.separated(Dot, Self::name)?;
        self.end_statement()?;
        Ok(path)
    }

    fn import(&mut self) -> Parsed<tree::Import<'a>> {
        let start = self.expect(Import)?.start;
        let is_static = self.eat(Static);
        let mut path = vec![self.name()?];
        let mut on_demand = false;
        while !on_demand && self.eat(Dot) {
            on_demand = self.eat(Star);
            if !on_demand {
                path.push(self.name()?);
            }
        }
        self.end_statement()?;
        Ok(tree::Import { path: self.slice(&path), is_static, on_demand, span: self.span_from(start) })
    }

    fn top_level_member(&mut self) -> Parsed<Member<'a>> {
        if self.at(CloseBrace) {
            // Some block above has been cut short.
            self.recovery.doubts_everything = true;
            return Err(self.misplaced("this `}` closes nothing"));
        }
        if self.dialect == Dialect::Godiva {
            return self.godiva_top_level();
        }
        let start = self.token.start;
        let modifiers = self.modifiers()?;
        if self.starts_class(0) {
            return self.class(start, modifiers).map(Member::Class);
        }
        if self.is_mocca() && self.starts_mocca_member(0) {
            return self.mocca_member(start, modifiers).map(Member::Mocca);
        }
        let word = self.word(0);
        let span = self.span_of(self.token);
        if word == "module" || word == "open" && self.word(1) == "module" {
            return Err(self.error(span, "modules are not supported"));
        }
        if word == "let" && self.is_mocca() {
            self.error(span, "a macro is written `let name := text`, on a line of its own");
            // It has no `;` that recovery could stop at.
            let rest = &self.text[self.token.start as usize..];
            self.resume_at(self.token.start + rest.find('\n').unwrap_or(rest.len()) as u32);
            self.previous.kind = Semicolon;
            return Err(Reported);
        }
        let is_member = self.declared_name(0).is_some_and(|name| matches!(self.kind(name + 1), OpenParen | Assign));
        Err(if is_member {
            self.error(span, "a method or field must stand inside a class")
        } else if word.is_empty() {
            self.expected("a class")
        } else {
            let error = Diagnostic::error(span, format!("expected a class, found `{word}`"));
            self.stop(error.suggest(word, DECLARATION_KEYWORDS))
        })
    }

    pub(super) fn modifiers(&mut self) -> Parsed<Modifiers<'a>> {
        let mut flags = Flags::NONE;
        let mut annotations = Vec::new();
        loop {
            if let Some((flag, length)) = self.modifier_at(0) {
                if flags.has(flag) {
                    self.error(self.span_of(self.token), "this modifier is repeated");
                }
                flags = flags | flag;
                self.skip(length);
            } else if self.at(At) && self.kind(1) != Interface {
                annotations.push(self.annotation()?);
            } else {
                return Ok(Modifiers { flags, annotations: self.slice(&annotations) });
            }
        }
    }

    /// Passes annotations where the tree has no place for them.
    pub(super) fn annotations(&mut self) -> Parsed<()> {
        while self.at(At) {
            self.annotation()?;
        }
        Ok(())
    }

    fn annotation(&mut self) -> Parsed<Annotation<'a>> {
        let start = self.advance().start;
        let name = self.separated(Dot, Self::name)?;
        let arguments = if self.at(OpenParen) { self.parenthesized_list(Self::annotation_argument)? } else { &[] };
        Ok(Annotation { name, arguments, span: self.span_from(start) })
    }

    fn annotation_argument(&mut self) -> Parsed<(Name<'a>, AnnotationValue<'a>)> {
        let mut name = Name { text: "value", span: self.span_of(self.token) };
        if self.kind(1) == Assign {
            name = self.name()?;
            self.advance();
        }
        Ok((name, self.annotation_value()?))
    }

    pub(super) fn annotation_value(&mut self) -> Parsed<AnnotationValue<'a>> {
        self.nested(|parser| match parser.token.kind {
            At => Ok(AnnotationValue::Annotation(parser.arena.alloc(parser.annotation()?))),
            OpenBrace => parser.braced_list(Self::annotation_value).map(AnnotationValue::Array),
            _ => parser.expression().map(AnnotationValue::Expr),
        })
    }

    /// From its keyword on.
    pub(super) fn class(&mut self, start: u32, modifiers: Modifiers<'a>) -> Parsed<&'a tree::Class<'a>> {
        let kind = match self.advance().kind {
            TokenKind::Class => ClassKind::Class,
            Interface => ClassKind::Interface,
            Enum => ClassKind::Enum,
            At => self.expect(Interface).map(|_| ClassKind::Annotation)?,
            _ => ClassKind::Record,
        };
        let name = self.name()?;
        let type_parameters = self.type_parameters()?;
        let components = if kind == ClassKind::Record { self.parameters()? } else { &[] };
        let may_extend = matches!(kind, ClassKind::Class | ClassKind::Interface);
        let extends = if may_extend { self.types_after(Extends)? } else { &[] };
        if let [_, second, ..] = extends
            && kind == ClassKind::Class
            && !self.is_godiva()
        {
            self.error(second.span, "a class can extend only one class");
        }
        let implements = if kind == ClassKind::Interface { &[] } else { self.types_after(Implements)? };
        let permits = if self.eat_word("permits") { self.separated(Comma, Self::ty)? } else { &[] };
        let (constants, members) = self.in_class_braces(|parser| {
            let constants = if kind == ClassKind::Enum { parser.enum_constants()? } else { &[] };
            Ok((constants, parser.members(name.text)))
        })?;
        let span = self.span_from(start);
        Ok(self.alloc(tree::Class {
            kind,
            modifiers,
            name,
            type_parameters,
            components,
            extends,
            implements,
            permits,
            constants,
            members,
            span,
        }))
    }

    pub(super) fn class_body(&mut self, class_name: &str) -> Parsed<&'a [Member<'a>]> {
        self.in_class_braces(|parser| Ok(parser.members(class_name)))
    }

    fn in_class_braces<T>(&mut self, inside: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let scope = self.declared.open_scope();
        let result = self.within(Context::default(), |parser| {
            parser.nested(|parser| parser.bracketed(OpenBrace, CloseBrace, inside))
        });
        self.declared.close_scope(scope);
        result
    }

    fn members(&mut self, class_name: &str) -> &'a [Member<'a>] {
        let member = |it: &mut Self| if it.eat(Semicolon) { Ok(None) } else { it.member(class_name).map(Some) };
        self.sequence(|kind| kind == CloseBrace, member)
    }

    fn enum_constants(&mut self) -> Parsed<&'a [EnumConstant<'a>]> {
        let mut constants = Vec::new();
        while matches!(self.token.kind, Identifier | At) {
            constants.push(self.enum_constant()?);
            if !self.eat(Comma) {
                break;
            }
        }
        if constants.is_empty() {
            self.eat(Comma);
        }
        if !self.at(CloseBrace) {
            self.end_statement()?;
        }
        Ok(self.slice(&constants))
    }

    fn enum_constant(&mut self) -> Parsed<EnumConstant<'a>> {
        let start = self.token.start;
        let modifiers = self.modifiers()?;
        let name = self.name()?;
        let arguments = if self.at(OpenParen) { self.arguments()? } else { &[] };
        let body = if self.at(OpenBrace) { Some(self.class_body("")?) } else { None };
        Ok(EnumConstant { modifiers, name, arguments, body, span: self.span_from(start) })
    }
}
