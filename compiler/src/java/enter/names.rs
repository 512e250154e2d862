//! Resolves the names of types and packages, through scopes.

use super::{Resolver, Scope, ScopeEntry};
use crate::diagnostic::Diagnostic;
use crate::ir::symbols::{Class, Flags, Name, Nesting, Ty, TypeVariable, Wildcard};
use crate::ir::tree::{self, TypeKind, TypeSegment};
use crate::java::log::count;
use crate::source::Span;

/// What the start of a dotted name stands for, when it is no variable.
#[derive(Clone, Copy)]
pub enum PathMeaning<'a> {
    /// Whatever is not a type is taken for a package, until a class is missing from it.
    Package(&'a str),
    Type(Ty<'a>),
}

impl<'a> Resolver<'a, '_> {
    pub fn resolve(&self, written: &tree::Type<'a>, scope: Scope<'a>) -> Ty<'a> {
        let bound = |written| &*self.arena.alloc(self.resolve_reference(written, scope));
        match written.kind {
            TypeKind::Void => Ty::Void,
            TypeKind::Primitive(primitive) => Ty::Prim(primitive),
            TypeKind::Named([.., TypeSegment { arguments: Some([]), .. }])
                if !scope.source.rules().allows_diamond_anywhere =>
            {
                self.bad_type(written.span, "`<>` is allowed only after `new`")
            }
            TypeKind::Named(segments) => self.resolve_named(segments, scope, written.span),
            TypeKind::Array(element) => self.array_of(self.resolve_variable_type(element, scope)),
            TypeKind::Wildcard(tree::Wildcard::Unbounded) => Ty::Wildcard(Wildcard::Unbounded),
            TypeKind::Wildcard(tree::Wildcard::Extends(upper)) => Ty::Wildcard(Wildcard::Extends(bound(upper))),
            TypeKind::Wildcard(tree::Wildcard::Super(lower)) => Ty::Wildcard(Wildcard::Super(bound(lower))),
            TypeKind::Inferred => self.bad_type(written.span, "`var` is allowed only for a local variable"),
        }
    }

    pub fn resolve_variable_type(&self, written: &tree::Type<'a>, scope: Scope<'a>) -> Ty<'a> {
        match self.resolve(written, scope) {
            Ty::Void => self.bad_type(written.span, "`void` is not the type of any value"),
            ty => ty,
        }
    }

    /// The type of a variable or field, which its dialect may read otherwise than it is written.
    pub fn declared_type(&self, declarator: &tree::Declarator<'a>, scope: Scope<'a>) -> Ty<'a> {
        scope.source.dialect.declared_type(declarator, self.resolve_variable_type(&declarator.ty, scope))
    }

    pub fn resolve_reference(&self, written: &tree::Type<'a>, scope: Scope<'a>) -> Ty<'a> {
        match self.resolve_variable_type(written, scope) {
            Ty::Prim(primitive) => {
                let message = format!("expected a reference type, found `{}`", primitive.keyword());
                self.log
                    .report(Diagnostic::error(written.span, message).help(format!("use `{}`", self.boxed(primitive))));
                Ty::Error
            }
            ty => ty,
        }
    }

    fn bad_type(&self, span: Span, message: impl Into<String>) -> Ty<'a> {
        self.log.error(span, message);
        Ty::Error
    }

    /// With `<>` the type comes back raw.
    pub fn resolve_named(&self, segments: &[TypeSegment<'a>], scope: Scope<'a>, span: Span) -> Ty<'a> {
        let mut meaning = None;
        for segment in segments {
            let outer = meaning;
            meaning = Some(match self.extend_path(outer, segment.name, scope) {
                PathMeaning::Type(Ty::Class(class, _)) => {
                    let outer = match outer {
                        Some(PathMeaning::Type(outer)) => Some(outer),
                        _ => None,
                    };
                    PathMeaning::Type(self.apply_arguments(class, outer, segment, scope))
                }
                PathMeaning::Type(Ty::Var(variable)) if segment.arguments.is_some() => {
                    PathMeaning::Type(self.bad_type(span, format!("`{}` takes no type arguments", variable.name.text)))
                }
                other => other,
            });
        }
        match meaning {
            Some(PathMeaning::Type(ty)) => ty,
            Some(PathMeaning::Package(path)) => {
                self.report_unknown_class(path, span, scope);
                Ty::Error
            }
            None => Ty::Error,
        }
    }

    /// The meaning of `prefix.name`, or of `name` alone. A class comes back raw.
    pub fn extend_path(&self, prefix: Option<PathMeaning<'a>>, name: Name<'a>, scope: Scope<'a>) -> PathMeaning<'a> {
        let meaning = match prefix {
            None => self.find_type(name, scope).map_or(PathMeaning::Package(name.text), PathMeaning::Type),
            Some(PathMeaning::Package(package)) => match self.visible_class(package, name.text, scope.source) {
                Some(class) => PathMeaning::Type(class.raw()),
                None => PathMeaning::Package(self.arena.alloc_str(&format!("{package}.{}", name.text))),
            },
            Some(PathMeaning::Type(outer)) => PathMeaning::Type(self.member_type_of(outer, name, scope)),
        };
        if let PathMeaning::Type(ty) = meaning {
            self.note_type_name(name, ty, scope);
        }
        meaning
    }

    /// Records what a type's name stands for where a user's file has it.
    pub fn note_type_name(&self, name: Name<'a>, ty: Ty<'a>, scope: Scope<'a>) {
        if !scope.source.is_library() && !ty.is_error() {
            self.sources.type_names.borrow_mut().push((name.span, ty));
        }
    }

    /// The raw type of a member class of `outer`.
    pub fn member_type_of(&self, outer: Ty<'a>, name: Name<'a>, scope: Scope<'a>) -> Ty<'a> {
        let Some(class) = self.erasure(outer).class() else {
            return if outer.is_error() {
                outer
            } else {
                self.bad_type(name.span, format!("`{outer}` has no members"))
            };
        };
        let Some(member) = self.member_class(class, name.text) else {
            let known = self.nested_classes(class).iter().map(|nested| nested.name.text);
            self.log.report(self.missing_member(class, "class", name).suggest(name.text, known));
            return Ty::Error;
        };
        let is_inside = |entry| matches!(entry, ScopeEntry::Body(around) if around == member.outermost());
        if member.flags.has(Flags::PRIVATE) && !scope.source.is_library() && !scope.entries().any(is_inside) {
            self.log.error(name.span, format!("the class `{member}` is private to `{class}`"));
        }
        member.raw()
    }

    /// Gives `class` the arguments written in `segment`, and those of its enclosing instance.
    pub fn apply_arguments(
        &self,
        class: &'a Class<'a>,
        outer: Option<Ty<'a>>,
        segment: &TypeSegment<'a>,
        scope: Scope<'a>,
    ) -> Ty<'a> {
        let wanted = class.own_parameters().len();
        let written = match segment.arguments {
            None if wanted > 0 || class.type_parameters.is_empty() => return class.raw(),
            Some([]) if wanted > 0 => return class.raw(),
            None => &[][..],
            Some(written) if written.len() == wanted && wanted > 0 => written,
            Some(written) => {
                let message = format!("`{class}` takes {}, not {}", count(wanted, "type argument"), written.len());
                return self.bad_type(segment.name.span, message);
            }
        };
        let own = self.list(written.iter().map(|argument| self.resolve_reference(argument, scope)));
        if !scope.source.is_library() && class.own_parameters().iter().any(|variable| self.may_have_bound(variable)) {
            self.sources.parameterisations.borrow_mut().push((class, own, written));
        }
        if class.type_parameters.len() == wanted {
            return Ty::Class(class, own);
        }
        match self.outer_arguments(class, outer, scope) {
            [] => class.raw(),
            inherited => Ty::Class(class, self.list(own.iter().chain(inherited).copied())),
        }
    }

    /// Checks written type arguments against their bounds, which cannot be done while supertypes are being resolved.
    pub fn check_bounds(&self) {
        for (class, arguments, written) in self.sources.parameterisations.take() {
            for ((&argument, written), parameter) in arguments.iter().zip(written).zip(class.own_parameters()) {
                let declared = self.upper_bound(parameter);
                let is_exact = !arguments.iter().any(|argument| argument.is_wildcard())
                    && arguments.len() == class.type_parameters.len();
                let bound = if is_exact {
                    self.substitute(declared, class.type_parameters, arguments)
                } else {
                    self.erasure(declared)
                };
                if !argument.is_wildcard() && !self.is_subtype(argument, bound) {
                    self.log.error(
                        written.span,
                        format!("`{argument}` is not within the bound `{} extends {declared}`", parameter.name.text),
                    );
                }
            }
        }
    }

    /// The type arguments of the instance that encloses a `class`: `outer` if that is given, else one in `scope`.
    pub fn outer_arguments(&self, class: &'a Class<'a>, outer: Option<Ty<'a>>, scope: Scope<'a>) -> &'a [Ty<'a>] {
        let Some(owner) = class.outer_instance().filter(|_| class.nesting == Nesting::Member) else { return &[] };
        let seen = match outer {
            Some(outer) => self.as_super(outer, owner),
            None => scope.entries().find_map(|entry| match entry {
                ScopeEntry::Body(around) if around == owner => Some(self.this_type(around)),
                ScopeEntry::Body(around) => self.as_super(self.this_type(around), owner),
                _ => None,
            }),
        };
        seen.map_or(&[], Ty::arguments)
    }

    fn find_type(&self, name: Name<'a>, scope: Scope<'a>) -> Option<Ty<'a>> {
        let mut is_static = false;
        let variable_among = |variables: &[&'a TypeVariable<'a>], is_static: bool| {
            let variable = variables.iter().find(|variable| variable.name.text == name.text)?;
            if is_static {
                self.log
                    .error(name.span, format!("the type variable `{}` cannot be used in a static context", name.text));
            }
            Some(Ty::Var(variable))
        };
        let found = scope.entries().find_map(|entry| match entry {
            ScopeEntry::Static => {
                is_static = true;
                None
            }
            ScopeEntry::TypeParameters(variables) => variable_among(variables, is_static),
            ScopeEntry::LocalClass(class) => (class.name.text == name.text).then(|| class.raw()),
            ScopeEntry::Body(class) => variable_among(class.own_parameters(), is_static)
                .or_else(|| self.member_class(class, name.text).map(Class::raw))
                .or_else(|| (class.name.text == name.text).then(|| class.raw())),
        });
        found.or_else(|| self.class_in_file(scope.source, name).map(Class::raw))
    }
}
