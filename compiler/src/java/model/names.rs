//! Resolves the names of types and packages, through scopes and imports.

use rustc_hash::FxHashSet;

use super::hierarchy::MAX_SUPERTYPES;
use super::loading::is_jdk_package;
use super::{Class, Nesting, Scope, ScopeEntry, Source, Ty, TypeVariable, Wildcard, World, count};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, Flags, Name, TypeKind, TypeSegment};
use crate::source::Span;
use crate::syntax::Dialect;

/// What the start of a dotted name stands for, when it is no variable.
#[derive(Clone, Copy)]
pub(crate) enum PathMeaning<'a> {
    /// Whatever is not a type is taken for a package, until a class is missing from it.
    Package(&'a str),
    Type(Ty<'a>),
}

impl<'a> World<'a, '_> {
    pub fn resolve(&self, written: &tree::Type<'a>, scope: Scope<'a>) -> Ty<'a> {
        let bound = |written| &*self.arena.alloc(self.resolve_reference(written, scope));
        match written.kind {
            TypeKind::Void => Ty::Void,
            TypeKind::Primitive(primitive) => Ty::Prim(primitive),
            TypeKind::Named([.., TypeSegment { arguments: Some([]), .. }])
                if scope.source.dialect != Dialect::Mocca =>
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

    pub fn resolve_reference(&self, written: &tree::Type<'a>, scope: Scope<'a>) -> Ty<'a> {
        match self.resolve_variable_type(written, scope) {
            Ty::Prim(primitive) => {
                let message = format!("expected a reference type, found `{}`", primitive.keyword());
                self.report(Diagnostic::error(written.span, message).help(format!("use `{}`", self.boxed(primitive))));
                Ty::Error
            }
            ty => ty,
        }
    }

    fn bad_type(&self, span: Span, message: impl Into<String>) -> Ty<'a> {
        self.error(span, message);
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
                    PathMeaning::Type(self.bad_type(span, format!("`{}` takes no type arguments", variable.name)))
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
        match prefix {
            None => self.find_type(name, scope).map_or(PathMeaning::Package(name.text), PathMeaning::Type),
            Some(PathMeaning::Package(package)) => match self.visible_class(package, name.text, scope.source) {
                Some(class) => PathMeaning::Type(class.raw()),
                None => PathMeaning::Package(self.arena.alloc_str(&format!("{package}.{}", name.text))),
            },
            Some(PathMeaning::Type(outer)) => PathMeaning::Type(self.member_type_of(outer, name, scope)),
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
            let known = self.nested_classes(class).iter().map(|nested| nested.name());
            self.report(self.missing_member(class, "class", name).suggest(name.text, known));
            return Ty::Error;
        };
        let is_inside = |entry| matches!(entry, ScopeEntry::Body(around) if around == member.outermost());
        if member.flags.has(Flags::PRIVATE) && !scope.source.is_library() && !scope.entries().any(is_inside) {
            self.error(name.span, format!("the class `{member}` is private to `{class}`"));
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
        if !scope.source.is_library() && class.tree.type_parameters.iter().any(|parameter| !parameter.bounds.is_empty())
        {
            self.parameterisations.borrow_mut().push((class, own, written));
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
        for (class, arguments, written) in self.parameterisations.take() {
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
                    self.error(
                        written.span,
                        format!("`{argument}` is not within the bound `{} extends {declared}`", parameter.name),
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
            let variable = variables.iter().find(|variable| variable.name == name.text)?;
            if is_static {
                self.error(name.span, format!("the type variable `{}` cannot be used in a static context", name.text));
            }
            Some(Ty::Var(variable))
        };
        let found = scope.entries().find_map(|entry| match entry {
            ScopeEntry::Static => {
                is_static = true;
                None
            }
            ScopeEntry::TypeParameters(variables) => variable_among(variables, is_static),
            ScopeEntry::LocalClass(class) => (class.name() == name.text).then(|| class.raw()),
            ScopeEntry::Body(class) => variable_among(class.own_parameters(), is_static)
                .or_else(|| self.member_class(class, name.text).map(Class::raw))
                .or_else(|| (class.name() == name.text).then(|| class.raw())),
        });
        found.or_else(|| self.class_in_file(scope.source, name).map(Class::raw))
    }

    /// A class that `class` declares or inherits.
    pub fn member_class(&self, class: &'a Class<'a>, name: &str) -> Option<&'a Class<'a>> {
        let (mut pending, mut seen) = (smallvec::SmallVec::<[_; 8]>::from_slice(&[class]), FxHashSet::default());
        while let Some(owner) = pending.pop() {
            let nested = self.nested_classes(owner);
            match nested.binary_search_by_key(&name, |nested| nested.name()) {
                Ok(at) if owner == class || self.is_inherited(nested[at].flags, owner, class) => {
                    return Some(nested[at]);
                }
                Ok(_) => continue,
                Err(_) => {}
            }
            if owner.lazy.is_too_deep.get() {
                continue;
            }
            for parent in self.supers(owner).iter().rev().filter_map(|parent| parent.class()) {
                if !parent.is_object() && seen.len() < MAX_SUPERTYPES && seen.insert(parent) {
                    pending.push(parent);
                }
            }
        }
        None
    }

    fn visible_class(&self, package: &'a str, name: &'a str, from: &Source<'a>) -> Option<&'a Class<'a>> {
        let class = self.find_class(package, name)?;
        let is_internal = class.is_library() && package.split('.').next() == Some("mvm");
        (from.shares_package(class.source()) || class.flags.has(Flags::PUBLIC) && !is_internal).then_some(class)
    }

    fn class_in_file(&self, source: &'a Source<'a>, name: Name<'a>) -> Option<&'a Class<'a>> {
        if let Some(&known) = self.imported.borrow().get(&(source, name.text)) {
            return known;
        }
        let declared = self.top_level.borrow().get(&(source.package, name.text)).copied().flatten();
        let own = match declared {
            Some(class) if class.source() == source => Some(class),
            Some(_) => source.classes.get().iter().copied().find(|class| class.name() == name.text),
            None => None,
        };
        let found = own.or_else(|| self.import_class(source, name));
        self.imported.borrow_mut().insert((source, name.text), found);
        found
    }

    fn import_class(&self, source: &'a Source<'a>, name: Name<'a>) -> Option<&'a Class<'a>> {
        let imports = source.tree.imports;
        for import in imports.iter().filter(|import| !import.on_demand) {
            if import.path.last().is_some_and(|last| last.text == name.text) {
                let class = self.imported_class(import.path, source);
                if class.is_some() || !import.is_static {
                    return class;
                }
            }
        }
        let of_godiva = || {
            crate::godiva::implicit_class(self, name.text).filter(|_| source.dialect == crate::syntax::Dialect::Godiva)
        };
        // A neighbouring script that happens to be called `table.god` declares no type.
        if source.dialect == crate::syntax::Dialect::Godiva && crate::godiva::is_type_keyword(name.text) {
            return of_godiva();
        }
        if let Some(class) = self.find_class(source.package, name.text) {
            return Some(class);
        }
        let imported_by = |import: &tree::Import<'a>| match self.imported_class(import.path, source) {
            Some(class) => self.member_class(class, name.text).filter(|member| {
                let is_near = !member.flags.has(Flags::PRIVATE) && source.shares_package(member.source());
                (member.flags.has(Flags::PUBLIC) || is_near)
                    && if import.is_static { member.flags.has(Flags::STATIC) } else { member.outer == Some(class) }
            }),
            None => self.visible_class(self.arena.alloc_str(&tree::dotted(import.path)), name.text, source),
        };
        // An import that Mocca implies has an empty span, and gives way to those that are written.
        let whole_packages = |are_implied: bool| {
            imports.iter().filter(move |it| it.on_demand && (it.span.start == it.span.end) == are_implied)
        };
        let mut on_demand = whole_packages(false).filter_map(imported_by);
        let Some(class) = on_demand.next().or_else(|| whole_packages(true).find_map(imported_by)) else {
            let implicit = self.visible_class("java.lang", name.text, source);
            return implicit.or_else(of_godiva).or_else(|| self.find_mocca_class(source.package, name.text));
        };
        if let Some(rival) = on_demand.find(|&rival| rival != class) {
            let (first, second) = (class.binary_name(), rival.binary_name());
            self.error(name.span, format!("`{}` is ambiguous: both `{first}` and `{second}` are imported", name.text));
        }
        Some(class)
    }

    /// The class that a fully qualified name stands for.
    pub fn imported_class(&self, path: tree::Path<'a>, source: &'a Source<'a>) -> Option<&'a Class<'a>> {
        // Classes of the unnamed package cannot be imported, but javac's users expect their members to be.
        let mut class = path.first().and_then(|first| self.top_level.borrow().get(&("", first.text)).copied()?);
        for (index, name) in path.iter().enumerate().skip(1) {
            class = match class {
                Some(outer) => Some(self.member_class(outer, name.text)?),
                None => {
                    let package = self.arena.alloc_str(&tree::dotted(&path[..index]));
                    self.visible_class(package, name.text, source).or_else(|| self.find_mocca_class(package, name.text))
                }
            };
        }
        class
    }

    /// The classes whose static members of that name a file imports: by name first, then on demand.
    pub fn static_imports(&self, source: &'a Source<'a>, name: &str, on_demand: bool) -> Vec<&'a Class<'a>> {
        let imports = source.tree.imports.iter().filter(|import| import.is_static && import.on_demand == on_demand);
        let paths = imports.filter_map(|import| match import.path {
            path if on_demand => Some(path),
            [class @ .., last] if last.text == name => Some(class),
            _ => None,
        });
        let script = crate::godiva::script_class(source).filter(|_| !on_demand);
        script.into_iter().chain(paths.filter_map(|path| self.imported_class(path, source))).collect()
    }

    pub fn check_imports(&self, source: &'a Source<'a>) {
        for import in source.tree.imports {
            let names_member = import.is_static && !import.on_demand;
            let path = if names_member { &import.path[..import.path.len() - 1] } else { import.path };
            let text = tree::dotted(path);
            // What is missing of the JDK is refused where it is used: an idle import does no harm.
            if is_jdk_package(&text) || text.starts_with("godiva.") {
                continue;
            }
            match (self.imported_class(path, source), import.path.last()) {
                (Some(class), Some(&name)) if names_member => {
                    let has_method = !self.methods_named(class, name.text).is_empty();
                    let has_class = self.member_class(class, name.text).is_some();
                    if !has_method && !has_class && self.find_field(class, name.text).is_none() {
                        self.report(self.missing_member(class, "static member", name));
                    }
                }
                (Some(_), _) => {}
                (None, _) if import.on_demand && self.package_exists(&text) => {}
                (None, _) if import.on_demand => {
                    self.has_met_unknown.set(true);
                    self.error(import.span, format!("cannot find the package `{text}`"));
                }
                (None, _) => self.report_unknown_class(&text, import.span, Scope { source, innermost: None }),
            }
        }
    }
}
